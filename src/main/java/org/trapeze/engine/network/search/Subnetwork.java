package org.trapeze.engine.network.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.engine.network.simplex.WholeScenario;

/**
 * A connected part of a form's network, with its search tree and the costliest scenario found in
 * it. Tasks read it from any thread, and only the search's own thread changes it, between rounds.
 */
final class Subnetwork {
  /** The relaxation that its tree uses. */
  enum Method {
    INTERVALS,
    DIFFERENCES,
    REFERENCE,
    /** The network is too large for differences, and its numbers do not suit a reference. */
    NONE;

    Function<Incumbent, Relaxation> root(CostNetwork network, Deadline deadline) {
      return switch (this) {
        case INTERVALS -> {
          RootIntervals intervals = new RootIntervals(network, deadline);
          yield incumbent -> new IntervalRelaxation(intervals, incumbent);
        }
        case DIFFERENCES -> DifferenceRelaxation.root(network, deadline);
        case REFERENCE -> ReferenceRelaxation.root(network, deadline);
        case NONE -> throw new IllegalStateException("the network cannot be searched");
      };
    }
  }

  final BitSet nodes;
  final Frontier frontier = new Frontier();

  /**
   * The ways in which a tight cut splits it. Its own tree covers the scenarios with no such cut.
   */
  final List<List<Subnetwork>> splits = new ArrayList<>();

  /** The costliest plan found, in the numbers of the form's arcs, and its cost. */
  WholePlan plan;

  double cost;

  /** No scenario of it that could be part of a new worst scenario costs more. */
  double bound;

  /**
   * The most that the rest of the form can add to its cost: the greatest, over the splits that it
   * is part of, of the parent's rest bound plus the bounds of its siblings.
   */
  double restBound;

  private final CostNetwork form;
  private final Method method;
  private final AtomicReference<@Nullable Function<Incumbent, Relaxation>> root =
      new AtomicReference<>();
  private double pruned = Double.NEGATIVE_INFINITY;

  /** Starts from the cheapest plan, of which there must be one. */
  Subnetwork(CostNetwork form, BitSet nodes, WholePlan cheapest, Method method) {
    this.form = form;
    this.nodes = nodes;
    this.method = method;
    plan = inForm(cheapest);
    cost = form.cost(plan);
    bound = cost;
  }

  /** Opens the root of its tree. */
  void open(double rootBound) {
    frontier.add(Branch.root(rootBound), true);
  }

  boolean canBranch() {
    return method != Method.NONE;
  }

  /** Returns its network, which is built anew each time to save memory. */
  CostNetwork network() {
    return form.restrictedTo(nodes);
  }

  private WholePlan inForm(WholePlan own) {
    return nodes.cardinality() == form.box.nodes ? own : own.embedded(form.box, nodes);
  }

  /** Returns the scenario of the costliest plan, in its own numbers. */
  WholeScenario scenario() {
    WholeScenario all = form.scenarioOf(plan);
    return nodes.cardinality() == form.box.nodes
        ? all
        : WholeScenario.ofTable(nodes.stream().mapToLong(node -> all.quantities[node]).toArray());
  }

  /** Returns the relaxation at the root of its tree, for one task. */
  Relaxation root(Incumbent incumbent) {
    if (nodes.cardinality() < form.box.nodes) {
      // There can be thousands of parts, whose roots would fill the memory.
      return method.root(incumbent.network, incumbent.deadline).apply(incumbent);
    }
    return Objects.requireNonNull(
            root.updateAndGet(
                known ->
                    known != null ? known : method.root(incumbent.network, incumbent.deadline)))
        .apply(incumbent);
  }

  /** Returns a bound on its tree that needs no branching. */
  double rootBound(Incumbent incumbent) {
    double bound =
        incumbent.network.cost(incumbent.network.costliestPlan(incumbent.deadline).orElseThrow());
    return method == Method.INTERVALS && bound > incumbent.toBeat()
        ? Math.min(bound, RootIntervals.bound(incumbent.network, incumbent.deadline))
        : bound;
  }

  /** Keeps a plan of its own network that is optimal for its quantities, if it is the costliest. */
  void offer(WholePlan own) {
    WholePlan offered = inForm(own);
    if (form.cost(offered) > Incumbent.justAbove(cost)) {
      plan = offered;
      cost = form.cost(offered);
    }
  }

  /** Takes in the plans and bounds of its splits, which must be up to date. */
  void update() {
    bound = frontier.bound();
    for (List<Subnetwork> split : splits) {
      double sum = costOf(split);
      if (sum > Incumbent.justAbove(cost)) {
        plan = planOf(split);
        cost = sum;
      }
      bound = Math.max(bound, boundOf(split));
    }
    bound = Math.max(bound, cost);
    restBound = Double.NEGATIVE_INFINITY;
  }

  /** Raises the rest bounds of the parts of one split, given that of their parent. */
  static void share(List<Subnetwork> split, double rest) {
    for (Subnetwork part : split) {
      double others = rest;
      for (Subnetwork other : split) {
        others += other.nodes.equals(part.nodes) ? 0 : other.bound;
      }
      part.restBound = Math.max(part.restBound, others);
    }
  }

  /**
   * Returns the cost that a scenario of the part must exceed, if one of the form must exceed this.
   */
  double toBeat(double inForm) {
    return Math.max(Incumbent.justAbove(cost), inForm - restBound);
  }

  /** Drops the branches that cannot help a scenario of the form to exceed this cost. */
  void prune(double inForm) {
    if (toBeat(inForm) > pruned) {
      pruned = toBeat(inForm);
      frontier.prune(pruned);
    }
  }

  /** Adds a branch that a task has left open, unless it has been pruned since. */
  void add(Branch branch, boolean room) {
    if (branch.bound() > pruned) {
      frontier.add(branch, room);
    }
  }

  static double costOf(List<Subnetwork> parts) {
    double sum = 0;
    for (Subnetwork part : parts) {
      sum += part.cost;
    }
    return sum;
  }

  static double boundOf(List<Subnetwork> parts) {
    double sum = 0;
    for (Subnetwork part : parts) {
      sum += part.bound;
    }
    return sum;
  }

  static WholePlan planOf(List<Subnetwork> parts) {
    return WholePlan.union(parts.stream().map(part -> part.plan).toList());
  }
}
