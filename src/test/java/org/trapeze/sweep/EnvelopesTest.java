package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Level;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Witness;
import org.trapeze.testing.RandomProblems;

class EnvelopesTest {
  private static final double SLACK = 1e-7;

  @Test
  void sampledPlansLieInTheExactEnvelopeWhichLiesInTheOuterOneAndLevelsAreNested() {
    RandomProblems.seeds(150).forEach(EnvelopesTest::check);
  }

  private static void check(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomProblems.mixed(random, random.nextInt(2, 5), random.nextInt(2, 6));
    SweepOptions options =
        SweepOptions.defaults()
            .withLevels(4)
            .withFlows(Flows.BOTH)
            .withEngine(EngineChoice.NETWORK);
    List<Level.Feasible> levels = Sweep.run(problem, options).feasibleLevels(Curve.MEMBERSHIP);
    for (int k = 0; k < levels.size(); k++) {
      Level.Feasible level = levels.get(k);
      Level.Feasible lower = levels.get(Math.max(0, k - 1));
      Box box = Box.cut(problem, Curve.MEMBERSHIP, level.alpha(), BalanceRule.EITHER);
      assertWithin(values(level.objective()), values(lower.objective()), seed);
      List<Witness> samples =
          Stream.generate(() -> sample(box, random)).limit(15).flatMap(Optional::stream).toList();
      samples.forEach(
          sample ->
              assertWithin(
                  new Interval(sample.objective(), sample.objective()),
                  values(level.objective()),
                  seed));
      for (int i = 0; i < box.sources(); i++) {
        for (int j = 0; j < box.destinations(); j++) {
          Interval exact = values(level.exactFlows().orElseThrow().range(i, j));
          assertWithin(exact, outer(level, i, j), seed);
          assertWithin(exact, values(lower.exactFlows().orElseThrow().range(i, j)), seed);
          assertWithin(outer(level, i, j), outer(lower, i, j), seed);
          for (Witness sample : samples) {
            assertWithin(
                new Interval(sample.plan().amount(i, j), sample.plan().amount(i, j)), exact, seed);
          }
        }
      }
    }
  }

  private static Optional<Witness> sample(Box box, SplittableRandom random) {
    ToDoubleFunction<Interval> draw =
        range ->
            range.low() == range.high()
                ? range.low()
                : range.low()
                    + (range.high() - range.low())
                        * Math.max(0, Math.min(1, random.nextDouble(-1, 2)));
    RouteTable costs =
        RouteTable.of(
            box.sources(),
            box.destinations(),
            (i, j) ->
                draw.applyAsDouble(
                    new Interval(box.lowCosts().get(i, j), box.highCosts().get(i, j))));
    return BoxSolver.optimum(
        Objective.COST,
        new Scenario(
            box.supplies().stream().mapToDouble(draw).toArray(),
            box.demands().stream().mapToDouble(draw).toArray(),
            costs),
        Deadline.none());
  }

  private static Interval values(Range range) {
    return new Interval(range.min().value(), Math.max(range.min().value(), range.max().value()));
  }

  private static Interval outer(Level.Feasible level, int i, int j) {
    OuterFlows flows = level.outerFlows().orElseThrow();
    return new Interval(flows.min().get(i, j), flows.max().get(i, j));
  }

  private static void assertWithin(Interval inner, Interval outer, int seed) {
    assertThat(inner.low()).as("seed " + seed).isGreaterThan(outer.low() - SLACK);
    assertThat(inner.high()).as("seed " + seed).isLessThan(outer.high() + SLACK);
  }
}
