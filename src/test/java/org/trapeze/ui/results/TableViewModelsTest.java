package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;
import static org.trapeze.wording.Numerals.SCREEN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.ResultReport;
import org.trapeze.problem.Route;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.ui.solve.SolvedProblem;

class TableViewModelsTest {
  private final ShownFixture fixture = new ShownFixture();
  private final ResultSelection selection = fixture.shown.selection;
  private final LevelTableViewModel levels = new LevelTableViewModel(fixture.shown);
  private final ReadOutsViewModel readOuts =
      new ReadOutsViewModel(fixture.shown, () -> Duration.ofMinutes(1));

  private List<String> level(int row) {
    return levels.table.getValue().texts(row, SCREEN);
  }

  @Test
  void theLevelsOfNuFollowThoseOfMuAndARowChoosesItsLevel() {
    fixture.show("example-3");
    assertThat(level(5)).contains("0.5", "µ = 0.5", "105.25", "515.25", "Proven");
    assertThat(levels.chosenRow.getValue()).isZero();
    levels.chooseRow(11);
    assertThat(selection.end.get()).isEqualTo(new Pick.OfEnd(Curve.NON_MEMBERSHIP, 0, Side.MAX));
  }

  @Test
  void anUnprovenEndShowsItsSideItsBoundAndItsGap() {
    fixture.show(Solutions.withGap(Solutions.of("example-1"), 580));
    levels.chooseRow(0);
    assertThat(level(0)).contains("≥ 5800");
    assertThat(levels.status.getValue())
        .isEqualTo("Status at α = 0: Unproven, gap 580 (10%), bound 6380");
  }

  @Test
  void aChosenRouteListsTheExactEnvelopeBeforeTheOuter() {
    fixture.show("example-1");
    selection.route.set(Optional.of(new Route(0, 0)));
    selection.outer.set(true);
    assertThat(level(10)).containsSubsequence("40", "50", "30", "80", "Proven");
  }

  @Test
  void theReadOutsWaitForEveryLevel() {
    fixture.show(Solutions.begun(Solutions.of("example-1")));
    assertThat(readOuts.table.getValue().texts(0, SCREEN)).endsWith("Still being computed…");
    fixture.show("example-1");
    assertThat(readOuts.table.getValue().texts(0, SCREEN)).endsWith("1500 to 5800");
  }

  @Test
  void aRatiosChancesOfMeetingATargetBecomeExact() throws Exception {
    Range middle = Solutions.of("ratio").feasibleLevels(Curve.MEMBERSHIP).get(5).objective();
    Callable<List<String>> possibility = () -> readOuts.table.getValue().texts(3, SCREEN);
    onFx(
        () -> {
          fixture.show("ratio");
          selection.view.set(ResultView.LEVELS);
          fixture.shown.budget.text.set(Decimals.rounded(middle.min().value(), 3));
        });
    assertThat(possibility.call().get(1)).startsWith("≈");
    onFx(() -> selection.view.set(ResultView.READ_OUTS));
    await(() -> !readOuts.crossing.isRunning());
    assertThat(possibility.call().get(0)).startsWith("Possibility");
    assertThat(possibility.call().get(1)).startsWith("0.");
  }

  @Test
  void nothingIsReadFromACurveThatLacksLevelsWhenItIsExported() throws IOException {
    assertThat(exported(Solutions.of("example-1"))).contains("expectedValue", "possibility");
    assertThat(exported(Solutions.begun(Solutions.of("example-1"))))
        .contains("membership,0,cost")
        .doesNotContain("expectedValue", "possibility");
  }

  private static String exported(Result result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SolvedProblem solved = new SolvedProblem(result, Solutions.OPTIONS);
    new ResultReport(result, solved.reportOptions(OptionalDouble.of(3000), 0))
        .write(ReportFormat.CSV, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
