package org.trapeze.decision.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.decision.plan.DegreesTest.minimised;
import static org.trapeze.fuzzy.Curve.MEMBERSHIP;
import static org.trapeze.problem.BalanceRule.EITHER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;
import org.trapeze.testing.NetworkBruteForce;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.testing.RandomProblems;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.PlanVerdict;

class NetworkPlansTest {
  private static List<Shipment> shipments(Problem problem, List<Integer> amounts) {
    return IntStream.range(0, amounts.size())
        .mapToObj(
            k ->
                new Shipment(
                    problem.routes().get(k).source(),
                    problem.routes().get(k).destination(),
                    amounts.get(k)))
        .toList();
  }

  private static List<Integer> amounts(Problem problem, Plan plan) {
    return problem.routes().stream()
        .map(r -> (int) plan.amount(r.source(), r.destination()))
        .toList();
  }

  @Test
  void degreesAndImprovementsAgreeWithBruteForce() {
    int[] improved = {0};
    RandomProblems.seeds(250)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem problem = RandomNetworks.tiny(random);
              BalanceRule rule = RandomProblems.rule(random);
              List<NetworkBruteForce> brute =
                  Stream.of(0, 1)
                      .map(alpha -> new NetworkBruteForce(minimised(problem, alpha, rule)))
                      .toList();
              List<List<Integer>> tried =
                  new ArrayList<>(brute.get(0).plans().stream().limit(25).toList());
              for (int draw = 0; draw < 6; draw++) {
                tried.add(random.ints(problem.routes().size(), 0, 2).boxed().toList());
              }
              for (int alpha = 0; alpha <= 1; alpha++) {
                Set<List<Integer>> feasible = brute.get(alpha).plans();
                Set<List<Integer>> optimal = brute.get(alpha).optimalPlans();
                for (List<Integer> plan : tried) {
                  if (Collections.max(plan) > minimised(problem, alpha, rule).volume()) {
                    continue; // Brute force lists no goods that go round a cycle for nothing.
                  }
                  String name = "seed " + seed + ", α = " + alpha + ", plan " + plan;
                  PlanAssessment found = Plans.assess(problem, rule, shipments(problem, plan));
                  assertThat(found.feasibleUpTo(MEMBERSHIP).orElse(-1) >= alpha)
                      .as(name)
                      .isEqualTo(feasible.contains(plan));
                  assertThat(found.optimalUpTo(MEMBERSHIP).orElse(-1) >= alpha)
                      .as(name)
                      .isEqualTo(optimal.contains(plan));
                  if (alpha == 0 && feasible.contains(plan) && !optimal.contains(plan)) {
                    Improvement change = found.improvement().orElseThrow();
                    List<Integer> steps = amounts(problem, new Plan(change.changes()));
                    List<Integer> better =
                        IntStream.range(0, plan.size())
                            .mapToObj(k -> plan.get(k) + steps.get(k))
                            .toList();
                    PlanAssessment after = Plans.assess(problem, rule, shipments(problem, better));
                    assertThat(after.misfits()).as(name).isEmpty();
                    assertThat(change.saving()).as(name).isPositive();
                    improved[0]++;
                  }
                }
              }
            });
    assertThat(improved[0]).isGreaterThan(50);
  }

  @Test
  void pricesProveEachPlanAndTiesAgreeWithBruteForce() {
    int[] ties = {0};
    RandomProblems.seeds(1500)
        .forEach(
            seed -> {
              Problem problem = RandomNetworks.tiny(new SplittableRandom(seed));
              if (Plans.plausible(problem, EITHER) instanceof Recommendation.Found found) {
                Witness witness = found.witness();
                Prices prices = Prices.of(problem.objective(), witness).orElseThrow();
                requireSlackness(problem, witness, prices, "seed " + seed);
                Set<List<Integer>> optimal =
                    new NetworkBruteForce(minimised(problem, 1, EITHER)).optimalPlans();
                assertThat(optimal).as("seed " + seed).contains(amounts(problem, witness.plan()));
                assertThat(prices.hasTiedPlans()).as("seed " + seed).isEqualTo(optimal.size() > 1);
                ties[0] += optimal.size() > 1 ? 1 : 0;
              }
            });
    assertThat(ties[0]).isGreaterThan(6);
  }

  private static void requireSlackness(
      Problem problem, Witness witness, Prices prices, String name) {
    double sign = problem.objective().isMaximised() ? -1 : 1;
    Scenario scenario = witness.scenario();
    for (int k = 0; k < problem.routes().size(); k++) {
      Route route = problem.routes().get(k);
      double reduced = sign * prices.reducedCost(route.source(), route.destination());
      if (reduced != 0) {
        assertThat(witness.plan().amount(route.source(), route.destination()))
            .as(name)
            .isEqualTo(scenario.get(reduced > 0 ? Parameter.MINIMUM : Parameter.CAPACITY, k));
      }
    }
    for (int depot = 0; depot < problem.depots().size(); depot++) {
      if (prices.worthOfCapacity(depot) > 0) {
        assertThat(witness.plan().sentFrom(problem.sources().size() + depot))
            .as(name)
            .isEqualTo(scenario.depotCapacity(depot));
      }
    }
  }

  @Test
  void everyRecommendedPlanIsOptimalAtItsOwnLevelAndTheSafestCoversIt() {
    int[] safe = {0};
    RandomProblems.seeds(150)
        .forEach(
            seed -> {
              Problem problem = RandomNetworks.network(new SplittableRandom(seed), 4, 2, 2, 22, 30);
              for (ComparedPlan plan :
                  PlanComparison.of(problem, EITHER, 0.3, Deadline.none()).plans()) {
                String name = "seed " + seed + ", " + plan.kind();
                double level = plan.level().orElse(plan.kind() == PlanKind.PLAUSIBLE ? 1 : 0);
                assertThat(plan.prices()).as(name).isPresent();
                Interval cost = plan.assessment().cost(MEMBERSHIP).rangeAt(level).orElseThrow();
                assertThat(plan.value()).as(name).isBetween(cost.low() - 1e-9, cost.high() + 1e-9);
                assertThat(plan.assessment().feasibleUpTo(MEMBERSHIP).orElse(-1))
                    .as(name)
                    .isGreaterThan(level - 1e-9);
                if (plan.kind() == PlanKind.SAFEST) {
                  assertThat(plan.unmetDemand()).as(name).isZero();
                  assertThat(plan.exposure().isNone()).as(name).isEqualTo(level == 0);
                  safe[0]++;
                } else {
                  assertThat(plan.assessment().optimalUpTo(MEMBERSHIP).orElse(-1))
                      .as(name)
                      .isGreaterThan(level - 1e-9);
                }
              }
            });
    assertThat(safe[0]).isGreaterThan(10);
  }

  private static final Problem DEPOT =
      Problem.builder()
          .source("Orvik", FuzzyNumber.of(60))
          .depot("Hale", FuzzyNumber.of(20, 30, 35))
          .destination("Tessel", FuzzyNumber.of(30, 40, 50), FuzzyNumber.of(50))
          .route("Orvik", "Hale", FuzzyNumber.of(3))
          .route("Hale", "Tessel", FuzzyNumber.of(2))
          .route("Orvik", "Tessel", FuzzyNumber.of(60), FuzzyNumber.of(25), 0)
          .build();

  private static List<String> verdict(Integer... amounts) {
    PlanAssessment plan = Plans.assess(DEPOT, EITHER, shipments(DEPOT, List.of(amounts)));
    return new PlanVerdict(DEPOT, plan, Numerals.PAGE).sentences(Optional.empty());
  }

  @Test
  void theSafestPlanCoversDemandEvenWhereAPenaltyIsCheaper() {
    PlanComparison plans = PlanComparison.leading(DEPOT, EITHER, Deadline.none());
    ComparedPlan plausible = plans.plans().get(0);
    assertThat(plausible.value()).isEqualTo(30 * 5 + 10 * 50);
    assertThat(plausible.exposure()).isEqualTo(new Exposure(20, 0, 10));
    assertThat(plausible.assessment().cost(MEMBERSHIP).rangeAt(0))
        .hasValue(new Interval(150, 1150));
    assertThat(plans.plans().get(1).level()).hasValue(0.25);
    assertThat(plans.plans().get(1).value()).isEqualTo(22.5 * 5 + 25 * 60);
  }

  @Test
  void aVerdictNamesTheDepotOrTheRoute() {
    assertThat(verdict(40, 10, 26))
        .containsExactly(
            "The plan fits no scenario.",
            "Hale sends 10, but it gets 40.",
            "Orvik sends 66, but its supply is at most 60.",
            "Hale handles 40, but its capacity is at most 35.",
            "The route from Orvik to Tessel carries 26, but its capacity is at most 25.");
    assertThat(verdict(30, 30, 10).get(1))
        .isEqualTo(
            "Ship 10 less from Orvik to Tessel. That saves at least 100 in every scenario that the plan fits, penalties included.");
  }
}
