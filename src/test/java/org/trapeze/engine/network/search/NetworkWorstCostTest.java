package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.search.Subnetwork.Method;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.WitnessCheck;
import org.trapeze.testing.NetworkBruteForce;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.testing.RandomProblems;

/** Sets the searches of listed networks against brute force, after every round. */
class NetworkWorstCostTest {
  private static final Deadline NONE = Deadline.none();
  private static final List<Method> METHODS = List.of(Method.DIFFERENCES, Method.REFERENCE);

  /** Returns how many of the ends were still open. */
  private static int assertEveryBoundHolds(Box box, End start, double truth, int seed) {
    double slack = Tolerance.CHECK * Math.abs(truth) + 1e-9;
    int open = 0;
    for (Method method : METHODS) {
      String where = method + ", seed " + seed;
      WorstCostBranchAndBound search =
          new WorstCostBranchAndBound(box, new SearchLimits(1000, 1 + seed % 3, method));
      End end = start;
      // Behind a tight cut, one reference needs very many nodes.
      int patience = method == Method.REFERENCE ? 60 : Integer.MAX_VALUE;
      for (long nodes = 0;
          !end.proven() && nodes < patience;
          nodes = search.rounds(NONE).nodes() + 1, open++) {
        end = search.run(start, NONE, 1, nodes, progress -> {});
        assertThat(truth).as(where).isBetween(end.value() - slack, end.bound() + slack);
      }
      assertThat(WitnessCheck.faultOf(end.witness(), box)).as(where).isEmpty();
    }
    return open;
  }

  private static Box box(Problem problem, BalanceRule rule) {
    Box box = Box.cut(problem, Curve.MEMBERSHIP, 0, rule);
    return problem.objective() == Objective.PROFIT ? box.negated() : box;
  }

  @Test
  void everyBoundHoldsAgainstAllWholeFlows() {
    int compared = 0;
    for (int seed : RandomProblems.seeds(150).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      Box box = box(RandomNetworks.tiny(random), RandomProblems.rule(random));
      Optional<End> start = WholeScenarios.start(box);
      if (start.isPresent()) {
        assertEveryBoundHolds(box, start.get(), new NetworkBruteForce(box).costs().high(), seed);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  @Test
  void everyBoundHoldsAgainstAllWholeScenarios() {
    assertThat(assertAgainstWholeScenarios(1500, 1, cost -> cost)).isGreaterThan(3000);
  }

  @Test
  void boundsHoldForHugeQuantitiesAndCostsWithNoCommonMeasure() {
    assertThat(assertAgainstWholeScenarios(150, 3e14 + 1, cost -> cost * Math.sqrt(Math.abs(cost))))
        .isGreaterThan(300);
  }

  @Test
  void boundsHoldForCostsInTiers() {
    assertThat(assertAgainstWholeScenarios(200, 1, cost -> cost > 26 ? 1e30 : cost))
        .isGreaterThan(400);
  }

  private static int assertAgainstWholeScenarios(int count, double unit, DoubleUnaryOperator cost) {
    int open = 0;
    for (int seed : RandomProblems.seeds(count).toArray()) {
      BalanceRule rule = RandomProblems.rule(new SplittableRandom(-seed));
      Box box = box(layered(new SplittableRandom(seed), unit, cost), rule);
      Optional<End> start = WholeScenarios.start(box);
      if (start.isPresent()) {
        double truth =
            unit
                * WholeScenarios.worstCost(box(layered(new SplittableRandom(seed), 1, cost), rule));
        open += assertEveryBoundHolds(box, start.get(), truth, seed);
      }
    }
    return open;
  }

  /**
   * Returns plants, depots and customers whose capacities often bind, with few enough whole
   * scenarios to list. Some have minimums, penalties, negative costs or routes between depots.
   */
  private static Problem layered(SplittableRandom random, double unit, DoubleUnaryOperator cost) {
    int plants = random.nextInt(2, 4);
    int depots = random.nextInt(2, 4);
    int customers = random.nextInt(3, 6);
    int odd = random.nextInt(10);
    int[] scenariosLeft = {400};
    DoubleUnaryOperator widened =
        low -> {
          int width = Math.min(random.nextInt(4), scenariosLeft[0] - 1);
          scenariosLeft[0] /= width + 1;
          return low + width;
        };
    Problem.Builder builder = Problem.builder();
    for (int k = 0; k < plants + depots + customers; k++) {
      int low =
          k < plants + depots
              ? customers * 3 / plants + random.nextInt(-2, 2)
              : random.nextInt(1, 6);
      if (k < plants) {
        builder.source("P" + k, FuzzyNumber.of(unit * low, unit * widened.applyAsDouble(low)));
      } else if (k < plants + depots) {
        double high = odd < 3 ? widened.applyAsDouble(low + 1) : low + 2;
        builder.depot(
            "P" + k,
            random.nextBoolean()
                ? FuzzyNumber.of(unit * (odd < 3 ? low + 1 : high), unit * high)
                : null);
      } else {
        builder.destination(
            "P" + k,
            FuzzyNumber.of(unit * low, unit * widened.applyAsDouble(low)),
            odd == 3 && random.nextBoolean() ? FuzzyNumber.of(random.nextInt(60)) : null);
      }
    }
    for (int from = 0; from < plants + depots; from++) {
      for (int to = plants; to < plants + depots + customers; to++) {
        boolean onward = (from < plants) == (to < plants + depots);
        if (from != to && (random.nextInt(10) < (onward ? 8 : 1) || (from == 0 && to == plants))) {
          builder.route(
              "P" + from,
              "P" + to,
              FuzzyNumber.of(cost.applyAsDouble(random.nextInt(odd == 4 && onward ? -15 : 1, 30))),
              random.nextInt(3) == 0 ? FuzzyNumber.of(unit * random.nextInt(1, 6)) : null,
              odd == 5 && random.nextInt(6) == 0 ? unit : 0);
        }
      }
    }
    return builder.build();
  }

  @Test
  void aNetworkOfOverFiveHundredNodesIsProven() {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder builder = Problem.builder();
    for (int k = 0; k < 2; k++) {
      builder.source("P" + k, FuzzyNumber.of(1299, 1301)).depot("H" + k, FuzzyNumber.of(1500));
    }
    for (int k = 0; k < 4; k++) {
      builder.route("P" + k / 2, "H" + k % 2, FuzzyNumber.of(random.nextInt(1, 30)));
    }
    for (int k = 0; k < 520; k++) {
      builder.destination("C" + k, k < 3 ? FuzzyNumber.of(4, 7) : FuzzyNumber.of(5));
      builder.route("H0", "C" + k, FuzzyNumber.of(random.nextInt(1, 30)));
      builder.route("H1", "C" + k, FuzzyNumber.of(random.nextInt(1, 30)));
    }
    Box box = box(builder.build(), BalanceRule.BALANCED);

    End end =
        new WorstCostBranchAndBound(box)
            .run(WholeScenarios.start(box).orElseThrow(), NONE, 1, 1000, progress -> {});

    assertThat(end.proven()).isTrue();
    assertThat(end.value()).isEqualTo(WholeScenarios.worstCost(box));
  }

  @Test
  void aProvenWitnessDependsNeitherOnThreadsNorOnPauses() {
    for (int seed : RandomProblems.seeds(100).toArray()) {
      Box box = box(layered(new SplittableRandom(seed), 10, cost -> cost), BalanceRule.EITHER);
      SearchLimits limits = new SearchLimits(1000, 2, Method.DIFFERENCES);
      for (End start : WholeScenarios.start(box).stream().toList()) {
        End alone = new WorstCostBranchAndBound(box, limits).prove(start, NONE, 1, end -> {});
        WorstCostBranchAndBound search = new WorstCostBranchAndBound(box, limits);
        search.rounds(NONE);
        End paused = start;
        for (int patience = 20; !paused.proven(); patience += 20) {
          paused = search.prove(paused, WholeScenarios.afterPolls(patience), 3, end -> {});
        }
        assertThat(paused.witness().plan().shipments())
            .as("seed " + seed)
            .isEqualTo(alone.witness().plan().shipments());
      }
    }
  }
}
