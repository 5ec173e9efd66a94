package org.trapeze.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.fuzzy.Curve.MEMBERSHIP;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trapeze.decision.plan.Plans;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.NetworkBruteForce;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.testing.RandomProblems;

class NetworkMethodsTest {
  @Test
  void everyDrawGivesASampleWithinTheRangeThatBruteForceFinds() {
    RandomProblems.seeds(120)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem problem = RandomNetworks.tiny(random);
              BalanceRule rule = RandomProblems.rule(random);
              double sign = problem.objective().isMaximised() ? -1 : 1;
              Box box = Box.cut(problem, MEMBERSHIP, 0, rule);
              NetworkBruteForce brute = new NetworkBruteForce(sign < 0 ? box.negated() : box);
              Simulation run = MonteCarlo.run(problem, rule, 12, seed, () -> false);
              assertThat(run.samples())
                  .as("seed " + seed + run.warnings())
                  .hasSize(brute.isFeasible() ? 12 : 0);
              for (Sample sample : run.samples()) {
                assertThat(sign * sample.value())
                    .as("seed " + seed)
                    .isBetween(brute.costs().low() - 1e-9, brute.costs().high() + 1e-9);
                assertThat(
                        Plans.assess(problem, rule, sample.plan().shipments())
                            .optimalUpTo(MEMBERSHIP)
                            .orElse(-1))
                    .as("seed " + seed)
                    .isGreaterThan(sample.membership() - 1e-6);
              }
            });
  }

  @Test
  void theMethodsForTablesSaySoAndTheOthersAnswer() {
    Problem problem =
        Problem.builder()
            .source("Orvik", FuzzyNumber.of(60))
            .depot("Hale", FuzzyNumber.of(30))
            .destination("Tessel", FuzzyNumber.of(30, 40, 50), FuzzyNumber.of(40, 50, 60))
            .route("Orvik", "Hale", FuzzyNumber.of(3))
            .route("Hale", "Tessel", FuzzyNumber.of(1, 2, 3))
            .build();
    for (Outcome outcome : Methods.compare(problem, SweepOptions.defaults()).outcomes()) {
      switch (outcome.method()) {
        case EBRAHIMNEJAD_VERDEGAY, MAHMOODIRAD, FUZZY_MODI ->
            assertThat(((Outcome.NoAnswer) outcome).reason()).contains("only for a plain table");
        default -> {
          Outcome.Answer answer = (Outcome.Answer) outcome;
          assertThat(answer.objective().membership().corners())
              .isEqualTo(
                  answer.sweep().isPresent()
                      ? List.of(120.0, 650.0, 650.0, 1380.0)
                      : List.of(520.0, 650.0, 650.0, 780.0));
          assertThat(answer.flow(1, 0).orElseThrow().membership().corners()).containsOnly(30.0);
        }
      }
    }
  }
}
