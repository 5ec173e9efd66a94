package org.trapeze.engine.network.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.WholePlan;

/**
 * The ways in which the {@link TightCuts} split a connected network, found step by step.
 *
 * <p>Nothing crosses a tight cut, so a scenario that fills one falls apart into smaller networks,
 * its <em>parts</em>, whose costs add up. A part can split again, and it is enough to try the cuts
 * of the whole network on it. The worst cost of a part is thus the greatest of its worst cost with
 * no tight cut, and of the sums over its splits.
 */
final class Decomposition {
  /** Beyond these, searching the parts would take longer than searching the whole. */
  private static final int MAX_PARTS = 6000;

  private static final int MAX_CUTS = 1000;
  private static final int MAX_SPLITS = 150_000;

  /** How far the work has come. */
  enum State {
    UNFINISHED,
    FINISHED,
    TOO_LARGE
  }

  /** The cheapest plan of a part, and the cost of its costliest unless it has only one scenario. */
  record Extremes(WholePlan cheapest, OptionalDouble bound) {}

  private final CostNetwork network;
  private final OpenArcs graph;
  private final TightCuts cuts;
  private final Map<BitSet, Optional<Extremes>> extremes = new HashMap<>();
  private final Map<BitSet, Set<List<BitSet>>> splits = new LinkedHashMap<>();
  private final Deque<BitSet> unsplit = new ArrayDeque<>();

  /** The different insides that the cuts leave in the part that is being split, until tried. */
  private Iterator<BitSet> insides = Collections.emptyIterator();

  private BitSet splitting = new BitSet();
  private int splitCount;

  Decomposition(CostNetwork network) {
    this.network = network;
    graph = new OpenArcs(network);
    cuts = new TightCuts(network, graph);
    BitSet all = new BitSet();
    all.set(0, network.box.nodes);
    add(all);
  }

  State state() {
    if (cuts.cuts().size() > MAX_CUTS || splits.size() > MAX_PARTS || splitCount > MAX_SPLITS) {
      return State.TOO_LARGE;
    }
    return cuts.isFinished() && unsplit.isEmpty() && !insides.hasNext()
        ? State.FINISHED
        : State.UNFINISHED;
  }

  /** Returns each part with its splits. The first part is the whole network. */
  Map<BitSet, Set<List<BitSet>>> splits() {
    return splits;
  }

  /** Does the work of a few flow problems, which is little enough not to delay a cancellation. */
  void step() {
    if (!cuts.isFinished()) {
      cuts.step();
    } else if (insides.hasNext()) {
      split(splitting, insides.next());
    } else {
      splitting = unsplit.remove();
      Set<BitSet> different = new LinkedHashSet<>();
      for (BitSet cut : cuts.cuts()) {
        BitSet inside = (BitSet) cut.clone();
        inside.and(splitting);
        different.add(inside);
      }
      insides = different.iterator();
    }
  }

  private void add(BitSet part) {
    if (splits.putIfAbsent(part, new LinkedHashSet<>()) == null) {
      unsplit.add(part);
    }
  }

  private void split(BitSet part, BitSet inside) {
    BitSet outside = OpenArcs.without(part, inside);
    if (graph.canOverflow(inside, outside)) {
      List<BitSet> parts = graph.components(inside);
      parts.addAll(graph.components(outside));
      if (parts.stream().allMatch(side -> extremes(side).isPresent())
          && Objects.requireNonNull(splits.get(part)).add(parts)) {
        splitCount++;
        parts.forEach(this::add);
      }
    }
  }

  /** Returns the extremes of a part, if it has a plan. */
  Optional<Extremes> extremes(BitSet part) {
    return extremes.computeIfAbsent(part, nodes -> solve(network.restrictedTo(nodes)));
  }

  private static Optional<Extremes> solve(CostNetwork part) {
    return part.cheapestPlan(Deadline.none())
        .map(
            cheapest ->
                new Extremes(
                    cheapest,
                    part.box.isPoint()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(
                            part.cost(part.costliestPlan(Deadline.none()).orElseThrow()))));
  }
}
