package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trapeze.engine.SignedBox;

/**
 * A spanning forest of a network, one tree for each set of nodes that open arcs connect, and the
 * range of flow that each of its arcs can carry over a box.
 *
 * <p>A forest is written as each node's parent, with the lowest node of a tree as its own parent.
 * That key is the same for the same arcs. An arc is named by the node below it.
 */
public final class Basis {
  public final int[] parent;

  /**
   * The nodes in preorder, so that each subtree is a run, with each node's place and subtree size.
   */
  public final int[] order;

  public final int[] place;
  public final int[] size;

  private final SignedBox box;
  private final long[] least;
  private final long[] greatest;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] stack;

  /**
   * Each arc's range as seen from below it, the sum of its children's, and its range from above.
   */
  private final long[] belowLow;

  private final long[] belowHigh;
  private final long[] childrenLow;
  private final long[] childrenHigh;
  private final long[] aboveLow;
  private final long[] aboveHigh;

  public Basis(SignedBox box) {
    this.box = box;
    int nodes = box.nodes;
    parent = new int[nodes];
    order = new int[nodes];
    place = new int[nodes];
    size = new int[nodes];
    firstChild = new int[nodes];
    nextSibling = new int[nodes];
    stack = new int[nodes];
    least = new long[nodes];
    greatest = new long[nodes];
    belowLow = new long[nodes];
    belowHigh = new long[nodes];
    childrenLow = new long[nodes];
    childrenHigh = new long[nodes];
    aboveLow = new long[nodes];
    aboveHigh = new long[nodes];
    for (int node = 0; node < nodes; node++) {
      least[node] = node < box.sources ? box.low[node] : -box.high[node];
      greatest[node] = node < box.sources ? box.high[node] : -box.low[node];
    }
  }

  public boolean isRoot(int node) {
    return parent[node] == node;
  }

  public int arcAbove(int node) {
    return box.arc(node, parent[node]);
  }

  public IntStream arcs() {
    return IntStream.range(0, box.nodes).filter(node -> !isRoot(node)).map(this::arcAbove);
  }

  boolean isBelow(int node, int top) {
    return place[node] >= place[top] && place[node] < place[top] + size[top];
  }

  /**
   * Takes in new parents, and returns whether some scenario of the box has a plan on the forest. An
   * arc carries its node's quantity less the node's other arcs, so ranges pass up and then down.
   */
  public boolean propagate() {
    arrange();
    Arrays.fill(childrenLow, 0);
    Arrays.fill(childrenHigh, 0);
    Arrays.fill(size, 1);
    for (int k = box.nodes - 1; k >= 0; k--) {
      int node = order[k];
      belowLow[node] = Math.max(0, least[node] - childrenHigh[node]);
      belowHigh[node] = greatest[node] - childrenLow[node];
      if (belowHigh[node] < 0 || (isRoot(node) && belowLow[node] > 0)) {
        return false;
      }
      if (!isRoot(node)) {
        childrenLow[parent[node]] += belowLow[node];
        childrenHigh[parent[node]] += belowHigh[node];
        size[parent[node]] += size[node];
      }
    }
    for (int node : order) {
      int above = parent[node];
      long othersLow = aboveLow[above] + childrenLow[above] - belowLow[node];
      long othersHigh = aboveHigh[above] + childrenHigh[above] - belowHigh[node];
      aboveLow[node] = above == node ? 0 : Math.max(0, least[above] - othersHigh);
      aboveHigh[node] = above == node ? 0 : greatest[above] - othersLow;
    }
    return true;
  }

  private void arrange() {
    Arrays.fill(firstChild, -1);
    int waiting = 0;
    for (int node = 0; node < box.nodes; node++) {
      if (isRoot(node)) {
        stack[waiting++] = node;
      } else {
        nextSibling[node] = firstChild[parent[node]];
        firstChild[parent[node]] = node;
      }
    }
    for (int k = 0; waiting > 0; k++) {
      int node = stack[--waiting];
      order[k] = node;
      place[node] = k;
      for (int child = firstChild[node]; child >= 0; child = nextSibling[child]) {
        stack[waiting++] = child;
      }
    }
  }

  public long leastFlow(int node) {
    return Math.max(belowLow[node], aboveLow[node]);
  }

  public long greatestFlow(int node) {
    return Math.min(belowHigh[node], aboveHigh[node]);
  }

  /** Writes the parents after the arc above a node has left, and another has entered its cut. */
  public void exchange(int leaving, int entering, int[] into) {
    System.arraycopy(parent, 0, into, 0, box.nodes);
    boolean tailBelow = isBelow(box.tail(entering), leaving);
    int node = tailBelow ? box.tail(entering) : box.head(entering);
    int newParent = tailBelow ? box.head(entering) : box.tail(entering);
    while (newParent != leaving) {
      into[node] = newParent;
      newParent = node;
      node = parent[node];
    }
  }
}
