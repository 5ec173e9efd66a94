package org.trapeze.engine.network.worstcost;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.network.differences.Conflicts;
import org.trapeze.engine.network.differences.Constraint;
import org.trapeze.engine.network.differences.DifferenceConstraints;
import org.trapeze.engine.network.differences.ShippingRule;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.CostliestPlan;
import org.trapeze.engine.network.simplex.WholePlan;

/**
 * Bounds the worst cost over {@link DifferenceConstraints}, by the costliest plan on the arcs that
 * they admit. If that plan is optimal for its own quantities, it is the node's worst scenario.
 * Otherwise its {@link Conflicts} split the node.
 *
 * <p><b>Cost.</b> Two warm-started transportation problems and O((m + n)·mn) a node. It needs many
 * more nodes than the {@link IntervalRelaxation}, but it takes any network and any costs.
 */
final class DifferenceRelaxation implements Relaxation {

  private static final int PASSES = 2;

  private final Incumbent incumbent;
  private final CostNetwork network;
  private final CostliestPlan costliest;
  private final ShippingRule shipping;
  private final DifferenceConstraints differences;
  private boolean consistent = true;
  private @Nullable Conflicts conflicts;

  /** Starts at the root of the incumbent's network. */
  DifferenceRelaxation(Incumbent incumbent) {
    this.incumbent = incumbent;
    network = incumbent.network;
    costliest = new CostliestPlan(network, incumbent.deadline);
    shipping =
        new ShippingRule(
            network.box, ShippingRule.greatestAmounts(network.box), incumbent.deadline);
    differences = new DifferenceConstraints(network.box, network.costs, network.costs);
  }

  private DifferenceRelaxation(DifferenceRelaxation other) {
    incumbent = other.incumbent;
    network = other.network;
    costliest = other.costliest;
    shipping = other.shipping;
    differences = new DifferenceConstraints(other.differences);
  }

  @Override
  public Relaxation copy() {
    return new DifferenceRelaxation(this);
  }

  @Override
  public Optional<Saved> save() {
    return Optional.empty();
  }

  @Override
  public void impose(Constraint constraint) {
    consistent = consistent && differences.add(constraint);
  }

  @Override
  public double bound() {
    for (int pass = 0; pass < PASSES && consistent; pass++) {
      consistent = shipping.apply(differences, network.box.low, network.box.high);
    }
    Optional<WholePlan> plan =
        consistent
            ? costliest.on(
                differences::admits, differences::fills, network.box.low, network.box.high)
            : Optional.empty();
    double bound = plan.map(network::cost).orElse(CLOSED);
    if (bound <= incumbent.toBeat()) {
      return CLOSED;
    }
    incumbent.solve(network.scenarioOf(plan.orElseThrow()));
    conflicts = new Conflicts(differences, plan.get(), incumbent.deadline);
    return conflicts.exist() ? bound : CLOSED;
  }

  @Override
  public Constraint split() {
    return Objects.requireNonNull(conflicts).costliestSplit();
  }
}
