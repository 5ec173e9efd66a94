package org.trapeze.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.Interval;
import org.trapeze.fuzzy.RandomShapes;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.methods.MonteCarlo;
import org.trapeze.methods.Sample;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.result.RouteUse;
import org.trapeze.sweep.Sweep;
import org.trapeze.trace.Tracer;

class TracedFiguresTest {
  private static final Result TRACED = Tracer.trace(Solutions.of("example-3"), Solutions.OPTIONS);

  private static List<Point2D> line(Figure figure, String label) {
    return ((CurvePlot) figure.content())
        .marks().stream()
            .filter(mark -> mark.entries().get(0).label().equals(label) && mark.style().width() > 0)
            .flatMap(mark -> mark.points().stream())
            .toList();
  }

  private static List<String> hover(Figure figure, double value) {
    return ((CurvePlot) figure.content()).readOut(new Point2D(value, 0), Set.of());
  }

  @Test
  void aJumpIsDrawnAsAJump() {
    Figure figure = Figures.route(TRACED, new Route(0, 0), Overlays.NONE);
    List<Point2D> line = line(figure, "Exact µ");
    assertThat(line)
        .filteredOn(point -> point.getY() > 0.62501)
        .allMatch(point -> point.getX() == 0);
    assertThat(line).anyMatch(point -> Math.abs(point.getY() - 0.625) < 1e-5 && point.getX() > 7);
    assertThat(hover(figure, 4).get(1)).startsWith("Exact:  µ 0.625,");
    assertThat(figure.notes())
        .contains("Optimal plans use this route up to α = 5/8 of µ.")
        .noneMatch(note -> note.contains("interpolated"));
  }

  @Test
  void onlyAnUntracedCurveSaysThatItIsInterpolated() {
    Figure untraced = Figures.objective(Solutions.of("example-3"), Overlays.NONE);
    Figure traced = Figures.objective(TRACED, Overlays.NONE);
    assertThat(hover(untraced, 35).get(1)).startsWith("µ 0.036,").endsWith("(interpolated)");
    assertThat(hover(traced, 35).get(1)).startsWith("µ 0.04,").doesNotContain("interpolated");
    assertThat(traced.notes()).noneMatch(note -> note.contains("interpolated"));
  }

  @Test
  void aHeightBetweenTwoLevelsIsDrawnAndNamed() {
    Problem problem =
        Problem.builder()
            .source("A", FuzzyNumber.of(10))
            .destination("B", FuzzyNumber.of(10))
            .costRow(FuzzyNumber.of(Trapezoid.of(3, 4, 5, 6).withHeight(0.75)))
            .build();
    Figure figure =
        Figures.objective(
            Tracer.trace(Sweep.run(problem, Solutions.OPTIONS), Solutions.OPTIONS), Overlays.NONE);
    List<Point2D> line = line(figure, "Membership µ");
    assertThat(line)
        .allMatch(point -> point.getY() <= 0.75)
        .anyMatch(point -> point.distance(40, 0.75) < 1e-9)
        .anyMatch(point -> point.distance(50, 0.75) < 1e-9);
    assertThat(figure.notes())
        .singleElement()
        .asString()
        .startsWith("No feasible scenario above α = 3/4");
  }

  @Test
  void theMatrixIsReadAtAnyLevelOnceItIsTraced() {
    assertThat(FlowsAtLevel.of(Solutions.of("example-3"), 0.63).levelName()).isEqualTo("α = 0.6");
    assertThat(FlowsAtLevel.of(TRACED, 0.62).use(new Route(0, 0))).contains(RouteUse.SOMETIMES);
    assertThat(FlowsAtLevel.of(TRACED, 0.63).use(new Route(0, 0))).contains(RouteUse.NEVER);
  }

  @Test
  void theHoverOverANumberOfAnyShapeGivesItsDegree() {
    Random random = new Random(7);
    for (int trial = 0; trial < 500; trial++) {
      FuzzyNumber number = RandomShapes.number(random);
      FuzzyShape shape = number.membershipShape();
      double value =
          shape.support().low()
              - 1
              + random.nextDouble() * (shape.support().high() - shape.support().low() + 2);
      Interval level = CurvePair.of(number).outlines().get(0).levelOf(value);
      assertThat(level.low())
          .isEqualTo(level.high())
          .isCloseTo(shape.degreeOf(value), within(1e-9));
    }
  }

  @Test
  void samplesAtMuAndNuDifferInShapeAndAPinnedResultTakesItsName() {
    List<Sample> samples =
        MonteCarlo.run(TRACED.problem(), TRACED.balance(), 20, 1, () -> false).samples();
    Figure figure =
        Figures.objective(
            TRACED, new Overlays(Optional.of(Solutions.of("example-1")), "June", samples));
    List<LegendEntry> legend = ((CurvePlot) figure.content()).legend();
    assertThat(legend).extracting(LegendEntry::label).contains("June");
    assertThat(
            legend.stream()
                .filter(entry -> entry.label().startsWith("Samples"))
                .map(entry -> entry.style().marker()))
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(figure.notes())
        .anyMatch(note -> note.startsWith("June — ") && note.contains("interpolated"));
  }
}
