package org.trapeze.engine.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;

/** Builds boxes for the tests, and finds their worst cost by trying every vertex. */
final class Boxes {
  private Boxes() {}

  /** Each quantity is one value or two, and each cost is crisp. */
  static Box of(double[][] supplies, double[][] demands, double[][] costs) {
    RouteTable table = RouteTable.of(supplies.length, demands.length, (i, j) -> costs[i][j]);
    return new Box(intervals(supplies), intervals(demands), table, table, BalanceRule.EITHER);
  }

  private static List<Interval> intervals(double[][] ends) {
    return Arrays.stream(ends).map(end -> new Interval(end[0], end[end.length - 1])).toList();
  }

  /** Draws quantities from 1 to 3 times a unit, and costs from the given source. */
  static Box random(Random random, int m, int n, DoubleSupplier unit, DoubleSupplier cost) {
    IntFunction<double[]> quantity =
        k ->
            DoubleStream.generate(unit)
                .limit(2)
                .map(u -> u * (1 + random.nextInt(3)))
                .sorted()
                .toArray();
    return of(
        IntStream.range(0, m).mapToObj(quantity).toArray(double[][]::new),
        IntStream.range(0, n).mapToObj(quantity).toArray(double[][]::new),
        IntStream.range(0, m)
            .mapToObj(i -> DoubleStream.generate(cost).limit(n).toArray())
            .toArray(double[][]::new));
  }

  /** With every route open, the worst scenario has at most one quantity between its ends. */
  static double worstVertex(Transport transport) {
    double worst = Double.NEGATIVE_INFINITY;
    int nodes = transport.nodes();
    for (int corner = 0; corner < 1 << nodes; corner++) {
      long[] ends = new long[nodes];
      long surplus = 0;
      for (int k = 0; k < nodes; k++) {
        ends[k] = (corner >> k & 1) == 1 ? transport.high(k) : transport.low(k);
        surplus += transport.sign(k) > 0 ? ends[k] : -ends[k];
      }
      for (int free = 0; free < nodes; free++) {
        long[] q = ends.clone();
        q[free] += transport.sign(free) > 0 ? -surplus : surplus;
        if (transport.low(free) <= q[free] && q[free] <= transport.high(free)) {
          CycleCancelling circulation =
              new CycleCancelling(transport.within(q, q), new long[transport.arcs()]);
          worst =
              Math.max(worst, transport.price(circulation.settle(Deadline.none()).orElseThrow()));
        }
      }
    }
    return worst;
  }
}
