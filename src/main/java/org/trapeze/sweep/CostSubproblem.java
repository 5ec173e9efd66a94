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
  /**
   * Up to this many routes, a level stores its costs. Beyond that they are cut anew each time, so
   * that many levels fit in memory; a listed network stores them only while it is solved.
   */
  private static final int STORED_ROUTES = 1000;

  static Box withFewCostsStored(Box box) {
    return box.network().routes() <= STORED_ROUTES ? box.withStoredCosts() : box;
  }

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
   * Returns the worst cost of a network if it is plain to see. If the costs are {@linkplain
   * #isMonotone monotone}, the tightest scenario is the worst, provided that it counts, and
   * delivers or pays for all its demand.
   */
  private Optional<End> tightestScenario(Engine engine, Deadline deadline) {
    Scenario tightest = box.tightest();
    if (BalancedForm.suitsTable(box) || !isMonotone(box.high()) || !box.rule().admits(tightest)) {
      return Optional.empty();
    }
    return new CostSubproblem(new Box(tightest, tightest, BalanceRule.SURPLUS))
        .best(engine, deadline)
        .map(
            cheapest ->
                new End(cheapest.value(), cheapest.value() + cheapest.gap(), cheapest.witness()));
  }

  /**
   * Returns whether, under these costs, more supply or capacity and less demand never make a plan
   * dearer. That holds if no cost is negative and no route has a minimum.
   */
  static boolean isMonotone(Scenario scenario) {
    return !scenario.has(Parameter.MINIMUM)
        && Arrays.stream(scenario.costs().toArray()).allMatch(cost -> cost >= 0);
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
        BoxSolver.cheapest(Box.of(scenario), Deadline.none())
            .orElseThrow(CostSubproblem::lostPlan)
            .plan());
  }

  /**
   * Returns the refusal for a witness's scenario that has no plan when it is solved again. That
   * should never happen, since its quantities carry their slack.
   */
  static InvalidProblemException lostPlan() {
    return new InvalidProblemException(
        "a scenario lost its plan to rounding; the numbers may span more orders of magnitude than can be solved exactly");
  }

  private End checkedIfNew(End end, End known) {
    return end.witness().equals(known.witness()) ? end : checked(end);
  }

  /** Checks the witness, and takes the value from it instead of from the engine. */
  private End checked(End end) {
    WitnessCheck.require(end.witness(), box);
    return new End(end.witness().objective(), end.bound(), end.witness());
  }
}
