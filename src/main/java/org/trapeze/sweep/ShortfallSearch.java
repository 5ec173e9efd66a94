package org.trapeze.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.WholeQuantities;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.QuantitySum;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Bottleneck;
import org.trapeze.result.Outline;
import org.trapeze.result.Shortfall;
import org.trapeze.result.Side;

/**
 * Finds the {@link Shortfall} of one curve. It is monotone, so its least is that of the loosest
 * scenario of a level, and its greatest that of the tightest.
 *
 * <p><b>Method.</b> A maximum flow gives a minimum cut, and the shortfall is what that cut lacks,
 * added exactly from the problem's own numbers. Between two kinks of the data each cut lacks a
 * linear function of α, and the shortfall is the greatest of them. So it is convex, and the next
 * level to solve is where the lines of two known cuts cross. The safe level is found by Newton's
 * method on the same lines.
 */
@Internal
public final class ShortfallSearch {
  /**
   * The search between the sweep's levels may take flows on about this many routes in all, for each
   * side.
   */
  private static final int ROUTES_BETWEEN_LEVELS = 200_000;

  private static final int MOST_FLOWS_BETWEEN_LEVELS = 200;

  /** A computed level is taken for a fraction only if that is this simple. */
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  private final Problem problem;
  private final Curve curve;
  private final Deadline deadline;
  private final Circulation circulation;
  private final List<Double> kinks;

  /** Prepares the search, which overruns the time limit but notices a cancellation. */
  public ShortfallSearch(Problem problem, Curve curve, Deadline deadline) {
    this.problem = problem;
    this.curve = curve;
    this.deadline = deadline;
    circulation = new Circulation(problem.network(), Disjunct.SURPLUS);
    kinks = problem.kinks(curve);
  }

  /**
   * The arcs that cross a cut: the demands behind it, and the limits on what can reach them. It may
   * have none.
   */
  private record CutArcs(List<Integer> demands, List<Integer> limits) {}

  /** A level with its minimum cut. */
  private record Solved(double alpha, CutArcs cut, double shortfall) {}

  /** Returns the shortfall, exact at these levels at least. */
  Shortfall find(List<Double> levels, BalanceRule rule) {
    Solved widest = solve(new Cut(0), 0, Side.MAX);
    OptionalDouble safe = safeLevel(widest);
    Line greatest = new Line(Side.MAX, widest, safe.orElse(problem.height(curve)), levels);
    Line least =
        new Line(
            Side.MIN,
            widest.shortfall == 0 ? widest : solve(new Cut(0), 0, Side.MIN),
            widest.shortfall == 0 ? 0 : problem.height(curve),
            levels);
    return new Shortfall(
        new Outline(least.points),
        new Outline(greatest.points),
        least.exact && greatest.exact,
        safe,
        Optional.of(widest.cut).filter(cut -> widest.shortfall > 0).map(this::bottleneck),
        widest.shortfall > 0
            ? Optional.of(
                new ShortScenarioSearch(Box.cut(problem, curve, 0, rule), deadline).find())
            : Optional.empty());
  }

  /** Returns the lowest level whose greatest shortfall is 0, if there is one. */
  public OptionalDouble safeLevel() {
    return safeLevel(solve(new Cut(0), 0, Side.MAX));
  }

  private OptionalDouble safeLevel(Solved widest) {
    Solved solved = widest;
    while (solved.shortfall > 0) {
      if (lack(solved.cut, problem.height(curve), Side.MAX) > 0) {
        return OptionalDouble.empty();
      }
      double root = root(solved);
      solved = solve(new Cut(root), root, Side.MAX);
    }
    return OptionalDouble.of(solved.alpha);
  }

  /**
   * Returns the lowest level at which the cut lacks nothing. It must lack nothing at the height.
   */
  private double root(Solved solved) {
    int below = 0;
    int above = kinks.size() - 1;
    while (above - below > 1) {
      int middle = (below + above) / 2;
      if (lack(solved.cut, kinks.get(middle), Side.MAX) > 0) {
        below = middle;
      } else {
        above = middle;
      }
    }
    double from = kinks.get(below);
    double to = kinks.get(above);
    double first = lack(solved.cut, scenario(Cut.justAbove(from), Side.MAX));
    double root =
        first <= 0
            ? from
            : simplest(from + (to - from) * first / (first - lack(solved.cut, to, Side.MAX)));
    // A root that no double holds, or one just above a ledge, is taken on its safe side.
    for (double step = Math.ulp(1.0);
        root < to && (root <= solved.alpha || lack(solved.cut, root, Side.MAX) > 0);
        step *= 2) {
      root += step;
    }
    return Math.min(root, to);
  }

  private static double simplest(double alpha) {
    return Fraction.snapped(alpha, Tolerance.FRACTION, LARGEST_DENOMINATOR);
  }

  private Scenario scenario(Cut level, Side side) {
    Box box = Box.cut(problem, curve, level, BalanceRule.SURPLUS);
    return (side == Side.MAX ? box.tightest() : box.loosest())
        .without(Parameter.MINIMUM, Parameter.PENALTY);
  }

  private Solved solve(Cut level, double alpha, Side side) {
    Scenario scenario = scenario(level, side);
    BitSet behind =
        WholeQuantities.forCuts(Box.of(scenario))
            .overflow(Disjunct.SURPLUS, deadline)
            .map(WholeQuantities.Overflow::starved)
            .orElseGet(BitSet::new);
    CutArcs cut =
        new CutArcs(
            Arrays.stream(circulation.crossing(behind, /* entering= */ false, scenario))
                .filter(circulation::isFixed)
                .boxed()
                .toList(),
            Arrays.stream(circulation.crossing(behind, /* entering= */ true, scenario))
                .boxed()
                .toList());
    return new Solved(alpha, cut, Math.max(0, lack(cut, scenario)));
  }

  private double lack(CutArcs cut, double alpha, Side side) {
    return lack(cut, scenario(new Cut(alpha), side));
  }

  /** Returns what the destinations behind the cut need, less what can cross it. */
  private double lack(CutArcs cut, Scenario scenario) {
    QuantitySum sum = new QuantitySum();
    cut.demands.forEach(arc -> sum.add(circulation.mostQuantity(arc, scenario)));
    cut.limits.forEach(arc -> sum.subtract(circulation.mostQuantity(arc, scenario)));
    return sum.value();
  }

  private Bottleneck bottleneck(CutArcs cut) {
    Function<Circulation.Kind, List<Integer>> full =
        kind ->
            cut.limits.stream()
                .filter(arc -> circulation.kind(arc) == kind)
                .map(circulation::index)
                .toList();
    return new Bottleneck(
        full.apply(Circulation.Kind.SUPPLY),
        full.apply(Circulation.Kind.DEPOT),
        full.apply(Circulation.Kind.ROUTE).stream().map(problem.network()::cell).toList(),
        cut.demands.stream().map(circulation::index).toList());
  }

  /** One side of the shortfall, from α = 0 to the height. */
  private final class Line {
    final List<Outline.Point> points = new ArrayList<>();
    boolean exact = true;
    private final Side side;
    private final List<Double> levels;
    private int flowsLeft =
        Math.min(MOST_FLOWS_BETWEEN_LEVELS, ROUTES_BETWEEN_LEVELS / problem.network().routes());

    /** Takes the level from which on the line is known to be 0, or the height. */
    Line(Side side, Solved start, double end, List<Double> levels) {
      this.side = side;
      this.levels = levels;
      add(start.alpha, start.shortfall);
      boolean fromKinkToKink = kinks.size() <= 2 + flowsLeft / 2;
      exact = fromKinkToKink;
      Solved lower = start;
      for (double next :
          Stream.concat(
                  (fromKinkToKink ? kinks : levels)
                      .stream().filter(alpha -> 0 < alpha && alpha < end),
                  Stream.of(end).filter(alpha -> alpha > 0))
              .toList()) {
        Solved upper = solve(new Cut(next), next, side);
        if (fromKinkToKink) {
          Solved aboveLedge =
              kinks.size() == 2 ? lower : solve(Cut.justAbove(lower.alpha), lower.alpha, side);
          add(aboveLedge.alpha, aboveLedge.shortfall);
          addBetween(aboveLedge, upper);
        }
        add(upper.alpha, upper.shortfall);
        lower = upper;
      }
      add(problem.height(curve), lower.shortfall);
    }

    private void add(double alpha, double shortfall) {
      Outline.Point point = new Outline.Point(alpha, shortfall);
      if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
        points.add(point);
      }
    }

    /** Adds the corners strictly between two solved levels that have no kink between them. */
    private void addBetween(Solved lower, Solved upper) {
      double gapAtUpper = upper.shortfall - lack(lower.cut, upper.alpha, side);
      double gapAtLower =
          lower.shortfall - lack(upper.cut, scenario(Cut.justAbove(lower.alpha), side));
      double noise = Tolerance.SUMS * (lower.shortfall + upper.shortfall);
      double crossing =
          simplest(
              lower.alpha + (upper.alpha - lower.alpha) * gapAtLower / (gapAtLower + gapAtUpper));
      List<Double> within =
          levels.stream().filter(alpha -> lower.alpha < alpha && alpha < upper.alpha).toList();
      if (gapAtUpper <= noise
          || gapAtLower <= noise
          || !(lower.alpha < crossing && crossing < upper.alpha)) {
        CutArcs cut = gapAtUpper <= gapAtLower ? lower.cut : upper.cut;
        within.forEach(alpha -> add(alpha, Math.max(0, lack(cut, alpha, side))));
      } else if (flowsLeft-- > 0 || !within.isEmpty()) {
        double alpha = flowsLeft >= 0 ? crossing : within.get(within.size() / 2);
        Solved middle = solve(new Cut(alpha), alpha, side);
        addBetween(lower, middle);
        add(middle.alpha, middle.shortfall);
        addBetween(middle, upper);
      } else {
        exact = false;
      }
    }
  }
}
