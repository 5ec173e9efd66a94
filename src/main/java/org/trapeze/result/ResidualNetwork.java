package org.trapeze.result;

import java.util.Arrays;
import java.util.List;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;

/**
 * The ways in which a plan can be changed. The plan is optimal exactly when no cycle of changes
 * lowers its cost, which Bellman and Ford's relaxation decides.
 *
 * <p>Each cost is loosened in proportion to its own size, so that rounding makes no false cycle and
 * a huge cost hides no real one elsewhere.
 */
final class ResidualNetwork {

  private final List<Shipment> shipments;
  private final int sources;
  private final int destinations;
  private final double[] costs;
  private final boolean[] spareSupply;
  private final boolean[] spareDemand;

  /** Sources, destinations, then one node for all unused supply and one for all unmet demand. */
  private final double[] labels;

  private final boolean[] lowered;
  private boolean changed;

  ResidualNetwork(Witness witness, boolean[] spareSupply, boolean[] spareDemand) {
    shipments = witness.plan().shipments();
    sources = spareSupply.length;
    destinations = spareDemand.length;
    costs = witness.scenario().costs().toArray();
    this.spareSupply = spareSupply;
    this.spareDemand = spareDemand;
    labels = new double[sources + destinations + 2];
    lowered = new boolean[labels.length];
    Arrays.fill(lowered, true);
  }

  boolean hasNegativeCycle() {
    for (int round = 0; round <= labels.length; round++) {
      changed = false;
      relaxRoutes();
      relaxSpares();
      if (!changed) {
        return false;
      }
    }
    return true;
  }

  private void relaxRoutes() {
    for (int i = 0; i < sources; i++) {
      if (lowered[i]) {
        lowered[i] = false;
        for (int j = 0; j < destinations; j++) {
          relax(i, sources + j, costs[i * destinations + j]);
        }
      }
    }
    for (Shipment shipment : shipments) {
      double cost = costs[shipment.source() * destinations + shipment.destination()];
      relax(sources + shipment.destination(), shipment.source(), -cost);
    }
  }

  private void relaxSpares() {
    int unused = sources + destinations;
    int unmet = unused + 1;
    for (int i = 0; i < sources; i++) {
      relax(i, unused, 0);
      if (spareSupply[i]) {
        relax(unused, i, 0);
      }
    }
    for (int j = 0; j < destinations; j++) {
      relax(unmet, sources + j, 0);
      if (spareDemand[j]) {
        relax(sources + j, unmet, 0);
      }
    }
  }

  private void relax(int from, int to, double cost) {
    double label = labels[from] + cost + Tolerance.CHECK * Math.abs(cost);
    if (label < labels[to] - Tolerance.ROUNDING * Math.abs(labels[to])) {
      labels[to] = label;
      lowered[to] = true;
      changed = true;
    }
  }
}
