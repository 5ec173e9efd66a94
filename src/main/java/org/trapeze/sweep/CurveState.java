package org.trapeze.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;

/** The levels of one curve, and how they become part of a result. */
final class CurveState {
  private final Problem problem;
  private final SweepOptions options;
  private final List<LevelState> levels = new ArrayList<>();
  private final List<Level.Infeasible> aboveHeight = new ArrayList<>();

  CurveState(Problem problem, Curve curve, SweepOptions options) {
    this.problem = problem;
    this.options = options;
    boolean sameBox = problem.numbers().allMatch(number -> number.shapeOf(curve).isInterval());
    for (double alpha : options.alphas()) {
      if (alpha > problem.height(curve)) {
        String cause =
            aboveHeight.isEmpty()
                ? InfeasibilityCause.of(problem, curve, alpha, options.balance())
                : aboveHeight.get(0).cause();
        aboveHeight.add(new Level.Infeasible(alpha, cause));
      } else if (sameBox && !levels.isEmpty()) {
        levels.add(levels.get(0));
      } else {
        levels.add(
            new LevelState(problem, LevelSubproblem.of(problem, curve, alpha, options.balance())));
      }
    }
  }

  /**
   * Returns the state of a level, unless it lies above some number's height and so has no box. With
   * only crisp numbers and intervals, all levels share one state.
   */
  Optional<LevelState> level(int index) {
    return index < levels.size() ? Optional.of(levels.get(index)) : Optional.empty();
  }

  /** Lets the levels adopt each other's witnesses and bounds. No step may be running. */
  void nest(Consumer<String> warn) {
    List<LevelState> feasible = levels.stream().filter(LevelState::isFeasible).toList();
    List<Range> nested = Nesting.objectives(feasible);
    for (int k = 0; k < feasible.size(); k++) {
      End own = feasible.get(k).objective().orElseThrow().max();
      if (own.proven() && Side.MAX.passes(nested.get(k).max().value(), own.value())) {
        warn.accept(
            "a scenario of a higher level refutes the proof of a worst case, which is a fault of the engine; the checked witness stands");
      }
      feasible.get(k).adopt(nested.get(k));
    }
  }

  /** Returns every second level, each of which lies between two others. */
  Stream<LevelState> betweenOthers() {
    return IntStream.iterate(1, k -> k + 1 < levels.size(), k -> k + 2)
        .mapToObj(levels::get)
        .filter(level -> !level.equals(levels.get(0)));
  }

  /** Lets those levels start from the exact flows of their neighbours. No step may be running. */
  void shareExactFlows() {
    for (int k = 1; k + 1 < levels.size(); k += 2) {
      levels
          .get(k)
          .flows()
          .startBetween(levels.get(k - 1).flows().exact(), levels.get(k + 1).flows().exact());
    }
  }

  /**
   * Returns the levels that are known by now.
   *
   * @param unfinished why flows are absent, unless their level knows another cause
   */
  List<Level> toLevels(Omission unfinished) {
    int[] known =
        IntStream.range(0, levels.size()).filter(k -> levels.get(k).isFeasible()).toArray();
    List<LevelState> feasible = Arrays.stream(known).mapToObj(levels::get).toList();
    List<Range> objectives = Nesting.objectives(feasible);
    List<Optional<ExactFlows>> exact =
        Nesting.flows(feasible.stream().map(level -> level.flows().exact()).toList());
    List<Level> result = new ArrayList<>();
    for (int k = 0, next = 0; k < levels.size(); k++) {
      double alpha = options.alphas().get(k);
      LevelState state = levels.get(k);
      if (next < known.length && known[next] == k) {
        result.add(toLevel(alpha, state, objectives.get(next), exact.get(next), unfinished));
        next++;
      } else {
        state.infeasibility().ifPresent(cause -> result.add(new Level.Infeasible(alpha, cause)));
      }
    }
    result.addAll(aboveHeight);
    return result;
  }

  private Level toLevel(
      double alpha,
      LevelState state,
      Range objective,
      Optional<ExactFlows> exact,
      Omission unfinished) {
    Flows asked = options.flows();
    Optional<OuterFlows> outer =
        state.flows().outerFor(objective).filter(flows -> asked.hasOuter());
    Omission noOuter = state.flows().outerFailure().orElse(unfinished);
    Level.Feasible level =
        new Level.Feasible(
            alpha,
            objective,
            outer,
            exact,
            asked.hasOuter() && outer.isEmpty() ? Optional.of(noOuter) : Optional.empty(),
            asked.hasExact() && exact.isEmpty() ? Optional.of(unfinished) : Optional.empty());
    return problem.objective().isMaximised() ? Profits.fromCosts(level) : level;
  }
}
