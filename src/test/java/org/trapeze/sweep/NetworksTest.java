package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Bottleneck;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Expectations;
import org.trapeze.testing.NetworkBruteForce;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.testing.RandomProblems;

class NetworksTest {
  private static final JsonNode CASES = Cases.json(Cases.FOLDER.resolve("network-cases.json"));
  private static final SweepOptions WIDEST =
      SweepOptions.defaults().withAlphas(List.of(0.0)).withFlows(Flows.EXACT);

  static Stream<Arguments> cases() {
    // The MILP takes many seconds on the larger ones.
    return Stream.concat(
        IntStream.range(0, CASES.size()).mapToObj(k -> Arguments.of(k, EngineChoice.NETWORK)),
        IntStream.range(0, CASES.size())
            .filter(
                k ->
                    CASES.get(k).get("problem").get("routes").size()
                        <= Integer.getInteger("trapeze.milpRoutes", 9))
            .mapToObj(k -> Arguments.of(k, EngineChoice.MILP)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyCaseMatchesItsIndependentlyComputedResult(int index, EngineChoice engine) {
    JsonNode expected = CASES.get(index).get("expected");
    boolean flows = !expected.findPath("exactFlows").isMissingNode();
    SweepOptions options =
        Expectations.optionsOf(expected)
            .withEngine(engine)
            .withFlows(flows ? Flows.EXACT : Flows.NONE)
            .withTimeLimit(Duration.ofHours(1));

    Result result = Sweep.run(Cases.problem(CASES.get(index).get("problem")), options);

    Expectations.assertMatches(result, expected);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"NETWORK, 1000", "MILP, 150"})
  void theSweepAgreesWithBruteForce(EngineChoice engine, int count) {
    RandomProblems.seeds(count)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem problem = RandomNetworks.tiny(random);
              BalanceRule rule = RandomProblems.rule(random);
              Result result =
                  assertDoesNotThrow(
                      () -> Sweep.run(problem, WIDEST.withBalance(rule).withEngine(engine)),
                      "seed " + seed);
              assertAgrees(
                  result,
                  new NetworkBruteForce(
                      LevelSubproblem.of(problem, Curve.MEMBERSHIP, 0, rule).box()),
                  "seed " + seed);
            });
  }

  private static void assertAgrees(Result result, NetworkBruteForce truth, String where) {
    Level level = result.levels(Curve.MEMBERSHIP).get(0);
    assertThat(result.shortfall(Curve.MEMBERSHIP).orElseThrow().at(0))
        .as(where)
        .contains(truth.shortfall());
    assertThat(level instanceof Level.Feasible).as(where).isEqualTo(truth.isFeasible());
    if (level instanceof Level.Feasible found) {
      Range cost = Profits.negatedIfProfit(result.problem(), found.objective());
      assertThat(cost.proven() && found.exactFlows().orElseThrow().proven()).as(where).isTrue();
      assertThat(new Interval(cost.min().value(), cost.max().value()))
          .as(where)
          .isEqualTo(truth.costs());
      assertThat(
              IntStream.range(0, result.problem().routes().size())
                  .mapToObj(found.exactFlows().get()::range)
                  .map(range -> new Interval(range.min().value(), range.max().value())))
          .as(where)
          .containsExactlyElementsOf(truth.exactFlows());
    }
  }

  @Test
  void aTableWrittenAsRoutesWithIdleCapacitiesHasTheSameAnswers() {
    RandomProblems.seeds(150)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem table =
                  RandomProblems.mixed(random, random.nextInt(1, 5), random.nextInt(1, 5));
              SweepOptions options =
                  WIDEST
                      .withAlphas(List.of(0.0, 0.7))
                      .withBalance(RandomProblems.rule(random))
                      .withEngine(EngineChoice.NETWORK);
              Result expected = Sweep.run(table, options);
              for (FuzzyNumber capacity :
                  expected.allFeasibleLevels().isEmpty()
                      ? List.<FuzzyNumber>of()
                      : Arrays.asList(null, FuzzyNumber.of(1e6))) {
                asRoutes(table, capacity)
                    .ifPresent(
                        routes -> assertSame(Sweep.run(routes, options), expected, "seed " + seed));
              }
            });
  }

  private static Optional<Problem> asRoutes(Problem table, FuzzyNumber capacity) {
    Problem.Builder builder = Problem.builder().objective(table.objective());
    table.sources().forEach(place -> builder.source(place.name(), place.quantity()));
    table.destinations().forEach(place -> builder.destination(place.name(), place.quantity()));
    for (Route route : table.routes()) {
      table
          .costs()
          .get(route.source(), route.destination())
          .ifPresent(
              cost ->
                  builder.route(
                      table.sourceName(route.source()),
                      table.destinationName(route.destination()),
                      cost,
                      capacity,
                      0));
    }
    return table.routes().stream()
            .anyMatch(route -> table.costs().get(route.source(), route.destination()).isPresent())
        ? Optional.of(builder.build())
        : Optional.empty();
  }

  private static void assertSame(Result result, Result expected, String where) {
    assertThat(result.allFeasibleLevels()).as(where).hasSameSizeAs(expected.allFeasibleLevels());
    for (int k = 0; k < result.allFeasibleLevels().size(); k++) {
      Level.Feasible one = result.allFeasibleLevels().get(k);
      Level.Feasible other = expected.allFeasibleLevels().get(k);
      for (Side side : Side.values()) {
        Expectations.assertClose(
            one.objective().end(side).value(), other.objective().end(side).value(), where);
        for (Route route : expected.problem().routes()) {
          Expectations.assertClose(
              one.exactFlows()
                  .orElseThrow()
                  .range(route.source(), route.destination())
                  .end(side)
                  .value(),
              other
                  .exactFlows()
                  .orElseThrow()
                  .range(route.source(), route.destination())
                  .end(side)
                  .value(),
              where);
        }
      }
    }
  }

  @Test
  void aCycleThatCostsNothingIsNamedBesideTheFlows() {
    Problem problem =
        Problem.builder()
            .source("Mill", FuzzyNumber.of(5))
            .depot("A", null)
            .depot("B", null)
            .destination("Shop", FuzzyNumber.of(4, 5, 6))
            .route("Mill", "A", FuzzyNumber.of(1))
            .route("A", "B", FuzzyNumber.of(0, 1, 2))
            .route("B", "A", FuzzyNumber.of(0))
            .route("B", "Shop", FuzzyNumber.of(1))
            .build();

    Result result = Sweep.run(problem, WIDEST);

    assertThat(result.allFeasibleLevels().get(0).objective().max().value()).isEqualTo(20);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("the routes A → B → A form a cycle that can cost nothing");
    assertThat(Sweep.run(problem, WIDEST.withFlows(Flows.NONE)).warnings()).isEmpty();
  }

  @Test
  void anUnprovenEndSuggestsAPriceWhichThenProvesItAtOnce() {
    Problem lanes = RandomProblems.lanes(new SplittableRandom(1), 20, 20);
    SweepOptions noTime = WIDEST.withFlows(Flows.NONE).withTimeLimit(Duration.ZERO);
    Problem.Builder priced = Problem.builder();
    lanes
        .destinations()
        .forEach(place -> priced.destination(place.name(), place.quantity(), FuzzyNumber.of(500)));
    for (int i = 0; i < 20; i++) {
      int source = i;
      priced
          .source("S" + i, lanes.sources().get(i).quantity())
          .costRow(
              IntStream.range(0, 20)
                  .mapToObj(j -> lanes.costs().get(source, j).orElse(null))
                  .toArray(FuzzyNumber[]::new));
    }

    assertThat(Sweep.run(lanes, noTime).warnings())
        .singleElement()
        .asString()
        .endsWith("a price for unmet demand at every destination would make it exact");
    assertThat(Sweep.run(priced.build(), noTime).warnings()).isEmpty();
  }

  @Test
  void aDepotSellsNothingThatNobodyMade() {
    Problem problem =
        Problem.builder()
            .objective(Objective.PROFIT)
            .source("Mill", FuzzyNumber.of(50))
            .depot("Hub", null)
            .destination("Shop", FuzzyNumber.of(100))
            .route("Mill", "Hub", FuzzyNumber.of(-1))
            .route("Hub", "Shop", FuzzyNumber.of(3))
            .build();

    Witness best =
        Sweep.run(problem, WIDEST).allFeasibleLevels().get(0).objective().max().witness();

    assertThat(best.objective()).isEqualTo(100);
    assertThat(best.unmetDemand(0)).isEqualTo(50);
  }

  @Test
  void anInfeasibleLevelNamesThePlacesAndTheAmounts() {
    Problem.Builder places =
        Problem.builder()
            .source("Mill", FuzzyNumber.of(50))
            .depot("Hub", FuzzyNumber.of(10, 20, 40))
            .destination("Shop", FuzzyNumber.of(30))
            .route("Mill", "Hub", FuzzyNumber.of(1))
            .route("Hub", "Shop", FuzzyNumber.of(3));

    Result result =
        Sweep.run(
            places.build(), WIDEST.withAlphas(List.of(0.0, 1.0)).withBalance(BalanceRule.SURPLUS));

    assertThat(result.firstInfeasibleLevel(Curve.MEMBERSHIP))
        .contains(
            new Level.Infeasible(
                1,
                "Shop cannot be served: the demand is at least 30, but the open routes can bring at most 20"));
    assertThat(result.shortfall(Curve.MEMBERSHIP).orElseThrow().bottleneck())
        .contains(new Bottleneck(List.of(), List.of(0), List.of(), List.of(0)));
  }
}
