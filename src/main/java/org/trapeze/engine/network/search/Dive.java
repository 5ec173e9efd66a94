package org.trapeze.engine.network.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * A short depth-first search below one branch. Depth first suits warm starts, but the gap closes
 * only where the bounds are highest, so a dive that starts far above the incumbent leaves the nodes
 * whose bounds have fallen well below its own for later.
 */
final class Dive {
  /** A dive leaves the nodes that have less than this share of its own gap. */
  private static final double FOCUS = 0.93;

  /**
   * A dive keeps the nodes whose gap is below this share of the cost. Closing them now is quicker
   * than solving them afresh later.
   */
  private static final double NEAR = 0.1;

  private record Node(Branch branch, Relaxation relaxation) {
    Branch saved() {
      return new Branch(branch.path(), branch.bound(), relaxation.save());
    }
  }

  private final Incumbent incumbent;
  private final Deque<Node> stack = new ArrayDeque<>();
  private final List<Branch> open = new ArrayList<>();
  private int bounded;

  /** Takes the relaxation at the tree's root, and the incumbent to report to. */
  Dive(Branch start, Function<Incumbent, Relaxation> root, Incumbent incumbent) {
    this.incumbent = incumbent;
    stack.push(new Node(start, start.relaxation(root, incumbent)));
  }

  /**
   * Bounds at most so many nodes, and returns the branches that are left open, the deepest last.
   *
   * @param focused whether to leave nodes with low bounds, which takes more memory
   */
  List<Branch> run(int nodes, boolean focused) {
    double cutoff = Double.NEGATIVE_INFINITY;
    while (bounded < nodes && !stack.isEmpty()) {
      incumbent.deadline.throwIfCancelled();
      Node node = stack.pop();
      double bound = Math.min(node.branch.bound(), node.relaxation.bound());
      double toBeat = incumbent.toBeat();
      if (bounded++ == 0 && focused) {
        cutoff = toBeat + FOCUS * (bound - toBeat);
      }
      if (bound > toBeat) {
        Branch branch = new Branch(node.branch.path(), bound);
        if (bound < cutoff && bound > toBeat + NEAR * Math.abs(toBeat)) {
          open.add(new Node(branch, node.relaxation).saved());
        } else {
          Constraint split = node.relaxation.split();
          push(branch, node.relaxation.copy(), split.negated());
          push(branch, node.relaxation, split);
        }
      }
    }
    stack.descendingIterator().forEachRemaining(node -> open.add(node.saved()));
    return open;
  }

  private void push(Branch parent, Relaxation relaxation, Constraint constraint) {
    relaxation.impose(constraint);
    stack.push(new Node(parent.child(constraint), relaxation));
  }

  /** Returns how many nodes it has bounded. */
  int nodes() {
    return bounded;
  }
}
