package org.trapeze.result;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;

/**
 * The lower bound that potentials give on the cost of every plan of a disjunct. Goods are
 * conserved, so a plan costs the same under the reduced costs c − π(tail) + π(head). Each arc then
 * costs at least its reduced cost times its least amount, or its greatest if that cost is negative.
 *
 * <p>Doubles settle the usual case, with their rounding counted against them. Otherwise the terms
 * are added exactly.
 */
final class DualValue {
  private final Box box;
  private final Circulation circulation;
  private final double[] potentials;

  /** No arc carries more than this in some optimal plan. */
  private final double volume;

  DualValue(Box box, Circulation circulation, IntToDoubleFunction ofNode) {
    this.box = box;
    this.circulation = circulation;
    potentials = IntStream.range(0, circulation.nodes()).mapToDouble(ofNode).toArray();
    volume = 2 * (box.volume() + (box.isPriced() ? box.high().totalDemand() : 0));
  }

  /** Returns a lower bound, which is as high as the potentials allow unless it is high enough. */
  double atLeast(double needed) {
    double sum = 0;
    double size = 0;
    IntStream.Builder counted = IntStream.builder();
    for (int arc = 0; arc < circulation.arcs(); arc++) {
      double reduced = reducedCost(arc);
      double amount =
          reduced == 0
              ? 0
              : reduced > 0
                  ? circulation.least(arc, box.low())
                  : Math.min(volume, circulation.most(arc, box.high()));
      if (amount > 0) {
        sum += amount * reduced;
        size += amount * Math.abs(reduced);
        counted.add(arc);
      }
    }
    if (!Double.isFinite(size)) {
      return Double.NEGATIVE_INFINITY;
    }
    int[] arcs = counted.build().toArray();
    double error = (Tolerance.SLACK + arcs.length * Tolerance.LAST_DIGIT) * size;
    return sum - error >= needed || sum + error < needed ? sum - error : exactly(arcs);
  }

  private double exactly(int[] arcs) {
    BigDecimal sum = BigDecimal.ZERO;
    double slack = 0;
    for (int arc : arcs) {
      double reduced = reducedCost(arc);
      Quantity amount =
          reduced > 0
              ? circulation.leastQuantity(arc, box.low())
              : circulation.mostQuantity(arc, box.high());
      sum =
          sum.add(
              (amount.value() > volume ? new BigDecimal(volume) : amount.decimal())
                  .multiply(new BigDecimal(reduced)));
      slack += amount.value() > volume ? 0 : amount.slack() * Math.abs(reduced);
    }
    return sum.doubleValue() + slack;
  }

  /** It is 0 for a closed arc, and where it differs from 0 by the rounding of its terms alone. */
  private double reducedCost(int arc) {
    double cost = circulation.cost(arc, box.low());
    if (cost == RouteTable.FORBIDDEN) {
      return 0;
    }
    double tail = potentials[circulation.tail(arc)];
    double head = potentials[circulation.head(arc)];
    double reduced = cost - (tail - head);
    double rounding =
        cost == 0
            ? 0
            : Tolerance.SUMS * Math.abs(cost)
                + Tolerance.LAST_DIGIT * (Math.abs(tail) + Math.abs(head));
    return Math.abs(reduced) <= rounding ? 0 : reduced;
  }
}
