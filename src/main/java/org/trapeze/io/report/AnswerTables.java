package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.decision.plan.Plans;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Witness;
import org.trapeze.wording.Answer;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** What a result's page leads with: the answer in a sentence, and the plan that goes with it. */
record AnswerTables(ReportedResult reported, ResultNotes notes) {
  /** Solves the most plausible scenario, unless the problem is crisp and has only that one. */
  List<Table<?>> tables() {
    Problem problem = reported.problem();
    Optional<LevelRow> lowest = reported.levels(Curve.MEMBERSHIP).stream().findFirst();
    if (problem.isCrisp() && lowest.isPresent()) {
      return crisp(lowest.get());
    }
    Optional<Range> support =
        lowest
            .filter(level -> level.alpha() == 0)
            .flatMap(LevelRow::feasible)
            .map(Level.Feasible::objective);
    Answer answer =
        new Answer(problem, Plans.plausible(problem, reported.result().balance()), support);
    List<Table<?>> tables = new ArrayList<>(List.of(sentence(answer)));
    answer.witness().ifPresent(witness -> tables.add(plan(witness)));
    return tables;
  }

  private Table<?> sentence(Answer answer) {
    return Table.of(answer.sentence(PAGE), List.of())
        .notes(answer.remark(PAGE).stream().toList())
        .notes(notes.onAnswer());
  }

  private Table<?> plan(Witness witness) {
    String title = "The plausible plan: optimal when every number takes its most plausible value";
    int size = witness.plan().shipments().size();
    return size > Routes.MOST_ON_A_PAGE
        ? Table.remark(
            title, "It has " + Sentence.count(size, "shipment") + ", which trapeze plan lists.")
        : ShippingList.priced(title, reported.problem(), witness, PAGE);
  }

  private List<Table<?>> crisp(LevelRow level) {
    if (level.cause().isPresent()) {
      return List.of(
          Table.remark("No plan exists", "Cause: " + level.cause().get() + ".")
              .notes(notes.onAnswer()));
    }
    End end = level.feasible().orElseThrow().objective().min();
    String title = Terms.quantity(reported.objective()) + " " + PAGE.number(end.value());
    String proof =
        end.proven()
            ? ", by this optimal plan"
            : " by this plan; unproven, bound " + PAGE.number(end.bound());
    Table<?> plan = ShippingList.priced(title + proof, reported.problem(), end.witness(), PAGE);
    Answer answer =
        new Answer(
            reported.problem(),
            new Recommendation.Found(end.witness(), /* totalsMoved= */ false),
            Optional.empty());
    return end.proven() ? List.of(sentence(answer), plan) : List.of(plan.notes(notes.onAnswer()));
  }
}
