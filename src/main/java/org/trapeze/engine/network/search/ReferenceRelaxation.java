package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.CostliestPlan;
import org.trapeze.result.Side;

/**
 * Bounds the worst cost of a listed network that is too large for the {@link DifferenceRelaxation}.
 * It keeps only how far each potential can lie from that of one reference, the largest source. Two
 * {@linkplain BoundedFlow#limits extreme scenarios} narrow these intervals, and the {@link
 * McCormickBound} and the costliest plan on the admitted arcs bound the cost.
 *
 * <p><b>Cost.</b> Six warm-started flow problems a node, and memory in proportion to the arcs.
 */
final class ReferenceRelaxation implements Relaxation {
  /** The root solves a scenario for each source, up to so many arcs in all. */
  private static final int ROOT_ARCS = 4_000_000;

  /** What all nodes of a task share. */
  private record Shared(
      Incumbent incumbent,
      BoundedFlow lowest,
      BoundedFlow highest,
      McCormickBound chords,
      CostliestPlan costliest) {}

  /** The most by which each potential lies above the reference's, and below it. */
  private static final class Limits implements Differences {
    final int reference;
    final long[] above;
    final long[] below;

    Limits(int reference, long[] above, long[] below) {
      this.reference = reference;
      this.above = above;
      this.below = below;
    }

    @Override
    public long most(int first, int second) {
      return above[first] + below[second];
    }

    Limits copy() {
      return new Limits(reference, above.clone(), below.clone());
    }
  }

  private final Shared shared;
  private final Limits limits;
  private @Nullable Constraint split;

  private ReferenceRelaxation(Shared shared, Limits limits) {
    this.shared = shared;
    this.limits = limits;
  }

  /**
   * Returns the root of a network that {@link BoundedFlow#suits}. A source cannot take goods in, so
   * an extreme scenario about it bounds the others only from below. Each other source's distance
   * above it comes from that source's own extreme scenario.
   */
  static Function<Incumbent, Relaxation> root(CostNetwork network, Deadline deadline) {
    SignedBox box = network.box;
    List<Integer> largestFirst =
        IntStream.range(0, box.nodes)
            .boxed()
            .sorted(Comparator.comparingLong(node -> -box.high[node]))
            .toList();
    int reference = largestFirst.get(0);
    long spread = BoundedFlow.spread(network);
    Differences any = (first, second) -> first == second ? 0 : spread;
    long[] above = new long[box.nodes];
    Arrays.setAll(above, node -> any.most(node, reference));
    Limits root = new Limits(reference, above, above.clone());
    List<Integer> sources = largestFirst.stream().filter(node -> box.high[node] > 0).toList();
    if ((long) sources.size() * box.arcs <= ROOT_ARCS) {
      BoundedFlow flow = new BoundedFlow(network, deadline);
      for (int source : sources) {
        above[source] = Math.min(above[source], flow.limits(any, source, Side.MIN)[reference]);
      }
    }
    return incumbent ->
        new ReferenceRelaxation(
            new Shared(
                incumbent,
                new BoundedFlow(network, incumbent.deadline),
                new BoundedFlow(network, incumbent.deadline),
                new McCormickBound(incumbent),
                new CostliestPlan(network, incumbent.deadline)),
            root.copy());
  }

  @Override
  public Relaxation copy() {
    return new ReferenceRelaxation(shared, limits.copy());
  }

  @Override
  public Optional<Saved> save() {
    return Optional.empty();
  }

  /** Takes a constraint between a node and the reference. */
  @Override
  public void impose(Constraint constraint) {
    boolean ceiling = constraint.second() == limits.reference;
    long[] side = ceiling ? limits.above : limits.below;
    int node = ceiling ? constraint.first() : constraint.second();
    side[node] = Math.min(side[node], constraint.limit());
  }

  @Override
  public double bound() {
    CostNetwork network = shared.incumbent.network;
    if (!isConsistent()
        || !narrow(limits.below, shared.lowest, Side.MIN)
        || !narrow(limits.above, shared.highest, Side.MAX)) {
      return CLOSED;
    }
    double bound = shared.chords.solve(limits, limits.reference);
    if (bound <= shared.incumbent.toBeat()) {
      return CLOSED;
    }
    split = shared.chords.split().map(this::fromReference).orElse(null);
    if (split == null) {
      shared.incumbent.solve(shared.chords.base());
      return CLOSED;
    }
    return Math.min(
        bound,
        shared
            .costliest
            .on(
                arc -> limits.admits(network.box, arc, network.costs[arc]),
                arc -> limits.fills(network.box, arc, network.costs[arc]),
                network.box.low,
                network.box.high)
            .map(network::cost)
            .orElse(CLOSED));
  }

  private boolean narrow(long[] known, BoundedFlow flow, Side side) {
    long[] found = flow.limits(limits, limits.reference, side);
    Arrays.setAll(known, node -> Math.min(known[node], found[node]));
    return isConsistent();
  }

  /** Raises the floors along the arcs that are never full, and returns whether none is too high. */
  private boolean isConsistent() {
    CostNetwork network = shared.incumbent.network;
    SignedBox box = network.box;
    for (boolean raised = true; raised; ) {
      shared.incumbent.deadline.throwIfCancelled();
      raised = false;
      for (int arc = 0; arc < box.arcs; arc++) {
        long below = limits.below[box.tail(arc)] + network.costs[arc];
        if (!box.hasCapacity(arc) && below < limits.below[box.head(arc)]) {
          limits.below[box.head(arc)] = below;
          raised = true;
        }
      }
    }
    return IntStream.range(0, box.nodes).allMatch(node -> limits.most(node, node) >= 0);
  }

  /** Replaces a constraint between the ends of an arc by one on the end that is less known. */
  private Constraint fromReference(Constraint wanted) {
    int first = wanted.first();
    int second = wanted.second();
    if (first == limits.reference || second == limits.reference) {
      return wanted;
    }
    int node = limits.most(first, first) >= limits.most(second, second) ? first : second;
    long largest = shared.incumbent.network.units.largest();
    return new Constraint(
        node,
        limits.reference,
        McCormickBound.middle(-limits.below[node], limits.above[node], largest));
  }

  @Override
  public Constraint split() {
    return Objects.requireNonNull(split);
  }
}
