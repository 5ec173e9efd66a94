package org.trapeze.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * The exact flows of one box while they are being found. Witnesses push each end outward, and
 * bounds push inward; an end is open until the two meet. One thread uses it at a time.
 */
public final class FlowEnvelope {
  private final Box box;
  private final CostFitting fitting;
  private final double[] capacities;
  private final double[][] values;
  private final double[][] bounds;
  private final Witness[][] witnesses;
  private final boolean[][] skipped;

  /**
   * Starts from one optimal plan of the box, and from the bounds that any plan keeps to. Routes go
   * by their numbers.
   */
  public FlowEnvelope(Box box, Witness first) {
    this.box = box;
    fitting = new CostFitting(box);
    int routes = box.network().routes();
    double volume = box.volume();
    capacities =
        IntStream.range(0, routes)
            .mapToDouble(route -> Math.min(volume, capacity(route)))
            .toArray();
    double[] amounts = amounts(first.plan());
    values = new double[][] {amounts, amounts.clone()};
    bounds = new double[2][routes];
    // Rounding to whole units can take an amount a little past the real limits.
    Arrays.setAll(
        bounds[0], route -> Math.min(box.low().get(Parameter.MINIMUM, route), amounts[route]));
    Arrays.setAll(bounds[1], route -> Math.max(capacities[route], amounts[route]));
    witnesses = new Witness[2][routes];
    skipped = new boolean[2][routes];
    Witness priced = fitting.fit(first);
    Arrays.fill(witnesses[0], priced);
    Arrays.fill(witnesses[1], priced);
  }

  private double capacity(int route) {
    if (box.lowCosts().at(route) == RouteTable.FORBIDDEN) {
      return 0;
    }
    double most = box.high().get(Parameter.CAPACITY, route);
    if (box.network().isListed()) {
      return most;
    }
    Route cell = box.network().cell(route);
    return Math.min(
        most, Math.min(box.high().supply(cell.source()), box.high().demand(cell.destination())));
  }

  private double[] amounts(Plan plan) {
    double[] amounts = new double[capacities.length];
    for (Shipment shipment : plan.shipments()) {
      amounts[box.network().route(shipment)] = shipment.amount();
    }
    return amounts;
  }

  /**
   * Takes a plan that is optimal for its quantities under some costs of the box. The witness's own
   * costs are ignored, and ones that make it optimal are found.
   *
   * @throws InvalidProblemException if it would move an end, but fails the check
   */
  public void offer(Witness witness) {
    double[] amounts = amounts(witness.plan());
    Witness priced = null;
    for (Side side : Side.values()) {
      double[] reached = values[row(side)];
      for (int route = 0; route < amounts.length; route++) {
        if (side.passes(amounts[route], reached[route]) && !skipped[row(side)][route]) {
          priced = priced == null ? fitting.fit(witness) : priced;
          if (side.passes(amounts[route], bounds[row(side)][route])) {
            // The witness has refuted a solver's bound, so only the trivial one is left.
            bounds[row(side)][route] =
                side == Side.MIN ? 0 : Math.max(amounts[route], capacities[route]);
          }
          reached[route] = amounts[route];
          witnesses[row(side)][route] = priced;
        }
      }
    }
  }

  /**
   * Records that no optimal plan passes the bound. One that is weaker than the known one, or
   * refuted, is ignored.
   */
  public void limit(int route, Side side, double bound) {
    if (side.isBeyond(bound(route, side), bound) && !side.passes(value(route, side), bound)) {
      bounds[row(side)][route] = bound;
    }
  }

  /** Records that no optimal plan lies outside these proven outer flows. */
  public void limit(OuterFlows outer) {
    for (int route = 0; route < routes(); route++) {
      limit(route, Side.MIN, outer.min().at(route));
      limit(route, Side.MAX, outer.max().at(route));
    }
  }

  /** Returns the furthest amount that a witness reaches. */
  public double value(int route, Side side) {
    return values[row(side)][route];
  }

  /** Returns the amount that no optimal plan passes. */
  public double bound(int route, Side side) {
    return bounds[row(side)][route];
  }

  /**
   * Gives up an end that the caller does not need. It keeps its value, and no work is spent on it.
   */
  public void skip(int route, Side side) {
    skipped[row(side)][route] = true;
  }

  /** Returns whether the end is still unproven, and wanted. */
  public boolean isOpen(int route, Side side) {
    return !skipped[row(side)][route] && !Tolerance.same(value(route, side), bound(route, side));
  }

  /** Returns whether any end is still unproven. */
  public boolean hasOpenEnds() {
    return IntStream.range(0, routes()).anyMatch(r -> isOpen(r, Side.MIN) || isOpen(r, Side.MAX));
  }

  /** Returns how many routes the box has. */
  public int routes() {
    return capacities.length;
  }

  /** Returns what is known now. */
  public ExactFlows toFlows() {
    return new ExactFlows(
        box.network(),
        IntStream.range(0, routes())
            .mapToObj(r -> new Range(end(r, Side.MIN), end(r, Side.MAX)))
            .toList());
  }

  private End end(int route, Side side) {
    return new End(value(route, side), bound(route, side), witnesses[row(side)][route]);
  }

  private static int row(Side side) {
    return side == Side.MIN ? 0 : 1;
  }
}
