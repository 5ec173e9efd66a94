package org.trapeze.figure.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.trapeze.decision.drivers.Drivers;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.engine.Deadline;
import org.trapeze.figure.Pages;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.export.ImageSize;
import org.trapeze.figure.export.LetteringSize;
import org.trapeze.figure.export.PageLayout;
import org.trapeze.figure.export.PrintableFigure;
import org.trapeze.figure.plot.DecisionFigures;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Recording;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.surface.Typography;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.methods.Methods;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;

class FigureLayoutTest {
  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  private static Figure heatMap() {
    return Figures.routes(
        Sweep.run(
            Pages.longNames(), Solutions.OPTIONS.withAlphas(List.of(1.0)).withFlows(Flows.OUTER)),
        1,
        Overlays.NONE);
  }

  private static List<Figure> everyKind() {
    Result result = Solutions.of("example-3");
    Problem problem = result.problem();
    PlanComparison plans =
        PlanComparison.of(Pages.longNames(), BalanceRule.EITHER, 0.5, Deadline.none());
    return List.of(
        Figures.objective(Solutions.withGap(result, 50), Overlays.NONE),
        Figures.routes(result, 0, Overlays.NONE),
        Figures.route(result, new Route(0, 0), Overlays.NONE),
        Figures.comparison(
            Methods.compare(problem, Solutions.OPTIONS.withFlows(Flows.NONE)),
            Optional.empty(),
            Flows.NONE),
        DecisionFigures.flowDiagram(plans, PlanKind.PLAUSIBLE),
        DecisionFigures.planCost(plans, PlanKind.CAUTIOUS, Optional.empty()),
        DecisionFigures.drivers(
            Drivers.rank(problem, Solutions.OPTIONS, 0, part -> {}, () -> false)),
        heatMap());
  }

  /** Returns the area that a line's capitals cover. */
  private static Area inkOf(TextLine line) {
    Point2D start = JavaFxRuntime.call(line::baselineStart);
    double width = JavaFxRuntime.call(() -> line.typography().widthOf(line.text()));
    AffineTransform place = AffineTransform.getTranslateInstance(start.getX(), start.getY());
    place.rotate(-Math.toRadians(line.degrees()));
    double height = 0.75 * line.typography().size();
    return new Area(new Rectangle2D.Double(0, -height, width, height)).createTransformedArea(place);
  }

  @Test
  void atTheWidthOfAColumnAllTextIsLegibleInsideTheFigureAndApart() {
    for (Figure figure : everyKind()) {
      PageLayout page = Pages.column(figure);
      List<TextLine> lines = page.recording().lines();
      List<Area> inks = lines.stream().map(FigureLayoutTest::inkOf).toList();
      Rectangle2D whole =
          new Rectangle2D.Double(
              0,
              0,
              page.size().width() / page.magnification(),
              page.size().height() / page.magnification());
      assertThat(page.warnings()).as(figure.title()).isEmpty();
      assertThat(0.75 * Typography.NOTE.size() * page.magnification())
          .as("points of %s", figure.title())
          .isGreaterThanOrEqualTo(7);
      for (int k = 0; k < lines.size(); k++) {
        assertThat(whole.contains(inks.get(k).getBounds2D()))
            .as("%s is inside", lines.get(k))
            .isTrue();
        for (int other = 0; other < k; other++) {
          Area common = new Area(inks.get(k));
          common.intersect(inks.get(other));
          assertThat(common.isEmpty())
              .as("%s is clear of %s", lines.get(k), lines.get(other))
              .isTrue();
        }
      }
    }
  }

  @Test
  void everyFigureCanBeLaidOutInAPaneOfAnySize() {
    for (Figure figure : everyKind()) {
      for (Dimension2D size :
          List.of(
              new Dimension2D(0, 0),
              new Dimension2D(30, 400),
              new Dimension2D(400, 30),
              new Dimension2D(410, 170))) {
        FigureLayout layout =
            JavaFxRuntime.call(
                () -> {
                  FigureLayout laidOut =
                      FigureLayout.of(figure, Viewport.WHOLE, size, FigureLayout.Medium.WINDOW);
                  laidOut.paint(new Recording(), Background.DARK, Highlight.NONE);
                  return laidOut;
                });
        assertThat(layout.area().height())
            .as(figure.title())
            .isGreaterThanOrEqualTo(size.getHeight() == 170 ? 50 : 1);
      }
    }
  }

  @Test
  void longNamesAreTurnedAndAllShownWhole() {
    PageLayout page = Pages.printable(heatMap(), ImageSize.DEFAULT).layOut();
    Problem problem = Pages.longNames();
    assertThat(
            page.recording().lines().stream()
                .filter(line -> line.degrees() > 0)
                .map(TextLine::text))
        .containsExactlyElementsOf(problem.destinations().stream().map(Place::name).toList());
    assertThat(Pages.texts(page)).containsAll(problem.sources().stream().map(Place::name).toList());
  }

  @Test
  void aFigureTooSmallForItsNamesOrItsLetteringSaysSo() {
    PrintableFigure print =
        new PrintableFigure(
            heatMap(),
            Viewport.WHOLE,
            new ImageSize(321, 240, 1),
            Background.WHITE,
            Optional.of(new LetteringSize(20)));
    assertThat(print.layOut().warnings())
        .anyMatch(warning -> warning.startsWith("the lettering is reduced to"))
        .anyMatch(warning -> warning.startsWith("some names are left out"));
  }

  @Test
  void theUsersAxisTitlesReplaceTheFiguresOwnOrAreAdded() {
    Figure cost = Figures.objective(Solutions.of("example-1"), Overlays.NONE);
    assertThat(
            Pages.texts(
                Pages.column(
                    cost.withAxisTitle(Figure.Axis.HORIZONTAL, "Euros")
                        .withAxisTitle(Figure.Axis.VERTICAL, ""))))
        .contains("Euros")
        .doesNotContain("Total cost")
        .containsOnlyOnce("Membership µ");
    assertThat(Pages.texts(Pages.column(heatMap().withAxisTitle(Figure.Axis.VERTICAL, "Depots"))))
        .contains("Depots");
  }

  @Test
  void wrappingKeepsEveryLetterAndEachFormulaOnOneLine() {
    String text =
        "Captions give each route's use at α = 0.625 in Llanfairpwllgwyngyllgogerych 北京市朝阳区建国门外大街";
    for (int width = 70; width < 400; width += 7) {
      int room = width;
      List<String> lines = JavaFxRuntime.call(() -> LineBreaks.wrap(text, Typography.NOTE, room));
      assertThat(String.join("", lines)).isEqualToIgnoringWhitespace(text);
      assertThat(lines).anyMatch(line -> line.contains("α = 0.625"));
      assertThat(JavaFxRuntime.call(() -> Typography.NOTE.widest(lines)))
          .isLessThanOrEqualTo(room + 0.5);
    }
  }
}
