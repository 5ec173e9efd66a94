package org.trapeze.decision.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.WitnessCheck;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.BruteForce;
import org.trapeze.testing.Cases;
import org.trapeze.testing.RandomProblems;

class DriversTest {
  private static final SweepOptions OPTIONS = SweepOptions.defaults();

  private static Interval values(Range range) {
    return new Interval(range.min().value(), range.max().value());
  }

  private static List<Driver> all(DriverRanking ranking) {
    return Stream.concat(ranking.drivers().stream(), ranking.groups().stream()).toList();
  }

  @Test
  void theThirdDemandLeadsExample3() {
    DriverRanking ranking = Drivers.rank(Cases.problem("example-3"), OPTIONS, 0);
    Driver first = ranking.drivers().get(0);
    Driver second = ranking.drivers().get(1);
    assertThat(values(((Level.Feasible) ranking.level()).objective()))
        .isEqualTo(new Interval(32, 765));
    assertThat(first.input())
        .isEqualTo(new Input(Input.Kind.DEMAND, OptionalInt.empty(), OptionalInt.of(2)));
    assertThat(first.range().map(DriversTest::values)).hasValue(new Interval(32, 589));
    assertThat(first.narrowing()).isCloseTo(0.2401, within(5e-5));
    assertThat(second.input())
        .isEqualTo(new Input(Input.Kind.COST, OptionalInt.of(1), OptionalInt.of(2)));
    assertThat(second.narrowing()).isCloseTo(0.161, within(5e-4));
    assertThat(ranking.drivers()).hasSize(15).allMatch(Driver::proven);
    assertThat(ranking.groups()).hasSize(3);
  }

  @Test
  void everyDriverAgreesWithBruteForce() {
    RandomProblems.seeds(120)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Objective objective = seed % 3 == 0 ? Objective.PROFIT : Objective.COST;
              Problem problem =
                  RandomProblems.mapped(
                      RandomProblems.tiny(random, objective),
                      DriversTest::wholeTriangle,
                      cost -> cost);
              BalanceRule rule = RandomProblems.rule(random);
              DriverRanking ranking = Drivers.rank(problem, OPTIONS.withBalance(rule), 0);
              assertThat(ranking.unexamined()).isZero();
              for (Driver driver : all(ranking)) {
                compare(ranking, driver, "seed " + seed + ", " + driver.input());
              }
            });
  }

  private static FuzzyNumber wholeTriangle(FuzzyNumber number) {
    Interval cut = number.membershipShape().cut(1.0 / 3);
    return FuzzyNumber.of(cut.low(), Math.floor((cut.low() + cut.high()) / 2), cut.high());
  }

  private static void compare(DriverRanking ranking, Driver driver, String name) {
    Problem pinched = new Pinching(ranking.problem()).with(driver.input());
    Box box = Box.cut(pinched, Curve.MEMBERSHIP, 0, ranking.balance());
    Box minimised = pinched.objective().isMaximised() ? box.negated() : box;
    BruteForce brute = new BruteForce(minimised);
    assertThat(driver.range().isPresent()).as(name).isEqualTo(brute.isFeasible());
    if (brute.isFeasible()) {
      double[] low = minimised.lowCosts().toArray();
      double[] high = minimised.highCosts().toArray();
      double best = brute.optima(plan -> BruteForce.price(plan, low)).low();
      double worst = brute.optima(plan -> BruteForce.price(plan, high)).high();
      Interval found = values(driver.range().orElseThrow());
      Interval whole = values(((Level.Feasible) ranking.level()).objective());
      double width = whole.high() - whole.low();
      assertThat(found.low())
          .as(name)
          .isCloseTo(pinched.objective().isMaximised() ? -worst : best, within(1e-9));
      assertThat(found.high() - found.low()).as(name).isCloseTo(worst - best, within(1e-9));
      assertThat(driver.narrowing())
          .as(name)
          .isCloseTo(width == 0 ? 0 : 1 - (worst - best) / width, within(1e-9));
      assertThat(driver.proven()).as(name).isTrue();
    }
  }

  @Test
  void shortCutsGiveWhatASweepOfThePinchedProblemGives() {
    List<Problem> problems = new ArrayList<>(List.of(Cases.problem("ratio")));
    RandomProblems.seeds(12)
        .forEach(seed -> problems.add(RandomProblems.mixed(new SplittableRandom(seed), 4, 5)));
    SweepOptions oneLevel =
        OPTIONS.withAlphas(List.of(0.25)).withFlows(Flows.NONE).withEngine(EngineChoice.NETWORK);
    for (Problem problem : problems) {
      for (Driver driver : all(Drivers.rank(problem, OPTIONS, 0.25))) {
        Problem pinched = new Pinching(problem).with(driver.input());
        List<Level.Feasible> swept = Sweep.run(pinched, oneLevel).feasibleLevels(Curve.MEMBERSHIP);
        assertThat(swept).hasSize(driver.range().isPresent() ? 1 : 0);
        driver.range().ifPresent(range -> compare(range, swept.get(0).objective(), pinched));
      }
    }
  }

  private static void compare(Range found, Range swept, Problem pinched) {
    assertThat(found.min().value()).isCloseTo(swept.min().value(), within(1e-7));
    assertThat(found.max().value()).isCloseTo(swept.max().value(), within(1e-7));
    if (pinched.ratio().isEmpty()) {
      Box box = Box.cut(pinched, Curve.MEMBERSHIP, 0.25, BalanceRule.EITHER);
      assertThat(WitnessCheck.faultOf(found.min().witness(), box)).isEmpty();
      assertThat(WitnessCheck.faultOf(found.max().witness(), box)).isEmpty();
    }
  }

  @Test
  void pinchingFixesOneNumberAtItsMiddleAndNoOther() {
    Problem problem = Cases.problem("example-3");
    Problem pinched =
        new Pinching(problem)
            .with(new Input(Input.Kind.COST, OptionalInt.of(1), OptionalInt.of(2)));
    assertThat(pinched.costs().get(1, 2))
        .hasValue(FuzzyNumber.of(problem.costs().get(1, 2).orElseThrow().middle()));
    assertThat(pinched.numbers().filter(FuzzyNumber::isCrisp)).hasSize(1);
  }

  @Test
  void whatTheTimeLimitLeavesOutIsCounted() {
    Problem problem = RandomProblems.planning(new SplittableRandom(1), 8, 8);
    DriverRanking ranking = Drivers.rank(problem, OPTIONS.withTimeLimit(Duration.ZERO), 0);
    assertThat(ranking.status()).isEqualTo(Result.Status.FINISHED);
    assertThat(ranking.unexamined()).isPositive();
    assertThat(ranking.drivers().size() + ranking.unexamined()).isEqualTo(80);
  }

  @Test
  void stoppingKeepsWhatHasArrived() {
    Problem problem = RandomProblems.planning(new SplittableRandom(1), 8, 8);
    AtomicBoolean stop = new AtomicBoolean();
    DriverRanking ranking = Drivers.rank(problem, OPTIONS, 0, part -> stop.set(true), stop::get);
    assertThat(ranking.status()).isEqualTo(Result.Status.STOPPED);
    assertThat(ranking.groups()).isNotEmpty();
    assertThat(ranking.drivers())
        .isSortedAccordingTo(Comparator.comparingDouble(Driver::narrowing).reversed());
  }
}
