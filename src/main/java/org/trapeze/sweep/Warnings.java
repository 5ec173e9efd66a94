package org.trapeze.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.result.Level;
import org.trapeze.result.Result;

/**
 * What the user should know about a result. Lines are kept sorted, so threads cannot reorder them.
 */
final class Warnings {
  private final Set<String> raised = new ConcurrentSkipListSet<>();

  void add(String line) {
    raised.add(line);
  }

  List<String> lines() {
    return List.copyOf(raised);
  }

  /** Returns the lines, and says what a finished sweep has left open. */
  List<String> finalLines(Result result, SweepOptions options) {
    List<Level.Feasible> levels = result.allFeasibleLevels();
    String limit =
        "the time limit of " + Decimals.rounded(options.timeLimit().toMillis() / 1e3, 6) + " s";
    List<String> lines = new ArrayList<>(raised);
    count(levels, level -> !level.objective().proven())
        .map(
            at ->
                "the objective is not proven at "
                    + at
                    + ": the search met "
                    + limit
                    + " or a limit of the engine")
        .ifPresent(lines::add);
    count(levels, level -> options.flows().hasOuter() && level.outerFlows().isEmpty())
        .map(
            at ->
                "outer flows are missing at "
                    + at
                    + ": they did not fit "
                    + limit
                    + " or the engine's precision")
        .ifPresent(lines::add);
    count(
            levels,
            level ->
                level.objective().proven()
                    && level.outerFlows().filter(flows -> !flows.proven()).isPresent())
        .map(at -> "outer flows are not proven at " + at + ": they passed the engine's precision")
        .ifPresent(lines::add);
    count(levels, level -> options.flows().hasExact() && level.exactFlows().isEmpty())
        .map(at -> "exact flows are missing at " + at + ": " + limit + " left no room for them")
        .ifPresent(lines::add);
    count(levels, level -> level.exactFlows().filter(flows -> !flows.proven()).isPresent())
        .map(at -> "some exact flows are not proven at " + at + ": the search met " + limit)
        .ifPresent(lines::add);
    return lines;
  }

  private static Optional<String> count(
      List<Level.Feasible> levels, Predicate<Level.Feasible> affected) {
    long count = levels.stream().filter(affected).count();
    return count == 0 ? Optional.empty() : Optional.of(count + " of " + levels.size() + " levels");
  }
}
