package org.trapeze.sweep.level;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.milp.MilpEngine;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.EngineUse.Agreement;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.sweep.objective.CostSubproblem;

/**
 * Solves levels again on a second engine, and compares the two answers. Where they differ, the
 * checked witness that reaches further stands. Several threads may each check a level.
 */
public final class CrossCheck {
  /** Up to this many routes a MILP takes milliseconds. It covers the paper's examples. */
  private static final int MILP_ROUTES = 12;

  private final Engine second;
  private final Consumer<String> warn;
  private final AtomicInteger objectivesLeft;
  private final AtomicInteger levelsLeft;
  private final AtomicInteger levelsUntried;
  private volatile boolean disagreed;

  /** Prepares to check so many levels. */
  public CrossCheck(Engine second, int levels, Consumer<String> warn) {
    this.second = second;
    this.warn = warn;
    objectivesLeft = new AtomicInteger(levels);
    levelsUntried = new AtomicInteger(levels);
    levelsLeft = new AtomicInteger(levels);
  }

  /** Returns whether the automatic choice runs the MILP: on small data that it holds exactly. */
  public static boolean suitsMilp(List<LevelState> levels) {
    return levels.stream()
        .map(LevelState::subproblem)
        .allMatch(
            level ->
                level instanceof CostSubproblem
                    && level.box().network().routes() <= MILP_ROUTES
                    && MilpEngine.holdsExactly(level.box()));
  }

  public String engineName() {
    return second.name();
  }

  /** Returns whether the second engine has proven the objective of every level. */
  public boolean provedEveryObjective() {
    return objectivesLeft.get() == 0;
  }

  /** Returns what the comparison has shown so far. */
  public Agreement agreement() {
    if (disagreed) {
      return Agreement.DISAGREED;
    }
    return levelsLeft.get() == 0 ? Agreement.AGREED : Agreement.INCOMPLETE;
  }

  /** Returns whether a deadline kept some level from its check, and no difference was found. */
  public boolean wasCutShort() {
    return !disagreed && levelsUntried.get() > 0;
  }

  /** Compares the level's objective, and its outer flows if it has them. */
  public void check(LevelState first, Deadline deadline) {
    if (!deadline.hasPassed()) {
      compare(first, deadline);
    }
    if (!deadline.hasPassed()) {
      levelsUntried.decrementAndGet();
    }
  }

  private void compare(LevelState first, Deadline deadline) {
    LevelState other = first.unsolved();
    try {
      other.bracket(second, deadline);
      if (other.isUnproven()) {
        other.prove(second, deadline, 1, () -> {});
      }
    } catch (InvalidProblemException e) {
      warn.accept(
          "an answer of the " + second.name() + " engine failed its check, and was set aside");
      return;
    }
    boolean proven = !other.isUnproven();
    if (proven) {
      objectivesLeft.decrementAndGet();
    }
    compareObjectives(first, other);
    boolean hasFlows =
        other.isFeasible() && first.objective().flatMap(first.flows()::outerFor).isPresent();
    if ((!hasFlows || compareOuterFlows(first, other, deadline)) && proven) {
      levelsLeft.decrementAndGet();
    }
  }

  private void compareObjectives(LevelState first, LevelState other) {
    if (!first.isFeasible() || !other.isFeasible()) {
      if (first.isFeasible() || other.isFeasible()) {
        disagree("whether a level is feasible; the checked witness stands");
        other.objective().ifPresent(first::adopt);
      }
      return;
    }
    Range one = first.objective().orElseThrow();
    Range two = other.objective().orElseThrow();
    for (Side side : Side.values()) {
      if (side.passes(one.end(side).value(), two.end(side).bound())
          || side.passes(two.end(side).value(), one.end(side).bound())) {
        disagree("an end of the objective; the better checked witness stands");
      }
    }
    first.adopt(
        new Range(
            two.min().combinedWith(one.min(), Side.MIN),
            two.max().combinedWith(one.max(), Side.MAX)));
  }

  /** Returns whether the second engine found proven flows to compare. */
  private boolean compareOuterFlows(LevelState first, LevelState other, Deadline deadline) {
    Range range = first.objective().orElseThrow();
    other.adopt(range);
    other.findOuterFlows(second, deadline);
    OuterFlows one = first.flows().outerFor(range).orElseThrow();
    Optional<OuterFlows> two = other.flows().outerFor(range).filter(OuterFlows::proven);
    if (two.isPresent()) {
      double slack = Tolerance.LP_ANSWER * Arrays.stream(one.max().toArray()).max().orElseThrow();
      if (differ(one.min(), two.get().min(), slack) || differ(one.max(), two.get().max(), slack)) {
        disagree("some outer flows, which are marked as unproven");
        first.flows().doubtOuter();
      }
    }
    return two.isPresent();
  }

  private void disagree(String subject) {
    disagreed = true;
    warn.accept("the engines disagree on " + subject);
  }

  private static boolean differ(RouteTable one, RouteTable other, double slack) {
    double[] left = one.toArray();
    double[] right = other.toArray();
    return IntStream.range(0, left.length).anyMatch(k -> Math.abs(left[k] - right[k]) > slack);
  }
}
