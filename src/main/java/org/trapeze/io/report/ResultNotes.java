package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Table;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.BudgetWords;
import org.trapeze.wording.Engines;
import org.trapeze.wording.ShortfallWords;

/**
 * What every format of a result says in words, beside its numbers: how it came about, what can go
 * short, the answer to a budget, and what stands in for the outer flows.
 */
record ResultNotes(ReportedResult reported, ReportOptions options) {
  List<String> all() {
    return Stream.concat(onAnswer().stream(), onOuterFlows().stream()).toList();
  }

  /** Returns the statement of the shortfall, and the answer to a budget. */
  List<String> onAnswer() {
    Result result = reported.result();
    return Stream.concat(
            ShortfallWords.of(result, PAGE).map(ShortfallWords::text).stream(),
            options.budget().stream()
                .filter(budget -> options.cutShort().isEmpty())
                .boxed()
                .flatMap(budget -> BudgetWords.sentence(result, budget, PAGE).stream()))
        .toList();
  }

  /** Says what a network got in place of the outer flows, if those were asked for. */
  Optional<String> onOuterFlows() {
    if (options.flows().filter(Flows::hasOuter).isEmpty() || !reported.problem().isNetwork()) {
      return Optional.empty();
    }
    List<Level.Feasible> levels = reported.result().allFeasibleLevels();
    boolean exact =
        levels.stream()
            .anyMatch(
                level -> level.exactFlows().isPresent() || level.exactFlowsOmission().isPresent());
    String instead =
        exact
            ? " This network has exact flows in their place."
            : " This network is too large to get exact flows in their place, unless they are asked for with --flows exact.";
    return Optional.of(
        "Outer flows are defined for plain tables only." + (levels.isEmpty() ? "" : instead));
  }

  /**
   * Returns the balance rule, the engines and whether the sweep finished, for the top of a page.
   */
  List<String> heading() {
    Result result = reported.result();
    List<String> facts = new ArrayList<>();
    facts.add("balance: " + Codes.of(result.balance()));
    facts.add(Engines.label(result.engines()));
    Engines.flows(result.engines()).ifPresent(facts::add);
    if (result.status() != Result.Status.FINISHED) {
      facts.add("unfinished");
    }
    return facts;
  }

  /** Returns which engines ran and whether they agreed, for JSON. */
  Fields engines() {
    EngineUse use = reported.result().engines();
    return new Fields()
        .put("ran", Items.texts(use.ran()))
        .put("agreement", Datum.code(use.agreement()))
        .put("confirmed", Items.texts(use.confirmed().stream().map(Codes::of).toList()))
        .put("flows", use.flows().map(Datum::text).orElse(Datum.BLANK));
  }

  /** Returns how the result came about, with the warnings and the notes, for a workbook. */
  Table<?> table() {
    Result result = reported.result();
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    facts.add(Map.entry("problem", result.problem().name()));
    facts.add(Map.entry("objective", Codes.of(reported.objective())));
    facts.add(Map.entry("balance", Codes.of(result.balance())));
    facts.add(Map.entry("engine", result.engine()));
    facts.add(Map.entry("engines", Engines.sentences(result.engines())));
    if (result.status() != Result.Status.FINISHED) {
      facts.add(Map.entry("warning", "the sweep was stopped, so levels may be missing"));
    }
    result.warnings().forEach(line -> facts.add(Map.entry("warning", line)));
    all().forEach(line -> facts.add(Map.entry("note", line)));
    return Table.of("About", facts)
        .stored("fact", fact -> Datum.text(fact.getKey()))
        .stored("value", fact -> Datum.text(fact.getValue()));
  }
}
