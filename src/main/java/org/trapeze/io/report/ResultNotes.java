package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.BudgetWords;
import org.trapeze.wording.ShortfallWords;

/** What every format of a result says in words, beside its numbers. */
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
}
