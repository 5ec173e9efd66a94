package org.trapeze.sweep;

import static org.trapeze.result.ShortScenarios.Found.NONE;
import static org.trapeze.result.ShortScenarios.Found.SOME;
import static org.trapeze.result.ShortScenarios.Found.UNDECIDED;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.ShortScenarios;
import org.trapeze.result.ShortScenarios.Found;

/**
 * Finds what becomes of a box's scenarios that fall short, in at most two flows. The tightest
 * scenario must be one of them. It either has a plan or has none, which settles one half of the
 * answer.
 */
record ShortScenarioSearch(Box box, Deadline deadline) {
  ShortScenarios find() {
    if (!box.isPriced() && box.rule() != BalanceRule.EITHER) {
      // Where the supply covers the demand, a plan must meet all of it.
      return new ShortScenarios(NONE, SOME);
    }
    if (!hasMinimums() && !box.isPriced() && everySourceReachesEveryDestination()) {
      return new ShortScenarios(SOME, NONE);
    }
    if (!hasPlan(box.tightest())) {
      return new ShortScenarios(box.hasCrispQuantities() ? NONE : otherWithPlan(), SOME);
    }
    // With penalties, more supply and less demand can only help, unless a minimum needs the demand.
    boolean allHavePlans = box.hasCrispQuantities() || (box.isPriced() && !hasMinimums());
    return new ShortScenarios(SOME, allHavePlans ? NONE : UNDECIDED);
  }

  /**
   * Without penalties, a scenario that falls short has a plan only if all its supply can be
   * shipped. That is easiest for the least supplies, with the greatest demands and capacities.
   */
  private Found otherWithPlan() {
    if (box.isPriced()) {
      return UNDECIDED;
    }
    Scenario easiest = box.high().taking(box.low(), Parameter.SUPPLY);
    if (easiest.surplus() >= 0) {
      return NONE;
    }
    return hasPlan(easiest) ? SOME : hasMinimums() ? UNDECIDED : NONE;
  }

  private boolean hasMinimums() {
    return box.low().has(Parameter.MINIMUM);
  }

  private boolean hasPlan(Scenario scenario) {
    Scenario ofCosts = scenario.isProfit() ? scenario.negated() : scenario;
    Scenario free = ofCosts.withCosts(scenario.costs().map(cost -> 0));
    return BoxSolver.cheapest(Box.of(free), deadline).isPresent();
  }

  /** Takes only the routes and depots that have no capacity. */
  private boolean everySourceReachesEveryDestination() {
    Network network = box.network();
    List<BitSet> reachedFrom = Stream.generate(BitSet::new).limit(network.places()).toList();
    IntStream.range(0, network.sources()).forEach(source -> reachedFrom.get(source).set(source));
    int[] unlimited = IntStream.range(0, network.routes()).filter(this::isUnlimited).toArray();
    long pairs = 0;
    long before;
    do {
      before = pairs;
      for (int route : unlimited) {
        reachedFrom.get(network.to(route)).or(reachedFrom.get(network.from(route)));
      }
      pairs = reachedFrom.stream().mapToLong(BitSet::cardinality).sum();
    } while (pairs > before);
    return reachedFrom.stream()
        .skip(network.placeOfDestination(0))
        .allMatch(sources -> sources.cardinality() == network.sources());
  }

  private boolean isUnlimited(int route) {
    Scenario low = box.low();
    int depot = box.network().from(route) - box.sources();
    return low.get(Parameter.COST, route) != RouteTable.FORBIDDEN
        && Double.isInfinite(low.get(Parameter.CAPACITY, route))
        && (depot < 0
            || depot >= box.network().depots()
            || Double.isInfinite(low.depotCapacity(depot)));
  }
}
