package org.trapeze.decision.plan.residual;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;

/** What a plan leaves of some supplies and demands. Places are the sources, then destinations. */
public final class LeftOvers {
  private final int sources;
  private final double[] shipped;
  private final double[] rest;

  public LeftOvers(Plan plan, int sources, int destinations, IntToDoubleFunction quantities) {
    this.sources = sources;
    shipped = new double[sources + destinations];

    for (Shipment shipment : plan.shipments()) {
      shipped[shipment.source()] += shipment.amount();
      shipped[sources + shipment.destination()] += shipment.amount();
    }

    rest = new double[shipped.length];
    for (int place = 0; place < rest.length; place++) {
      double difference = quantities.applyAsDouble(place) - shipped[place];
      rest[place] = Math.abs(difference) <= 2 * Tolerance.SLACK * shipped[place] ? 0 : difference;
    }
  }

  public double shipped(int place) {
    return shipped[place];
  }

  /** Returns what is left at a place, which is negative if the plan exceeds its quantity. */
  public double at(int place) {
    return rest[place];
  }

  public boolean anySupply() {
    return Arrays.stream(rest, 0, sources).anyMatch(amount -> amount > 0);
  }

  public boolean anyDemand() {
    return Arrays.stream(rest, sources, rest.length).anyMatch(amount -> amount > 0);
  }
}
