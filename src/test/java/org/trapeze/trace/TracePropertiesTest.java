package org.trapeze.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.RandomShapes;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Proof;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.testing.RandomProblems;

/** Formulas and outlines are compared with direct solves at random levels. */
class TracePropertiesTest {
  private static void check(int seeds, Flows flows, Function<SplittableRandom, Problem> problems) {
    check(RandomProblems.seeds(seeds), flows, problems);
  }

  private static void check(
      IntStream seeds, Flows flows, Function<SplittableRandom, Problem> problems) {
    seeds.forEach(
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          SweepOptions options =
              SweepOptions.defaults().withFlows(flows).withBalance(RandomProblems.rule(random));
          DirectSolves.compare(problems.apply(random), options, random, 25, "seed " + seed);
        });
  }

  @Test
  void tinyCostsWithTiesAndForbiddenRoutesAreTrue() {
    check(40, Flows.BOTH, random -> RandomProblems.tiny(random, Objective.COST));
  }

  @Test
  void networksAreTrue() {
    check(40, Flows.EXACT, RandomNetworks::tiny);
    check(60, Flows.NONE, random -> RandomNetworks.network(random, 3, 2, 3, 14, 20));
  }

  @Test
  void aNetworksFormulasAreProvenThroughoutAboveItsSafeLevel() {
    Problem problem =
        Problem.builder()
            .source("Near", FuzzyNumber.of(10, 30, 40))
            .source("Far", FuzzyNumber.of(10, 30, 40))
            .depot("Hub", FuzzyNumber.of(25))
            .destination("Shop", FuzzyNumber.of(20, 30, 35))
            .route("Near", "Shop", FuzzyNumber.of(1, 2, 3))
            .route("Far", "Hub", FuzzyNumber.of(2))
            .route("Hub", "Shop", FuzzyNumber.of(3, 4, 6))
            .build();

    Result result =
        DirectSolves.compare(
            problem,
            SweepOptions.defaults().withFlows(Flows.NONE),
            new SplittableRandom(1),
            25,
            "two plants");

    double safe = result.shortfall(Curve.MEMBERSHIP).orElseThrow().safeLevel().orElseThrow();
    assertThat(safe).isEqualTo(1 / 3.0);
    assertThat(result.trace(Curve.MEMBERSHIP).orElseThrow().max().pieces())
        .allMatch(piece -> (piece.proof() == Proof.PROVEN) == (piece.from() >= safe));
  }

  @Test
  void profitsAreTrue() {
    check(20, Flows.BOTH, random -> RandomProblems.tiny(random, Objective.PROFIT));
  }

  @Test
  void ratiosGetATrueLine() {
    check(10, Flows.BOTH, random -> RandomProblems.tiny(random, Objective.RATIO));
  }

  @Test
  void flowsWithJumpsAreTrue() {
    check(8, Flows.BOTH, random -> RandomProblems.mixed(random, 3, 4));
  }

  @Test
  void kinksLedgesAndHeightsAreFollowed() {
    check(10, Flows.BOTH, random -> RandomShapes.problem(new Random(random.nextLong()), 2, 3));
  }

  @Test
  void formulasThatAreProvenThroughoutAreTrue() {
    check(
        30,
        Flows.NONE,
        random -> RandomProblems.mixed(random, random.nextInt(2, 6), random.nextInt(2, 6)));
  }

  @Test
  void tiedPlansThatNeverQuiteReachLevelZeroStillGiveAFormula() {
    check(
        IntStream.of(222, 273),
        Flows.NONE,
        random -> RandomProblems.mixed(random, random.nextInt(2, 6), random.nextInt(2, 6)));
  }

  @Test
  void formulasThatAreConfirmedAtPointsAreTrue() {
    check(10, Flows.NONE, random -> RandomProblems.mixed(random, 7, 7));
    check(2, Flows.NONE, random -> RandomShapes.problem(new Random(random.nextLong()), 7, 7));
    check(2, Flows.NONE, random -> RandomProblems.planning(random, 9, 9));
  }

  @Test
  void decimalAndIrrationalDataAreTraced() {
    check(
        10,
        Flows.NONE,
        random ->
            RandomProblems.mapped(
                RandomProblems.mixed(random, 4, 4), q -> q.times(0.37), c -> c.times(1.1)));
    check(
        5,
        Flows.NONE,
        random ->
            RandomProblems.mapped(
                RandomProblems.mixed(random, 7, 7),
                q -> q.times(1e6 * Math.PI),
                c -> c.times(Math.E / 1e4)));
  }

  @Test
  void flowsOfIrrationalDataAreRefinedWithoutChasingNoise() {
    check(
        4,
        Flows.BOTH,
        random ->
            RandomProblems.mapped(
                RandomProblems.mixed(random, 3, 3), q -> q.times(Math.PI), c -> c.times(Math.E)));
  }

  @Test
  void ampleSuppliesThatGrowSteeplyWithTheLevelAreTrue() {
    check(
        30,
        Flows.NONE,
        random -> {
          Problem.Builder problem = Problem.builder();
          problem
              .destination("D1", FuzzyNumber.of(3, 4, 5))
              .destination("D2", FuzzyNumber.of(1, 2, 5));
          for (int i = 0; i < 3; i++) {
            int least = random.nextInt(1, 9);
            problem.source("S" + i, FuzzyNumber.of(least, least + random.nextInt(40), 50));
            problem.costRow(
                random
                    .ints(2, 1, 20)
                    .mapToObj(c -> FuzzyNumber.of(c, c + 1, 2 * c + 1))
                    .toArray(FuzzyNumber[]::new));
          }
          return problem.build();
        });
  }

  @Test
  void everyCaseIsTrueUnderEveryRule() {
    for (String name : Cases.names()) {
      for (BalanceRule rule : BalanceRule.values()) {
        SweepOptions options = SweepOptions.defaults().withFlows(Flows.NONE).withBalance(rule);
        DirectSolves.compare(
            Cases.problem(name), options, new SplittableRandom(1), 25, name + " " + rule);
      }
    }
  }

  @Test
  void crispQuantitiesOrAmpleSupplyAreProvenThroughoutAtAnySize() {
    SplittableRandom random = new SplittableRandom(1);
    Problem planning = RandomProblems.planning(random, 12, 12);
    Problem crisp = RandomProblems.mapped(planning, q -> FuzzyNumber.of(q.middle()), c -> c);
    Problem.Builder ample = Problem.builder();
    planning.destinations().forEach(place -> ample.destination(place.name(), place.quantity()));
    for (int i = 0; i < 12; i++) {
      ample.source("S" + i, planning.sources().get(i).quantity().times(3));
      ample.costRow(
          random
              .ints(12, 5, 50)
              .mapToObj(c -> FuzzyNumber.of(c - 4, c, 2 * c))
              .toArray(FuzzyNumber[]::new));
    }
    for (Problem problem : new Problem[] {crisp, ample.build()}) {
      Result traced =
          DirectSolves.compare(
              problem, SweepOptions.defaults().withFlows(Flows.NONE), random, 25, "12×12");
      assertThat(traced.trace(Curve.MEMBERSHIP).orElseThrow().max().proof())
          .isEqualTo(Proof.PROVEN);
    }
  }
}
