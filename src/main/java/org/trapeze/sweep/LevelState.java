package org.trapeze.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;

/**
 * What is known of one box so far, in terms of a cost that is minimised, and the steps that add to
 * it. One thread takes a step at a time, and any may read meanwhile.
 */
final class LevelState {
  private final Problem problem;
  private final LevelSubproblem subproblem;
  private final PausedWorstCaseSearch proof;
  private final LevelFlows flows;

  private volatile @Nullable Range objective;
  private volatile @Nullable String infeasibility;

  LevelState(Problem problem, LevelSubproblem subproblem) {
    this.problem = problem;
    this.subproblem = subproblem;
    proof = new PausedWorstCaseSearch(subproblem);
    flows = new LevelFlows(subproblem.box());
  }

  /** Returns the same box with nothing known of it. */
  LevelState unsolved() {
    return new LevelState(problem, subproblem);
  }

  LevelSubproblem subproblem() {
    return subproblem;
  }

  Optional<Range> objective() {
    return Optional.ofNullable(objective);
  }

  /** Returns why no scenario counts, if that has been found. */
  Optional<String> infeasibility() {
    return Optional.ofNullable(infeasibility);
  }

  boolean isUnsolved() {
    return objective == null && infeasibility == null;
  }

  boolean isFeasible() {
    return objective != null;
  }

  /** Returns whether the worst case has a witness and a bound that do not yet meet. */
  boolean isUnproven() {
    return objective().filter(range -> !range.max().proven()).isPresent();
  }

  boolean canProveMore() {
    return isUnproven() && !proof.isExhausted();
  }

  PausedWorstCaseSearch proof() {
    return proof;
  }

  LevelFlows flows() {
    return flows;
  }

  boolean canFindOuterFlows() {
    return objective().filter(flows::canFindOuter).isPresent();
  }

  boolean canFindMoreExactFlows() {
    return isFeasible() && flows.canFindMoreExact();
  }

  /** Returns the sum of the widths of the quantities, a guess at how hard the box is. */
  double width() {
    Box box = subproblem.box();
    return Stream.concat(box.supplies().stream(), box.demands().stream())
        .mapToDouble(interval -> interval.high() - interval.low())
        .sum();
  }

  /** Finds the best case, and a first witness and bound for the worst, whatever the time limit. */
  void bracket(Engine engine, Deadline deadline) {
    Optional<End> best = subproblem.best(engine, deadline);
    deadline.throwIfCancelled();
    if (best.isEmpty()) {
      infeasibility = InfeasibilityCause.of(problem, subproblem.box());
    } else {
      objective =
          new Range(
              best.get(),
              problem.isCrisp() && best.get().proven()
                  ? best.get()
                  : subproblem.bracketWorst(engine, deadline));
    }
  }

  /** Spends a modest effort on the worst case. */
  void improve(Engine engine, Deadline deadline) {
    if (!deadline.hasPassed()) {
      setWorst(proof.improve(engine, objective().orElseThrow().max(), deadline));
    }
  }

  /** Goes on with the search for the worst case, and runs the listener as the gap narrows. */
  void prove(Engine engine, Deadline deadline, int threads, Runnable listener) {
    if (!deadline.hasPassed()) {
      Consumer<End> progress =
          worst -> {
            setWorst(worst);
            listener.run();
          };
      setWorst(proof.prove(engine, objective().orElseThrow().max(), deadline, threads, progress));
    }
  }

  private void setWorst(End worst) {
    objective = new Range(objective().orElseThrow().min(), worst);
  }

  /** Takes the witnesses of the higher of these solved levels, and the bounds of the lower. */
  void learnFrom(List<Level.Feasible> others, double alpha) {
    for (Level.Feasible other : isFeasible() ? others : List.<Level.Feasible>of()) {
      Range cost = Profits.negatedIfProfit(problem, other.objective());
      Range own = objective().orElseThrow();
      objective =
          other.alpha() >= alpha
              ? Nesting.passedDown(subproblem, own, cost)
              : Nesting.boundedBy(own, cost);
    }
  }

  /** Takes what other levels, or another engine, have added to the objective. */
  void adopt(Range better) {
    Range before = objective;
    objective = better;
    if (before != null && before.proven()) {
      flows.forgetExactUnlessOuterFit(better);
    }
  }

  void findOuterFlows(Engine engine, Deadline deadline) {
    if (!deadline.hasPassed()) {
      flows.findOuter(engine, objective().orElseThrow(), deadline);
    }
  }

  void findExactFlows(Engine engine, Deadline deadline) {
    if (!deadline.hasPassed()) {
      flows.findExact(engine, objective().orElseThrow(), deadline);
    }
  }
}
