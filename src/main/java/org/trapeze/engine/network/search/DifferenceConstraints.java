package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.BitSet;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;

/**
 * What is known of the differences between potentials, and so of the arcs that an optimal plan can
 * use. Potentials satisfy π_i − π_j ≤ cU on every open arc that is not full, and ≥ cL on the arcs
 * in use.
 *
 * <p><b>Method.</b> The class keeps the closure of these constraints, which is the most that each
 * difference can be (a difference-bound matrix; Dill 1989). In a large or a narrow table it keeps
 * only the differences that involve the smaller side. That still decides exactly which arcs can be
 * used together.
 *
 * <p><b>Cost.</b> O(1) to test an arc. Adding a constraint or copying takes O(mn) in a table, and
 * O(nodes²) otherwise.
 */
final class DifferenceConstraints implements Differences {
  /** A difference of at least this much is unbounded. */
  static final long UNBOUNDED = WholeCosts.CLOSED / 2;

  /**
   * All differences are kept if the nodes are at most so many more than thrice the smaller side.
   */
  private static final int SPARE_NODES = 40;

  private static final int MAX_FULL_NODES = 250;

  /** Beyond this, the differences of a network that is no table would take too much memory. */
  private static final int MAX_LISTED_NODES = 500;

  final SignedBox box;
  final long[] lowCosts;
  final long[] highCosts;
  private final boolean full;

  /** Whether the rows are those of the destinations, and hold the differences toward them. */
  private final boolean transposed;

  /** Each node's row, which is empty unless it is kept. */
  private final long[][] rows;

  final int firstKept;
  final int endKept;
  private final BitSet banned;

  /** Returns whether the network is small enough. */
  static boolean suit(SignedBox box) {
    return box.isTable() || box.nodes <= MAX_LISTED_NODES;
  }

  /** Starts with no arc in use. */
  DifferenceConstraints(SignedBox box, long[] lowCosts, long[] highCosts) {
    this(
        box,
        lowCosts,
        highCosts,
        !box.isTable()
            || box.nodes
                <= Math.min(
                    MAX_FULL_NODES, 3 * Math.min(box.sources, box.destinations) + SPARE_NODES));
  }

  /** Keeps all differences, or only those that involve the smaller side. */
  DifferenceConstraints(SignedBox box, long[] lowCosts, long[] highCosts, boolean full) {
    this.box = box;
    this.lowCosts = lowCosts;
    this.highCosts = highCosts;
    this.full = full;
    transposed = !full && box.destinations < box.sources;
    firstKept = transposed ? box.sources : 0;
    endKept = full || transposed ? box.nodes : box.sources;
    rows = new long[box.nodes][];
    Arrays.fill(rows, new long[0]);
    banned = new BitSet();
    for (int node = firstKept; node < endKept; node++) {
      rows[node] = new long[box.nodes];
      Arrays.fill(rows[node], WholeCosts.CLOSED);
      rows[node][node] = 0;
      if (transposed) {
        for (int tail = 0; tail < box.sources; tail++) {
          rows[node][tail] = highCosts[box.arc(tail, node)];
        }
      } else if (node < box.sources) {
        System.arraycopy(
            highCosts, node * box.destinations, rows[node], box.sources, box.destinations);
      }
    }
    if (!box.isTable()) {
      closeOverArcsWithoutCapacity();
    }
  }

  /** Finds the cheapest paths on the arcs that are never full (Floyd 1962). */
  private void closeOverArcsWithoutCapacity() {
    for (int arc = 0; arc < box.arcs; arc++) {
      if (!box.hasCapacity(arc)) {
        rows[box.tail(arc)][box.head(arc)] = highCosts[arc];
      }
    }
    for (int via = 0; via < box.nodes; via++) {
      for (int node = 0; node < box.nodes; node++) {
        if (node != via && rows[node][via] < UNBOUNDED) {
          Minima.lower(rows[node], rows[via], rows[node][via]);
        }
      }
    }
  }

  /** Keeps all potentials of a listed network within this distance. Nothing may be added before. */
  void limitSpread(long spread) {
    // A shortest path takes one step of that length at most, since no path is below −spread.
    long[] inward = new long[box.nodes];
    for (long[] row : rows) {
      Minima.lower(inward, row, 0);
    }
    for (long[] row : rows) {
      Minima.lower(row, inward, Arrays.stream(row).min().orElseThrow() + spread);
    }
  }

  /**
   * Limits how far each potential lies above, or below, that of a reference, and returns whether
   * potentials still exist. The {@linkplain #limitSpread spread} must be limited.
   */
  boolean limitAll(int reference, long[] limits, boolean above) {
    long[] onward = rows[reference].clone();
    for (int node = 0; node < box.nodes && !above; node++) {
      if (limits[node] < onward[node]) {
        Minima.lower(onward, rows[node], limits[node]);
      }
    }
    boolean exist = onward[reference] >= 0;
    for (int node = 0; node < box.nodes && exist; node++) {
      long[] own = rows[node];
      long lead = own[reference];
      for (int via = 0; via < box.nodes && above; via++) {
        lead = Math.min(lead, own[via] + limits[via]);
      }
      exist = lead + onward[node] >= 0;
      Minima.lower(own, onward, lead);
    }
    return exist;
  }

  DifferenceConstraints(DifferenceConstraints other) {
    box = other.box;
    lowCosts = other.lowCosts;
    highCosts = other.highCosts;
    full = other.full;
    transposed = other.transposed;
    firstKept = other.firstKept;
    banned = (BitSet) other.banned.clone();
    endKept = other.endKept;
    rows = other.rows.clone();
    for (int node = firstKept; node < endKept; node++) {
      rows[node] = rows[node].clone();
    }
  }

  /** Returns whether the differences between this node and the others of its side are kept. */
  boolean keeps(int node) {
    return node >= firstKept && node < endKept;
  }

  /**
   * Returns the most that π(first) − π(second) can be. From a source to a destination it is always
   * kept.
   */
  @Override
  public long most(int first, int second) {
    return transposed ? rows[second][first] : rows[first][second];
  }

  /** Returns whether the arc can be in use. */
  boolean admits(int arc) {
    return admits(box.tail(arc), box.head(arc), arc);
  }

  /** Does the same without a division, for a caller that knows the arc's ends. */
  boolean admits(int tail, int head, int arc) {
    return most(tail, head) >= lowCosts[arc]
        && lowCosts[arc] != WholeCosts.CLOSED
        && !banned.get(arc);
  }

  /** Rules out an arc that is known to be unused, and says nothing of the potentials. */
  void ban(int arc) {
    banned.set(arc);
  }

  /** Returns the constraint that lets the arc be in use. */
  Constraint inUse(int arc) {
    return new Constraint(box.head(arc), box.tail(arc), -lowCosts[arc]);
  }

  /** Returns the constraint that lets an arc with a capacity have room left. */
  Constraint withRoom(int arc) {
    return new Constraint(box.tail(arc), box.head(arc), highCosts[arc]);
  }

  /** Returns whether a listed arc must carry at least its least capacity. */
  boolean fills(int arc) {
    return fills(box, arc, highCosts[arc]);
  }

  /** Puts an arc in use, and returns whether it could be. If not, nothing has changed. */
  boolean use(int arc) {
    return admits(arc) && add(inUse(arc));
  }

  /**
   * Returns whether a constraint enters the closure. The negation of an arc's use may only ban the
   * arc.
   */
  boolean closesOver(Constraint constraint) {
    return keeps(transposed ? constraint.first() : constraint.second());
  }

  /**
   * Adds a constraint that was derived from this class, and returns whether potentials still exist.
   */
  boolean add(Constraint constraint) {
    if (!closesOver(constraint)) {
      ban(box.arc(constraint.first(), constraint.second()));
      return true;
    }
    int first = transposed ? constraint.second() : constraint.first();
    int second = transposed ? constraint.first() : constraint.second();
    long[] onward = rows[second];
    if (onward[first] + constraint.limit() < 0) {
      return false;
    }
    for (int node = firstKept; node < endKept; node++) {
      long[] own = rows[node];
      long lead = own[first] + constraint.limit();
      if (lead < own[second] && own[first] < UNBOUNDED) {
        Minima.lower(own, onward, lead);
      }
    }
    return true;
  }

  /**
   * Returns whether the limits of a kept source or destination stand in its rivals' rows, and not
   * in its own.
   */
  boolean limitsAreInColumn(boolean source) {
    return source || transposed;
  }

  /** Returns a kept node's row, which the caller only reads. */
  long[] row(int node) {
    return rows[node];
  }

  /**
   * Lowers the most by which each rival's potential can exceed a source's, or fall short of a
   * destination's. The new limits must satisfy the triangle inequality among themselves, so that
   * one pass closes them. Returns whether potentials still exist.
   */
  boolean limit(int node, boolean inColumn, int[] rivals, long[] limits, int count) {
    long[] own = rows[node];

    for (int k = 0; k < count; k++) {
      if (limits[k] + (inColumn ? own[rivals[k]] : rows[rivals[k]][node]) < 0) {
        return false;
      }
      if (inColumn) {
        Minima.lower(rows[rivals[k]], own, limits[k]);
      } else {
        own[rivals[k]] = limits[k];
      }
    }
    for (int other = 0; other < box.nodes && !inColumn && count > 0; other++) {
      long[] row = rows[other];
      for (int k = 0; k < count && row[node] < UNBOUNDED; k++) {
        row[rivals[k]] = Math.min(row[rivals[k]], row[node] + limits[k]);
      }
    }
    return true;
  }

  /**
   * Returns potentials near the given ones under which the arcs in use can be. On one side of a
   * table, and everywhere else, they lie halfway between the nearest that fit from above and from
   * below. The other side then follows as closely as the high costs allow, which lets most arcs be
   * used.
   */
  long[] nearest(long[] given) {
    int end = transposed || !box.isTable() ? box.nodes : box.sources;
    int sign = transposed ? -1 : 1;
    long[] nearest = new long[box.nodes];
    Arrays.fill(nearest, -sign * UNBOUNDED);
    for (int node = firstKept; node < end; node++) {
      long[] own = rows[node];
      long above = Long.MIN_VALUE;
      long below = Long.MAX_VALUE;
      for (int other = firstKept; other < end; other++) {
        above = Math.max(above, sign * given[other] - rows[other][node]);
        below = Math.min(below, sign * given[other] + own[other]);
      }
      long middle = (above + below) >> 1;
      nearest[node] = sign * middle;
      for (int far = transposed ? 0 : end; far < (transposed ? firstKept : box.nodes); far++) {
        nearest[far] = sign * Math.max(sign * nearest[far], middle - own[far]);
      }
    }
    return nearest;
  }
}
