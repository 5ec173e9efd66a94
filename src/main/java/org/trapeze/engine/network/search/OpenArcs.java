package org.trapeze.engine.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.CostNetwork;

/** The graph of a network's open arcs, with sets of nodes as bit sets that nobody changes. */
final class OpenArcs {
  private final SignedBox box;
  private final BitSet[] neighbours;

  OpenArcs(CostNetwork network) {
    box = network.box;
    neighbours = new BitSet[box.nodes];
    Arrays.setAll(neighbours, node -> new BitSet());
    for (int arc = 0; arc < network.costs.length; arc++) {
      if (network.isOpen(arc)) {
        neighbours[box.tail(arc)].set(box.head(arc));
        neighbours[box.head(arc)].set(box.tail(arc));
      }
    }
  }

  BitSet neighbours(int node) {
    return neighbours[node];
  }

  static BitSet without(BitSet nodes, BitSet removed) {
    BitSet rest = (BitSet) nodes.clone();
    rest.andNot(removed);
    return rest;
  }

  /** Returns the connected components of the graph on these nodes. */
  List<BitSet> components(BitSet nodes) {
    List<BitSet> components = new ArrayList<>();
    BitSet rest = (BitSet) nodes.clone();
    while (!rest.isEmpty()) {
      BitSet component = new BitSet();
      BitSet fresh = new BitSet();
      fresh.set(rest.nextSetBit(0));
      while (!fresh.isEmpty()) {
        component.or(fresh);
        rest.andNot(fresh);
        BitSet next = new BitSet();
        fresh.stream().forEach(node -> next.or(neighbours[node]));
        next.and(rest);
        fresh = next;
      }
      components.add(component);
    }
    return components;
  }

  /** Returns whether the first set can have more supply than demand while the second has less. */
  boolean canOverflow(BitSet inside, BitSet outside) {
    return inside.stream().mapToLong(node -> box.high[node]).sum() > 0
        && outside.stream().mapToLong(node -> box.low[node]).sum() < 0;
  }
}
