package org.trapeze.decision.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.trapeze.decision.plan.PlanResidualNetwork.Change;

/**
 * Groups the nodes of a network that can all reach each other, by Kosaraju's two depth-first
 * searches (Sharir 1981). It takes O(nodes + arcs).
 */
final class StrongComponents {
  private final int[] component;
  private int count;

  StrongComponents(int nodes, List<Change> arcs) {
    component = new int[nodes];
    List<Iterator<Integer>> forwards = neighbours(nodes, arcs, Change::tail, Change::head);
    List<Integer> finished = new ArrayList<>();
    boolean[] seen = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      finished.addAll(search(node, forwards, seen));
    }
    List<Iterator<Integer>> backwards = neighbours(nodes, arcs, Change::head, Change::tail);
    Arrays.fill(seen, false);
    for (int k = nodes - 1; k >= 0; k--) {
      List<Integer> members = search(finished.get(k), backwards, seen);
      members.forEach(node -> component[node] = count);
      count += members.isEmpty() ? 0 : 1;
    }
  }

  private static List<Iterator<Integer>> neighbours(
      int nodes, List<Change> arcs, ToIntFunction<Change> from, ToIntFunction<Change> to) {
    List<List<Integer>> lists = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      lists.add(new ArrayList<>());
    }
    arcs.forEach(arc -> lists.get(from.applyAsInt(arc)).add(to.applyAsInt(arc)));
    return lists.stream().map(List::iterator).toList();
  }

  /** Returns the unseen nodes that the start reaches, each after all that it leads to. */
  private static List<Integer> search(
      int start, List<Iterator<Integer>> neighbours, boolean[] seen) {
    List<Integer> finished = new ArrayList<>();
    Deque<Integer> path = new ArrayDeque<>(seen[start] ? List.of() : List.of(start));
    seen[start] = true;
    while (!path.isEmpty()) {
      Iterator<Integer> next = neighbours.get(path.element());
      int node = next.hasNext() ? next.next() : -1;
      if (node < 0) {
        finished.add(path.pop());
      } else if (!seen[node]) {
        seen[node] = true;
        path.push(node);
      }
    }
    return finished;
  }

  int count() {
    return count;
  }

  boolean joins(int node, int other) {
    return component[node] == component[other];
  }
}
