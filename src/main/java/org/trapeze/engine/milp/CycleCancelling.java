package org.trapeze.engine.milp;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trapeze.engine.BellmanFord;
import org.trapeze.engine.Deadline;

/**
 * Turns an approximate plan into an exactly feasible and exactly optimal one. It mends the sums
 * along augmenting paths and then cancels negative cycles, so a good start leaves it little to do,
 * and no answer depends on a solver's tolerances.
 *
 * <p>A hub feeds or drains every node. The arc between the hub and node k has the number {@code
 * arcs + k}, and carries that node's quantity.
 *
 * <p><b>Cost.</b> One run of Bellman–Ford for an optimal start, and otherwise one for each cycle
 * that is cancelled (Klein 1967).
 */
final class CycleCancelling {
  /** Each phase of cancelling admits steps with 2⁴ times less room than the last. */
  private static final int PHASE_BITS = 4;

  private final Transport transport;
  private final int hub;
  private final long[] amounts;
  private final long[] excess;
  private final List<ResidualArc> steps = new ArrayList<>();

  CycleCancelling(Transport transport, long[] start) {
    this.transport = transport;
    hub = transport.nodes();
    amounts = new long[transport.arcs() + hub];
    excess = new long[hub + 1];
    transport.openArcs().forEach(arc -> steps.add(ResidualArc.along(transport, arc)));
    transport.openArcs().forEach(arc -> steps.add(ResidualArc.against(transport, arc)));
    Arrays.setAll(
        amounts,
        arc ->
            arc < start.length
                ? Math.max(
                    transport.leastAmount(arc), Math.min(transport.greatestAmount(arc), start[arc]))
                : 0);
    long[] sums = transport.sums(Arrays.copyOf(amounts, start.length));
    for (int k = 0; k < hub; k++) {
      boolean source = transport.sign(k) > 0;
      int arc = transport.arcs() + k;
      steps.add(new ResidualArc(hub, k, arc, source, BigDecimal.ZERO));
      steps.add(new ResidualArc(k, hub, arc, !source, BigDecimal.ZERO));
      amounts[arc] = Math.max(transport.low(k), Math.min(transport.high(k), sums[k]));
      excess[k] = source ? amounts[arc] - sums[k] : sums[k] - amounts[arc];
      excess[hub] -= excess[k];
    }
  }

  /** Returns a cheapest plan, or nothing if there is no plan. */
  Optional<long[]> settle(Deadline deadline) {
    while (Arrays.stream(excess).anyMatch(rest -> rest > 0)) {
      deadline.throwIfCancelled();
      if (!augment()) {
        return Optional.empty();
      }
    }
    if (cancelCycle(1, deadline)) {
      // Wide cycles go first, or one that moves a single unit could recur for ever.
      for (long room = transport.largestQuantity(); room > 1; room >>= PHASE_BITS) {
        cancelCycles(room, deadline);
      }
      cancelCycles(1, deadline);
    }
    return Optional.of(Arrays.copyOf(amounts, transport.arcs()));
  }

  /**
   * Returns the potentials of an optimal plan, with π(tail) − π(head) ≤ c on each arc that has
   * room.
   */
  double[] potentials(Deadline deadline) {
    BellmanFord.Decimal paths = ResidualArc.graph(hub + 1, withRoom(1));
    paths.solve(deadline);
    return IntStream.range(0, hub).mapToDouble(k -> -paths.distance(k).doubleValue()).toArray();
  }

  /** Moves flow along a shortest path from a node with too much to one with too little. */
  private boolean augment() {
    Map<Integer, List<ResidualArc>> exits =
        withRoom(1).stream().collect(Collectors.groupingBy(ResidualArc::from));
    Map<Integer, ResidualArc> entries = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>();
    IntStream.rangeClosed(0, hub).filter(k -> excess[k] > 0).forEach(queue::add);
    while (!queue.isEmpty()) {
      int node = queue.remove();
      if (excess[node] < 0) {
        List<ResidualArc> path = new ArrayList<>();
        for (ResidualArc step = entries.get(node); step != null; step = entries.get(step.from())) {
          path.add(step);
        }
        push(path, Math.min(-excess[node], excess[path.get(path.size() - 1).from()]));
        return true;
      }
      for (ResidualArc step : exits.getOrDefault(node, List.of())) {
        if (excess[step.to()] <= 0 && entries.putIfAbsent(step.to(), step) == null) {
          queue.add(step.to());
        }
      }
    }
    return false;
  }

  private void cancelCycles(long room, Deadline deadline) {
    boolean found = true;
    while (found) {
      found = cancelCycle(room, deadline);
    }
  }

  private boolean cancelCycle(long room, Deadline deadline) {
    List<ResidualArc> cycle = ResidualArc.negativeCycle(hub + 1, withRoom(room), deadline);
    push(cycle, Long.MAX_VALUE);
    return !cycle.isEmpty();
  }

  private void push(List<ResidualArc> path, long limit) {
    long amount = path.stream().mapToLong(this::room).reduce(limit, Math::min);
    for (ResidualArc step : path) {
      amounts[step.arc()] += step.forward() ? amount : -amount;
      excess[step.from()] -= amount;
      excess[step.to()] += amount;
    }
  }

  private List<ResidualArc> withRoom(long least) {
    return steps.stream().filter(step -> room(step) >= least).toList();
  }

  private long room(ResidualArc step) {
    long amount = amounts[step.arc()];
    int node = step.arc() - transport.arcs();
    if (node < 0) {
      return step.forward()
          ? transport.greatestAmount(step.arc()) - amount
          : amount - transport.leastAmount(step.arc());
    }
    return step.forward() ? transport.high(node) - amount : amount - transport.low(node);
  }
}
