package org.trapeze.engine.network.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.result.Side;

/**
 * Looks in one form for an optimal plan that takes a route's amount beyond its known end, by branch
 * and bound on {@link DifferenceConstraints}.
 *
 * <p><b>Method.</b> A node first applies the {@link ShippingRule}. It then needs a plan on the
 * admitted arcs that passes the end; if there is none, the node is closed. {@link GuidedPlans}
 * chooses among such plans. If its choice has no {@link Conflicts}, that leads to a witness.
 * Otherwise its conflicts split the node.
 *
 * <p><b>Cost.</b> One warm-started transportation problem and O((m + n)·mn) a node. The number of
 * nodes can grow exponentially.
 */
final class EndSearch {

  private static final int ROOT_PASSES = 3;

  /** A shorter search starts afresh next time, when more is known and it can branch better. */
  private static final int KEPT_STEPS = 16;

  private final IntervalForm form;
  private final SignedBox box;
  private final FlowEnvelope envelope;
  private final Deadline deadline;
  private final GuidedPlans plans;

  /** The most that an optimal plan can put on each arc, as far as is proven. */
  private final long[] capacities;

  private final ShippingRule shipping;
  private final DifferenceConstraints root;

  /**
   * The open branches of each end, at twice its arc and one more for the greatest amount. A branch
   * is the list of its constraints.
   */
  private final Map<Integer, Deque<List<Constraint>>> open = new HashMap<>();

  private boolean hasPlan;
  private boolean applyingRule;

  private long stepsLeft;

  EndSearch(IntervalForm form, FlowEnvelope envelope, Deadline deadline) {
    this.form = form;
    this.envelope = envelope;
    this.deadline = deadline;
    box = form.box;
    plans = new GuidedPlans(form, deadline);
    hasPlan = plans.hasPlan();
    root = new DifferenceConstraints(box, form.lowCosts, form.highCosts);
    capacities = ShippingRule.greatestAmounts(box);
    shipping = new ShippingRule(box, capacities, deadline);
    IntStream.range(0, envelope.routes()).forEach(this::learn);
    if (box.isTable() && GuidedPlans.isOneScenario(form)) {
      // In a single scenario, the optimal plans are those on the tight arcs of any optimal
      // potentials.
      IntStream.range(0, form.lowCosts.length).filter(arc -> !plans.allows(arc)).forEach(root::ban);
    }
  }

  /** Takes in the bound that the envelope has on the route's greatest amount. */
  void learn(int route) {
    int arc = form.arc(route);
    if (arc >= 0) {
      capacities[arc] =
          Math.max(
              0, Math.min(capacities[arc], form.atMost(route, envelope.bound(route, Side.MAX))));
      if (capacities[arc] == 0 && !box.hasCapacity(arc)) {
        root.ban(arc);
      }
    }
  }

  /**
   * Applies the shipping rule at the root, and from now on in every node. Easy ends do without it.
   */
  void tightenRoot() {
    applyingRule = true;
    for (int pass = 0; pass < ROOT_PASSES && hasPlan; pass++) {
      hasPlan = shipping.apply(root, box.low, box.high);
    }
  }

  /**
   * Searches for so many steps, and returns a bound on the plans that it has not ruled out, if any.
   */
  OptionalDouble run(int route, Side side, long steps) {
    int target = form.arc(route);
    int end = 2 * target + (side == Side.MAX ? 1 : 0);
    if (!hasPlan || (side == Side.MAX && !root.admits(target))) {
      return OptionalDouble.empty();
    }
    Deque<List<Constraint>> branches =
        open.computeIfAbsent(end, key -> new ArrayDeque<>(List.of(List.of())));
    stepsLeft = steps;
    plans.reset();
    Deque<List<Constraint>> left = new ArrayDeque<>();
    while (!branches.isEmpty() && left.isEmpty()) {
      List<Constraint> path = branches.remove();
      DifferenceConstraints node = start(target, side);
      if (path.stream().allMatch(node::add)) {
        search(route, side, node, new ArrayList<>(path), left);
      }
    }
    left.descendingIterator().forEachRemaining(branches::push);
    if (branches.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (steps < KEPT_STEPS) {
      open.remove(end);
    }
    Optional<WholePlan> furthest = plans.furthest(start(target, side), target, side);
    return furthest.isPresent()
        ? OptionalDouble.of(form.real(route, furthest.get().amountOn(target)))
        : OptionalDouble.empty();
  }

  private DifferenceConstraints start(int target, Side side) {
    DifferenceConstraints start = new DifferenceConstraints(root);
    if (side == Side.MAX) {
      start.use(target);
    }
    return start;
  }

  /**
   * Searches the node that these constraints lead to, and lists the branches that it has no steps
   * for.
   */
  private void search(
      int route,
      Side side,
      DifferenceConstraints node,
      List<Constraint> path,
      Deque<List<Constraint>> left) {
    while (envelope.isOpen(route, side)) {
      deadline.throwIfCancelled();
      Optional<WholePlan> plan =
          side == Side.MAX ? planWithMore(route, node) : planWithLess(route, node);
      if (plan.isEmpty()) {
        break;
      }
      Conflicts conflicts = new Conflicts(node, plan.get(), deadline);
      plans.follow(conflicts);
      if (!conflicts.exist()) {
        plans.offerFurthestOptimal(route, side, envelope);
      } else if (--stepsLeft <= 0) {
        left.add(path);
        return;
      } else {
        Constraint split = conflicts.narrowestSplit();
        DifferenceConstraints child = new DifferenceConstraints(node);
        if (child.add(split)) {
          List<Constraint> below = new ArrayList<>(path);
          below.add(split);
          search(route, side, child, below, left);
        }
        path.add(split.negated());
        if (!left.isEmpty()) {
          left.add(path);
          return;
        }
        if (!node.add(split.negated())) {
          return;
        }
      }
    }
  }

  /** Returns a plan with just more than the known amount on the route, or any more. */
  private Optional<WholePlan> planWithMore(int route, DifferenceConstraints node) {
    int target = form.arc(route);
    int tail = box.tail(target);
    int head = box.head(target);
    long amount = form.justAbove(route, envelope.value(route, Side.MAX));
    long[] low = box.low.clone();
    long[] high = box.high.clone();
    low[tail] -= amount;
    high[tail] -= amount;
    low[head] += amount;
    high[head] += amount;
    if (box.isTable()) {
      low[tail] = Math.max(0, low[tail]);
      high[head] = Math.min(0, high[head]);
    }
    boolean fits =
        box.isTable() ? high[tail] >= 0 && low[head] <= 0 : amount <= box.greatestCapacity[target];
    if (!fits || !node.admits(target) || (applyingRule && !shipping.apply(node, low, high))) {
      return Optional.empty();
    }
    return box.isTable() ? plans.nearest(node, low, high) : plans.nearestWith(node, target, amount);
  }

  /** Returns a plan with the least amount on the route, if that is less than the known one. */
  private Optional<WholePlan> planWithLess(int route, DifferenceConstraints node) {
    if (applyingRule && !shipping.apply(node, box.low, box.high)) {
      return Optional.empty();
    }
    return plans
        .furthest(node, form.arc(route), Side.MIN)
        .filter(plan -> form.widens(envelope, route, Side.MIN, plan.amountOn(form.arc(route))));
  }
}
