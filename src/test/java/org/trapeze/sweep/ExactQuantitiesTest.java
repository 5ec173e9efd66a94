package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Expectations;
import org.trapeze.testing.Neighbour;
import org.trapeze.testing.RandomProblems;
import org.trapeze.trace.Tracer;

class ExactQuantitiesTest {
  private static final JsonNode CASES = Cases.json(Cases.FOLDER.resolve("exactness-cases.json"));

  private static JsonNode named(String name) {
    return CASES
        .valueStream()
        .filter(each -> each.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "supply-is-a-sum",
        "thirds",
        "thirds-with-surplus",
        "pair-1e12",
        "only-supplier-may-fail",
        "small-whole-numbers"
      })
  void everyCaseIsProvenAndTraced(String name) {
    JsonNode expected = named(name).get("expected");
    Problem problem = Cases.problem(named(name).get("problem"));
    for (EngineChoice engine :
        problem.routes().size() > 12
            ? List.of(EngineChoice.NETWORK)
            : List.of(EngineChoice.NETWORK, EngineChoice.MILP)) {
      SweepOptions options =
          Expectations.optionsOf(expected)
              .withEngine(engine)
              .withFlows(engine == EngineChoice.MILP ? Flows.EXACT : Flows.BOTH);

      Result result = Tracer.trace(Sweep.run(problem, options), options.withFlows(Flows.NONE));

      Expectations.assertMatches(result, expected);
      assertThat(result.warnings()).isEmpty();
      assertThat(result.trace(Curve.MEMBERSHIP).orElseThrow().unfinished()).isEmpty();
    }
  }

  @Test
  void numbersThatNoUnitHoldsAreRefusedByName() {
    assertThatThrownBy(
            () ->
                Sweep.run(Cases.problem(named("hub-1e30").get("problem")), SweepOptions.defaults()))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageStartingWith("the supply of Hub (1e30) and the supply of P2 (")
        .hasMessageContaining("lie too far apart");
  }

  @Test
  void outerFlowsThatHangOnTheLastDigitsOfAPaidProhibitiveCostAreNotProven() {
    Problem problem =
        Problem.builder()
            .source("A", FuzzyNumber.of(Math.PI))
            .source("B", FuzzyNumber.of(10))
            .destination("C", FuzzyNumber.of(5))
            .destination("D", FuzzyNumber.of(Math.E))
            .costRow(FuzzyNumber.of(1), FuzzyNumber.of(2))
            .costRow(FuzzyNumber.of(1e12), FuzzyNumber.of(3))
            .build();

    Level.Feasible level =
        Sweep.run(problem, SweepOptions.defaults().withAlphas(List.of(1.0)))
            .allFeasibleLevels()
            .get(0);

    assertThat(level.objective().proven()).isTrue();
    assertThat(level.outerFlows().orElseThrow().proven()).isFalse();
  }

  @Test
  void fifteenDigitsAreExactAsTheyStand() {
    Problem.Builder builder =
        Problem.builder()
            .source("S", FuzzyNumber.of(200))
            .costRow(FuzzyNumber.of(1), FuzzyNumber.of(1), FuzzyNumber.of(1));
    Stream.of("A", "B", "C")
        .forEach(name -> builder.destination(name, FuzzyNumber.of(66.6666666666667)));

    Result result =
        Sweep.run(builder.build(), SweepOptions.defaults().withBalance(BalanceRule.BALANCED));

    assertThat(result.firstInfeasibleLevel(Curve.MEMBERSHIP).orElseThrow().cause())
        .startsWith("total supply is at most 200, but total demand is at least 200.0000000000001");
  }

  @ParameterizedTest
  @CsvSource({"NETWORK, 120", "MILP, 20"})
  void aRegionThatBalancesByItselfChangesNoAnswer(EngineChoice engine, int count) {
    for (Neighbour neighbour : Neighbour.values()) {
      RandomProblems.seeds(count)
          .forEach(
              seed -> {
                SplittableRandom random = new SplittableRandom(seed);
                Problem small = RandomProblems.tiny(random, Objective.COST);
                SweepOptions options =
                    SweepOptions.defaults()
                        .withAlphas(List.of(0.0, 1 / 3.0, 0.5, 1.0))
                        .withBalance(RandomProblems.rule(random))
                        .withFlows(Flows.EXACT);
                double[][] region = neighbour.region(random);
                double price = neighbour == Neighbour.CLOSED_REGION ? 3 : 0;
                Problem both = Neighbour.beside(small, region[0], region[1], price, null);
                String where = neighbour + ", seed " + seed;
                assertSameBut(
                    assertDoesNotThrow(() -> Sweep.run(both, options.withEngine(engine)), where),
                    Sweep.run(small, options.withEngine(EngineChoice.NETWORK)),
                    price * region[0][0],
                    where);
              });
    }
  }

  @Test
  void aRegionThatBalancesByItselfChangesNoFormula() {
    for (Neighbour neighbour : Neighbour.values()) {
      RandomProblems.seeds(20)
          .forEach(
              seed -> {
                SplittableRandom random = new SplittableRandom(seed);
                Problem small = RandomProblems.tiny(random, Objective.COST);
                SweepOptions options =
                    SweepOptions.defaults()
                        .withLevels(3)
                        .withBalance(RandomProblems.rule(random))
                        .withFlows(Flows.NONE)
                        .withEngine(EngineChoice.NETWORK);
                double[][] region = neighbour.region(random);
                Result both =
                    Tracer.trace(
                        Sweep.run(Neighbour.beside(small, region[0], region[1], 0, null), options),
                        options);
                Optional<Trace> expected =
                    Tracer.trace(Sweep.run(small, options), options).trace(Curve.MEMBERSHIP);
                String where = neighbour + ", seed " + seed;
                // Beside more than 1e9, the levels near the end of a curve have too many digits,
                // and the result says so.
                if (region[1][0] < 1e9 || both.warnings().isEmpty()) {
                  assertThat(both.warnings()).as(where).isEmpty();
                  assertThat(both.trace(Curve.MEMBERSHIP).map(Trace::height))
                      .as(where)
                      .isEqualTo(expected.map(Trace::height));
                  expected.ifPresent(
                      trace ->
                          random
                              .doubles(10)
                              .map(share -> share * trace.height())
                              .forEach(
                                  alpha ->
                                      Stream.of(Side.values())
                                          .forEach(
                                              side ->
                                                  Expectations.assertClose(
                                                      both.trace(Curve.MEMBERSHIP)
                                                          .orElseThrow()
                                                          .end(side)
                                                          .at(alpha),
                                                      trace.end(side).at(alpha),
                                                      where))));
                }
              });
    }
  }

  @Test
  void noPlanPaysAProhibitiveCostOnARounding() {
    RandomProblems.seeds(100)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem small = RandomProblems.planning(random, 2, 3);
              SweepOptions options =
                  SweepOptions.defaults()
                      .withLevels(3)
                      .withBalance(RandomProblems.rule(random))
                      .withFlows(Flows.NONE)
                      .withEngine(EngineChoice.NETWORK);
              double[][] region = Neighbour.CLOSED_REGION.region(random);
              Problem both =
                  Neighbour.beside(
                      small,
                      region[0],
                      region[1],
                      0,
                      FuzzyNumber.of(random.nextBoolean() ? 1e30 : 1e12));
              assertSameBut(
                  assertDoesNotThrow(() -> Sweep.run(both, options), "seed " + seed),
                  Sweep.run(small, options),
                  0,
                  "seed " + seed);
            });
  }

  @Test
  void aHubWithAHugeBufferActsLikeOneWithAnAmpleOne() {
    JsonNode hub = named("hub-1e30");
    for (double buffer : new double[] {1e9, 1e12 + 1, 1e15, 0x1p53 - 1}) {
      ObjectNode problem = hub.get("problem").deepCopy();
      ((ObjectNode) problem.get("sources").get(2)).put("supply", buffer);
      ((ObjectNode) problem.get("destinations").get(2)).put("demand", buffer);
      for (EngineChoice engine : List.of(EngineChoice.NETWORK, EngineChoice.MILP)) {
        Expectations.assertMatches(
            Sweep.run(
                Cases.problem(problem),
                Expectations.optionsOf(hub.get("expected"))
                    .withEngine(engine)
                    .withFlows(Flows.NONE)),
            hub.get("expected"));
      }
    }
  }

  private static void assertSameBut(Result result, Result small, double fixedCost, String where) {
    assertThat(result.allFeasibleLevels()).as(where).hasSameSizeAs(small.allFeasibleLevels());
    for (int k = 0; k < small.allFeasibleLevels().size(); k++) {
      Level.Feasible found = result.allFeasibleLevels().get(k);
      Level.Feasible expected = small.allFeasibleLevels().get(k);
      assertThat(found.objective().proven()).as(where).isTrue();
      for (Side side : Side.values()) {
        Expectations.assertClose(
            found.objective().end(side).value(),
            fixedCost + expected.objective().end(side).value(),
            where);
        for (Route route :
            expected.exactFlows().isEmpty() ? List.<Route>of() : small.problem().routes()) {
          Expectations.assertClose(
              found
                  .exactFlows()
                  .orElseThrow()
                  .range(route.source(), route.destination())
                  .end(side)
                  .value(),
              expected
                  .exactFlows()
                  .get()
                  .range(route.source(), route.destination())
                  .end(side)
                  .value(),
              where);
        }
      }
    }
    Shortfall shortfall = result.shortfall(Curve.MEMBERSHIP).orElseThrow();
    Expectations.assertClose(
        shortfall.at(0.5).orElseThrow().high(),
        small.shortfall(Curve.MEMBERSHIP).orElseThrow().at(0.5).orElseThrow().high(),
        where);
    assertThat(shortfall.safeLevel())
        .as(where)
        .isEqualTo(small.shortfall(Curve.MEMBERSHIP).orElseThrow().safeLevel());
  }
}
