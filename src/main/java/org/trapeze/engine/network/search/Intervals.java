package org.trapeze.engine.network.search;

import org.trapeze.engine.SignedBox;
import org.trapeze.result.Side;

/** Each node's interval of potentials and of quantities, in one node of a search tree. */
final class Intervals {
  final long[] floor;
  final long[] ceiling;
  final long[] least;
  final long[] greatest;
  private final SignedBox box;

  /** Holds all the quantities of the box. */
  Intervals(SignedBox box, long[] floor, long[] ceiling) {
    this.box = box;
    this.floor = floor;
    this.ceiling = ceiling;
    least = new long[box.nodes];
    greatest = new long[box.nodes];
    for (int node = 0; node < box.nodes; node++) {
      least[node] = box.least(node);
      greatest[node] = box.greatest(node);
    }
  }

  Intervals(Intervals other) {
    box = other.box;
    floor = other.floor.clone();
    ceiling = other.ceiling.clone();
    least = other.least.clone();
    greatest = other.greatest.clone();
  }

  int sources() {
    return box.sources;
  }

  long width(int node) {
    return greatest[node] - least[node];
  }

  /** Returns the least or the greatest signed quantities. */
  long[] signed(Side side) {
    long[] signed = new long[box.nodes];
    for (int node = 0; node < box.nodes; node++) {
      boolean source = node < box.sources;
      long quantity = source == (side == Side.MAX) ? greatest[node] : least[node];
      signed[node] = source ? quantity : -quantity;
    }
    return signed;
  }

  /**
   * Puts each quantity at the end that its potential's sign calls for, and rules out each sign that
   * the totals could not balance. Returns whether a scenario is left.
   *
   * <p>The median is the first node that the knapsack leaves short of full. Filling it too, and all
   * else whose potential is 0, would therefore give a surplus.
   */
  boolean applySigns() {
    // The greatest surplus must be above 0, and so at least one unit, which is set aside here.
    long surplus = -1;
    long shortage = 0;
    for (int node = 0; node < box.nodes; node++) {
      if (floor[node] > 0) {
        least[node] = greatest[node];
      } else if (ceiling[node] < 0) {
        greatest[node] = least[node];
      }
      surplus += node < box.sources ? greatest[node] : -least[node];
      shortage += node < box.sources ? -least[node] : greatest[node];
    }
    for (int node = 0; node < box.nodes; node++) {
      boolean source = node < box.sources;
      if (width(node) > (source ? shortage : surplus)) {
        ceiling[node] = Math.min(ceiling[node], 0);
      }
      if (width(node) > (source ? surplus : shortage)) {
        floor[node] = Math.max(floor[node], 0);
      }
    }
    return surplus >= 0 && shortage >= 0;
  }

  /**
   * Returns whether all scenarios that are left do equally well: there is one, or they differ only
   * where the potential is 0.
   */
  boolean isDecided() {
    int free = 0;
    boolean priced = false;
    for (int node = 0; node < box.nodes; node++) {
      if (width(node) > 0) {
        free++;
        priced |= floor[node] != 0 || ceiling[node] != 0;
      }
    }
    return free <= 1 || !priced;
  }

  /** Returns the signed quantities of some balanced scenario. */
  long[] someScenario() {
    long[] quantities = signed(Side.MIN);
    long left = -SignedBox.sum(quantities);
    for (int node = 0; node < box.nodes; node++) {
      long raise = Math.min(left, width(node));
      quantities[node] += raise;
      left -= raise;
    }
    return quantities;
  }
}
