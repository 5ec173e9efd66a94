package org.trapeze.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The whole network that an engine works on: nodes with intervals of signed quantities, which are
 * positive where goods enter, and arcs between them. Nobody changes the arrays.
 *
 * <p>A <em>table</em> has its sources first, and arc {@code i * n + j} from each source i to each
 * destination j, with no capacity. It stores no arcs. Any other network lists them, each with an
 * interval of capacities.
 */
public final class SignedBox {
  /**
   * The capacity of an arc that has no limit. It exceeds any amount, and adding one to it does not
   * overflow.
   */
  public static final long UNLIMITED = 1L << 62;

  private static final long[] NO_CAPACITIES = {};

  /** Both are 0 unless it is a table. */
  public final int sources;

  public final int destinations;
  public final int nodes;
  public final int arcs;
  public final long[] low;
  public final long[] high;

  /**
   * Each listed arc's least capacity, or {@link #UNLIMITED} if no scenario can fill it. A table has
   * none.
   */
  public final long[] leastCapacity;

  /** Each listed arc's greatest capacity, or else more than any plan needs to put on it. */
  public final long[] greatestCapacity;

  private final int[] tails;
  private final int[] heads;
  private volatile int @Nullable [][] arcsFrom;
  private volatile int @Nullable [][] arcsInto;

  /**
   * Makes a table. It takes quantities that are not negative, and turns those of the destinations
   * round.
   */
  public SignedBox(int sources, long[] least, long[] greatest) {
    this.sources = sources;
    nodes = least.length;
    destinations = nodes - sources;
    arcs = sources * destinations;
    low = new long[nodes];
    high = new long[nodes];
    for (int node = 0; node < nodes; node++) {
      low[node] = node < sources ? least[node] : -greatest[node];
      high[node] = node < sources ? greatest[node] : -least[node];
    }
    tails = new int[0];
    heads = tails;
    leastCapacity = NO_CAPACITIES;
    greatestCapacity = NO_CAPACITIES;
  }

  /** Makes a network of listed arcs. */
  public SignedBox(
      long[] low,
      long[] high,
      int[] tails,
      int[] heads,
      long[] leastCapacity,
      long[] greatestCapacity) {
    sources = 0;
    destinations = 0;
    nodes = low.length;
    arcs = tails.length;
    this.low = low;
    this.high = high;
    this.tails = tails;
    this.heads = heads;
    this.leastCapacity = leastCapacity;
    this.greatestCapacity = greatestCapacity;
  }

  public boolean isTable() {
    return tails.length == 0;
  }

  /** Returns the table of these nodes alone. */
  public SignedBox restrictedTo(BitSet kept) {
    return new SignedBox(
        kept.get(0, sources).cardinality(),
        kept.stream().mapToLong(this::least).toArray(),
        kept.stream().mapToLong(this::greatest).toArray());
  }

  /**
   * Returns a table's arcs between these nodes, in the order in which their own table numbers them.
   */
  public int[] arcsAmong(BitSet kept) {
    int[] keptHeads = kept.stream().filter(node -> node >= sources).toArray();
    return kept.get(0, sources).stream()
        .flatMap(tail -> Arrays.stream(keptHeads).map(head -> arc(tail, head)))
        .toArray();
  }

  /** Returns a table's least supply or demand at the node, without its sign. */
  public long least(int node) {
    return node < sources ? low[node] : -high[node];
  }

  /** Returns a table's greatest supply or demand at the node, without its sign. */
  public long greatest(int node) {
    return node < sources ? high[node] : -low[node];
  }

  public static long sum(long[] values) {
    long sum = 0;
    for (long value : values) {
      sum += value;
    }
    return sum;
  }

  /** Returns whether at most one balanced scenario lies in the box. */
  public boolean isPoint() {
    return IntStream.range(0, leastCapacity.length)
            .noneMatch(arc -> leastCapacity[arc] < greatestCapacity[arc])
        && (sum(low) == 0
            || sum(high) == 0
            || IntStream.range(0, nodes).filter(node -> low[node] < high[node]).count() <= 1);
  }

  /** Returns whether some scenario can fill the arc. */
  public boolean hasCapacity(int arc) {
    return !isTable() && leastCapacity[arc] != UNLIMITED;
  }

  /**
   * Returns the network with these arcs held to their least capacities, and a second arc for the
   * rest of each after all others.
   */
  public SignedBox withSecondArcs(int[] doubled) {
    if (doubled.length == 0) {
      return this;
    }
    int[] origins = IntStream.concat(IntStream.range(0, arcs), Arrays.stream(doubled)).toArray();
    long[] capacities = Arrays.copyOf(greatestCapacity, origins.length);
    for (int k = 0; k < doubled.length; k++) {
      capacities[doubled[k]] = leastCapacity[doubled[k]];
      capacities[arcs + k] = greatestCapacity[doubled[k]] - leastCapacity[doubled[k]];
    }
    return new SignedBox(
        low,
        high,
        Arrays.stream(origins).map(this::tail).toArray(),
        Arrays.stream(origins).map(this::head).toArray(),
        capacities,
        capacities);
  }

  /** Returns a table's arc between a source and a destination, given in either order. */
  public int arc(int one, int other) {
    return Math.min(one, other) * destinations + Math.max(one, other) - sources;
  }

  public int tail(int arc) {
    return isTable() ? arc / destinations : tails[arc];
  }

  public int head(int arc) {
    return isTable() ? sources + arc % destinations : heads[arc];
  }

  /** Does the same without a division, for a caller that knows the arc's tail. */
  public int head(int tail, int arc) {
    return isTable() ? sources + arc - tail * destinations : heads[arc];
  }

  /** Returns the arcs that leave each node, which are listed when they are first asked for. */
  public int[][] arcsFrom() {
    int[][] known = arcsFrom;
    if (known == null) {
      known = arcsBy(this::tail);
      arcsFrom = known;
    }
    return known;
  }

  /** Returns the arcs that reach each node. */
  public int[][] arcsInto() {
    int[][] known = arcsInto;
    if (known == null) {
      known = arcsBy(this::head);
      arcsInto = known;
    }
    return known;
  }

  private int[][] arcsBy(IntUnaryOperator end) {
    int[] left = new int[nodes];
    IntStream.range(0, arcs).forEach(arc -> left[end.applyAsInt(arc)]++);
    int[][] lists = new int[nodes][];
    Arrays.setAll(lists, node -> new int[left[node]]);
    for (int arc = arcs - 1; arc >= 0; arc--) {
      int node = end.applyAsInt(arc);
      lists[node][--left[node]] = arc;
    }
    return lists;
  }
}
