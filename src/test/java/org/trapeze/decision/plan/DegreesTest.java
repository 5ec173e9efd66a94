package org.trapeze.decision.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.fuzzy.Curve.MEMBERSHIP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Witness;
import org.trapeze.result.WitnessCheck;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.testing.BruteForce;
import org.trapeze.testing.RandomProblems;

class DegreesTest {
  private static final double THIRD = 1.0 / 3;

  static Box minimised(Problem problem, double alpha, BalanceRule rule) {
    Box box = Box.cut(problem, MEMBERSHIP, alpha, rule);
    return problem.objective().isMaximised() ? box.negated() : box;
  }

  private static boolean holds(List<int[]> plans, int[] plan) {
    return plans.stream().anyMatch(other -> Arrays.equals(other, plan));
  }

  private static boolean reaches(OptionalDouble degree, double alpha) {
    return degree.orElse(-1) >= alpha;
  }

  @Test
  void degreesAgreeWithBruteForceOverAllScenariosAndPlans() {
    int[] optimalPlans = {0};
    RandomProblems.seeds(300)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem problem =
                  RandomProblems.tiny(random, seed % 3 == 0 ? Objective.PROFIT : Objective.COST);
              BalanceRule rule = RandomProblems.rule(random);
              Box box = minimised(problem, THIRD, rule);
              BruteForce brute = new BruteForce(box);
              List<int[]> feasible = brute.plans();
              List<int[]> optimal = brute.optimalPlans();
              for (int draw = 0; draw < 12; draw++) {
                int[] plan =
                    draw % 3 > 0 && !feasible.isEmpty()
                        ? feasible.get(random.nextInt(feasible.size()))
                        : anyPlan(box, random);
                PlanAssessment found =
                    Plans.assess(problem, rule, PlansTest.shipments(box.destinations(), plan));
                String name = "seed " + seed + ", plan " + Arrays.toString(plan);
                assertThat(reaches(found.feasibleUpTo(MEMBERSHIP), THIRD))
                    .as(name)
                    .isEqualTo(holds(feasible, plan));
                assertThat(reaches(found.optimalUpTo(MEMBERSHIP), THIRD))
                    .as(name)
                    .isEqualTo(holds(optimal, plan));
                optimalPlans[0] += holds(optimal, plan) ? 1 : 0;
              }
            });
    assertThat(optimalPlans[0]).isGreaterThan(300);
  }

  private static int[] anyPlan(Box box, SplittableRandom random) {
    int width = box.destinations();
    return IntStream.range(0, box.sources() * width)
        .map(k -> box.isOpen(k / width, k % width) ? random.nextInt(3) : 0)
        .toArray();
  }

  @Test
  void aPlanIsOptimalAtItsDegreeAndNotJustAbove() {

    assertThat(RandomProblems.seeds(600).map(DegreesTest::check).sum()).isGreaterThan(40);
  }

  @Test
  void aCycleThatSavesOnlyByRoundingHidesNoOther() {
    // One cycle stops saving at α = 0, where another still saves 1. The plan is never optimal.
    assertThat(check(9918)).isZero();
  }

  private static int check(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomProblems.mixed(random, random.nextInt(2, 7), random.nextInt(2, 7));
    BalanceRule rule = RandomProblems.rule(random);
    return planUnderOtherCosts(problem, rule, random)
        .map(plan -> check(problem, rule, plan, "seed " + seed))
        .orElse(0);
  }

  private static Optional<Plan> planUnderOtherCosts(
      Problem problem, BalanceRule rule, SplittableRandom random) {
    if (!(Plans.plausible(problem, rule) instanceof Recommendation.Found found)) {
      return Optional.empty();
    }
    RouteTable costs =
        problem.costs().crisp(cost -> cost.middle() * (0.6 + 0.8 * random.nextDouble()));
    return BoxSolver.optimum(
            Objective.COST, found.witness().scenario().withCosts(costs), Deadline.none())
        .map(
            witness ->
                new Plan(witness.plan().shipments().stream().map(DegreesTest::meant).toList()));
  }

  /** The witness check holds a whole supply exactly, so 1.0000000000000004 must become 1. */
  private static Shipment meant(Shipment shipment) {
    double amount = Fraction.snapped(shipment.amount(), Tolerance.SUMS, 10_000);
    return new Shipment(shipment.source(), shipment.destination(), amount);
  }

  /** Returns 1 if the degree lies strictly between 0 and the feasible one. */
  private static int check(Problem problem, BalanceRule rule, Plan plan, String name) {
    PlanAssessment found = Plans.assess(problem, rule, plan.shipments());
    double feasible = found.feasibleUpTo(MEMBERSHIP).orElseThrow();
    double optimal = found.optimalUpTo(MEMBERSHIP).orElse(-1);
    if (optimal >= 0) {
      assertThat(canBeOptimal(problem, rule, plan, optimal)).as(name).isTrue();
    }
    double above = Math.max(0, optimal + 1e-5);
    if (above <= 1) {
      assertThat(canBeOptimal(problem, rule, plan, above)).as(name).isFalse();
    }
    assertThat(found.improvement().isPresent()).as(name).isEqualTo(optimal < feasible);
    found.improvement().ifPresent(change -> checkSaving(problem, rule, plan, change, name));
    return 0 < optimal && optimal < feasible ? 1 : 0;
  }

  /** Looks for a cycle that always saves, by Floyd and Warshall's closure of the plan's changes. */
  private static boolean canBeOptimal(Problem problem, BalanceRule rule, Plan plan, double alpha) {
    Box box = minimised(problem, alpha, rule);
    Scenario scenario = leastScenario(box, plan);
    RouteTable free = RouteTable.view(box.sources(), box.destinations(), (i, j) -> 0);
    Witness fitted = new Witness(scenario.withCosts(free), plan);
    if (WitnessCheck.faultOf(fitted, box.withCosts(free, free)).isPresent()) {
      return false;
    }
    int m = box.sources();
    double[][] path = new double[m + box.destinations()][m + box.destinations()];
    for (int from = 0; from < path.length; from++) {
      for (int to = 0; to < path.length; to++) {
        boolean open;
        if (from < m) {
          open = to >= m || fitted.unusedSupply(to) > 0;
          path[from][to] = to >= m ? box.highCosts().get(from, to - m) : 0;
        } else {
          open = to < m ? plan.amount(to, from - m) > 0 : fitted.unmetDemand(from - m) > 0;
          path[from][to] = to < m ? -box.lowCosts().get(to, from - m) : 0;
        }
        path[from][to] = open ? path[from][to] + 1e-8 : Double.POSITIVE_INFINITY;
      }
    }
    for (int via = 0; via < path.length; via++) {
      for (double[] row : path) {
        for (int to = 0; to < path.length; to++) {
          row[to] = Math.min(row[to], row[via] + path[via][to]);
        }
      }
    }
    return IntStream.range(0, path.length).allMatch(node -> path[node][node] >= 0);
  }

  /** The least quantities that hold the plan, with its routes at their cheapest. */
  private static Scenario leastScenario(Box box, Plan plan) {
    double[] supplies = new double[box.sources()];
    double[] demands = new double[box.destinations()];
    Arrays.setAll(supplies, i -> nearest(box.supplies().get(i), plan.sentFrom(i)));
    Arrays.setAll(demands, j -> nearest(box.demands().get(j), plan.sentTo(j)));
    RouteTable costs =
        RouteTable.of(
            supplies.length,
            demands.length,
            (i, j) -> (plan.amount(i, j) > 0 ? box.lowCosts() : box.highCosts()).get(i, j));
    return new Scenario(supplies, demands, costs);
  }

  /** A sum may pass an end by its rounding. The witness check refuses any greater excess. */
  private static double nearest(Interval interval, double amount) {
    return Math.min(interval.high(), Math.max(interval.low(), amount));
  }

  private static void checkSaving(
      Problem problem, BalanceRule rule, Plan plan, Improvement change, String name) {
    Scenario scenario = leastScenario(minimised(problem, change.alpha(), rule), plan);
    Plan difference = new Plan(change.changes());
    assertThat(change.saving()).as(name).isPositive();
    assertThat(-difference.priceAt(scenario.costs()))
        .as(name)
        .isGreaterThan(change.saving() - 1e-7);
    for (Shipment step : change.changes()) {
      int i = step.source();
      int j = step.destination();
      assertThat(plan.amount(i, j) + step.amount()).as(name).isNotNegative();
      assertThat(plan.sentFrom(i) + difference.sentFrom(i)).isLessThan(scenario.supply(i) + 1e-7);
      assertThat(plan.sentTo(j) + difference.sentTo(j)).isLessThan(scenario.demand(j) + 1e-7);
    }
    assertThat(change.changes().stream().mapToDouble(Shipment::amount).sum()).as(name).isZero();
  }
}
