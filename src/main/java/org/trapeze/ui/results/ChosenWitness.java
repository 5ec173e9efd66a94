package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import org.trapeze.io.report.ScenarioTables;
import org.trapeze.io.report.ShippingList;
import org.trapeze.io.report.format.ClipboardText;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;
import org.trapeze.result.Witness;
import org.trapeze.wording.Sentence;

/**
 * The scenario and the plan behind a value.
 *
 * @param label which value it reaches, such as "worst case at α = 0.5"
 * @param listed the same plan at the unit costs that its shipping list gives
 */
record ChosenWitness(Problem problem, Witness witness, String label, Witness listed) {
  ChosenWitness(Problem problem, Witness witness, String label) {
    this(problem, witness, label, witness);
  }

  /** Returns the scenario as a crisp problem, named after its value. */
  Problem asProblem() {
    String name =
        problem.name().isBlank() ? Sentence.capitalised(label) : problem.name() + ", " + label;
    return witness.scenario().asProblem(problem, name);
  }

  /** Returns a further sentence with a ratio's θ and β, which no table has, or else no text. */
  String fixedTerms() {
    return witness
        .scenario()
        .ratio()
        .map(
            terms ->
                " Fixed terms: θ = %s, β = %s."
                    .formatted(
                        SCREEN.number(terms.fixedCost()), SCREEN.number(terms.fixedDenominator())))
        .orElse("");
  }

  Table<?> plan() {
    return ShippingList.priced("Optimal plan", problem, listed, SCREEN);
  }

  Table<?> scenario() {
    return new ScenarioTables(problem, witness).onScreen();
  }

  /** Returns the scenario and then the plan as tables for a spreadsheet, with every digit. */
  String scenarioText() {
    return ClipboardText.of(new ScenarioTables(problem, witness).matrices());
  }
}
