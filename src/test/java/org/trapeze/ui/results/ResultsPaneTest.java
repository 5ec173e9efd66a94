package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.wording.Numerals.SCREEN;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.files.Samples;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Sweep;
import org.trapeze.testing.Cases;
import org.trapeze.trace.Tracer;
import org.trapeze.ui.Fx;
import org.trapeze.ui.QuickRobot;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ReportTableView;
import org.trapeze.ui.solve.ResultState;

class ResultsPaneTest {
  private final ResultsFixture fixture = new ResultsFixture();
  private final ResultsModel model = fixture.model;
  private FxRobot robot;

  @BeforeEach
  void open() throws Exception {
    robot = Fx.call(QuickRobot::new);
    Result result = Solutions.of("example-3");
    robot.interact(
        () -> {
          fixture.openPane(660, 680);
          fixture.show(result);
        });
    await(() -> fixture.stage.getScene().lookup("#witness") != null);
    Fx.awaitFrame();
  }

  @AfterEach
  void close() {
    robot.interact(fixture::closePane);
  }

  private String text(String id) {
    return robot.lookup(id).queryLabeled().getText();
  }

  private Object cell(String table, int row, int column) {
    ReportTableView view = robot.lookup(table).query();
    return view.table().texts(row, SCREEN).get(column);
  }

  /**
   * Returns a point of a figure's plot area, by shares of its width and its height from the top
   * left.
   */
  private Point2D inPlot(String figure, double across, double down) {
    Node canvas = robot.lookup(figure).query().lookup(".figure-plot-area");
    Bounds area = canvas.localToScreen(canvas.getBoundsInLocal());
    return new Point2D(
        area.getMinX() + across * area.getWidth(), area.getMinY() + down * area.getHeight());
  }

  @Test
  void clickingAnEndShowsItsWitnessWhichCanBeCopiedAndOpened() throws Exception {
    // The axes leave a twentieth of the curves' extent on each side.
    robot.clickOn(inPlot("#answer-figure", 1.05 / 1.1, 0.05 / 1.1));
    assertThat(text("#witness-headline"))
        .contains("Worst case at α = 0 of ν: total cost 1697, proven.");
    assertThat(robot.lookup("#alpha-value").queryTextInputControl().getText()).isEqualTo("0");
    assertThat(text(".figure-read-out")).contains("Total cost 1", "µ 0", "ν ", "hesitation");
    robot.clickOn("#witness-more").clickOn("#witness-scenario-item");
    robot.clickOn("#witness-more").clickOn("#witness-copy-item");
    robot.clickOn("#witness-more").clickOn("#witness-open-item");
    assertThat(Fx.call(() -> Clipboard.getSystemClipboard().getString()))
        .contains("Total cost\t1697");
    assertThat(fixture.opened).singleElement().matches(Problem::isCrisp);
  }

  @Test
  void theSliderTheTableAndTheWitnessShareOneLevel() {
    robot
        .clickOn("#tab-details")
        .interact(() -> robot.lookup("#alpha").query().requestFocus())
        .type(KeyCode.END);
    ReportTableView table = robot.lookup("#level-table").query();
    assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(10);
    assertThat(text("#witness-headline"))
        .isEqualTo("Worst case at α = 1 of µ: total cost 306, proven.");
    robot.interact(table::requestFocus).type(KeyCode.DOWN);
    assertThat(text("#level-range")).startsWith("Cost 0").endsWith("to 1697, proven");
    robot.doubleClickOn("#alpha-value").write("5/8").type(KeyCode.ENTER);
    assertThat(model.shown.selection.end.get().alpha()).isEqualTo(0.625);
    robot.interact(() -> robot.lookup("#alpha").query().requestFocus()).type(KeyCode.RIGHT);
    assertThat(model.shown.selection.end.get().alpha()).isEqualTo(0.635);
    robot.type(KeyCode.PAGE_UP);
    assertThat(model.shown.selection.end.get().alpha()).isEqualTo(0.7);
  }

  @Test
  void aFigureZoomsPansResetsAndSwitchesCurves() {
    robot
        .clickOn(inPlot("#answer-figure", 0.8, 0.5))
        .type(KeyCode.EQUALS, KeyCode.EQUALS, KeyCode.EQUALS);
    assertThat(robot.lookup("#answer-fit").query().isVisible()).isTrue();
    Extent zoomed = model.figures.objective.viewport.get().zoom().orElseThrow();
    Point2D grip = inPlot("#answer-figure", 0.6, 0.5);
    robot.drag(grip).dropTo(grip.subtract(40, 0));
    assertThat(model.figures.objective.viewport.get().zoom().orElseThrow().minX())
        .isGreaterThan(zoomed.minX());
    robot.type(KeyCode.DIGIT0, KeyCode.TAB, KeyCode.TAB, KeyCode.SPACE);
    assertThat(model.figures.objective.viewport.get())
        .isEqualTo(new Viewport(Set.of("Non-membership ν"), Optional.empty()));
    robot.clickOn("#legend-1");
    assertThat(model.figures.objective.viewport.get()).isEqualTo(Viewport.WHOLE);
  }

  @Test
  void aClickEnlargesARouteAndTheButtonGoesBack() {
    robot
        .clickOn("#tab-routes")
        .clickOn("#view-route-plots")
        .clickOn(inPlot("#route-plots-figure", 0.85, 0.5));
    assertThat(model.figureOf(ResultView.ROUTE_PLOTS).getValue().figure.getValue().title())
        .startsWith("Route (2, 3) from S2 to D3");
    assertThat(text("#witness-headline")).startsWith("Most at α = 0 of µ: ship ");
    robot.clickOn("#route-plots-whole");
    assertThat(model.figureOf(ResultView.ROUTE_PLOTS).getValue().figure.getValue().title())
        .startsWith("Shipments on every route");
  }

  @Test
  void aBudgetGetsItsChancesWhichSayWhenTheyAreInterpolated() {
    robot.clickOn("#budget").write("515.25");
    assertThat(text("#budget-answer")).contains("all demand is met is 0.", "alone it is about 0.5");
    assertThat(fixture.editor.sheet().draft().options().budget()).isEqualTo("515.25");
    robot.clickOn("#tab-details").clickOn("#view-read-outs");
    assertThat(List.of(cell("#read-outs", 3, 1), cell("#read-outs", 4, 1)))
        .containsExactly("1", "≈ 0.5");
  }

  @Test
  void theCompareTabListsEveryMethod() throws Exception {
    robot.clickOn("#tab-compare");
    await(() -> !model.compare.analysis.stateProperty().getValue().isRunning());
    assertThat(cell("#compare-table", 4, 1)).isEqualTo("(137, 292, 502)");
  }

  @Test
  void aShortageIsAWarningWithTheCommandThatPricesIt() throws Exception {
    await(() -> text("#answer-sentence").contains("306"));
    assertThat(text("#answer-shortage")).startsWith("⚠");
    robot.clickOn("#answer-price-unmet");
    assertThat(fixture.timesPriced).isEqualTo(1);
  }

  @Test
  void theFormulasAreListedAndCopiedAsLatex() throws Exception {
    Result traced = Tracer.trace(Solutions.of("example-3"), Solutions.OPTIONS);
    robot.interact(() -> fixture.show(traced)).clickOn("#tab-details").clickOn("#view-formulas");
    assertThat(cell("#formulas", 0, 2)).asString().startsWith("32 + ");
    robot.clickOn("#formulas-copy");
    assertThat(Fx.call(() -> Clipboard.getSystemClipboard().getString()))
        .contains("\\begin{cases}");
  }

  @Test
  void aTypedPlanThatWasReplacedComesBackWithUndo() throws Exception {
    robot.clickOn("#tab-plan").clickOn("#view-check-plan");
    await(() -> !model.plans.analysis.isRunning());
    robot.clickOn("#check-text").write("7 0").clickOn("#check-start");
    TextInputControl plan = robot.lookup("#check-text").queryTextInputControl();
    await(() -> text("#check-verdict").contains("optimal up to α = 1"));
    robot.interact(plan::undo);
    assertThat(plan.getText()).isEqualTo("7 0");
  }

  @Test
  void aPinDoesNotOutliveItsProblem() {
    robot.interact(() -> model.overlays.pinned.set(true)).clickOn("#answer-pin-name").write("May");
    robot.interact(model::problemReplaced);
    assertThat(model.overlays.pinned.get()).isFalse();
    assertThat(robot.lookup("#answer-pin-name").queryTextInputControl().getText()).isEmpty();
  }

  @Test
  void theFocusStaysWithTheTabsWhenItsViewGoes() {
    robot.clickOn("#tab-routes").clickOn("#route-list-outer");
    robot.interact(() -> model.shown.selection.view.set(ResultView.ROUTE_PLOTS));
    assertThat(fixture.stage.getScene().getFocusOwner().getId()).isEqualTo("result-tabs");

    robot
        .clickOn("#view-route-list")
        .interact(() -> model.shown.selection.tab.set(ResultTab.DETAILS));
    assertThat(fixture.stage.getScene().getFocusOwner().getId()).isEqualTo("result-tabs");
  }

  @Test
  void everyViewSaysWhyItIsEmpty() {
    robot.interact(() -> model.shown.follow(new ResultState.Absent("Fill in the empty cell")));
    for (ResultView view : ResultView.values()) {
      robot.interact(() -> model.shown.selection.view.set(view));
      Label reason = robot.lookup("#" + Controls.idOf(view) + "-empty").query();
      assertThat(reason.isVisible()).isTrue();
      assertThat(reason.getText()).isEqualTo("Fill in the empty cell");
    }
  }

  @Test
  void aStaleResultIsMarkedAndItsWitnessIsOutOfReach() {
    robot.interact(() -> model.shown.follow(new ResultState.Stale("Mend the marked cells")));
    assertThat(robot.lookup("#stale-banner").query().isVisible()).isTrue();
    assertThat(robot.lookup("#answer-figure").query().getOpacity()).isLessThan(0.5);
    assertThat(
            robot.lookup("#witness-more").queryAs(MenuButton.class).getItems().get(2).isDisable())
        .isTrue();
  }

  @Test
  void theExportIsOnWhiteInTheDarkThemeAndHasTheChosenSize(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("cost.png");
    fixture.dialogs.willChoose(file);
    robot.interact(model.figureCommands.export.action());
    TextField width = robot.lookup("#export-width").query();
    assertThat(width.getWidth()).isGreaterThan(80);
    robot.interact(() -> width.setText("wide"));
    assertThat(text("#export-summary")).isEqualTo("The width must be a whole number.");
    assertThat(robot.lookup("#export-save").query().isDisabled()).isTrue();
    robot.interact(() -> width.setText("320")).clickOn("#export-save");
    await(() -> fixture.feedback().equals("Saved cost.png"));
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(image.getWidth()).isEqualTo(1000);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xffffffff);
  }

  @Test
  void noPaneHoldsOnToAnEarlierResult() throws Exception {
    Result earlier = Sweep.run(Cases.problem("example-1"), Solutions.OPTIONS);
    robot.interact(() -> fixture.show(earlier));
    for (ResultView view : ResultView.values()) {
      robot.interact(() -> model.shown.selection.view.set(view));
    }
    await(() -> model.searches().stream().noneMatch(Analysis::isRunning));
    assertThat(Fx.call(() -> References.path(fixture, earlier))).isNotEmpty();

    robot.interact(() -> fixture.show(Solutions.of("example-3")));

    assertThat(Fx.call(() -> References.path(fixture, earlier))).isEmpty();
  }

  @Test
  void aProfitHasATargetAndABadOneIsRefused() {
    robot.interact(() -> fixture.show(Solutions.of("profit"))).clickOn("#budget").write("1 2 3");

    assertThat(text("#budget-name")).isEqualTo("Target");
    assertThat(text("#budget-answer")).isEqualTo("Give one plain number.");
  }

  @Test
  void aViewIsOfferedOnlyWhileItHasSomethingToSay() {
    TabPane tabs = robot.lookup("#result-tabs").query();
    robot.clickOn("#answer-show-shortfall");
    assertThat(model.shown.selection.view.get()).isEqualTo(ResultView.SHORTFALL);

    robot.interact(() -> fixture.show(Sweep.run(Samples.simple().problem(), Solutions.OPTIONS)));
    assertThat(model.shown.selection.view.get()).isEqualTo(ResultView.LEVELS);
    assertThat(robot.lookup("#view-shortfall").query().isVisible()).isFalse();

    robot.interact(() -> fixture.show(Solutions.crisp()));
    assertThat(tabs.getTabs()).extracting(Tab::getText).containsExactly("Answer", "Plan", "Routes");
    assertThat(tabs.getSelectionModel().getSelectedItem().getText()).isEqualTo("Answer");

    robot.interact(() -> fixture.show(Solutions.of("ratio")));
    assertThat(tabs.getTabs())
        .extracting(Tab::getText)
        .containsExactly("Answer", "Plan", "Drivers", "Details", "Compare");
  }

  @Test
  void theOuterEnvelopeIsOneClickAwayAndOpensWithThePapersExamples() {
    robot.clickOn("#tab-routes");
    ReportTableView list = robot.lookup("#route-list").query();
    assertThat(list.table().headings(SCREEN))
        .contains("Exact envelope")
        .doesNotContain("Outer envelope");
    robot.clickOn("#route-list-outer");
    assertThat(list.table().headings(SCREEN)).contains("Outer envelope");

    for (Problem problem : List.of(Samples.simple().problem(), Cases.problem("example-1"))) {
      robot.interact(
          () -> {
            fixture.editor.load(Draft.of(problem));
            model.problemReplaced();
          });
      assertThat(model.shown.selection.outer.get())
          .isEqualTo(problem.equals(Cases.problem("example-1")));
    }
  }

  @Test
  void aBalanceRuleThatLeavesNoPlanOffersTheRemedy() throws Exception {
    Draft draft = Draft.of(Cases.problem("always-short"));
    robot.interact(
        () ->
            fixture.editor.load(
                draft.withOptions(draft.options().withBalance(BalanceRule.SURPLUS))));
    await(() -> !robot.lookup("#count-every-scenario").query().isDisabled());

    robot.interact(() -> {}).clickOn("#count-every-scenario");

    assertThat(fixture.editor.sheet().draft().options().balance()).isEqualTo(BalanceRule.EITHER);
    await(() -> text("#answer-sentence").startsWith("The most plausible cost"));
  }
}
