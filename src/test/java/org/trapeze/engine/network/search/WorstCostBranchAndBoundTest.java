package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.search.Subnetwork.Method;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.WitnessCheck;
import org.trapeze.testing.RandomProblems;

/**
 * Sets the search against brute force and against its own other relaxation, with which it shares
 * only the simplex and the rounds. Tasks of a few nodes let even small boxes be cut short anywhere.
 */
class WorstCostBranchAndBoundTest {
  private static final Deadline NONE = Deadline.none();
  private static final SearchLimits BY_DIFFERENCES =
      new SearchLimits(1000, 400, Method.DIFFERENCES);

  private static End prove(Box box, End start, SearchLimits limits, int threads) {
    return new WorstCostBranchAndBound(box, limits).prove(start, NONE, threads, end -> {});
  }

  private static Box box(Problem problem, SplittableRandom random) {
    return Box.cut(problem, Curve.MEMBERSHIP, random.nextInt(3) / 7.0, RandomProblems.rule(random));
  }

  /** Interrupts a search at random points, and returns how many of its ends were still open. */
  private static int assertEveryBoundHolds(
      Box box, End start, double truth, SplittableRandom random, String where) {
    double slack = Tolerance.CHECK * Math.abs(truth) + 1e-9;
    End bracket = new WorstCostBranchAndBound(box).bracket(NONE);
    assertThat(truth).as(where).isBetween(bracket.value() - slack, bracket.bound() + slack);
    SearchLimits limits =
        new SearchLimits(
            random.nextBoolean() ? 3 : 1000,
            random.nextInt(1, 6),
            box.sources() * box.destinations() > 100 || random.nextInt(5) > 0
                ? Method.INTERVALS
                : Method.DIFFERENCES);
    WorstCostBranchAndBound search = new WorstCostBranchAndBound(box, limits);
    search.rounds(NONE);
    End end = start;
    int open = 0;
    for (int patience = 20; !end.proven(); patience += patience / 4, open++) {
      // Starting from the poor end each time keeps an earlier bound from hiding a false one.
      End next =
          search.prove(
              start, WholeScenarios.afterPolls(random.nextInt(1, patience)), 1, progress -> {});
      assertThat(truth).as(where).isBetween(next.value() - slack, next.bound() + slack);
      assertThat(next.gap()).as(where).isLessThanOrEqualTo(end.gap() + slack);
      end = next;
    }
    assertThat(WitnessCheck.faultOf(end.witness(), box)).as(where).isEmpty();
    return open;
  }

  @Test
  void everyBoundHoldsAgainstAllWholeScenarios() {
    int open = 0;
    for (int seed : RandomProblems.seeds(1500).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      Box box = smallWholeBox(random);
      Optional<End> start = WholeScenarios.start(box);
      if (start.isPresent()) {
        open +=
            assertEveryBoundHolds(
                box, start.get(), WholeScenarios.worstCost(box), random, "seed " + seed);
      }
    }
    assertThat(open).isGreaterThan(3000);
  }

  @Test
  void everyBoundHoldsOnManyLanes() {
    for (int seed : RandomProblems.seeds(30).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = 20;
      // Half the sources reach only half the destinations, which is a cut that can be tight.
      RouteTable costs =
          RouteTable.of(
              size,
              size,
              (i, j) -> i < size / 2 && j >= size / 2 ? RouteTable.FORBIDDEN : random.nextInt(30));
      List<Interval> quantities =
          IntStream.range(0, 2 * size)
              .mapToObj(k -> k % 7 == 0 ? new Interval(1, 3) : new Interval(2, 2))
              .toList();
      Box box =
          new Box(
              quantities.subList(0, size),
              quantities.subList(size, 2 * size),
              costs,
              costs,
              BalanceRule.BALANCED);
      End start = WholeScenarios.start(box).orElseThrow();
      assertEveryBoundHolds(box, start, WholeScenarios.worstCost(box), random, "seed " + seed);
    }
  }

  private static Box smallWholeBox(SplittableRandom random) {
    int sources = random.nextInt(2, 5);
    int destinations = random.nextInt(2, 9 - sources);
    List<Interval> quantities =
        random
            .ints(sources + destinations, 0, 4)
            .mapToObj(low -> new Interval(low, low + random.nextInt(4)))
            .toList();
    int closed = random.nextInt(5);
    int cheapest = random.nextInt(4) == 0 ? -4 : 0;
    int range = random.nextBoolean() ? 3 : 30;
    RouteTable costs =
        RouteTable.of(
            sources,
            destinations,
            (i, j) ->
                random.nextInt(8) < closed
                    ? RouteTable.FORBIDDEN
                    : random.nextInt(cheapest, range));
    return new Box(
        quantities.subList(0, sources),
        quantities.subList(sources, quantities.size()),
        costs,
        costs,
        RandomProblems.rule(random));
  }

  @Test
  void bothRelaxationsAgreeWithTiesNegativeCostsAndForbiddenRoutes() {
    assertAgreement(
        1500, random -> RandomProblems.mixed(random, random.nextInt(1, 7), random.nextInt(1, 8)));
  }

  @Test
  void theyAgreeOnFewLanesWhoseCutsCanBeTight() {
    assertAgreement(
        500, random -> RandomProblems.lanes(random, random.nextInt(4, 9), random.nextInt(4, 9)));
  }

  @Test
  void theyAgreeOnNarrowNetworks() {
    assertAgreement(
        10,
        random ->
            random.nextBoolean()
                ? RandomProblems.mixed(random, 2, 46)
                : RandomProblems.mixed(random, 46, 2));
  }

  @Test
  void theyAgreeOnCostsWithNoCommonMeasure() {
    assertAgreement(
        200,
        random ->
            RandomProblems.mapped(
                RandomProblems.mixed(random, random.nextInt(2, 6), random.nextInt(2, 6)),
                quantity -> quantity.times(Math.sqrt(random.nextInt(1, 4))),
                cost -> cost.times(Math.sqrt(random.nextInt(1, 4)))));
  }

  private static void assertAgreement(int boxes, Function<SplittableRandom, Problem> problems) {
    int compared = 0;
    for (int seed : RandomProblems.seeds(boxes).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      Box box = box(problems.apply(random), random);
      Optional<End> start = WholeScenarios.start(box);
      if (start.isPresent()) {
        End truth = prove(box, start.get(), BY_DIFFERENCES, 1);
        assertThat(truth.proven()).as("seed " + seed).isTrue();
        assertEveryBoundHolds(box, start.get(), truth.value(), random, "seed " + seed);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(boxes / 2);
  }

  @Test
  void aProvenWitnessDependsNeitherOnThreadsNorOnPauses() {
    SearchLimits limits = new SearchLimits(1000, 5, Method.INTERVALS);
    for (int seed : RandomProblems.seeds(120).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      Box box =
          box(
              seed % 2 == 0
                  ? RandomProblems.lanes(random, 7, 7)
                  : RandomProblems.mixed(random, 7, 7),
              random);
      for (End start : WholeScenarios.start(box).stream().toList()) {
        End alone = prove(box, start, limits, 1);
        WorstCostBranchAndBound search = new WorstCostBranchAndBound(box, limits);
        search.rounds(NONE);
        End paused = start;
        for (int patience = 50; !paused.proven(); patience += 10) {
          paused = search.prove(paused, WholeScenarios.afterPolls(patience), 3, progress -> {});
        }
        assertThat(List.of(paused, prove(box, start, limits, 4)))
            .allMatch(
                end -> end.witness().plan().shipments().equals(alone.witness().plan().shipments()),
                "seed " + seed);
      }
    }
  }

  @Test
  void aSearchThatIsOutOfMemoryGoesDepthFirstAndStillProves() {
    Box box =
        Box.cut(
            RandomProblems.planning(new SplittableRandom(1), 15, 15),
            Curve.MEMBERSHIP,
            0,
            BalanceRule.EITHER);
    End end = WholeScenarios.start(box).orElseThrow();
    int[] most = new int[2];
    for (int k = 0; k < 2; k++) {
      WorstCostBranchAndBound search =
          new WorstCostBranchAndBound(
              box, new SearchLimits(k == 0 ? 10 : 1_000_000, 3, Method.DIFFERENCES));
      for (long nodes = 1; !search.run(end, NONE, 1, nodes, progress -> {}).proven(); nodes += 50) {
        most[k] = Math.max(most[k], search.rounds(NONE).openBranches());
      }
    }
    assertThat(most[0]).isLessThan(most[1] / 2);
  }
}
