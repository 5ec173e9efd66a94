package org.trapeze.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Drivers;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.engine.Deadline;
import org.trapeze.figure.Pages;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Sweep;
import org.trapeze.testing.Cases;
import org.trapeze.wording.LeftOver;

class DecisionFiguresTest {
  private static final Dimension2D SIZE = new Dimension2D(700, 450);

  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  private static PlanComparison plans(Problem problem) {
    return PlanComparison.of(problem, BalanceRule.EITHER, 0.5, Deadline.none());
  }

  private static DriverRanking ranking(String name) {
    return Drivers.rank(Cases.problem(name), Solutions.OPTIONS, 0, part -> {}, () -> false);
  }

  private static Drawing drawing(Figure figure) {
    return JavaFxRuntime.call(() -> figure.content().drawing(figure.content().extent(), SIZE));
  }

  private static PlotArea area(Figure figure) {
    return new PlotArea(figure.content().extent(), 0, 0, SIZE.getWidth(), SIZE.getHeight());
  }

  @Test
  void aFlowDiagramNamesEveryPlaceAndTheDemandThatIsUnmet() {
    Problem problem = Pages.longNames();
    PlanComparison plans = plans(problem);
    Figure figure = DecisionFigures.flowDiagram(plans, PlanKind.PLAUSIBLE);
    assertThat(Pages.texts(Pages.column(figure)))
        .containsAll(
            Stream.concat(problem.sources().stream(), problem.destinations().stream())
                .map(Place::name)
                .toList())
        .contains("Unmet demand")
        .doesNotContain("Unused supply");
    // The plausible demands add up to 50490, and the supplies to 37373.
    assertThat(figure.notes().get(0)).contains("13\u00a0117", "50\u00a0490", "unmet");
  }

  @Test
  void bandsAreAsWideAsTheirAmountsDoNotCrossInAChainAndCanBePicked() {
    Figure figure =
        DecisionFigures.flowDiagram(plans(Cases.problem("example-3")), PlanKind.PLAUSIBLE);
    FlowDiagramLayout drawing = (FlowDiagramLayout) drawing(figure);
    List<FlowBand> bands = drawing.bands();
    double scale = bands.get(0).thickness() / bands.get(0).shipment().amount();
    assertThat(figure.title()).startsWith("Plausible plan: total cost 306");
    assertThat(bands)
        .hasSize(5)
        .isSortedAccordingTo(Comparator.comparingDouble(band -> band.to().getY()));
    for (FlowBand band : bands) {
      assertThat(band.thickness()).isCloseTo(scale * band.shipment().amount(), within(1e-9));
      assertThat(drawing.pick(area(figure), band.middle(0.5), Set.of()))
          .contains(new Pick.OfRoute(band.route()));
    }
  }

  @Test
  void aPlansCostLiesOverTheOptimalCost() {
    Figure figure =
        DecisionFigures.planCost(
            plans(Cases.problem("example-3")),
            PlanKind.PLAUSIBLE,
            Optional.of(Solutions.of("example-3")));
    Function<String, List<Point2D>> points =
        label ->
            ((CurvePlot) figure.content())
                .marks().stream()
                    .filter(mark -> mark.entries().get(0).label().equals(label))
                    .flatMap(mark -> mark.points().stream())
                    .toList();
    assertThat(points.apply("Plausible plan µ"))
        .contains(new Point2D(145, 0), new Point2D(306, 1), new Point2D(520, 0));
    assertThat(points.apply("Optimal cost")).contains(new Point2D(32, 0), new Point2D(765, 0));
  }

  @Test
  void aPlanThatDoesNotExistSaysWhy() {
    PlanComparison plans =
        PlanComparison.of(Cases.problem("always-short"), BalanceRule.SURPLUS, 0.5, Deadline.none());
    assertThat(DecisionFigures.flowDiagram(plans, PlanKind.PLAUSIBLE).notice().orElseThrow())
        .startsWith("There is no plausible plan");
  }

  @Test
  void theTornadoLeadsWithTheGreatestNarrowingWhoseBarCanBePicked() {
    DriverRanking ranking = ranking("example-3");
    Figure figure = DecisionFigures.drivers(ranking);
    assertThat(drawing(figure).readOut(new Point2D(5, -0.5), Set.of()))
        .startsWith("Knowing the demand of D3", "leaves 32 to 589, which is 24% narrower");
    assertThat(drawing(figure).pick(area(figure), new Point2D(300, 5), Set.of()))
        .contains(new Pick.OfInput(ranking.drivers().get(0).input()));
    assertThat(Pages.texts(Pages.column(figure)))
        .contains("All costs", "Worst case falls")
        .doesNotContain("Unproven");
    assertThat(Pages.texts(Pages.column(DecisionFigures.drivers(ranking("profit")))))
        .contains("Worst case rises");
  }

  @Test
  void anUnprovenBarIsMarked() {
    DriverRanking ranking = ranking("example-3");
    Driver leader = ranking.drivers().get(0);
    DriverRanking open =
        new DriverRanking(
            ranking.problem(),
            ranking.balance(),
            ranking.level(),
            List.of(new Driver(leader.input(), leader.range(), leader.narrowing(), false)),
            List.of(),
            14,
            Result.Status.FINISHED);
    Figure figure = DecisionFigures.drivers(open);
    assertThat(Pages.texts(Pages.column(figure))).contains("24%?", "Unproven");
    assertThat(String.join(" ", figure.notes())).contains("14 inputs unexamined", "unproven");
  }

  @Test
  void whatThePenaltySourceSendsIsDrawnAsUnmetDemand() {
    Problem problem =
        Problem.builder()
            .source("A", FuzzyNumber.of(7))
            .source(LeftOver.PENALTY_SOURCE, FuzzyNumber.of(20))
            .destination("B", FuzzyNumber.of(5, 15, 20))
            .costRow(FuzzyNumber.of(3))
            .costRow(FuzzyNumber.of(200))
            .build();
    Figure figure = DecisionFigures.flowDiagram(plans(problem), PlanKind.PLAUSIBLE);
    assertThat(Pages.texts(Pages.column(figure)))
        .contains("7 of 15")
        .containsOnlyOnce("Unmet demand, at a penalty")
        .doesNotContain("Unmet demand", "Unused supply");
    assertThat(figure.notes()).contains("The plan leaves 8 of a demand of 15 unmet, at a penalty.");
    assertThat(
            Pages.texts(
                Pages.column(
                    Figures.objective(Sweep.run(problem, Solutions.OPTIONS), Overlays.NONE))))
        .contains("Leaves demand unmet");
  }
}
