package org.trapeze.engine.network.simplex;

import java.util.Arrays;

/**
 * The simplex's spanning tree, under a root after the nodes: parents, depths, potentials and lists
 * of children.
 *
 * <p>A leaf can be <em>folded</em> into its parent. It then leaves the list of children, and keeps
 * only its potential's distance from the parent's. A pivot that moves a depot with a thousand
 * customers thus visits the depot alone.
 */
final class RootedTree {
  static final int NONE = -1;

  final int root;
  final int[] parent;

  /** Both hold only for the nodes that are not folded. */
  final int[] depth;

  final long[] potential;

  /** The node itself and 0, or for a folded leaf its parent and its distance from that. */
  private final int[] anchor;

  private final long[] offset;
  private final int[] children;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;

  /** Hangs every node directly under the root. */
  RootedTree(int nodes) {
    root = nodes;
    parent = new int[nodes + 1];
    depth = new int[nodes + 1];
    potential = new long[nodes + 1];
    anchor = new int[nodes + 1];
    offset = new long[nodes + 1];
    children = new int[nodes + 1];
    firstChild = new int[nodes + 1];
    nextSibling = new int[nodes + 1];
    previousSibling = new int[nodes + 1];
    Arrays.fill(firstChild, NONE);
    Arrays.setAll(anchor, node -> node);
    children[root] = nodes;
    for (int node = 0; node < nodes; node++) {
      link(node, root);
    }
  }

  /** Returns the potential of any node, folded or not. */
  long potentialOf(int node) {
    return potential[anchor[node]] + offset[node];
  }

  /** Folds the node if it is a leaf. */
  void fold(int node) {
    if (children[node] == 0 && anchor[node] == node) {
      unlink(node);
      anchor[node] = parent[node];
      offset[node] = potential[node] - potential[parent[node]];
    }
  }

  void unfold(int node) {
    if (anchor[node] != node) {
      potential[node] = potentialOf(node);
      depth[node] = depth[parent[node]] + 1;
      anchor[node] = node;
      offset[node] = 0;
      link(node, parent[node]);
    }
  }

  /**
   * Moves the node with its subtree. Neither node is folded. The caller brings the depths and
   * potentials up to date.
   */
  void move(int node, int newParent) {
    unlink(node);
    children[parent[node]]--;
    children[newParent]++;
    link(node, newParent);
  }

  private void unlink(int node) {
    int before = previousSibling[node];
    int after = nextSibling[node];
    if (before == NONE) {
      firstChild[parent[node]] = after;
    } else {
      nextSibling[before] = after;
    }
    if (after != NONE) {
      previousSibling[after] = before;
    }
  }

  private void link(int node, int newParent) {
    int first = firstChild[newParent];
    parent[node] = newParent;
    previousSibling[node] = NONE;
    nextSibling[node] = first;
    if (first != NONE) {
      previousSibling[first] = node;
    }
    firstChild[newParent] = node;
  }

  /**
   * Lists the subtree but for its folded leaves, with each parent before its children, and returns
   * how many nodes that is.
   */
  int list(int top, int[] order) {
    order[0] = top;
    int size = 1;
    for (int k = 0; k < size; k++) {
      for (int child = firstChild[order[k]]; child != NONE; child = nextSibling[child]) {
        order[size++] = child;
      }
    }
    return size;
  }

  /** Returns the deepest node that has both nodes in its subtree. Neither is folded. */
  int apex(int one, int other) {
    while (one != other) {
      if (depth[one] >= depth[other]) {
        one = parent[one];
      } else {
        other = parent[other];
      }
    }
    return one;
  }
}
