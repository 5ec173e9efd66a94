package org.trapeze.decision.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trapeze.fuzzy.Curve.MEMBERSHIP;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Side;
import org.trapeze.result.WitnessCheck;
import org.trapeze.sweep.Profits;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.NetworkBruteForce;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.testing.RandomProblems;
import org.trapeze.wording.DriverWords;

class NetworkDriversTest {
  @Test
  void everyPinchedRangeAgreesWithBruteForce() {
    Set<Input.Kind> narrowing = EnumSet.noneOf(Input.Kind.class);
    RandomProblems.seeds(200)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem problem = RandomNetworks.tiny(random);
              BalanceRule rule = RandomProblems.rule(random);
              DriverRanking ranking =
                  Drivers.rank(problem, SweepOptions.defaults().withBalance(rule), 0);
              if (ranking.level() instanceof Level.Feasible) {
                assertThat(ranking.drivers())
                    .hasSize((int) problem.numbers().filter(number -> !number.isCrisp()).count());
              }
              for (Driver driver :
                  Stream.concat(ranking.drivers().stream(), ranking.groups().stream()).toList()) {
                check(
                    problem,
                    rule,
                    driver,
                    "seed " + seed + ", " + DriverWords.name(problem, driver.input()));
                if (driver.narrowing() > 0) {
                  narrowing.add(driver.input().kind());
                }
              }
            });
    assertThat(narrowing)
        .contains(Input.Kind.CAPACITY, Input.Kind.DEPOT_CAPACITY, Input.Kind.PENALTY);
  }

  private static void check(Problem problem, BalanceRule rule, Driver driver, String name) {
    boolean profit = problem.objective().isMaximised();
    Problem pinched = new Pinching(problem).with(driver.input());
    Box box = Box.cut(pinched, MEMBERSHIP, 0, rule);
    NetworkBruteForce brute = new NetworkBruteForce(profit ? box.negated() : box);
    assertThat(driver.range().isPresent()).as(name).isEqualTo(brute.isFeasible());
    driver
        .range()
        .map(range -> Profits.negatedIfProfit(problem, range))
        .ifPresent(
            range -> {
              assertThat(driver.proven()).as(name).isTrue();
              assertThat(range.min().value()).as(name).isCloseTo(brute.costs().low(), within(1e-9));
              assertThat(range.max().value())
                  .as(name)
                  .isCloseTo(brute.costs().high(), within(1e-9));
              for (Side side : Side.values()) {
                assertThat(
                        WitnessCheck.faultOf(
                            range.end(side).witness(), profit ? box.negated() : box))
                    .as(name)
                    .isEmpty();
              }
            });
  }
}
