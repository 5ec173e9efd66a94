package org.trapeze.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.trapeze.fuzzy.Curve.MEMBERSHIP;
import static org.trapeze.problem.BalanceRule.EITHER;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.Drivers;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanAssessment;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.decision.plan.Plans;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.methods.Method;
import org.trapeze.methods.Methods;
import org.trapeze.methods.MonteCarlo;
import org.trapeze.methods.Outcome;
import org.trapeze.methods.Sample;
import org.trapeze.methods.Simulation;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Level;
import org.trapeze.result.WitnessCheck;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Neighbour;
import org.trapeze.testing.RandomProblems;

/** A region that balances by itself, of any size and with any digits, changes no other answer. */
class ExactDecisionsTest {
  private record Pair(Problem small, Problem both, BalanceRule rule, String name) {
    SweepOptions options() {
      return SweepOptions.defaults().withBalance(rule).withLevels(2).withFlows(Flows.NONE);
    }
  }

  private static void forPairs(int count, Consumer<Pair> check) {
    for (Neighbour neighbour : Neighbour.values()) {
      RandomProblems.seeds(count)
          .forEach(
              seed -> {
                SplittableRandom random = new SplittableRandom(seed);
                Problem small =
                    seed % 2 == 0
                        ? RandomProblems.tiny(random, Objective.COST)
                        : RandomProblems.planning(random, 2, 3);
                double[][] region = neighbour.region(random);
                Problem both = Neighbour.beside(small, region[0], region[1], 0, null);
                Pair pair =
                    new Pair(
                        small, both, RandomProblems.rule(random), neighbour + ", seed " + seed);
                assertDoesNotThrow(() -> check.accept(pair), pair.name);
              });
    }
  }

  private static void assertClose(double found, double expected) {
    assertThat(found).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
  }

  @Test
  void plansKeepTheirValuesExposureAndDegrees() {
    forPairs(
        30,
        pair -> {
          PlanComparison alone = PlanComparison.of(pair.small, pair.rule, 0.5, Deadline.none());
          PlanComparison beside = PlanComparison.of(pair.both, pair.rule, 0.5, Deadline.none());
          for (PlanKind kind : PlanKind.values()) {
            // Beside 2^53, no unit holds a level such as 40/79. That plan is then refused by name.
            if (!(pair.name.startsWith("HUGE")
                && beside.unavailable().getOrDefault(kind, "").contains("too far apart"))) {
              assertThat(beside.plan(kind).isPresent())
                  .as("%s", beside.unavailable())
                  .isEqualTo(alone.plan(kind).isPresent());
            }
          }
          for (ComparedPlan found : beside.plans()) {
            ComparedPlan expected = alone.plan(found.kind()).orElseThrow();
            if (found.totalsMoved() && pair.name.startsWith("HUGE")) {
              // Moved quantities are rounded there, so the scenario is another one.
              assertThat(
                      WitnessCheck.faultOf(
                          found.inScenario(), Box.cut(pair.both, MEMBERSHIP, 0, pair.rule)))
                  .isEmpty();
              continue;
            }
            assertClose(found.value(), expected.value());
            assertClose(found.unmetDemand(), expected.unmetDemand());
            assertThat(found.level()).isEqualTo(expected.level());
            assertThat(found.prices()).isPresent();
            if (!expected.prices().orElseThrow().hasTiedPlans()) {
              assertClose(found.exposure().uncovered(), expected.exposure().uncovered());
              assertClose(found.exposure().overdrawn(), expected.exposure().overdrawn());
              PlanAssessment again = Plans.assess(pair.both, pair.rule, found.plan().shipments());
              for (PlanAssessment plan : List.of(found.assessment(), again)) {
                assertThat(plan.optimalUpTo(MEMBERSHIP).orElse(-1))
                    .as("%s", found.kind())
                    .isCloseTo(
                        expected.assessment().optimalUpTo(MEMBERSHIP).orElse(-1), within(1e-5));
              }
            }
          }
        });
  }

  @Test
  void aSafestPlanThatTheEngineRoundedStillFitsWhenItIsHandedBack() {
    SplittableRandom random = new SplittableRandom(340);
    Problem small = RandomProblems.tiny(random, Objective.COST);
    double[][] region = Neighbour.REGION_OF_ANOTHER_SIZE.region(random);
    Problem both = Neighbour.beside(small, region[0], region[1], 0, null);
    PlanComparison plans = PlanComparison.of(both, BalanceRule.SURPLUS, 0.5, Deadline.none());
    Plan safest = plans.plan(PlanKind.SAFEST).orElseThrow().plan();

    ComparedPlan given =
        plans.withGiven(safest, Deadline.none()).plan(PlanKind.GIVEN).orElseThrow();
    assertThat(given.assessment().optimalUpTo(MEMBERSHIP)).hasValue(7.0 / 9);
    assertThat(Plans.assess(both, BalanceRule.SURPLUS, safest.shipments()).optimalUpTo(MEMBERSHIP))
        .hasValue(7.0 / 9);
  }

  @Test
  void aPlanThatMissesAHugeDemandByOneUnitDoesNotFit() {
    Problem problem =
        Problem.builder()
            .source("S", FuzzyNumber.of(9e15))
            .destination("D", FuzzyNumber.of(9e15))
            .costRow(FuzzyNumber.of(1))
            .build();
    PlanAssessment plan = Plans.assess(problem, EITHER, List.of(new Shipment(0, 0, 9e15 - 1)));
    assertThat(plan.feasibleUpTo(MEMBERSHIP)).isEmpty();
    assertThat(plan.exposure().uncovered()).isEqualTo(1);
  }

  @Test
  void driversKeepTheirNarrowings() {
    forPairs(
        6,
        pair -> {
          List<Driver> alone = Drivers.rank(pair.small, pair.options(), 0).drivers();
          List<Driver> beside = Drivers.rank(pair.both, pair.options(), 0).drivers();
          assertThat(beside).hasSameSizeAs(alone);
          for (Driver found : beside) {
            Driver expected =
                alone.stream()
                    .filter(other -> other.input().equals(found.input()))
                    .findFirst()
                    .orElseThrow();
            assertThat(found.narrowing()).isCloseTo(expected.narrowing(), within(1e-6));
          }
        });
  }

  @Test
  void noDrawIsSkippedAndEachLiesInTheRange() {
    forPairs(
        15,
        pair -> {
          if (Sweep.run(pair.small, pair.options()).levels(MEMBERSHIP).get(0)
              instanceof Level.Feasible foot) {
            Simulation run = MonteCarlo.run(pair.both, pair.rule, 20, 1, () -> false);
            assertThat(run.warnings()).isEmpty();
            assertThat(run.samples()).hasSize(20);
            double room = 1e-6 * (1 + Math.abs(foot.objective().max().value()));
            for (Sample sample : run.samples()) {
              assertThat(sample.value())
                  .isBetween(
                      foot.objective().min().value() - room, foot.objective().max().value() + room);
              assertThat(pair.rule == EITHER ? 0 : sample.unmetDemand()).isZero();
            }
          }
        });
  }

  @Test
  void everyMethodKeepsItsAnswer() {
    forPairs(
        6,
        pair -> {
          List<Outcome> alone = Methods.compare(pair.small, pair.options()).outcomes();
          List<Outcome> beside = Methods.compare(pair.both, pair.options()).outcomes();
          for (int k = 0; k < alone.size(); k++) {
            // Kumar and Hussain round their ranks only if all the data are whole.
            if (alone.get(k) instanceof Outcome.Answer expected
                && expected.method() != Method.KUMAR_HUSSAIN) {
              assertThat(beside.get(k)).isInstanceOf(Outcome.Answer.class);
              Outcome.Answer found = (Outcome.Answer) beside.get(k);
              assertThat(found.unmetDemand() > 0)
                  .as("%s", found.method())
                  .isEqualTo(expected.unmetDemand() > 0);
              if (found.method() == Method.EXPECTED_VALUE || found.method() == Method.FUZZY_MODI) {
                assertClose(found.unmetDemand(), expected.unmetDemand());
                assertThat(found.notes())
                    .filteredOn(note -> !note.contains("negative"))
                    .hasSameSizeAs(
                        expected.notes().stream()
                            .filter(note -> !note.contains("negative"))
                            .toList());
              }
            }
          }
        });
  }

  @Test
  void numbersThatNoUnitHoldsAreRefusedByName() {
    Problem hub =
        Cases.json(Cases.FOLDER.resolve("exactness-cases.json"))
            .valueStream()
            .filter(each -> each.get("name").asText().equals("hub-1e30"))
            .map(each -> Cases.problem(each.get("problem")))
            .findFirst()
            .orElseThrow();
    for (Runnable work :
        List.<Runnable>of(
            () -> PlanComparison.of(hub, EITHER, 0.5, Deadline.none()),
            () -> Drivers.rank(hub, SweepOptions.defaults(), 0),
            () -> MonteCarlo.run(hub, EITHER, 5, 1, () -> false),
            () -> Methods.compare(hub, SweepOptions.defaults()))) {
      assertThatThrownBy(work::run).hasMessageStartingWith("the supply of Hub (1e30) and the ");
    }
  }
}
