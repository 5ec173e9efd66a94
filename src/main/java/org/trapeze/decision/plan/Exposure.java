package org.trapeze.decision.plan;

import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Network;
import org.trapeze.problem.Scenario;
import org.trapeze.result.ArcAmounts;
import org.trapeze.result.Witness;

/**
 * The most that can go wrong with a fixed plan, over all scenarios of µ. A plan is feasible at a
 * level if it fits just one scenario there, so only its exposure says whether it is safe.
 *
 * @param uncovered the total by which the greatest demands pass what the plan delivers
 * @param overdrawn the total by which the plan passes the least supplies
 * @param overloaded the total by which it passes the least capacities of routes and depots
 */
public record Exposure(double uncovered, double overdrawn, double overloaded) {
  /** Takes the totals as they are. */
  @Internal
  public Exposure {}

  /** Returns the plan's exposure to one scenario. */
  static Exposure of(Witness witness) {
    Scenario scenario = witness.scenario();
    Network network = scenario.network();
    ArcAmounts amounts = new ArcAmounts(witness, Circulation.Branch.SURPLUS);
    Circulation arcs = amounts.circulation();
    return new Exposure(
        witness.totalUnmetDemand(),
        IntStream.range(0, network.sources())
            .mapToDouble(source -> Math.max(0, -witness.unusedSupply(source)))
            .sum(),
        IntStream.range(0, network.routes() + network.depots())
            .mapToDouble(arc -> Math.max(0, amounts.on(arc) - arcs.most(arc, scenario)))
            .sum());
  }

  /** {@return whether the plan covers every demand, within every supply and capacity} */
  public boolean isNone() {
    return uncovered == 0 && overdrawn == 0 && overloaded == 0;
  }
}
