package org.trapeze.engine.network.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;

/**
 * The primal network simplex for a minimum-cost flow whose signed quantities may each lie anywhere
 * in an interval (Ahuja, Magnanti and Orlin, <i>Network Flows</i>, 1993, chapter 11).
 *
 * <p><b>Model.</b> Besides the arcs of its {@link SignedBox}, every node has three arcs to or from
 * a hub: a free one that moves its quantity within the interval, an exit and an entry. The last two
 * cost {@link WholeCosts#BIG_M}, so that a solution uses them only when there is no plan.
 *
 * <p><b>Method.</b> {@link BlockPricing} chooses the entering arc. The tree is kept strongly
 * feasible (Cunningham 1976), which rules out cycling. Every solve starts from the last tree, and
 * hangs on the hub whatever no longer fits, so costs, quantities and limits may change freely in
 * between. An arc that is full is turned round, so that every arc outside the tree carries 0.
 *
 * <p><b>Cost.</b> O(nodes) a pivot besides the pricing, and in practice a few pivots a node.
 *
 * <p><b>Limits.</b> Costs stay within {@link WholeCosts#limit}, and quantities sum to less than
 * 2^62.
 */
public final class NetworkSimplex {

  private static final long UNLIMITED = Long.MAX_VALUE;

  static final int EXIT = -1;
  static final int ENTRY = -2;
  static final int FREE = -3;
  private static final int PIVOTS_PER_CHECK = 128;

  private final SignedBox box;
  private final int nodes;

  private final long[] costs;
  private final Deadline deadline;
  private final RootedTree tree;

  /**
   * Whether leaves are folded. A table's rows are priced faster from potentials that are all at
   * hand.
   */
  private final boolean folding;

  /** The arc from each node to its parent, whether it points at the parent, and its flow. */
  private final int[] arc;

  private final boolean[] upward;
  private final long[] flow;
  private final long[] potential;

  /** The capacity of each free arc, and whether it lowers the quantity from the high end. */
  private final long[] width;

  private final boolean[] atHigh;

  /**
   * The limits on each listed arc's amount, and whether it is turned round, so that its flow lowers
   * the amount from the upper one.
   */
  private final long[] lower;

  private final long[] upper;
  private final boolean[] turned;

  private final int[] order;

  private final BlockPricing pricing;

  /**
   * Reads the costs from the caller's array whenever it solves. Each arc may carry up to its
   * greatest capacity.
   */
  public NetworkSimplex(SignedBox box, long[] costs, Deadline deadline) {
    this.box = box;
    this.costs = costs;
    this.deadline = deadline;
    nodes = box.nodes;
    tree = new RootedTree(nodes);
    folding = !box.isTable();
    arc = new int[nodes + 1];
    upward = new boolean[nodes + 1];
    flow = new long[nodes + 1];
    potential = tree.potential;
    width = new long[nodes];
    atHigh = new boolean[nodes];
    upper = box.greatestCapacity.clone();
    lower = new long[upper.length];
    turned = new boolean[upper.length];
    order = new int[nodes + 1];
    pricing = new BlockPricing(box, costs, turned, tree, width, atHigh);
    Arrays.fill(arc, EXIT);
    for (int node = 0; node < nodes; node++) {
      atHigh[node] = box.isTable() ? node >= box.sources : box.high[node] <= 0;
    }
  }

  /** Sets the least and the greatest amount of a listed arc, for the solves to come. */
  public void limit(int listed, long least, long greatest) {
    lower[listed] = least;
    upper[listed] = greatest;
  }

  /**
   * Makes these listed arcs carry at least their least capacity, and frees the others, for the
   * solves to come.
   */
  public void fill(IntPredicate full) {
    for (int listed = 0; listed < lower.length; listed++) {
      limit(
          listed,
          box.hasCapacity(listed) && full.test(listed) ? box.leastCapacity[listed] : 0,
          box.greatestCapacity[listed]);
    }
  }

  /** Finds a cheapest plan with quantities in these intervals, and returns whether there is one. */
  public boolean solve(long[] low, long[] high) {
    optimise(low, high);
    for (int node = 0; node < nodes; node++) {
      if ((arc[node] == EXIT || arc[node] == ENTRY) && flow[node] > 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a cheapest plan with quantities in these intervals, if there is one. */
  public Optional<WholePlan> optimalPlan(long[] low, long[] high) {
    return solve(low, high) ? Optional.of(plan()) : Optional.empty();
  }

  /** Returns the node's optimal potential. */
  public long potential(int node) {
    return tree.potentialOf(node);
  }

  /**
   * Returns the arcs of the optimal basis that do not touch the hub, and those outside it that
   * carry anything.
   */
  public WholePlan plan() {
    long[] outside = new long[lower.length];
    Arrays.setAll(outside, this::base);
    int size = nodes + (int) Arrays.stream(outside).filter(amount -> amount > 0).count();
    int[] arcs = new int[size];
    long[] amounts = new long[size];
    size = 0;
    for (int node = 0; node < nodes; node++) {
      if (arc[node] >= 0) {
        arcs[size] = arc[node];
        amounts[size++] = base(arc[node]) + (isTurned(arc[node]) ? -flow[node] : flow[node]);
        if (!box.isTable()) {
          outside[arc[node]] = 0;
        }
      }
    }
    for (int listed = 0; listed < outside.length; listed++) {
      if (outside[listed] > 0) {
        arcs[size] = listed;
        amounts[size++] = outside[listed];
      }
    }
    return new WholePlan(Arrays.copyOf(arcs, size), Arrays.copyOf(amounts, size));
  }

  private boolean isTurned(int real) {
    return !box.isTable() && turned[real];
  }

  /** Returns the arc's amount when its flow is 0. */
  private long base(int real) {
    return box.isTable() ? 0 : turned[real] ? upper[real] : lower[real];
  }

  /** Returns the most flow that the node's arc, or an entering one, can take. */
  private long span(int any, int node) {
    if (any == FREE) {
      return width[node];
    }
    return any < 0 || box.isTable() ? UNLIMITED : upper[any] - lower[any];
  }

  private void optimise(long[] low, long[] high) {
    for (int node = 0; node < nodes && folding; node++) {
      tree.unfold(node);
    }
    refit(low, high);
    for (int node = 0; node < nodes && folding; node++) {
      tree.fold(node);
    }
    for (int pivots = 1; pricing.findEntering(); pivots++) {

      if (folding) {
        tree.unfold(pricing.tail);
        tree.unfold(pricing.head);
        pivot();
        tree.fold(pricing.tail);
        tree.fold(pricing.head);
      } else {
        pivot();
      }
      if (pivots % PIVOTS_PER_CHECK == 0) {
        deadline.throwIfCancelled();
      }
    }
  }

  /** Makes the last tree strongly feasible for new quantities, and prices it. */
  private void refit(long[] low, long[] high) {
    for (int node = 0; node < nodes; node++) {
      width[node] = high[node] - low[node];
      flow[node] = atHigh[node] ? high[node] : low[node];
    }
    if (!box.isTable()) {
      shipBases();
    }
    tree.list(tree.root, order);
    for (int k = nodes; k > 0; k--) {
      int node = order[k];
      long excess = flow[node];
      boolean along =
          arc[node] >= 0 && costs[arc[node]] != WholeCosts.CLOSED && upward[node] == (excess >= 0);
      long span = span(arc[node], node);
      if (along && (upward[node] ? excess < span : -excess <= span)) {
        flow[tree.parent[node]] += excess;
      } else {
        if (along) {
          long full = upward[node] ? span : -span;
          turned[arc[node]] = true;
          flow[tree.parent[node]] += full;
          excess -= full;
        }
        upward[node] = excess >= 0;
        boolean fits =
            atHigh[node]
                ? excess >= 0 && excess < width[node]
                : excess < 0 && -excess <= width[node];
        arc[node] = fits ? FREE : upward[node] ? EXIT : ENTRY;
        tree.move(node, tree.root);
      }
      flow[node] = Math.abs(excess);
    }
    // A node that moved hangs under the root, so the order still has parents first.
    for (int k = 1; k <= nodes; k++) {
      int node = order[k];
      int parent = tree.parent[node];
      tree.depth[node] = tree.depth[parent] + 1;
      potential[node] = potential[parent] + rise(node);
    }
  }

  /**
   * Turns the tree's arcs and the closed ones forward, and takes what each arc carries anyway from
   * its ends.
   */
  private void shipBases() {
    for (int node = 0; node < nodes; node++) {
      if (arc[node] >= 0 && turned[arc[node]]) {
        turned[arc[node]] = false;
        upward[node] = !upward[node];
      }
    }
    for (int listed = 0; listed < turned.length; listed++) {
      turned[listed] &= costs[listed] != WholeCosts.CLOSED;
      flow[box.tail(listed)] -= base(listed);
      flow[box.head(listed)] += base(listed);
    }
  }

  /** Returns by how much the node's potential exceeds its parent's. */
  private long rise(int node) {
    return switch (arc[node]) {
      case EXIT -> WholeCosts.BIG_M;
      case ENTRY -> -WholeCosts.BIG_M;
      case FREE -> 0;
      default -> upward[node] != isTurned(arc[node]) ? costs[arc[node]] : -costs[arc[node]];
    };
  }

  /**
   * Pushes flow round the entering arc's cycle. Every cycle that saves has an arc that blocks it.
   */
  private void pivot() {
    int[] parent = tree.parent;
    int apex = tree.apex(pricing.tail, pricing.head);
    int spoke = Math.min(pricing.tail, pricing.head);
    long amount = span(pricing.entering, spoke);
    int leaving = RootedTree.NONE;
    boolean onTailSide = false;
    // Of the arcs that block, the last one from the apex along the cycle leaves.
    for (int node = pricing.tail; node != apex; node = parent[node]) {
      long room = room(node, !upward[node]);
      if (room < amount) {
        amount = room;
        leaving = node;
        onTailSide = true;
      }
    }
    for (int node = pricing.head; node != apex; node = parent[node]) {
      long room = room(node, upward[node]);
      if (room <= amount) {
        amount = room;
        leaving = node;
        onTailSide = false;
      }
    }

    if (amount > 0) {
      push(pricing.tail, apex, -amount);
      push(pricing.head, apex, amount);
    }
    if (leaving == RootedTree.NONE) {
      turn(pricing.entering, spoke);
    } else {
      if (flow[leaving] > 0) {
        turn(arc[leaving], leaving);
      }
      int oldParent = parent[leaving];
      exchange(leaving, onTailSide, amount);
      if (folding) {
        tree.fold(leaving);
        tree.fold(oldParent);
      }
    }
  }

  /** Turns round a listed arc, or the node's free arc, which has become full. */
  private void turn(int full, int node) {
    if (full == FREE) {
      atHigh[node] = !atHigh[node];
    } else {
      turned[full] = !turned[full];
    }
  }

  private long room(int node, boolean rising) {
    if (!rising) {
      return flow[node];
    }
    long span = span(arc[node], node);
    return span == UNLIMITED ? span : span - flow[node];
  }

  private void push(int from, int apex, long towardApex) {
    for (int node = from; node != apex; node = tree.parent[node]) {
      flow[node] += upward[node] ? towardApex : -towardApex;
    }
  }

  /** Hangs the subtree below the leaving arc on the entering one, turning the path between them. */
  private void exchange(int leaving, boolean onTailSide, long amount) {
    int top = onTailSide ? pricing.tail : pricing.head;
    int newParent = onTailSide ? pricing.head : pricing.tail;
    int newArc = pricing.entering;
    boolean newUpward = onTailSide;
    long newFlow = amount;
    for (int node = top; newParent != leaving; ) {
      int oldParent = tree.parent[node];
      int oldArc = arc[node];
      boolean oldUpward = upward[node];
      long oldFlow = flow[node];
      tree.move(node, newParent);
      arc[node] = newArc;
      upward[node] = newUpward;
      flow[node] = newFlow;
      newParent = node;
      newArc = oldArc;
      newUpward = !oldUpward;
      newFlow = oldFlow;
      node = oldParent;
    }
    long shift = onTailSide ? -pricing.violation : pricing.violation;
    int size = tree.list(top, order);
    for (int k = 0; k < size; k++) {
      int node = order[k];
      potential[node] += shift;
      tree.depth[node] = tree.depth[tree.parent[node]] + 1;
    }
  }
}
