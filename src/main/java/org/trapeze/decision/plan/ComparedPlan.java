package org.trapeze.decision.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.problem.Network;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Witness;

/**
 * One plan with all that is shown of it.
 *
 * @param kind where it comes from
 * @param level the level of µ that a cautious or a safest plan guards against
 * @param scenario the scenario in which it is optimal; for a given plan, every number's middle
 * @param totalsMoved whether the scenario's quantities were moved to meet the balance rule
 * @param prices the proof that it is optimal; none for a given plan or a ratio
 * @param assessment the plan, its fuzzy cost and its degrees
 */
@Internal
public record ComparedPlan(
    PlanKind kind,
    OptionalDouble level,
    Scenario scenario,
    boolean totalsMoved,
    Optional<Prices> prices,
    PlanAssessment assessment) {

  /** Returns what to ship. */
  public Plan plan() {
    return assessment.plan();
  }

  /** Pairs the plan with its scenario. A given plan need not be optimal there, nor even fit. */
  public Witness inScenario() {
    return new Witness(scenario, plan());
  }

  /** Returns the cost, profit or ratio in the scenario. */
  public double value() {
    return inScenario().objective();
  }

  /** Returns what all destinations get together. */
  public double delivered() {
    Network network = scenario.network();
    return IntStream.range(0, network.destinations())
        .mapToDouble(j -> plan().sentTo(j) - plan().sentFrom(network.placeOfDestination(j)))
        .sum();
  }

  /** Returns whether both plans bring each destination the same, so that their costs compare. */
  public boolean deliversAs(ComparedPlan other) {
    Network network = scenario.network();
    return IntStream.range(0, network.destinations())
        .allMatch(
            j ->
                Tolerance.same(
                    plan().sentTo(j) + other.plan().sentFrom(network.placeOfDestination(j)),
                    other.plan().sentTo(j) + plan().sentFrom(network.placeOfDestination(j))));
  }

  /** Returns what the plan may leave uncovered, and what it may overdraw. */
  public Exposure exposure() {
    return assessment.exposure();
  }

  /** Returns the total by which the plan falls short of the scenario's demands. */
  public double unmetDemand() {
    return inScenario().totalUnmetDemand();
  }
}
