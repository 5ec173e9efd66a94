package org.trapeze.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.milp.MilpEngine;
import org.trapeze.problem.Box;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.EngineUse.Agreement;
import org.trapeze.result.EngineUse.Confirmed;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * Solves levels again on a second engine, and compares the two answers. Where they differ, the
 * checked witness that reaches further stands. It remembers what each level has had confirmed, so a
 * later pass does only the rest. Several threads may each check a level.
 */
final class CrossCheck {
  /**
   * Up to this many routes a MILP takes milliseconds, so it runs unasked. It covers the paper's
   * examples.
   */
  private static final int QUICK_MILP_ROUTES = 12;

  /** Up to this many routes a MILP takes about a second. */
  private static final int MILP_ROUTES = 25;

  /** Up to this many routes a linear program takes under a second. */
  static final int LP_ROUTES = 2500;

  private final Function<Consumer<String>, Engine> engines;
  private final String engineName;
  private final List<LevelState> levels;
  private final boolean withMilp;
  private final Consumer<String> warn;

  /** What has been confirmed at each level, and for which worst witness. */
  private final Map<LevelState, Findings> findings = new ConcurrentHashMap<>();

  private volatile boolean disagreed;

  /**
   * The parts that have been tried to their end, and those among them on which the engines agreed.
   */
  private record Findings(Optional<Witness> worst, Set<Confirmed> tried, Set<Confirmed> agreed) {}

  /**
   * Prepares to check these levels.
   *
   * @param engines makes the second engine, given where it should report its failures
   */
  CrossCheck(
      Function<Consumer<String>, Engine> engines, List<LevelState> levels, Consumer<String> warn) {
    this.engines = engines;
    this.levels = levels;
    this.warn = warn;
    engineName = engines.apply(warn).name();
    withMilp =
        levels.stream()
            .allMatch(level -> level.subproblem().box().network().routes() <= MILP_ROUTES);
  }

  /**
   * Returns whether the automatic choice runs the MILP unasked: on small data that it holds
   * exactly.
   */
  static boolean isQuick(List<LevelState> levels) {
    return levels.stream()
        .map(LevelState::subproblem)
        .allMatch(
            level ->
                level instanceof CostSubproblem
                    && size(level.box()) <= QUICK_MILP_ROUTES
                    && MilpEngine.holdsExactly(level.box()));
  }

  /**
   * Returns the size of the box's MILP. In a network each place needs binaries, as a route does.
   */
  private static int size(Box box) {
    return box.network().routes() + (box.isTable() ? 0 : box.network().places());
  }

  String engineName() {
    return engineName;
  }

  /** Returns what the second engine has confirmed at every level that has it. */
  List<Confirmed> confirmed() {
    return Stream.of(Confirmed.values())
        .filter(part -> levels.stream().anyMatch(level -> has(level, part)))
        .filter(
            part ->
                levels.stream()
                    .allMatch(level -> !has(level, part) || findings(level).agreed.contains(part)))
        .toList();
  }

  /** Returns whether the second engine has proven the objective of every level. */
  boolean provedEveryObjective() {
    return withMilp
        && levels.stream()
            .allMatch(
                level ->
                    findings(level)
                        .agreed
                        .contains(
                            level.isFeasible() ? Confirmed.WORST_CASES : Confirmed.BEST_CASES));
  }

  /** Returns what the comparison has shown so far. */
  Agreement agreement() {
    if (disagreed) {
      return Agreement.DISAGREED;
    }
    return levels.stream().allMatch(level -> findings(level).agreed.containsAll(parts(level)))
        ? Agreement.AGREED
        : Agreement.INCOMPLETE;
  }

  /** Returns whether a deadline kept some level from its check, or the level has changed since. */
  boolean hasWorkLeft() {
    return !disagreed
        && levels.stream().anyMatch(level -> !findings(level).tried.containsAll(parts(level)));
  }

  private List<Confirmed> parts(LevelState level) {
    return Stream.of(Confirmed.values()).filter(part -> has(level, part)).toList();
  }

  private boolean has(LevelState level, Confirmed part) {
    return switch (part) {
      case BEST_CASES -> true;
      case WORST_SCENARIOS -> level.isFeasible();
      case WORST_CASES -> withMilp && level.isFeasible();
      case OUTER_FLOWS ->
          withMilp && level.objective().flatMap(level.flows()::outerFor).isPresent();
    };
  }

  /**
   * Returns what has been checked at a level. The findings start afresh whenever its worst witness
   * changes.
   */
  private Findings findings(LevelState level) {
    Optional<Witness> worst = level.objective().map(range -> range.max().witness());
    return Objects.requireNonNull(
        findings.compute(
            level,
            (key, known) ->
                known != null && known.worst.equals(worst)
                    ? known
                    : new Findings(
                        worst, ConcurrentHashMap.newKeySet(), ConcurrentHashMap.newKeySet())));
  }

  /** Compares these parts of a level, as far as it has them and they are still to do. */
  void check(LevelState level, List<Confirmed> parts, Deadline deadline) {
    for (Confirmed part : parts) {
      if (has(level, part) && !findings(level).tried.contains(part) && !deadline.hasPassed()) {
        AtomicBoolean failed = new AtomicBoolean();
        Engine second = engines.apply(warn.andThen(line -> failed.set(true)));
        boolean agreed = compare(level, part, second, deadline) && !failed.get();
        if (agreed) {
          findings(level).agreed.add(part);
        }
        if (agreed || !deadline.hasPassed()) {
          findings(level).tried.add(part);
        }
      }
    }
  }

  /** Returns whether the second engine has proven the same. */
  private boolean compare(LevelState level, Confirmed part, Engine second, Deadline deadline) {
    try {
      return switch (part) {
        case BEST_CASES -> compareBest(level, second, deadline);
        case WORST_SCENARIOS -> compareWorstScenario(level, second, deadline);
        case WORST_CASES -> compareWorst(level, second, deadline);
        case OUTER_FLOWS -> compareOuterFlows(level, second, deadline);
      };
    } catch (InvalidProblemException e) {
      warn.accept("an answer of the " + engineName + " engine failed its check, and was set aside");
      return false;
    }
  }

  private boolean compareBest(LevelState level, Engine second, Deadline deadline) {
    Optional<End> best = level.subproblem().best(second, deadline);
    if (best.isPresent() != level.isFeasible()) {
      best.ifPresent(
          end -> level.adopt(new Range(end, level.subproblem().bracketWorst(second, deadline))));
      return disagree("whether a level is feasible; the checked witness stands");
    }
    return best.isEmpty() || combine(level, Side.MIN, best.get());
  }

  private boolean compareWorstScenario(LevelState level, Engine second, Deadline deadline) {
    Witness worst = level.objective().orElseThrow().max().witness();
    Optional<End> optimum = LevelSubproblem.of(worst.scenario()).best(second, deadline);
    boolean same =
        optimum
            .filter(
                end ->
                    Math.abs(end.value() - worst.objective())
                        <= Tolerance.CHECK * Math.max(Math.abs(end.value()), worst.size()))
            .isPresent();
    return same || disagree("the optimum of a worst scenario");
  }

  private boolean compareWorst(LevelState level, Engine second, Deadline deadline) {
    End worst = level.subproblem().bracketWorst(second, deadline);
    return combine(
        level,
        Side.MAX,
        worst.proven()
            ? worst
            : level.subproblem().searchWorst(second).prove(worst, deadline, 1, end -> {}));
  }

  /**
   * Takes in the second engine's end. On a tie the first one's witness stays, so that nothing on
   * show changes.
   */
  private boolean combine(LevelState level, Side side, End second) {
    Range range = level.objective().orElseThrow();
    End first = range.end(side);
    End both = first.combinedWith(second, side);
    level.adopt(side == Side.MIN ? new Range(both, range.max()) : new Range(range.min(), both));
    if (side.passes(first.value(), second.bound()) || side.passes(second.value(), first.bound())) {
      return disagree("an end of the objective; the better checked witness stands");
    }
    return second.proven();
  }

  private boolean compareOuterFlows(LevelState first, Engine second, Deadline deadline) {
    Range range = first.objective().orElseThrow();
    LevelState other = first.unsolved();
    other.adopt(range);
    other.findOuterFlows(second, deadline);
    OuterFlows one = first.flows().outerFor(range).orElseThrow();
    Optional<OuterFlows> two = other.flows().outerFor(range).filter(OuterFlows::proven);
    if (two.isPresent()) {
      double slack = Tolerance.LP_ANSWER * Arrays.stream(one.max().toArray()).max().orElseThrow();
      if (differ(one.min(), two.get().min(), slack) || differ(one.max(), two.get().max(), slack)) {
        first.flows().doubtOuter();
        return disagree("some outer flows, which are marked as unproven");
      }
    }
    return two.isPresent();
  }

  /** Warns, and returns that the engines do not agree. */
  private boolean disagree(String subject) {
    disagreed = true;
    warn.accept("the engines disagree on " + subject);
    return false;
  }

  private static boolean differ(RouteTable one, RouteTable other, double slack) {
    double[] left = one.toArray();
    double[] right = other.toArray();
    return IntStream.range(0, left.length).anyMatch(k -> Math.abs(left[k] - right[k]) > slack);
  }
}
