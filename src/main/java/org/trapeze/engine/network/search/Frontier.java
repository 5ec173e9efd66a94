package org.trapeze.engine.network.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * The open branches of one tree. They are taken by highest bound while memory allows. Beyond that,
 * new ones go on a stack that is emptied first, which makes the search depth first and keeps it
 * from growing.
 */
final class Frontier {
  private final PriorityQueue<Branch> byBound =
      new PriorityQueue<>(Comparator.comparingDouble(branch -> -branch.bound()));
  private final Deque<Branch> overflow = new ArrayDeque<>();
  private long savedBytes;

  /** Adds a branch, to be taken by its bound if there is room for it, and otherwise next. */
  void add(Branch branch, boolean room) {
    (room ? byBound : overflow).add(branch);
    savedBytes += branch.savedBytes();
  }

  /** Returns the memory of the relaxations that its branches have saved. */
  long savedBytes() {
    return savedBytes;
  }

  int size() {
    return byBound.size() + overflow.size();
  }

  boolean overflows() {
    return !overflow.isEmpty();
  }

  /** Returns the highest bound, or {@link Relaxation#CLOSED} if no branch is open. */
  double bound() {
    double bound = byBound.isEmpty() ? Relaxation.CLOSED : byBound.element().bound();
    for (Branch branch : overflow) {
      bound = Math.max(bound, branch.bound());
    }
    return bound;
  }

  /** Removes the next branch. Some branch must be open. */
  Branch take() {
    Branch next = overflow.isEmpty() ? byBound.remove() : overflow.removeLast();
    savedBytes -= next.savedBytes();
    return next;
  }

  /** Drops the branches whose bounds are at most this cost. */
  void prune(double cost) {
    byBound.removeIf(branch -> branch.bound() <= cost);
    overflow.removeIf(branch -> branch.bound() <= cost);
    savedBytes =
        Stream.concat(byBound.stream(), overflow.stream()).mapToLong(Branch::savedBytes).sum();
  }
}
