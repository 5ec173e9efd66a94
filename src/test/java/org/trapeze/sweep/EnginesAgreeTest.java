package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.testing.Expectations.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.testing.RandomProblems;

class EnginesAgreeTest {
  @Test
  void onTheObjectiveAndTheOuterFlowsOfThousandsOfBoxes() {
    RandomProblems.seeds(400).forEach(seed -> compare(seed, Flows.OUTER, 5));
  }

  @Test
  void onTheExactFlows() {
    RandomProblems.seeds(60).forEach(seed -> compare(-1 - seed, Flows.BOTH, 2));
  }

  private static void compare(int seed, Flows flows, int levels) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomProblems.mixed(random, random.nextInt(1, 4), random.nextInt(1, 4));
    SweepOptions options =
        SweepOptions.defaults()
            .withLevels(levels)
            .withFlows(flows)
            .withBalance(RandomProblems.rule(random));
    Result network = Sweep.run(problem, options.withEngine(EngineChoice.NETWORK));
    Result milp = Sweep.run(problem, options.withEngine(EngineChoice.MILP));
    String where = "seed " + seed;
    assertThat(network.warnings()).as(where).isEmpty();
    assertThat(milp.warnings()).as(where).isEmpty();
    double[] expected = numbers(milp);
    double[] actual = numbers(network);
    assertThat(actual).as(where).hasSameSizeAs(expected);
    for (int k = 0; k < actual.length; k++) {
      assertClose(actual[k], expected[k], where + ", number " + k);
    }
  }

  private static double[] numbers(Result result) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Level.Feasible level : result.feasibleLevels(Curve.MEMBERSHIP)) {
      numbers.add(level.objective().min().value()).add(level.objective().max().value());
      Arrays.stream(level.outerFlows().orElseThrow().min().toArray()).forEach(numbers);
      Arrays.stream(level.outerFlows().orElseThrow().max().toArray()).forEach(numbers);
      level.exactFlows().ifPresent(exact -> exact.ends().mapToDouble(End::value).forEach(numbers));
    }
    return numbers.build().toArray();
  }
}
