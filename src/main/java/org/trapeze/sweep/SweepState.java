package org.trapeze.sweep;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.milp.MilpEngine;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Level;
import org.trapeze.result.NestingCheck;
import org.trapeze.result.Omission;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;
import org.trapeze.result.Witness;

/** All that a sweep has found, from which it makes its results. */
final class SweepState {
  private final Problem problem;
  private final SweepOptions options;
  private final Engine engine;
  private final Map<Curve, CurveState> curves = new EnumMap<>(Curve.class);
  private final List<LevelState> coarseToFine;
  private final Warnings warnings = new Warnings();

  private final Map<Curve, Shortfall> shortfalls = new ConcurrentHashMap<>();

  /** The most plausible scenario with its optimal plan, once that is solved and if it counts. */
  private volatile Optional<Witness> plausible = Optional.empty();

  private volatile boolean plausibleSolved;
  private boolean levelsOnly;

  private volatile Duration timeLimit;
  private volatile @Nullable CrossCheck crossCheck;

  SweepState(Problem problem, List<Curve> wanted, SweepOptions asked) {

    this.problem = problem;
    options = asked.withFlows(asked.flows().definedFor(problem));
    timeLimit = options.timeLimit();
    engine =
        switch (options.engine()) {
          case MILP -> new MilpEngine(warnings::add);
          case NETWORK, AUTO -> new NetworkEngine();
        };
    wanted.forEach(curve -> curves.put(curve, new CurveState(problem, curve, options)));
    coarseToFine =
        bisectionOrder(options.alphas().size()).stream()
            .flatMap(
                index -> curves.values().stream().flatMap(curve -> curve.level(index).stream()))
            .distinct()
            .toList();
  }

  /** Returns the first index, the last, and then ever finer midpoints, so the shape shows early. */
  private static List<Integer> bisectionOrder(int count) {
    List<Integer> order = new ArrayList<>(List.of(0, count - 1));
    Deque<int[]> gaps = new ArrayDeque<>();
    gaps.add(new int[] {0, count - 1});
    while (!gaps.isEmpty()) {
      int[] gap = gaps.remove();
      int middle = (gap[0] + gap[1]) / 2;
      if (middle > gap[0]) {
        order.add(middle);
        gaps.add(new int[] {gap[0], middle});
        gaps.add(new int[] {middle, gap[1]});
      }
    }
    return order;
  }

  List<LevelState> coarseToFine() {
    return coarseToFine;
  }

  Optional<LevelState> level(Curve curve, double alpha) {
    int index = options.alphas().indexOf(alpha);
    return Optional.ofNullable(curves.get(curve))
        .filter(found -> index >= 0)
        .flatMap(found -> found.level(index));
  }

  Problem problem() {
    return problem;
  }

  Engine engine() {
    return engine;
  }

  Flows flows() {
    return options.flows();
  }

  boolean hasOuterFlows() {
    return !problem.isNetwork();
  }

  void extendTimeLimit(Duration more) {
    timeLimit = Deadline.bounded(timeLimit.plus(Deadline.bounded(more)));
  }

  /** Refuses a ratio whose denominator can reach 0, before any level is solved. */
  void requireSolvable(Deadline deadline) {
    if (coarseToFine.stream().allMatch(LevelState::isUnsolved)) {
      RatioSubproblem.requirePositiveDenominator(problem, options.balance(), deadline);
    }
  }

  /**
   * Returns the work that no level needs, and that is left: the shortfall of each curve, and the
   * scenario that must lie in every range.
   */
  List<Consumer<Deadline>> otherWork() {
    List<Consumer<Deadline>> work = new ArrayList<>();
    for (Curve curve : curves.keySet()) {
      if (!levelsOnly && !shortfalls.containsKey(curve)) {
        work.add(
            deadline ->
                shortfalls.put(
                    curve,
                    new ShortfallSearch(problem, curve, deadline)
                        .find(options.alphas(), options.balance())));
      }
    }
    if (!levelsOnly && !plausibleSolved) {
      work.add(
          deadline -> {
            plausible = solvePlausible(deadline);
            plausibleSolved = true;
          });
    }
    return work;
  }

  /** Leaves out that work, for a level that joins a result which has had it done. */
  void solveLevelsOnly() {
    levelsOnly = true;
  }

  /**
   * Solves the most plausible scenario, for the nesting check. A crisp problem needs no such check,
   * and in a problem whose height is below 1 the scenario may lie in no box.
   */
  private Optional<Witness> solvePlausible(Deadline deadline) {
    if (problem.isCrisp() || problem.height(Curve.MEMBERSHIP) < 1) {
      return Optional.empty();
    }
    Scenario middle = problem.scenario(FuzzyNumber::middle);
    return options.balance().admits(middle)
        ? BoxSolver.optimum(problem.objective(), middle, deadline)
        : Optional.empty();
  }

  /**
   * Returns the check by ojAlgo, if one is due. The network engine goes first, because its curves
   * show before ojAlgo has even loaded.
   */
  Optional<CrossCheck> dueCrossCheck() {
    if (crossCheck == null && options.engine() != EngineChoice.MILP && !coarseToFine.isEmpty()) {
      if (options.confirms() && !SweepOptions.canConfirm(problem)) {
        warnings.add(
            "ojAlgo has confirmed nothing, since the problem has more than "
                + CrossCheck.LP_ROUTES
                + " routes");
      } else if (options.confirms()
          || (options.engine() == EngineChoice.AUTO && CrossCheck.isQuick(coarseToFine))) {
        crossCheck = new CrossCheck(MilpEngine::new, coarseToFine, warnings::add);
      }
    }
    return Optional.ofNullable(crossCheck).filter(CrossCheck::hasWorkLeft);
  }

  /** Returns whether ojAlgo's check was asked for, and so must be left some time. */
  boolean confirms() {
    return options.confirms();
  }

  /** Returns whether more time would add something to some level. */
  boolean isImprovable() {
    return coarseToFine.stream()
        .anyMatch(
            level ->
                level.isUnsolved()
                    || level.canProveMore()
                    || (flows().hasOuter() && level.canFindOuterFlows())
                    || (flows().hasExact() && level.canFindMoreExactFlows()));
  }

  /** Returns the levels whose exact flows can start from those of both neighbours. */
  Set<LevelState> betweenOthers() {
    return curves.values().stream().flatMap(CurveState::betweenOthers).collect(Collectors.toSet());
  }

  void shareExactFlows() {
    curves.values().forEach(CurveState::shareExactFlows);
  }

  void nest() {
    curves.values().forEach(curve -> curve.nest(warnings::add));
  }

  Result result(Result.Status status) {
    Omission unfinished = Omission.of(status);
    CrossCheck check = crossCheck;
    Map<Curve, List<Level>> levels = new EnumMap<>(Curve.class);
    curves.forEach((curve, state) -> levels.put(curve, state.toLevels(unfinished)));

    if (status != Result.Status.RUNNING) {
      levels.values().forEach(curve -> NestingCheck.require(curve, plausible));
    }
    List<Level.Feasible> feasible =
        levels.values().stream()
            .flatMap(List::stream)
            .filter(Level.Feasible.class::isInstance)
            .map(Level.Feasible.class::cast)
            .toList();
    return new Result(
        problem,
        options.balance(),
        check != null && check.provedEveryObjective() ? check.engineName() : engine.name(),
        levels,
        status == Result.Status.FINISHED
            ? warnings.finalLines(
                problem,
                feasible,
                timeLimit,
                coarseToFine.stream().anyMatch(LevelState::canProveMore),
                coarseToFine.stream().anyMatch(LevelState::canFindMoreExactFlows))
            : warnings.lines(),
        status,
        engines(feasible, check),
        Map.of(),
        shortfalls);
  }

  /** The flows always come from the first engine. A second one only checks them. */
  private EngineUse engines(List<Level.Feasible> levels, @Nullable CrossCheck check) {
    Optional<String> flows =
        levels.stream().anyMatch(l -> l.outerFlows().isPresent() || l.exactFlows().isPresent())
            ? Optional.of(engine.name())
            : Optional.empty();
    return check == null
        ? new EngineUse(List.of(engine.name()), flows, EngineUse.Agreement.NOT_COMPARED, List.of())
        : new EngineUse(
            List.of(engine.name(), check.engineName()),
            flows,
            check.agreement(),
            check.confirmed());
  }
}
