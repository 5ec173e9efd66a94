package org.trapeze.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Content;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Mark;
import org.trapeze.figure.drawing.Style;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Methods;
import org.trapeze.methods.MonteCarlo;
import org.trapeze.methods.Sample;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Omission;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.testing.Cases;
import org.trapeze.wording.Terms;

class FiguresTest {
  private static final Dimension2D SIZE = new Dimension2D(760, 470);

  private static CurvePlot plot(Figure figure) {
    return (CurvePlot) figure.content();
  }

  private static Figure cost(Result result) {
    return Figures.objective(result, Overlays.NONE);
  }

  private static List<Mark> marks(Figure figure, String entry, Predicate<Style> style) {
    return plot(figure).marks().stream()
        .filter(
            mark ->
                mark.entries().stream().anyMatch(k -> k.label().equals(entry))
                    && style.test(mark.style()))
        .toList();
  }

  private static List<Point2D> points(Figure figure, String entry, Predicate<Style> style) {
    return marks(figure, entry, style).stream().flatMap(mark -> mark.points().stream()).toList();
  }

  private static Stream<String> labels(Figure figure) {
    return plot(figure).legend().stream().map(LegendEntry::label);
  }

  @Test
  void membershipPeaksAtOneWhereNonMembershipDipsToZero() {
    Figure figure = cost(Solutions.of("example-3"));
    assertThat(
            points(
                figure,
                "Membership µ",
                style -> style.width() > 0 && style.dash() == Style.Dash.SOLID))
        .contains(new Point2D(32, 0), new Point2D(306, 1), new Point2D(765, 0));
    assertThat(points(figure, "Non-membership ν", style -> style.dash() == Style.Dash.DASHED))
        .contains(new Point2D(0, 1), new Point2D(306, 0), new Point2D(1697, 1));
    assertThat(figure.notes()).contains("Between the solved levels, the curve is interpolated.");
  }

  @Test
  void aPlainFuzzyProblemHasNeitherNuNorHesitation() {
    assertThat(labels(cost(Solutions.of("example-1"))))
        .containsExactly("Membership µ", "Leaves demand unmet");
  }

  @Test
  void aCurveThatEndsBelowOneSaysWhyAndHasNoPeak() {
    Result result =
        Sweep.run(Cases.problem("example-1"), Solutions.OPTIONS.withBalance(BalanceRule.BALANCED));
    Figure figure = cost(result);
    assertThat(points(figure, "Membership µ", style -> true))
        .allMatch(point -> point.getY() <= 0.9);
    assertThat(marks(figure, "Membership µ", style -> style.dash() == Style.Dash.DOTTED))
        .hasSize(1);
    assertThat(figure.notes())
        .anyMatch(note -> note.startsWith("No feasible scenario at α = 1: total supply"));
  }

  @Test
  void aCurveWithoutLevelZeroDoesNotReachTheAxis() {
    Result result =
        Sweep.run(Cases.problem("example-1"), Solutions.OPTIONS.withAlphas(List.of(0.5, 1.0)));
    assertThat(points(cost(result), "Membership µ", style -> true))
        .isNotEmpty()
        .allMatch(point -> point.getY() >= 0.5);
  }

  @Test
  void aProblemWithNoFeasibleLevelGivesItsCause() {
    Result result =
        Sweep.run(
            Cases.problem("always-short"), Solutions.OPTIONS.withBalance(BalanceRule.SURPLUS));
    assertThat(cost(result).notice().orElseThrow()).contains("No scenario is feasible", "supply");
    assertThat(Figures.routes(result, 0, Overlays.NONE).notice()).isEqualTo(cost(result).notice());
  }

  @Test
  void unprovenEndsAreRingedAndTheirBoundsStayInView() {
    Figure figure = cost(Solutions.withGap(Solutions.of("example-1"), 1000));
    List<Point2D> rings =
        points(figure, "Membership µ", style -> style.marker() == Style.Marker.RING);
    assertThat(rings).hasSize(11).contains(new Point2D(5800, 0));
    assertThat(points(figure, "Membership µ", style -> style.marker() == Style.Marker.DOT))
        .doesNotContainAnyElementsOf(rings);
    assertThat(plot(figure).extent().maxX()).isGreaterThan(6800);
    assertThat(labels(figure)).contains("Unproven end", "Gap and bound");
    assertThat(figure.notes())
        .first()
        .asString()
        .startsWith("11 of 22 ends are unproven. The widest gap is 1000");
  }

  @Test
  void theExactEnvelopeIsFilledInsideTheOuterOutline() {
    Figure figure = Figures.route(Solutions.of("example-1"), new Route(0, 0), Overlays.NONE);
    assertThat(points(figure, "Exact µ", style -> style.fill() > 0))
        .contains(new Point2D(40, 1), new Point2D(50, 1));
    assertThat(points(figure, "Outer µ", style -> style.fill() == 0))
        .contains(new Point2D(30, 1), new Point2D(80, 1));
    assertThat(marks(figure, "Outer µ", style -> style.fill() > 0)).isEmpty();
  }

  @Test
  void aRouteThatIsNeverUsedIsAMarkedSpikeAtZero() {
    Figure figure = Figures.route(Solutions.of("example-1"), new Route(1, 0), Overlays.NONE);
    assertThat(points(figure, "Exact µ", style -> style.marker() == Style.Marker.LARGE_DOT))
        .containsOnly(new Point2D(0, 1));
    assertThat(plot(figure).extent().minX()).isNegative();
    assertThat(figure.notes()).contains("No optimal plan uses this route at any level shown.");
  }

  @Test
  void aCrispProblemShowsItsPlanAndCost() {
    Figure figure = cost(Solutions.crisp());
    Drawing drawing = figure.content().drawing(figure.content().extent(), SIZE);
    assertThat(figure.title()).isEqualTo("Optimal plan: total cost 680");
    assertThat(figure.notes()).containsExactly("Unused supply: 20 at Niš.");
    assertThat(Figures.routes(Solutions.crisp(), 0, Overlays.NONE).title())
        .isEqualTo(figure.title());
    assertThat(drawing.readOut(new Point2D(0.5, -0.5), Set.of()))
        .containsExactly("Route (1, 1) from Niš to Graz", "Ship 40 at 8 each");
    assertThat(drawing.readOut(new Point2D(0.5, -1.5), Set.of())).endsWith("Forbidden");
  }

  @Test
  void profitsAndRatiosAreNamedAsSuch() {
    assertThat(plot(cost(Solutions.of("profit"))).quantity()).isEqualTo("Total profit");
    assertThat(plot(cost(Solutions.of("ratio"))).quantity()).isEqualTo("Ratio");
    assertThat(Figures.routes(Solutions.of("ratio"), 0, Overlays.NONE).notice().orElseThrow())
        .contains("ratio");
    assertThat(Terms.end(Objective.PROFIT, Side.MIN)).isEqualTo("Worst case");
  }

  @Test
  void aLargeMatrixIsAHeatMapUntilItIsZoomed() {
    Content matrix = Figures.routes(Solutions.square(30), 0, Overlays.NONE).content();
    assertThat(matrix.drawing(matrix.extent(), SIZE)).isInstanceOf(HeatMap.class);
    assertThat(matrix.drawing(new Extent(10, 14, -8, -5), SIZE)).isNotInstanceOf(HeatMap.class);
  }

  @Test
  void samplesAndAPinnedResultAreLaidOverTheCurves() {
    Result result = Solutions.of("example-1");
    List<Sample> samples =
        MonteCarlo.run(result.problem(), result.balance(), 50, 1, () -> false).samples();
    Figure figure =
        Figures.objective(
            result, new Overlays(Optional.of(Solutions.of("example-3")), "", samples));
    assertThat(points(figure, "Pinned", style -> true)).contains(new Point2D(306, 1));
    assertThat(points(figure, "Samples at µ", style -> true))
        .containsExactlyElementsOf(
            samples.stream()
                .filter(s -> s.membership() > 0)
                .map(s -> new Point2D(s.value(), s.membership()))
                .toList());
    assertThat(
            labels(
                Figures.objective(
                    result, new Overlays(Optional.of(Solutions.of("profit")), "", List.of()))))
        .doesNotContain("Pinned");
  }

  @Test
  void theComparisonDrawsEachAnswerAndExplainsTheRest() {
    Comparison comparison = Methods.compare(Cases.problem("example-1"), Solutions.OPTIONS);
    Figure figure = Figures.comparison(comparison, Optional.empty(), Flows.BOTH);
    List<PanelGrid.Panel> panels = ((PanelGrid) figure.content()).panels();
    assertThat(panels)
        .extracting(PanelGrid.Panel::caption)
        .startsWith("Extension principle", "Liu and Kao");
    Figure second = new Figure("", panels.get(1).plot(), List.of());
    assertThat(labels(second)).containsExactly("µ", "Extension principle");
    assertThat(points(second, "µ", style -> style.width() > 0))
        .contains(
            new Point2D(2100, 0), new Point2D(2900, 1), new Point2D(3500, 1), new Point2D(5800, 0));
    assertThat(String.join(" ", figure.notes())).contains("Kumar and Hussain", "triang");
  }

  @Test
  void theHoverGivesBothDegreesAndTheHesitation() {
    CurvePair number = CurvePair.of(new FuzzyNumber(Trapezoid.of(2, 4, 6), Trapezoid.of(0, 4, 8)));
    assertThat(number.readOut(3)).isEqualTo("µ 0.5,  ν 0.25,  hesitation 0.25");
    assertThat(number.readOut(9)).isEqualTo("µ 0,  ν 1,  hesitation 0");
  }

  @Test
  void theHoverGivesARangeWhereTheCurveIsUnproven() {
    assertThat(
            ResultCurves.objective(Solutions.withGap(Solutions.of("example-1"), 1e6)).readOut(6000))
        .isEqualTo("µ 0 to 1");
  }

  @Test
  void theLevelOfAValueIsItsDegreeInAnyTrapezoid() {
    Random random = new Random(5);
    for (int trial = 0; trial < 500; trial++) {
      double[] corners = random.ints(4, -5, 6).sorted().asDoubleStream().toArray();
      double value = random.nextInt(-12, 13) / 2.0;
      Interval level = CurvePair.of(FuzzyNumber.of(corners)).outlines().get(0).levelOf(value);
      assertThat(level.low())
          .isEqualTo(level.high())
          .isCloseTo(Trapezoid.of(corners).degreeOf(value), within(1e-12));
    }
  }

  @Test
  void missingFlowsAreBlamedOnTheirRealCause() {
    Result whole = Solutions.of("example-1");
    Result some = Solutions.withoutFlowsAbove(whole, 0.5, Omission.PRECISION);
    assertThat(Figures.routes(some, 0, Overlays.NONE).notes())
        .anyMatch(note -> note.contains("precision"))
        .noneMatch(note -> note.contains("time"));
    Result none = Solutions.withoutFlowsAbove(whole, -1, Omission.TIME_LIMIT);
    assertThat(Figures.routes(none, 0, Overlays.NONE).notice())
        .contains("The shipments are missing: the time limit was reached first.");
  }

  @Test
  void ofTiedPlansTheGivenOneIsDrawn() {
    FuzzyNumber one = FuzzyNumber.of(1);
    Problem tied =
        Problem.builder()
            .source("A", one)
            .source("B", one)
            .destination("C", one)
            .costRow(one)
            .costRow(one)
            .build();
    Result result = Sweep.run(tied, Solutions.OPTIONS);
    Scenario scenario = result.allFeasibleLevels().get(0).objective().min().witness().scenario();
    for (int source : List.of(0, 1)) {
      Witness plan = new Witness(scenario, new Plan(List.of(new Shipment(source, 0, 1))));
      assertThat(DecisionFigures.crispPlan(result, Overlays.NONE, plan).notes())
          .containsExactly("Unused supply: 1 at " + (source == 0 ? "B." : "A."));
    }
  }

  @Test
  void aRouteWithOneAmountNeedsNoPlot() {
    Overlays exactOnly = new Overlays(Optional.empty(), "", List.of(), false);

    assertThat(Figures.route(Solutions.crisp(), new Route(0, 0), exactOnly).notice())
        .contains("Every optimal plan ships exactly 40 on this route.");
    assertThat(Figures.route(Solutions.of("example-1"), new Route(0, 0), exactOnly).notice())
        .isEmpty();
  }
}
