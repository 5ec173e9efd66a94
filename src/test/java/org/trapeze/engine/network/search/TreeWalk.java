package org.trapeze.engine.network.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.result.Side;

/**
 * Finds the exact flows of a form by visiting every tree that is optimal in some scenario.
 *
 * <p><b>Method.</b> A tree qualifies when it has a plan for some quantities ({@code Basis}) and can
 * be optimal for some costs ({@link DifferenceConstraints}). Moving through the box, the optimal
 * tree changes by one arc at a time: a flow reaches 0, or a reduced cost does. Each tree gives the
 * range of every route, so one walk settles all 2mn ends.
 *
 * <p><b>Limits.</b> A 6×6 box can have 100,000 trees, so the walk serves only as a check on the
 * {@link ArcBranchAndBound}. It takes forms whose sets of arcs fit the bits of a small int, and
 * gives up after a fixed number of trees.
 */
public final class TreeWalk {
  private static final int MAX_ARCS = 20;
  private static final int MAX_TREES = 2000;

  private final IntervalForm form;
  private final SignedBox box;
  private final int arcs;
  private final Basis basis;
  private final Basis candidate;
  private final Deque<int[]> waiting = new ArrayDeque<>();

  /** The sets of arcs that have been tried, whether or not they qualified. */
  private final BitSet tried = new BitSet();

  /** For each node, the arcs that have just one end in its subtree. */
  private final int[] cuts;

  private final int[] incident;
  private final Extremes least;
  private final Extremes greatest;

  /** The furthest amount on each arc toward one side, and the first tree that reached it. */
  private static final class Extremes {
    final long[] amounts;
    final int[][] trees;

    Extremes(int arcs, long start) {
      amounts = new long[arcs];
      trees = new int[arcs][];
      Arrays.fill(amounts, start);
    }

    void set(int arc, long amount, int[] tree) {
      amounts[arc] = amount;
      trees[arc] = tree;
    }
  }

  private TreeWalk(IntervalForm form) {
    this.form = form;
    box = form.box;
    arcs = form.lowCosts.length;
    basis = new Basis(box);
    candidate = new Basis(box);
    cuts = new int[box.nodes];
    incident = new int[box.nodes];
    for (int arc = 0; arc < arcs; arc++) {
      incident[box.tail(arc)] |= 1 << arc;
      incident[box.head(arc)] |= 1 << arc;
    }
    least = new Extremes(arcs, Long.MAX_VALUE);
    greatest = new Extremes(arcs, -1);
  }

  /** Offers the extreme plans of the trees that it meets, and returns whether it met them all. */
  public static boolean run(IntervalForm form, FlowEnvelope envelope) {
    return form.lowCosts.length <= MAX_ARCS && new TreeWalk(form).walk(envelope);
  }

  private boolean walk(FlowEnvelope envelope) {
    NetworkSimplex simplex = new NetworkSimplex(box, form.highCosts, Deadline.none());
    if (!simplex.solve(box.low, box.high)) {
      return true;
    }
    BasisCompletion.of(box, form.highCosts, simplex, basis.parent);
    waiting.add(basis.parent.clone());
    for (int trees = 0; trees < MAX_TREES && !waiting.isEmpty(); trees++) {
      visit(waiting.remove());
    }
    for (int route = 0; route < envelope.routes(); route++) {
      offer(envelope, route, Side.MIN, least);
      offer(envelope, route, Side.MAX, greatest);
    }
    return waiting.isEmpty();
  }

  private void visit(int[] tree) {
    System.arraycopy(tree, 0, basis.parent, 0, box.nodes);
    basis.propagate();
    System.arraycopy(incident, 0, cuts, 0, box.nodes);
    int own = 0;
    for (int k = box.nodes - 1; k >= 0; k--) {
      int node = basis.order[k];
      if (!basis.isRoot(node)) {
        cuts[basis.parent[node]] ^= cuts[node];
        own |= 1 << basis.arcAbove(node);
        record(basis.arcAbove(node), basis.leastFlow(node), basis.greatestFlow(node), tree);
      }
    }
    for (int arc = 0; arc < arcs; arc++) {
      if ((own >> arc & 1) == 0) {
        record(arc, 0, 0, tree);
      }
    }
    tried.set(own);
    queueNeighbours(own);
  }

  private void record(int arc, long low, long high, int[] tree) {
    if (low < least.amounts[arc]) {
      least.set(arc, low, tree);
    }
    if (high > greatest.amounts[arc]) {
      greatest.set(arc, high, tree);
    }
  }

  /** Tests each untried tree that differs by one arc. The rest of the tree is its support. */
  private void queueNeighbours(int own) {
    for (int node = 0; node < box.nodes; node++) {
      int rest = basis.isRoot(node) ? own : own & ~(1 << basis.arcAbove(node));
      DifferenceConstraints support = null;
      for (int crossing = rest == own ? 0 : cuts[node]; crossing != 0; crossing &= crossing - 1) {
        int arc = Integer.numberOfTrailingZeros(crossing);
        if (!tried.get(rest | 1 << arc)) {
          tried.set(rest | 1 << arc);
          support = support == null ? supportOf(rest) : support;
          basis.exchange(node, arc, candidate.parent);
          if (support.admits(arc) && candidate.propagate()) {
            waiting.add(candidate.parent.clone());
          }
        }
      }
    }
  }

  private DifferenceConstraints supportOf(int set) {
    DifferenceConstraints support =
        new DifferenceConstraints(form.box, form.lowCosts, form.highCosts);
    for (; set != 0; set &= set - 1) {
      support.use(Integer.numberOfTrailingZeros(set));
    }
    return support;
  }

  /** Turns the route's extreme into a plan on its tree, if it widens the envelope. */
  private void offer(FlowEnvelope envelope, int route, Side side, Extremes found) {
    int arc = form.arc(route);
    if (form.widens(envelope, route, side, found.amounts[arc])) {
      System.arraycopy(found.trees[arc], 0, basis.parent, 0, box.nodes);
      long[] aim = new long[arcs];
      Arrays.fill(aim, WholeCosts.CLOSED);
      basis.arcs().forEach(own -> aim[own] = own != arc ? 0 : side == Side.MIN ? 1 : -1);
      NetworkSimplex simplex = new NetworkSimplex(box, aim, Deadline.none());
      simplex.solve(box.low, box.high);
      form.offer(simplex.plan(), envelope);
    }
  }
}
