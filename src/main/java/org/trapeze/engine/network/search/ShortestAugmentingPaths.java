package org.trapeze.engine.network.search;

import java.util.Arrays;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.WholeCosts;

/**
 * Maximises Σ q·p over feasible potentials within bounds, by successive shortest paths (Ahuja,
 * Magnanti and Orlin, <i>Network Flows</i>, 1993, section 9.7).
 *
 * <p><b>Method.</b> A node that ships too little must raise its potential, and one that ships too
 * much must lower it. The nodes that its arcs in use connect move with it: one side <em>rises</em>,
 * and the other falls. Dijkstra's search moves them until a new arc is tight, and so on until it
 * meets a node that can take the difference, or one that reaches its bound. Potentials move no
 * further than they must.
 *
 * <p><b>Cost.</b> O(mn) a path at worst. After a small change the paths are few and short, which is
 * why this serves the branch and bound better than the primal simplex, which prices every arc.
 */
final class ShortestAugmentingPaths {
  /** Beyond any distance, and below the cost of a closed arc. */
  private static final long FAR = WholeCosts.CLOSED / 4;

  private static final int NONE = Pseudoflow.NONE;
  private static final int PATHS_PER_CHECK = 64;

  /** What it means when a potential reaches its bound. */
  enum AtBound {
    /** It stays there, and keeps the difference. */
    STOP,
    /** If it would have to pass the bound, there is no solution. */
    FAIL
  }

  final CostRows network;
  private final Deadline deadline;

  /** The nodes reached, in order, each with its distance, predecessor and link from there. */
  private final int[] reached;

  private final long[] distance;
  private final int[] previous;
  private final int[] link;

  /** The number of the last search that reached each node. */
  private final int[] visit;

  /** For each node of the falling side, the least of distance − p + cost over the rising nodes. */
  private final long[] offer;

  private int search;
  private int size;
  private int scanned;
  private boolean sourcesRise;
  private long radius;
  private long[] floor = {};
  private long[] ceiling = {};

  /** The reached node that meets its bound first, and at what distance. */
  private int bounded;

  private long toBound;

  ShortestAugmentingPaths(CostRows network, Deadline deadline) {
    this.network = network;
    this.deadline = deadline;
    reached = new int[network.nodes];
    distance = new long[network.nodes];
    previous = new int[network.nodes];
    link = new int[network.nodes];
    visit = new int[network.nodes];
    offer = new long[network.nodes];
  }

  /**
   * Ships one node's difference as far as the bounds allow, and returns whether there is a
   * solution.
   */
  boolean balance(Pseudoflow flow, int start, long[] floor, long[] ceiling, AtBound atBound) {
    this.floor = floor;
    this.ceiling = ceiling;
    sourcesRise = network.isSource(start) == (flow.unshipped[start] > 0);
    while (flow.unshipped[start] != 0) {
      if (++search % PATHS_PER_CHECK == 0) {
        deadline.throwIfCancelled();
      }
      int end = findPath(flow, start, atBound);
      if (end == NONE) {
        return false;
      }
      for (int k = 0; k < size && radius > 0; k++) {
        int node = reached[k];
        flow.potential[node] += rises(node) ? radius - distance[node] : distance[node] - radius;
      }
      if (end == start) {
        break;
      }
      augment(flow, start, end);
    }
    return true;
  }

  private boolean rises(int node) {
    return network.isSource(node) == sourcesRise;
  }

  /** Returns how much of the start's difference would cancel the node's own. */
  private long need(Pseudoflow flow, int node) {
    return rises(node) ? -flow.unshipped[node] : flow.unshipped[node];
  }

  /** Returns the node at which the shortest path ends, at the distance {@link #radius}. */
  private int findPath(Pseudoflow flow, int start, AtBound atBound) {
    size = 0;
    scanned = 0;
    radius = 0;
    toBound = FAR;
    reach(start, NONE, NONE);
    int[] far = flow.far;
    int[] next = flow.next;
    for (int k = 0; !endsAt(flow, reached[size - 1], atBound); ) {
      for (; k < size; k++) {
        int node = reached[k];
        for (int own = flow.first[node]; own != NONE; own = next[own]) {
          if (visit[far[own]] != search) {
            reach(far[own], node, own);
            if (endsAt(flow, far[own], atBound)) {
              return far[own];
            }
          }
        }
      }
      if (!reachNearest(flow.potential, atBound == AtBound.STOP ? toBound : toBound + 1)) {
        radius = toBound;
        return atBound == AtBound.STOP ? bounded : NONE;
      }
    }
    return reached[size - 1];
  }

  /**
   * Returns whether the path can end at a node that was just reached, and notes how far its bound
   * is.
   */
  private boolean endsAt(Pseudoflow flow, int node, AtBound atBound) {
    // All bits are set at a rising node. A branch on the side would be mispredicted half the time.
    int rising = ((node - network.sources) ^ (sourcesRise ? 0 : -1)) >> 31;
    long potential = flow.potential[node];
    long room = ((ceiling[node] - potential) & rising) | ((potential - floor[node]) & ~rising);
    if (radius + room < toBound) {
      toBound = radius + room;
      bounded = node;
    }
    return (flow.unshipped[node] ^ rising) - rising > 0 || (room == 0 && atBound == AtBound.STOP);
  }

  private void reach(int node, int from, int by) {
    visit[node] = search;
    distance[node] = radius;
    previous[node] = from;
    link[node] = by;
    reached[size++] = node;
  }

  /** Reaches the falling node whose arc becomes tight first, if that is nearer than the limit. */
  private boolean reachNearest(long[] potential, long limit) {
    int first = sourcesRise ? network.sources : 0;
    int count = sourcesRise ? network.nodes - first : network.sources;
    if (scanned == 0) {
      Arrays.fill(offer, 0, count, FAR);
    }
    for (; scanned < size; scanned++) {
      int node = reached[scanned];
      if (rises(node)) {
        Minima.lower(offer, network.rows[node], distance[node] - potential[node]);
      }
    }
    int nearest = NONE;
    for (int k = 0; k < count; k++) {
      long away = offer[k] - potential[first + k];
      if (away < limit && visit[first + k] != search) {
        limit = away;
        nearest = k;
      }
    }
    if (nearest == NONE) {
      return false;
    }
    radius = limit;
    reach(first + nearest, bestOfferer(potential, first + nearest, offer[nearest]), NONE);
    return true;
  }

  private int bestOfferer(long[] potential, int falling, long best) {
    long[] costs = network.rows[falling];
    int first = network.firstOpposite(falling);
    for (int k = 0; ; k++) {
      int node = reached[k];
      if (rises(node) && costs[node - first] + distance[node] - potential[node] == best) {
        return node;
      }
    }
  }

  /** Ships more on the path's arcs into falling nodes, and less on those into rising ones. */
  private void augment(Pseudoflow flow, int start, int end) {
    long amount = Math.abs(flow.unshipped[start]);
    if (need(flow, end) > 0) {
      amount = Math.min(amount, need(flow, end));
    }
    for (int node = end; node != start; node = previous[node]) {
      if (rises(node)) {
        amount = Math.min(amount, flow.amount(link[node]));
      }
    }
    for (int node = end; node != start; node = previous[node]) {
      int own = link[node] == NONE ? flow.link(previous[node], node) : link[node];
      flow.ship(own, rises(node) ? -amount : amount);
    }
  }
}
