package org.trapeze.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.Conditions;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;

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

  /**
   * Returns the lines, and says what a finished sweep has left open.
   *
   * @param proofsCutShort whether more time would let some proof go on
   * @param flowsCutShort whether more time would let some search for exact flows go on
   */
  List<String> finalLines(
      Problem problem,
      List<Level.Feasible> levels,
      Duration timeLimit,
      boolean proofsCutShort,
      boolean flowsCutShort) {
    String limit = "the time limit of " + Decimals.rounded(timeLimit.toMillis() / 1e3, 6) + " s";
    String ownLimit =
        "a limit of the engine, such as its "
            + (problem.isNetwork() ? "precision or the size of a network" : "precision");
    List<Shortcoming> shortcomings =
        List.of(
            new Shortcoming(
                "the objective is not proven",
                () ->
                    "the search met "
                        + (proofsCutShort ? limit : ownLimit)
                        + (priceWouldProve(problem, levels)
                            ? "; a price for unmet demand at every destination would make it exact"
                            : ""),
                level -> !level.objective().proven()),
            new Shortcoming(
                "outer flows are missing",
                () -> limit + " left no room for them",
                level -> level.outerFlowsOmission().equals(Optional.of(Omission.TIME_LIMIT))),
            new Shortcoming(
                "outer flows are missing",
                () -> "the numbers lie too far apart for the engine's precision",
                level -> level.outerFlowsOmission().equals(Optional.of(Omission.PRECISION))),
            new Shortcoming(
                "outer flows are missing",
                () -> "the MILP engine's solver failed",
                level -> level.outerFlowsOmission().equals(Optional.of(Omission.SOLVER_FAILURE))),
            new Shortcoming(
                "outer flows are not proven",
                () -> "they passed the engine's precision",
                level ->
                    level.objective().proven()
                        && level.outerFlows().filter(flows -> !flows.proven()).isPresent()),
            new Shortcoming(
                "exact flows are missing",
                () -> limit + " left no room for them",
                level -> level.exactFlowsOmission().isPresent()),
            new Shortcoming(
                "some exact flows are not proven",
                () -> "the search met " + (flowsCutShort ? limit : ownLimit),
                level -> level.exactFlows().filter(flows -> !flows.proven()).isPresent()));
    List<String> lines = new ArrayList<>(raised);
    shortcomings.forEach(shortcoming -> shortcoming.line(levels).ifPresent(lines::add));
    if (levels.stream().anyMatch(level -> level.exactFlows().isPresent())) {
      Conditions.freeCycle(problem)
          .ifPresent(
              cycle ->
                  lines.add(
                      "the routes "
                          + cycle
                          + " form a cycle that can cost nothing, so any amount may go round it; the greatest flows there are cut off at about the total shipped"));
    }
    return lines;
  }

  /** With a penalty everywhere and monotone costs, the tightest scenario is the worst. */
  private static boolean priceWouldProve(Problem problem, List<Level.Feasible> levels) {
    return problem.objective().hasFlows()
        && IntStream.range(0, problem.destinations().size())
            .anyMatch(j -> problem.penalty(j).isEmpty())
        && levels.stream()
            .map(level -> Profits.negatedIfProfit(problem, level.objective()))
            .filter(cost -> !cost.proven())
            .allMatch(
                cost ->
                    cost.min().proven()
                        && CostSubproblem.isMonotone(cost.max().witness().scenario()));
  }

  /** Something that levels may lack, and the cause. */
  private record Shortcoming(
      String what, Supplier<String> cause, Predicate<Level.Feasible> affects) {
    Optional<String> line(List<Level.Feasible> levels) {
      long count = levels.stream().filter(affects).count();
      return count == 0
          ? Optional.empty()
          : Optional.of(what + " at " + count + " of " + levels.size() + " levels: " + cause.get());
    }
  }
}
