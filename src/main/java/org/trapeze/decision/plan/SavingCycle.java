package org.trapeze.decision.plan;

import java.util.Comparator;
import java.util.List;
import org.trapeze.decision.plan.PlanResidualNetwork.Change;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;

/** A cycle of a plan's residual network, which can be followed from level to level. */
record SavingCycle(Circulation circulation, List<Change> changes) {
  /** The rounding of a sum. It is well below that by which whole costs widen their intervals. */
  private static final double NOISE = Tolerance.FRACTION / 10;

  /** Returns whether the change is possible, and pays, in every scenario of the box. */
  boolean saves(PlanFit fit) {
    return unitSaving(fit.box()) > 0 && amount(fit) > 0;
  }

  /** Returns the change at its full size, in the box of a level. */
  Improvement improvement(PlanFit fit, double alpha) {
    double amount = amount(fit);
    List<Shipment> steps =
        changes.stream()
            .filter(change -> circulation.kind(change.arc()) == Circulation.Kind.ROUTE)
            .map(
                change ->
                    circulation.network().shipment(change.arc(), change.more() ? amount : -amount))
            .sorted(Comparator.comparingInt(Shipment::source).thenComparingDouble(Shipment::amount))
            .toList();
    return new Improvement(alpha, steps, amount * unitSaving(fit.box()));
  }

  /** Returns the least that one unit round the cycle saves. */
  private double unitSaving(Box box) {
    double saving = 0;
    double size = 0;
    for (Change change : changes) {
      double cost = circulation.cost(change.arc(), change.more() ? box.high() : box.low());
      saving += change.more() ? -cost : cost;
      size += Math.abs(cost);
    }
    return Math.abs(saving) <= NOISE * size ? 0 : saving;
  }

  /** Returns how many units can go round the cycle. */
  private double amount(PlanFit fit) {
    return changes.stream()
        .mapToDouble(
            change ->
                change.more()
                    ? fit.roomAbove(circulation, change.arc())
                    : fit.roomBelow(circulation, change.arc()))
        .min()
        .orElse(0);
  }
}
