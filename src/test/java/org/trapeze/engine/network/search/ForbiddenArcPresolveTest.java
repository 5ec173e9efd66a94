package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.testing.RandomProblems;

class ForbiddenArcPresolveTest {
  @Test
  void cappingForbiddenRoutesChangesNoWorstCost() {
    long capped = RandomProblems.seeds(300).filter(ForbiddenArcPresolveTest::compare).count();
    assertThat(capped).isGreaterThan(100);
  }

  /** Returns whether any route was capped. */
  private static boolean compare(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double shift = random.nextBoolean() ? 0 : 50;
    Problem problem =
        RandomProblems.mapped(
            RandomProblems.planning(random, random.nextInt(3, 8), random.nextInt(3, 8)),
            quantity -> quantity,
            cost -> random.nextInt(5) == 0 ? null : cost.minus(FuzzyNumber.of(shift)));
    Box box = Box.cut(problem, Curve.MEMBERSHIP, 0, RandomProblems.rule(random));
    Box simpler = ForbiddenArcPresolve.applyTo(box);
    assertThat(worstCost(simpler)).as("seed " + seed).isCloseTo(worstCost(box), within(1e-6));
    return !Arrays.equals(box.highCosts().toArray(), simpler.highCosts().toArray());
  }

  /** Searches the box as it stands, without the presolve. */
  private static double worstCost(Box box) {
    List<FormSearch> forms =
        BalancedForm.of(box, Deadline.none()).stream()
            .flatMap(
                form ->
                    FormSearch.of(
                        new PricedForm(form, box.high()), SearchLimits.USUAL, Deadline.none())
                        .stream())
            .toList();
    if (forms.isEmpty()) {
      return Double.NaN;
    }
    Rounds rounds = new Rounds(forms, SearchLimits.USUAL);
    while (!rounds.isFinished()) {
      rounds.advance(1, Deadline.none());
    }
    return rounds.leader().cost();
  }
}
