package org.trapeze.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.trapeze.figure.Pages;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.trace.Tracer;

class ShortfallFigureTest {
  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  private static Result shop(FuzzyNumber supply) {
    return Sweep.run(
        Problem.builder()
            .source("Farm", supply)
            .destination("Shop", FuzzyNumber.of(100))
            .costRow(FuzzyNumber.of(2))
            .build(),
        Solutions.OPTIONS);
  }

  @Test
  void theCurveFallsToNothingAtTheSafeLevel() {
    Figure figure = Figures.shortfall(shop(FuzzyNumber.of(80, 120, 130)));
    CurvePlot plot = (CurvePlot) figure.content();

    assertThat(plot.marks().stream().flatMap(mark -> mark.points().stream()))
        .contains(new Point2D(20, 0), new Point2D(0, 0.5));
    assertThat(plot.readOut(new Point2D(10, 0), Set.of())).endsWith("µ 0.25");
    assertThat(Pages.texts(Pages.column(figure))).contains("Safe level: α = 0.5");
  }

  @Test
  void itSaysWhenThereIsNoSafeLevelOrNothingToDraw() {
    assertThat(Figures.shortfall(shop(FuzzyNumber.of(80, 90, 130))).notes())
        .anyMatch(note -> note.startsWith("There is no safe level"));
    assertThat(Figures.shortfall(shop(FuzzyNumber.of(100, 120, 130))).notice())
        .contains("All demand can be met in every scenario.");
  }

  @Test
  void theCostsFootnoteIsTheShortfallAndTracingLeavesItAlone() {
    Result swept = Solutions.of("example-3");
    List<String> notes =
        Figures.objective(
                Tracer.trace(swept, Solutions.OPTIONS.withFlows(Flows.NONE)), Overlays.NONE)
            .notes();

    assertThat(notes.get(0)).startsWith("Demand can go short by up to 35.");
    assertThat(Figures.objective(swept, Overlays.NONE).notes())
        .startsWith(notes.get(0), notes.get(1));
  }

  @Test
  void footnotesCanBeTurnedOff() {
    Figure figure = Figures.routes(Solutions.of("example-3"), 0, Overlays.NONE);

    assertThat(String.join(" ", Pages.texts(Pages.column(figure)))).contains("looser");
    assertThat(String.join(" ", Pages.texts(Pages.column(figure.withoutNotes()))))
        .doesNotContain("looser");
  }
}
