package org.trapeze.engine.network.search;

import java.util.Arrays;

/**
 * Feasible potentials, and amounts on arcs that are tight under them. The amounts need not add up
 * to the quantities. Few arcs carry anything, so they are kept in linked lists, and a copy takes
 * O(m + n).
 *
 * <p>An arc in use is a pair of <em>links</em> 2k and 2k + 1, one in the list of each of its ends.
 */
final class Pseudoflow {
  static final int NONE = -1;

  final long[] potential;
  final long[] quantity;

  /** Each node's quantity less the amounts on its arcs. */
  final long[] unshipped;

  /** Each node's first link, each link's successor, and the node at its far end. */
  final int[] first;

  int[] next;
  int[] far;
  private long[] amounts;
  private int pairs;
  private int firstFree = NONE;

  /** Ships nothing, at potentials that must be feasible. */
  Pseudoflow(long[] potential) {
    this.potential = potential;
    int nodes = potential.length;
    quantity = new long[nodes];
    unshipped = new long[nodes];
    first = new int[nodes];
    Arrays.fill(first, NONE);
    next = new int[2 * nodes];
    far = new int[2 * nodes];
    amounts = new long[nodes];
  }

  Pseudoflow(Pseudoflow other) {
    potential = other.potential.clone();
    quantity = other.quantity.clone();
    unshipped = other.unshipped.clone();
    first = other.first.clone();
    next = other.next.clone();
    far = other.far.clone();
    amounts = other.amounts.clone();
    pairs = other.pairs;
    firstFree = other.firstFree;
  }

  void writeTo(PackedNumbers out) {
    out.write(potential);
    out.write(quantity);
    for (int link = 0; link < 2 * pairs; link += 2) {
      if (amount(link) > 0) {
        out.write(amount(link));
        out.write(far[link]);
        out.write(far[link + 1]);
      }
    }
    out.write(0);
  }

  /** Becomes what was written. It must ship nothing yet. */
  void readFrom(PackedNumbers in) {
    in.read(potential);
    in.read(quantity);
    System.arraycopy(quantity, 0, unshipped, 0, quantity.length);
    for (long amount = in.read(); amount > 0; amount = in.read()) {
      ship(link((int) in.read(), (int) in.read()), amount);
    }
  }

  void setQuantity(int node, long value) {
    unshipped[node] += value - quantity[node];
    quantity[node] = value;
  }

  /** Moves a potential, which empties the node's arcs. The caller keeps the potentials feasible. */
  void setPotential(int node, long value) {
    potential[node] = value;
    while (first[node] != NONE) {
      ship(first[node], -amount(first[node]));
    }
  }

  long amount(int link) {
    return amounts[link >> 1];
  }

  /** Changes the amount on an arc, and unlinks the arc when it is empty. */
  void ship(int link, long change) {
    unshipped[far[link]] -= change;
    unshipped[far[link ^ 1]] -= change;
    amounts[link >> 1] += change;
    if (amount(link) == 0) {
      unlink(link);
      unlink(link ^ 1);
      next[link & ~1] = firstFree;
      firstFree = link & ~1;
    }
  }

  private void unlink(int link) {
    int node = far[link ^ 1];
    if (first[node] == link) {
      first[node] = next[link];
      return;
    }
    int before = first[node];
    while (next[before] != link) {
      before = next[before];
    }
    next[before] = next[link];
  }

  /** Links a tight arc that is not in use, and returns its link at the first node. */
  int link(int node, int other) {
    int link = firstFree;
    if (link != NONE) {
      firstFree = next[link];
    } else {
      if (pairs == amounts.length) {
        amounts = Arrays.copyOf(amounts, pairs + pairs / 4 + 1);
        next = Arrays.copyOf(next, 2 * amounts.length);
        far = Arrays.copyOf(far, 2 * amounts.length);
      }
      link = 2 * pairs++;
    }
    far[link] = other;
    next[link] = first[node];
    first[node] = link;
    far[link + 1] = node;
    next[link + 1] = first[other];
    first[other] = link + 1;
    return link;
  }
}
