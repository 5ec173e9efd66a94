package org.trapeze.engine.network.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.network.search.Subnetwork.Method;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.WholePlan;

/**
 * The search in one connected component of a form.
 *
 * <p>With every arc open, it is one tree over intervals of potentials. With forbidden routes that
 * takes a tree for each part of the {@link Decomposition}. Until those are known, and where they
 * are too many or the costs do not suit, one tree over differences of potentials covers everything.
 */
final class ComponentSearch {
  private final CostNetwork form;

  /** The whole component first, and every part before those that it splits into. */
  private List<Subnetwork> parts;

  private @Nullable Decomposition decomposition;

  /** Takes the nodes of the component, its own network, and that network's cheapest plan. */
  ComponentSearch(
      CostNetwork form, BitSet nodes, CostNetwork own, WholePlan cheapest, SearchLimits limits) {
    this.form = form;
    boolean suits = RootIntervals.suits(own) && limits.preferred() == Method.INTERVALS;
    Subnetwork whole =
        new Subnetwork(
            form,
            nodes,
            cheapest,
            suits && own.isComplete() ? Method.INTERVALS : withoutSigns(own, limits));
    parts = List.of(whole);
    if (!own.box.isPoint()) {
      whole.open(Double.POSITIVE_INFINITY);
      decomposition = suits && !own.isComplete() ? new Decomposition(own) : null;
    }
  }

  private static Method withoutSigns(CostNetwork network, SearchLimits limits) {
    boolean small = DifferenceConstraints.suit(network.box);
    if ((!small || limits.preferred() == Method.REFERENCE) && BoundedFlow.suits(network)) {
      return Method.REFERENCE;
    }
    return small ? Method.DIFFERENCES : Method.NONE;
  }

  Subnetwork whole() {
    return parts.get(0);
  }

  List<Subnetwork> parts() {
    return parts;
  }

  /** Returns whether parts are still being looked for, and would still be of use. */
  boolean isDecomposing() {
    return decomposition != null && whole().frontier.size() > 0;
  }

  /** Takes one step toward the parts, and turns to them when they are all known. */
  void decompose() {
    Decomposition work = Objects.requireNonNull(decomposition);
    work.step();
    if (work.state() == Decomposition.State.FINISHED) {
      adopt(work);
    }
    if (work.state() != Decomposition.State.UNFINISHED) {
      decomposition = null;
    }
  }

  private void adopt(Decomposition finished) {
    Map<BitSet, Set<List<BitSet>>> splits = finished.splits();
    Subnetwork old = whole();
    int[] numbers = old.nodes.stream().toArray();
    Map<BitSet, Subnetwork> made = new LinkedHashMap<>();
    for (BitSet own : splits.keySet()) {
      BitSet nodes = new BitSet();
      own.stream().forEach(node -> nodes.set(numbers[node]));
      Decomposition.Extremes extremes = finished.extremes(own).orElseThrow();
      Subnetwork part = new Subnetwork(form, nodes, extremes.cheapest(), Method.INTERVALS);
      extremes.bound().ifPresent(part::open);
      made.put(own, part);
    }
    made.forEach(
        (own, part) ->
            Objects.requireNonNull(splits.get(own))
                .forEach(split -> part.splits.add(split.stream().map(made::get).toList())));
    parts =
        made.values().stream()
            .sorted(Comparator.comparingInt(part -> -part.nodes.cardinality()))
            .toList();
    whole().plan = old.plan;
    whole().cost = old.cost;
  }
}
