package org.trapeze.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;

class ProblemTest {
  private static FuzzyNumber of(double... corners) {
    return FuzzyNumber.of(corners);
  }

  private static Problem.Builder places() {
    return Problem.builder()
        .source("Orvik", of(30, 40, 45))
        .depot("Hale", of(60))
        .destination("Tessel", of(30), of(50));
  }

  @Test
  void aDepotIsARowAfterTheSourcesAndAColumnAfterTheDestinations() {
    Problem problem =
        places()
            .route("Hale", "Tessel", of(2))
            .route("Orvik", "Hale", of(3, 4, 6), of(25), 5)
            .route("Tessel", "Orvik", of(1))
            .build();

    assertThat(problem.routes()).containsExactly(new Route(1, 0), new Route(0, 1), new Route(2, 2));
    assertThat(problem.sourceName(2)).isEqualTo("Tessel");
    assertThat(problem.destinationName(2)).isEqualTo("Orvik");
    assertThat(problem.costs().get(0, 0)).isEmpty();
    assertThat(problem.costs().get(0, 1)).contains(of(3, 4, 6));
    assertThat(problem.capacities().get(0, 1)).contains(of(25));
    assertThat(problem.minimums().get(0, 1)).contains(of(5));
    assertThat(problem.capacities().get(1, 0)).isEmpty();
  }

  @Test
  void aScenarioBecomesAProblemWithTheSameRoutes() {
    Problem problem = places().route("Orvik", "Hale", of(3, 4, 6), of(20, 25, 30), 5).build();
    Problem crisp =
        Problem.builder()
            .name("middle")
            .source("Orvik", of(40))
            .depot("Hale", of(60))
            .destination("Tessel", of(30), of(50))
            .route("Orvik", "Hale", of(4), of(25), 5)
            .build();

    assertThat(problem.scenario(FuzzyNumber::middle).asProblem(problem, "middle")).isEqualTo(crisp);
  }

  @Test
  void badNetworksAreRefusedByName() {
    assertThatThrownBy(() -> places().route("Orvik", "Hull", of(1)).build())
        .hasMessage("the route from Orvik to Hull: there is no place named Hull");
    assertThatThrownBy(() -> places().depot("Orvik", null).route("Hale", "Tessel", of(1)).build())
        .hasMessageStartingWith("two places are named Orvik");
    assertThatThrownBy(
            () -> places().route("Orvik", "Hale", of(1)).route("Orvik", "Hale", of(2)).build())
        .hasMessage("the route from Orvik to Hale: it is listed twice");
    assertThatThrownBy(() -> places().route("Hale", "Hale", of(1)).build())
        .hasMessageEndingWith("it must lead to another place");
    assertThatThrownBy(() -> places().route("Orvik", "Hale", of(1), of(2, 3, 4), 5).build())
        .hasMessage("the route from Orvik to Hale: its minimum of 5 is above its capacity of 4");
    assertThatThrownBy(() -> places().route("Orvik", "Hale", of(1), of(-1, 3, 4), 0).build())
        .hasMessage("the capacity from Orvik to Hale cannot be negative, but it reaches -1");
    assertThatThrownBy(
            () -> places().route("Orvik", "Hale", of(1)).objective(Objective.RATIO).build())
        .hasMessageStartingWith("a ratio is defined for plain tables only");
  }

  @Test
  void aCycleThatGainsIsNamed() {
    Problem.Builder cycle =
        places().route("Orvik", "Hale", of(0.1)).route("Hale", "Tessel", of(0.2));

    assertThatThrownBy(() -> cycle.route("Tessel", "Orvik", of(-0.4, 0, 1)).build())
        .hasMessage(
            "the routes Orvik → Hale → Tessel → Orvik form a cycle that gains: their lowest costs add up to -0.1");
    assertThatThrownBy(() -> cycle.objective(Objective.PROFIT).build())
        .hasMessageEndingWith("their highest profits add up to 1.3");
  }

  @Test
  void aCycleWhoseCostsCancelIsAllowed() {
    Problem problem =
        places()
            .route("Orvik", "Hale", of(-0.1))
            .route("Hale", "Tessel", of(-0.2))
            .route("Tessel", "Orvik", of(0.3))
            .build();

    assertThat(problem.routes()).hasSize(3);
  }

  @Test
  void onlyNumbersOfSixteenDigitsOrMoreHaveSlack() {
    assertThat(DoubleStream.of(0.1, 66.6666666666667, 9007199254740991.0, 1e30, 1.5e-30, 0))
        .allMatch(value -> Quantity.of(value).slack() == 0);
    assertThat(DoubleStream.of(200 / 3.0, 0.1 + 0.2, Math.PI * 1e30))
        .allMatch(value -> Quantity.of(value).slack() == 1e-14 * value);
  }

  @Test
  void aCutOfExactCornersIsExactWhereADoubleIsNot() {
    Problem problem =
        Problem.builder()
            .source("S", of(9e15 - 1, 9e15, 9e15))
            .destination("D", of(1))
            .costRow(of(1))
            .build();

    Quantity end =
        Box.cut(problem, Curve.MEMBERSHIP, 0.1, BalanceRule.EITHER)
            .low()
            .quantity(Parameter.SUPPLY, 0);

    assertThat(end.decimal()).isEqualByComparingTo("8999999999999999.1");
    assertThat(end.slack()).isZero();
  }
}
