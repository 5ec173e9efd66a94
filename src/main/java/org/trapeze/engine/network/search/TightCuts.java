package org.trapeze.engine.network.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.NetworkSimplex;

/**
 * Lists the cuts of a connected network that can bind a scenario.
 *
 * <p><b>Model.</b> A scenario has a plan exactly when no set of nodes that no open arc leaves has
 * more supply than demand (Gale 1957). Such a set is a <em>cut</em>, and is <em>tight</em> when the
 * two are equal, so that nothing enters it. A cut matters only if both its sides are connected,
 * some scenario with a plan makes it tight, and some balanced scenario would overfill it.
 *
 * <p><b>Method.</b> Backtracking puts each source inside, with all its destinations, or outside. A
 * choice is dropped when none of its cuts can be overfilled, or no plan avoids the arcs from the
 * outside in.
 *
 * <p><b>Cost.</b> Up to four warm-started flow problems a step. There can be exponentially many
 * cuts, but lanes on a map have a few dozen.
 */
final class TightCuts {
  /** The nodes that are inside so far, and the sources that are outside. */
  private record Choice(BitSet inside, BitSet outside) {}

  /**
   * A cut can be overfilled only if its greatest excess, and the greatest shortage of the rest, are
   * both above 0. So is any weighted sum of the two, whose greatest value over the cuts of a choice
   * follows from a maximum flow (Picard 1976).
   */
  private final class Weighting {
    private final long[] weights = new long[box.nodes];
    private final long constant;
    private final NetworkSimplex flow;

    Weighting(int excess, int shortage, long[] gains) {
      Arrays.setAll(weights, node -> excess * box.high[node] + shortage * box.low[node]);
      constant = -shortage * SignedBox.sum(box.low);
      flow = new NetworkSimplex(box, gains, Deadline.none());
    }

    boolean canOverflow(BitSet inside, BitSet undecided) {
      long[] low = new long[box.nodes];
      long[] high = new long[box.nodes];
      long sum = constant;
      for (int node = 0; node < box.nodes; node++) {
        sum += inside.get(node) || undecided.get(node) ? weights[node] : 0;
        high[node] = undecided.get(node) ? weights[node] : 0;
        low[node] = node < box.sources || inside.get(node) ? 0 : weights[node];
      }
      return sum > 0 && sum > SignedBox.sum(flow.optimalPlan(low, high).orElseThrow().amounts);
    }
  }

  private final List<Weighting> weightings;
  private final CostNetwork network;
  private final SignedBox box;
  private final OpenArcs graph;
  private final BitSet all = new BitSet();
  private final long[] allowed;
  private final NetworkSimplex simplex;
  private final Deque<Choice> choices = new ArrayDeque<>();
  private final List<BitSet> cuts = new ArrayList<>();

  TightCuts(CostNetwork network, OpenArcs graph) {
    this.network = network;
    this.graph = graph;
    box = network.box;
    all.set(0, box.nodes);
    allowed = new long[network.costs.length];
    simplex = new NetworkSimplex(box, allowed, Deadline.none());
    long[] gains =
        Arrays.stream(network.costs).map(cost -> cost == WholeCosts.CLOSED ? cost : -1).toArray();
    weightings =
        List.of(new Weighting(1, 1, gains), new Weighting(0, 1, gains), new Weighting(1, 0, gains));
    choices.push(new Choice(new BitSet(), new BitSet()));
  }

  boolean isFinished() {
    return choices.isEmpty();
  }

  /** Returns the insides of the cuts found so far. */
  List<BitSet> cuts() {
    return cuts;
  }

  /** Examines one choice. */
  void step() {
    Choice choice = choices.pop();
    BitSet inside = choice.inside;
    BitSet rest = OpenArcs.without(all, inside);
    BitSet undecided = OpenArcs.without(rest, choice.outside).get(0, box.sources);
    for (int source = rest.nextSetBit(0);
        source >= 0 && source < box.sources;
        source = rest.nextSetBit(source + 1)) {
      if (!graph.neighbours(source).intersects(rest)) {
        // All its destinations are inside, so outside it would be cut off.
        if (choice.outside.get(source)) {
          return;
        }
        inside.set(source);
        rest.clear(source);
        undecided.clear(source);
      }
    }
    if (!weightings.stream().allMatch(test -> test.canOverflow(inside, undecided))
        || !hasPlan(choice)) {
      return;
    }
    if (!undecided.isEmpty()) {
      divide(choice, undecided);
    } else if (graph.components(inside).size() == 1 && graph.components(rest).size() == 1) {
      cuts.add(inside);
    }
  }

  private boolean hasPlan(Choice choice) {
    for (int source = 0, arc = 0; source < box.sources; source++) {
      boolean outside = choice.outside.get(source);
      for (int head = box.sources; head < box.nodes; head++, arc++) {
        allowed[arc] =
            network.isOpen(arc) && !(outside && choice.inside.get(head)) ? 0 : WholeCosts.CLOSED;
      }
    }
    return simplex.solve(box.low, box.high);
  }

  /** Decides on the source that would bring most destinations inside. */
  private void divide(Choice choice, BitSet undecided) {
    int source =
        undecided.stream()
            .boxed()
            .max(
                Comparator.comparingInt(
                    node -> OpenArcs.without(graph.neighbours(node), choice.inside).cardinality()))
            .orElseThrow();
    BitSet outside = (BitSet) choice.outside.clone();
    outside.set(source);
    choices.push(new Choice((BitSet) choice.inside.clone(), outside));
    choice.inside.set(source);
    choice.inside.or(graph.neighbours(source));
    choices.push(choice);
  }
}
