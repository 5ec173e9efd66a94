package org.trapeze.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;

/** What is sent along each route. It is immutable, and stores only the routes that it uses. */
public final class Plan {
  private static final Comparator<Shipment> BY_ROUTE =
      Comparator.comparingInt(Shipment::source).thenComparingInt(Shipment::destination);

  private final List<Shipment> shipments;

  /**
   * The sum of each row and of each column, up to the last that is used. Found when first asked
   * for.
   */
  private volatile double @Nullable [][] sums;

  /** Takes at most one shipment a route, in any order, and drops those of 0. */
  @Internal
  public Plan(Collection<Shipment> shipments) {
    List<Shipment> used = new ArrayList<>(shipments);
    used.removeIf(shipment -> shipment.amount() == 0);
    used.sort(BY_ROUTE);
    this.shipments = List.copyOf(used);
  }

  /** {@return the shipments, by source and then by destination} */
  public List<Shipment> shipments() {
    return shipments;
  }

  /** {@return the amount on a route, counted from 0; it is 0 if the route is unused} */
  public double amount(int source, int destination) {
    int index = Collections.binarySearch(shipments, new Shipment(source, destination, 0), BY_ROUTE);
    return index < 0 ? 0 : shipments.get(index).amount();
  }

  /** Returns the sum of each amount times its route's entry. Terms that cancel give exactly 0. */
  @Internal
  public double priceAt(RouteTable prices) {
    double sum = 0;
    double size = 0;
    for (Shipment shipment : shipments) {
      double term = shipment.amount() * prices.get(shipment.source(), shipment.destination());
      sum += term;
      size += Math.abs(term);
    }
    return Math.abs(sum) < Tolerance.FRACTION * size ? 0 : sum;
  }

  /** Returns what leaves the place of a row. */
  @Internal
  public double sentFrom(int source) {
    return sum(0, source);
  }

  /** Returns what reaches the place of a column. */
  @Internal
  public double sentTo(int destination) {
    return sum(1, destination);
  }

  private double sum(int side, int index) {
    double[][] known = sums;
    if (known == null) {
      known = new double[][] {sumsBy(Shipment::source), sumsBy(Shipment::destination)};
      sums = known;
    }
    return index < known[side].length ? known[side][index] : 0;
  }

  /** Carries each rounding along, so that a sum of many amounts is rounded once (Kahan 1965). */
  private double[] sumsBy(ToIntFunction<Shipment> line) {
    int lines = 0;
    for (Shipment shipment : shipments) {
      lines = Math.max(lines, line.applyAsInt(shipment) + 1);
    }
    double[] totals = new double[lines];
    double[] lost = new double[lines];
    for (Shipment shipment : shipments) {
      int k = line.applyAsInt(shipment);
      double added = shipment.amount() - lost[k];
      double total = totals[k] + added;
      lost[k] = (total - totals[k]) - added;
      totals[k] = total;
    }
    return totals;
  }
}
