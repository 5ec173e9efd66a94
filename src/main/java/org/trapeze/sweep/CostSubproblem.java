package org.trapeze.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.trapeze.Internal;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.BestCost;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.CertificateCheck;
import org.trapeze.result.End;
import org.trapeze.result.Witness;
import org.trapeze.result.WitnessCheck;

/** The range of the least total cost over a box, which engines find directly. */
@Internal
public record CostSubproblem(Box box) implements LevelSubproblem {
  @Override
  public Optional<End> best(Engine engine, Deadline deadline) {
    if (!box.network().isListed() || box.network().routes() <= STORED_ROUTES) {
      return checkedBest(engine, deadline);
    }
    // A solve and its checks read each cost many times. The witness must not keep the stored ones.
    RouteTable costs = box.lowCosts().stored();
    return new CostSubproblem(box.withCosts(costs, costs))
        .checkedBest(engine, deadline)
        .map(end -> new End(end.value(), end.bound(), end.witness().withCosts(box.lowCosts())));
  }

  private Optional<End> checkedBest(Engine engine, Deadline deadline) {
    BestCost claim = engine.bestCost(box, deadline);
    CertificateCheck check = new CertificateCheck(box, claim.certificates());
    if (claim.end().isEmpty()) {
      check.requireInfeasible();
    }
    return claim.end().map(this::checked).map(check::certified);
  }

  @Override
  public End bracketWorst(Engine engine, Deadline deadline) {
    return tightestScenario(engine, deadline)
        .orElseGet(() -> checked(engine.bracketWorstCost(box, deadline)));
  }

  /**
   * Returns the worst cost of a network if it is plain to see. With no negative cost and no
   * minimum, more supply or capacity and less demand never make a plan dearer. So the tightest
   * scenario is the worst, provided that it counts, and delivers or pays for all its demand.
   */
  private Optional<End> tightestScenario(Engine engine, Deadline deadline) {
    Scenario tightest = box.tightest();
    if (BalancedForm.suitsTable(box) || !isMonotone() || !box.rule().admits(tightest)) {
      return Optional.empty();
    }
    return new CostSubproblem(new Box(tightest, tightest, BalanceRule.SURPLUS))
        .best(engine, deadline)
        .map(
            cheapest ->
                new End(cheapest.value(), cheapest.value() + cheapest.gap(), cheapest.witness()));
  }

  /** Returns whether no high cost is negative and no route has a minimum. */
  private boolean isMonotone() {
    return !box.low().has(Parameter.MINIMUM)
        && Arrays.stream(box.highCosts().toArray()).allMatch(cost -> cost >= 0);
  }

  @Override
  public WorstCostSearch searchWorst(Engine engine) {
    WorstCostSearch search = engine.searchWorstCost(box);
    return new WorstCostSearch() {
      @Override
      public End improve(End known, Deadline deadline) {
        return checkedIfNew(search.improve(known, deadline), known);
      }

      @Override
      public End prove(End known, Deadline deadline, int threads, Consumer<End> progress) {
        Consumer<End> checking = end -> progress.accept(checkedIfNew(end, known));
        return checkedIfNew(search.prove(known, deadline, threads, checking), known);
      }
    };
  }

  @Override
  public Witness worstWith(Scenario quantities) {
    Scenario scenario = quantities.withPricesOf(box.high());
    return new Witness(
        scenario,
        new CostSubproblem(Box.of(scenario))
            .best(new NetworkEngine(), Deadline.none())
            .orElseThrow(CostSubproblem::lostPlan)
            .witness()
            .plan());
  }

  /** A witness's quantities carry their slack, so solving them again should never need this. */
  static InvalidProblemException lostPlan() {
    return new InvalidProblemException(
        "a scenario lost its plan to rounding; the numbers may span more orders of magnitude than can be solved exactly");
  }

  private End checkedIfNew(End end, End known) {
    return end.witness().equals(known.witness()) ? end : checked(end);
  }

  /** Takes the value from the checked witness, and not from the engine's word. */
  private End checked(End end) {
    WitnessCheck.require(end.witness(), box);
    return new End(end.witness().objective(), end.bound(), end.witness());
  }
}
