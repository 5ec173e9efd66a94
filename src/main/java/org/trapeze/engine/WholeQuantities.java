package org.trapeze.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Side;

/**
 * A box's supplies, demands, capacities and minimums in whole units, so that sums compare exactly.
 * It is immutable.
 *
 * <p>Numbers that the unit does not hold are rounded one by one, which can unbalance a set of
 * places that balances within its slack. {@link #mendedFor} puts that right.
 */
public final class WholeQuantities {
  /** The most that all quantities may add up to, which leaves a long room for their differences. */
  private static final double LARGEST_TOTAL = 1e18;

  /**
   * Goods may pass a place of a network many times, so its totals must be this many times smaller.
   */
  private static final double PASSES = 8;

  private final Box box;

  /**
   * Where the numbers of each kind start. The lower end of the k-th is at 2k, and its upper end
   * follows.
   */
  private final Map<Parameter, Integer> first;

  private final WholeEnds rounded;
  private final long[] ends;

  private WholeQuantities(Box box, Map<Parameter, Integer> first, WholeEnds rounded, long[] ends) {
    this.box = box;
    this.first = first;
    this.rounded = rounded;
    this.ends = ends;
  }

  /**
   * Converts the quantities, each capped at a size from which on it makes no difference to a plan.
   *
   * @throws InvalidProblemException naming two numbers, if they lie too far apart for one unit
   */
  public static WholeQuantities of(Box box) {
    WholeQuantities quantities = forCuts(box);
    quantities
        .spread()
        .ifPresent(
            spread -> {
              throw spread;
            });
    return quantities;
  }

  /**
   * Converts the quantities for {@link #overflow}, which gives each its rounding as slack, and so
   * refuses none.
   */
  public static WholeQuantities forCuts(Box box) {
    return convert(box, true, box.network().isBipartite() ? LARGEST_TOTAL : LARGEST_TOTAL / PASSES);
  }

  /** Converts the quantities to a unit in which doubles add them exactly, if that holds them. */
  public static Optional<WholeQuantities> forDoubles(Box box, boolean capped) {
    return Optional.of(convert(box, capped, Decimals.EXACT_WHOLES))
        .filter(quantities -> quantities.spread().isEmpty());
  }

  private static WholeQuantities convert(Box box, boolean capped, double room) {
    Map<Parameter, Integer> first = new EnumMap<>(Parameter.class);
    int count = 0;
    for (Parameter parameter : Parameter.QUANTITIES) {
      if (box.low().has(parameter)) {
        first.put(parameter, count);
        count += box.network().count(parameter);
      }
    }
    double[] real = new double[2 * count];
    double total = 0;
    for (Parameter kind : first.keySet()) {
      double cap = capped ? cap(box, kind) : Double.POSITIVE_INFINITY;
      for (int k = 0, at = 2 * first.getOrDefault(kind, 0);
          k < box.network().count(kind);
          k++, at += 2) {
        double low = box.low().get(kind, k);
        double high = box.high().get(kind, k);
        real[at] = low > cap ? Double.POSITIVE_INFINITY : low;
        real[at + 1] = high > cap ? Double.POSITIVE_INFINITY : high;
        boolean limit = kind == Parameter.CAPACITY || kind == Parameter.DEPOT_CAPACITY;
        total +=
            Double.isFinite(real[at + 1])
                ? high
                : !limit ? cap : Double.isFinite(real[at]) ? low : 0;
      }
    }
    WholeEnds rounded = WholeEnds.of(real, end -> exactly(box, end), total, room);
    WholeQuantities quantities = new WholeQuantities(box, first, rounded, rounded.whole);
    quantities.cap(Parameter.SUPPLY, Parameter.DEMAND);
    quantities.cap(Parameter.DEMAND, Parameter.SUPPLY);
    return quantities;
  }

  /**
   * A quantity beyond all that can be shipped acts the same whatever its size. Capping it keeps a
   * supply such as 1e30, which stands for "unlimited", from coarsening the unit.
   */
  private static double cap(Box box, Parameter parameter) {
    double shipped =
        switch (parameter) {
          case SUPPLY -> box.high().totalDemand();
          case DEMAND -> box.isPriced() ? 0 : box.high().totalSupply();
          case CAPACITY, DEPOT_CAPACITY -> box.volume();
          case MINIMUM, COST, PENALTY -> 0;
        };
    return shipped == 0 ? Double.POSITIVE_INFINITY : 2 * shipped;
  }

  private void cap(Parameter side, Parameter otherSide) {
    long cap = 0;
    for (int end = end(side, 0), last = end(side, box.network().count(side)); end < last; end++) {
      if (ends[end] == SignedBox.UNLIMITED) {
        cap = cap > 0 ? cap : 2 * total(otherSide, Side.MAX);
        ends[end] = cap;
      }
    }
  }

  private static Quantity exactly(Box box, int end) {
    int index = end / 2;
    for (Parameter kind : Parameter.QUANTITIES) {
      int count = box.low().has(kind) ? box.network().count(kind) : 0;
      if (index < count) {
        return (end % 2 == 0 ? box.low() : box.high()).quantity(kind, index);
      }
      index -= count;
    }
    throw new IndexOutOfBoundsException(end);
  }

  /** Returns the refusal to give if some rounding is not small beside the smallest number. */
  private Optional<SpreadException> spread() {
    double rounding = rounded.greatestRounding;
    if (rounding == 0) {
      return Optional.empty();
    }
    List<SpreadException.Entry> entries = new ArrayList<>();
    first.forEach(
        (kind, start) -> {
          double cap = cap(box, kind);
          for (int k = 0; k < box.network().count(kind); k++) {
            double size = box.high().get(kind, k);
            if (size > 0 && size <= cap) {
              entries.add(new SpreadException.Entry(kind, k, size));
            }
          }
        });
    Comparator<SpreadException.Entry> bySize =
        Comparator.comparingDouble(SpreadException.Entry::value);
    return entries.stream()
        .min(bySize)
        .filter(smallest -> rounding > Tolerance.HELD * smallest.value())
        .map(smallest -> new SpreadException(Collections.max(entries, bySize), smallest));
  }

  /** Returns the position of a number's lower end, or −1 if no number of its kind is given. */
  int end(Parameter parameter, int index) {
    Integer start = first.get(parameter);
    return start == null ? -1 : 2 * (start + index);
  }

  /** Returns one end of a number. A capacity that is no limit is {@link SignedBox#UNLIMITED}. */
  public long get(Parameter parameter, int index, Side side) {
    int low = end(parameter, index);
    if (low < 0) {
      return parameter == Parameter.MINIMUM ? 0 : SignedBox.UNLIMITED;
    }
    return ends[side == Side.MIN ? low : low + 1];
  }

  private long total(Parameter parameter, Side side) {
    long sum = 0;
    for (int end = end(parameter, 0) + (side == Side.MIN ? 0 : 1),
            last = end(parameter, box.network().count(parameter));
        end < last;
        end += 2) {
      sum += ends[end];
    }
    return sum;
  }

  /** Returns the unit. */
  public Scale scale() {
    return rounded.scale;
  }

  /** Returns whether the unit holds every quantity, so that none may move. */
  boolean isExact() {
    return rounded.allowance.length == 0;
  }

  /**
   * Returns ΣaU − ΣbL for a surplus, and ΣbU − ΣaL for a shortage. Otherwise it returns the lesser.
   */
  long greatestGap(Disjunct disjunct) {
    return switch (disjunct) {
      case SURPLUS -> total(Parameter.SUPPLY, Side.MAX) - total(Parameter.DEMAND, Side.MIN);
      case SHORTAGE -> total(Parameter.DEMAND, Side.MAX) - total(Parameter.SUPPLY, Side.MIN);
      case BALANCED, PRICED ->
          Math.min(greatestGap(Disjunct.SURPLUS), greatestGap(Disjunct.SHORTAGE));
    };
  }

  /** Returns how far the unit has moved all the ends together, beyond their slack. */
  double rounding() {
    return rounded.totalRounding;
  }

  /** Returns how many units all the ends together may move. */
  long allowance() {
    return rounded.totalAllowance;
  }

  /**
   * Returns the quantities with ends moved, each within its own slack, so that the disjunct has a
   * plan if it can.
   */
  public WholeQuantities mendedFor(Disjunct disjunct, Deadline deadline) {
    if (isExact()) {
      return this;
    }
    double[] costs = box.highCosts().toArray();
    double ordinary = ProhibitiveCosts.largestOrdinary(costs, box.network().places());
    boolean prohibitive = false;
    boolean onlyTotalsBind = box.isTable() && !box.network().isListed();
    for (double cost : costs) {
      prohibitive |= cost > ordinary && cost != RouteTable.FORBIDDEN;
      onlyTotalsBind &= cost <= ordinary;
    }

    if (disjunct != Disjunct.PRICED
        && (greatestGap(disjunct) < -allowance()
            || (onlyTotalsBind && greatestGap(disjunct) >= 0))) {
      return this;
    }
    WholeQuantities mended = new WholeQuantities(box, first, rounded, ends.clone());
    // A worst scenario would pay a prohibitive cost on a rounding, if it could.
    for (Disjunct side :
        !prohibitive
            ? List.<Disjunct>of()
            : disjunct == Disjunct.BALANCED
                ? List.of(Disjunct.SURPLUS, Disjunct.SHORTAGE)
                : List.of(disjunct)) {
      mended.flow(side, DisjunctFlow.Scope.HARDEST).mend(ordinary, deadline);
    }
    mended
        .flow(disjunct, onlyTotalsBind ? DisjunctFlow.Scope.TOTALS : DisjunctFlow.Scope.ANY)
        .mend(ordinary, deadline);
    return mended;
  }

  DisjunctFlow flow(Disjunct disjunct, DisjunctFlow.Scope scope) {
    return new DisjunctFlow(box, disjunct, this::end, rounded, ends, scope);
  }

  /**
   * Returns the nodes of the disjunct's circulation that overflow beyond their slack, if any do.
   */
  public Optional<Overflow> overflow(Disjunct disjunct, Deadline deadline) {
    return flow(disjunct, DisjunctFlow.Scope.ANY).overflow(deadline);
  }

  /**
   * Two cuts that each show a disjunct to be empty.
   *
   * @param stranded the fewest nodes that overflow
   * @param starved the fewest nodes outside a set that overflows
   */
  public record Overflow(BitSet stranded, BitSet starved) {}

  /**
   * Returns the least numbers of a kind that hold some amounts. One that lies at an end of its
   * interval is the box's own number.
   *
   * @param indexes rising, and among them all whose amount may pass the lower end
   */
  Scenario.Values holding(Parameter parameter, int[] indexes, long[] amounts) {
    int[] raised = new int[indexes.length];
    long[] values = new long[indexes.length];
    int size = 0;
    for (int k = 0; k < indexes.length; k++) {
      if (amounts[k] > get(parameter, indexes[k], Side.MIN)) {
        // An end that was capped lies far below the box's own.
        boolean atTop =
            amounts[k] >= get(parameter, indexes[k], Side.MAX)
                && scale().real((double) amounts[k])
                    >= (1 - Tolerance.HELD) * box.high().get(parameter, indexes[k]);
        raised[size] = indexes[k];
        values[size++] = atTop ? RaisedValues.TOP : amounts[k];
      }
    }
    return new RaisedValues(
            box.low().values(parameter),
            box.high().values(parameter),
            Arrays.copyOf(raised, size),
            Arrays.copyOf(values, size),
            scale(),
            isExact())
        .values();
  }
}
