package org.trapeze.engine.network;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.WholeCosts;
import org.trapeze.problem.Route;
import org.trapeze.result.Side;

/**
 * Finds the exact flows of a form by visiting every tree that is optimal in some scenario.
 *
 * <p><b>Method.</b> A tree qualifies when it has a plan for some quantities ({@link Basis}) and can
 * be optimal for some costs ({@link Support}). Moving through the box, the optimal tree changes by
 * one arc at a time: a flow reaches 0, or a reduced cost does. Each tree gives the range of every
 * route, so one walk settles all 2mn ends.
 *
 * <p><b>Limits.</b> The trees grow in number far faster than the bases of one cost table, so the
 * walk has a fixed allowance, and leaves the ends that are then open to the {@link SupportSearch}.
 */
final class TreeWalk {
  /** The allowance, in arcs times nodes, summed over the trees. */
  private static final long ALLOWANCE = 400_000;

  private final IntervalForm form;
  private final SignedBox box;
  private final FlowEnvelope envelope;
  private final Deadline deadline;
  private final Basis basis;
  private final Basis candidate;
  private final BasisQueue queue;
  private final Map<Side, Extremes> extremes = new EnumMap<>(Side.class);

  /** The furthest amount on each arc toward one side, and the first tree that reached it. */
  private static final class Extremes {
    final long[] amounts;
    final char[][] trees;

    Extremes(int arcs, long start) {
      amounts = new long[arcs];
      trees = new char[arcs][];
      Arrays.fill(amounts, start);
    }
  }

  TreeWalk(IntervalForm form, FlowEnvelope envelope, Deadline deadline) {
    this.form = form;
    this.envelope = envelope;
    this.deadline = deadline;
    box = form.box;
    basis = new Basis(box);
    candidate = new Basis(box);
    queue = new BasisQueue(box.nodes, (int) (ALLOWANCE / box.nodes / form.lowCosts.length));
  }

  /** Offers the extreme plans of the trees that it meets, and returns whether it met them all. */
  boolean run() {
    NetworkSimplex simplex = box.simplex(form.highCosts, deadline);
    if (!simplex.solve(box.low, box.high)) {
      return true;
    }
    if (queue.isFull()) {
      return false;
    }
    extremes.put(Side.MIN, new Extremes(form.lowCosts.length, Long.MAX_VALUE));
    extremes.put(Side.MAX, new Extremes(form.lowCosts.length, -1));
    FirstBasis.of(box, form.highCosts, simplex, basis.parent);
    queue.add(basis.parent, BasisQueue.hash(basis));
    while (!queue.isFull() && !deadline.hasPassed() && queue.take(basis.parent)) {
      basis.propagate();
      record();
      queueNeighbours();
    }
    boolean finished = !queue.isFull() && !deadline.hasPassed();
    extremes.forEach(this::offer);
    return finished;
  }

  private void record() {
    char[] tree = basis.parent.clone();
    extremes.forEach(
        (side, found) -> {
          long[] amounts = new long[found.amounts.length];
          for (int node = 0; node < box.nodes; node++) {
            if (!basis.isRoot(node)) {
              amounts[basis.arcAbove(node)] =
                  side == Side.MIN ? basis.leastFlow(node) : basis.greatestFlow(node);
            }
          }
          for (int arc = 0; arc < amounts.length; arc++) {
            if (side == Side.MIN
                ? amounts[arc] < found.amounts[arc]
                : amounts[arc] > found.amounts[arc]) {
              found.amounts[arc] = amounts[arc];
              found.trees[arc] = tree;
            }
          }
        });
  }

  private void queueNeighbours() {
    int hash = BasisQueue.hash(basis);
    Support whole = supportWithout(-1);
    for (int node = 0; node < box.nodes; node++) {
      if (basis.isRoot(node)) {
        continue;
      }
      int leaving = basis.arcAbove(node);
      Support support = basis.leastFlow(node) == 0 ? supportWithout(node) : whole;
      for (int tail = 0, arc = 0; tail < box.sources; tail++) {
        boolean tailBelow = basis.isBelow(tail, node);
        for (int head = box.sources; head < box.nodes; head++, arc++) {
          if (tailBelow != basis.isBelow(head, node) && arc != leaving && support.admits(arc)) {
            basis.exchange(node, arc, candidate.parent);
            int newHash = hash - BasisQueue.hash(leaving) + BasisQueue.hash(arc);
            if (!queue.contains(candidate.parent, newHash) && candidate.propagate()) {
              queue.add(candidate.parent, newHash);
            }
          }
        }
      }
    }
  }

  private Support supportWithout(int omitted) {
    Support support = new Support(form);
    for (int node = 0; node < box.nodes; node++) {
      if (node != omitted && !basis.isRoot(node)) {
        support.add(basis.arcAbove(node));
      }
    }
    return support;
  }

  /** Turns each extreme that widens the envelope into a plan on its tree. */
  private void offer(Side side, Extremes found) {
    for (Route route : envelope.routes()) {
      int arc = form.arc(route);
      if (found.trees[arc] != null && form.widens(envelope, route, side, found.amounts[arc])) {
        System.arraycopy(found.trees[arc], 0, basis.parent, 0, box.nodes);
        long[] aim = new long[found.amounts.length];
        Arrays.fill(aim, WholeCosts.CLOSED);
        basis.arcs().forEach(own -> aim[own] = own != arc ? 0 : side == Side.MIN ? 1 : -1);
        NetworkSimplex simplex = box.simplex(aim, deadline);
        simplex.solve(box.low, box.high);
        form.offer(simplex.plan(), envelope);
      }
    }
  }
}
