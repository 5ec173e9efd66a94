package org.trapeze.ui;

import static javafx.scene.input.KeyCode.C;
import static javafx.scene.input.KeyCode.D;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F2;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.J;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.V;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.ui.controls.Clipboards;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.document.Settings;
import org.trapeze.ui.editor.EditorFixture;
import org.trapeze.ui.solve.ResultState;

class MainWindowTest {
  /** It has both curves, and is small, since every edit solves it again with all its flows. */
  private static final Draft FIRST =
      EditorFixture.draft(
          "|D1|D2|Supply/S1|(1, 4, 9; 0, 4, 12)|5|10/S2|3|7|20/S3|8|2|5/Demand|12|18|");

  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private FxRobot robot;
  private Stage stage;
  private MainWindow window;
  private Workbench workbench;

  @BeforeEach
  void openWindow() throws Exception {
    robot = Fx.call(QuickRobot::new);
    onFx(
        () -> {
          stage = new Stage();
          workbench = new Workbench(FIRST, new Settings(folder), folder, dialogs);

          window = new MainWindow(stage, workbench);
          window.show(opener -> {});
        });
    robot.targetWindow(stage);
    await(() -> result().isPresent());
    Fx.awaitFrame();
  }

  @AfterEach
  void closeWindow() {
    robot.interact(stage::hide);
    assertThat(dialogs.errors()).isEmpty();
  }

  private Optional<Result> result() {
    return workbench.results.solver.stateProperty().getValue()
            instanceof ResultState.Current current
        ? Optional.of(current.result())
        : Optional.empty();
  }

  private String grid() {
    return EditorFixture.grid(workbench.editor);
  }

  private String label(String id) {
    return ((Label) stage.getScene().lookup("#" + id)).getText();
  }

  private Optional<Node> drawn(String text) {
    return stage.getScene().getRoot().lookupAll("#grid .grid-cell").stream()
        .filter(node -> node.isVisible() && text.equals(((Label) node).getText()))
        .findFirst();
  }

  private void paste(String compact) {
    robot.interact(() -> Clipboards.copy(EditorFixture.tabs(compact))).push(SHORTCUT, V);
  }

  @Test
  void aNewTableIsTypedSolvedAndExported() throws Exception {
    assertThat(result().orElseThrow().problem()).isEqualTo(FIRST.read().problem().orElseThrow());
    dialogs.willAnswer("1 x 2");
    robot.push(SHORTCUT, N).clickOn("#table-menu").clickOn("#resize-item");
    robot.write("1 2 4").push(TAB);
    robot.write("3").push(TAB);
    robot.write("30").push(ENTER);
    robot.write("10").push(RIGHT);
    robot.write("20").push(ENTER);
    await(() -> label("status").startsWith("Solved"));
    assertThat(grid()).isEqualTo("|D1|D2|Supply/S1|1 2 4|3|30/Demand|10|20|");
    Range cost = result().orElseThrow().feasibleLevels(Curve.MEMBERSHIP).get(0).objective();
    assertThat(List.of(cost.min().value(), cost.max().value())).containsExactly(70.0, 100.0);
    assertThat(label("balance-verdict")).isEqualTo("Balanced");

    Path figure = folder.resolve("cost.png");
    dialogs.willChoose(figure);
    robot.push(SHORTCUT, KeyCode.E);
    await(() -> robot.lookup("#export-save").tryQuery().isPresent());
    robot.clickOn("#export-save");
    await(() -> Files.exists(figure));
    assertThat(ImageIO.read(figure.toFile()).getWidth()).isGreaterThan(500);
  }

  @Test
  void theKeysEditRevertMarkAndUndo() throws Exception {
    String before = grid();
    robot.write("99").push(ESCAPE);
    robot.write("55").push(SHORTCUT, Z).push(DOWN).push(UP);
    assertThat(grid()).isEqualTo(before);
    robot.push(F2).push(LEFT);
    robot.write("0").push(ENTER);
    assertThat(grid()).contains("/S1|(1, 4, 9; 0, 4, 120)|");
    robot.write("3 2 1").push(UP).push(DOWN);
    await(() -> drawn("3 2 1").filter(node -> node.getStyleClass().contains("bad")).isPresent());
    assertThat(label("cell-meaning")).contains("out of order");
    assertThat(result()).isEmpty();
    robot.push(SHIFT, RIGHT).push(DELETE);
    assertThat(grid()).contains("/S2|||");
    robot.push(SHORTCUT, Z).push(SHORTCUT, Z).push(SHORTCUT, Z);
    assertThat(grid()).isEqualTo(before);
    robot.push(SHORTCUT, Y);
    assertThat(stage.getTitle()).startsWith("*");
  }

  @Test
  void aPastedTableIsSelectedWithTheMouseAndCopied() throws Exception {
    paste("|X|Y|Supply/A|1|2|10/B|3|4|20/Demand|11|19|");
    await(() -> drawn("19").isPresent());
    robot
        .clickOn(drawn("2").orElseThrow())
        .press(SHIFT)
        .clickOn(drawn("3").orElseThrow())
        .release(SHIFT);
    robot.push(SHORTCUT, C);
    await(() -> "1\t2\n3\t4\n".equals(Clipboard.getSystemClipboard().getString()));
    robot.push(SHORTCUT, D).push(SHORTCUT, J);
    robot.write("Cé").push(ENTER);
    assertThat(grid()).isEqualTo("|X|Y|Supply/A|1|2|10/B|1|2|20/Cé|||/Demand|11|19|");
  }

  @Test
  void aHeadingSelectsItsRowWhoseLimitsAreTypedUnderTheGrid() throws Exception {
    paste("|X|Y|Supply/A|1|2|10/B|3|4|20/Demand|11|19|");
    await(() -> drawn("19").isPresent());
    assertThat(stage.getScene().lookup("#limits").isVisible()).isFalse();

    robot.clickOn(drawn("B").orElseThrow()).push(SHORTCUT, SHIFT, KeyCode.L);
    robot.write("25").push(ENTER).push(DOWN).push(RIGHT);
    robot.write("12").push(ENTER);

    assertThat(workbench.editor.sheet().draft().column(Field.Kind.CAPACITY))
        .containsExactly("", "", "25", "25");
    assertThat(grid()).endsWith("/Demand|12|19|");
  }

  @Test
  void theNamesStayInViewAtTheFarEndOfALargeTable() throws Exception {
    dialogs.willAnswer("60 x 40");
    robot.clickOn("#table-menu").clickOn("#resize-item").push(SHORTCUT, DOWN).push(SHORTCUT, RIGHT);
    robot.write("777").push(ENTER).push(UP);
    Node grid = stage.getScene().lookup("#grid");
    for (String text : List.of("777", "S60", "D40", "Supply", "Demand")) {
      await(
          () ->
              drawn(text)
                  .map(node -> grid.sceneToLocal(node.localToScene(node.getLayoutBounds())))
                  .filter(grid.getLayoutBounds()::contains)
                  .isPresent());
    }
  }

  @Test
  void aColumnIsDraggedWiderKeepsItsWidthThroughEditsAndFitsOnADoubleClick() throws Exception {
    Callable<Double> width = () -> drawn("D1").orElseThrow().getLayoutBounds().getWidth();
    Bounds name = robot.bounds(drawn("D1").orElseThrow()).query();
    Point2D edge = new Point2D(name.getMaxX() - 2, name.getCenterY());

    robot.drag(edge).dropTo(edge.add(90, 0));
    robot.write("7").push(ENTER).push(SHORTCUT, J);

    await(() -> drawn("S4").isPresent() && width.call() == name.getWidth() + 90);
    assertThat(grid()).contains("/S1|7|");
    robot.doubleClickOn(edge.add(90, 0));
    await(() -> width.call() <= name.getWidth());
  }

  @Test
  void theFirstStartOffersTheGuideOnce() throws Exception {
    robot.interact(window.welcome::offer);
    await(() -> stage.getScene().lookup("#welcome").getLayoutBounds().getHeight() > 0);
    robot.clickOn("#dismiss-welcome");
    robot.interact(window.welcome::offer);
    assertThat(stage.getScene().lookup("#welcome").isVisible()).isFalse();
  }

  @Test
  void theRangesOfAnyTableAreDraggedInTheImportView() throws Exception {
    robot.interact(
        () ->
            Clipboards.copy(
                EditorFixture.tabs("|X|Y||/A|1|2|90|10/B|3|4|91|20/|70|71||/|11|19||")));
    robot.clickOn("#edit-menu").clickOn("#import-clipboard-item");
    await(() -> sourceCell("19").isPresent());

    for (String drag : List.of("costs 1 4", "supplies 10 20", "demands 19 11")) {
      String[] words = drag.split(" ");
      robot
          .clickOn("#pick-" + words[0])
          .drag(sourceCell(words[1]).orElseThrow())
          .dropTo(sourceCell(words[2]).orElseThrow());
    }

    assertThat(robot.lookup("#supplies-range").queryTextInputControl().getText())
        .isEqualTo("E2:E3");
    Bounds frame = robot.bounds(robot.lookup("#supplies-frame").<Node>query()).query();
    assertThat(List.of("10", "20", "90"))
        .map(text -> frame.contains(robot.point(sourceCell(text).orElseThrow()).query()))
        .containsExactly(true, true, false);
    robot.clickOn("#import-accept");
    await(() -> grid().equals("|X|Y|Supply/A|1|2|10/B|3|4|20/Demand|11|19|"));
  }

  private Optional<Node> sourceCell(String text) {
    return robot
        .lookup("#import-sheet .label")
        .match(
            node ->
                node.isVisible()
                    && node.getPseudoClassStates().stream()
                        .noneMatch(state -> state.getPseudoClassName().equals("heading"))
                    && text.equals(((Label) node).getText()))
        .tryQuery();
  }

  @Test
  void noShortcutIsGivenTwiceOrBelongsToMacOsOrCanFireTwiceThere() {
    MenuBar bar = (MenuBar) stage.getScene().lookup("#menus");
    assertThat(bar.isUseSystemMenuBar()).isFalse();
    assertThat(
            bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .map(MenuItem::getAccelerator)
                .filter(Objects::nonNull))
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(
            Stream.of("Space", "F5", "H", "M", "Tab", "Shift+Q", "Shift+3", "Shift+4", "Shift+5")
                .map(keys -> KeyCombination.valueOf("Shortcut+" + keys))
                .toList());
    for (Menu menu : bar.getMenus()) {
      assertThat(
              menu.getItems().stream()
                  .map(MenuItem::getText)
                  .filter(text -> text != null && text.contains("_"))
                  .map(text -> Character.toUpperCase(text.charAt(text.indexOf('_') + 1))))
          .as("the letters of %s", menu.getText())
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void closingAsksAboutAHalfTypedCellAndRemembersTheLook() {
    robot.clickOn("#view-menu").type(D);
    robot.write("5").push(SHORTCUT, Q);
    assertThat(stage.isShowing()).isTrue();
    Path file = folder.resolve("kept.json");
    dialogs.willAnswer("Save").willChoose(file);
    robot.push(SHORTCUT, Q);
    assertThat(stage.isShowing()).isFalse();
    assertThat(ProblemFiles.open(file, TableOptions.NONE).problem().costs().get(0, 0))
        .contains(FuzzyNumber.of(5));
    Settings later = new Settings(folder);
    assertThat(Theme.remembered(later)).isEqualTo(Theme.DARK);
    assertThat(later.number("window.width")).contains(stage.getWidth());
  }

  @Test
  void theKeyboardReachesTheOptionsAndComesBack() throws Exception {
    dialogs.willAnswer("3");
    robot.clickOn("#solve-menu").type(KeyCode.V);
    await(() -> label("status").startsWith("Solved"));
    assertThat(result().orElseThrow().levels(Curve.MEMBERSHIP)).hasSize(3);
    assertThat(robot.lookup("#unusual-options").queryLabeled().getText()).isEqualTo("3 levels");
    robot.push(F6).push(F6);
    robot.write("7").push(ENTER);
    assertThat(grid()).contains("/S1|7|");
  }

  @Test
  void lettersOpenASubmenuAndChooseInIt() {
    robot.clickOn("#solve-menu").type(KeyCode.B, KeyCode.S);

    assertThat(workbench.editor.sheet().draft().options().balance()).isEqualTo(BalanceRule.SURPLUS);
    assertThat(robot.listWindows()).noneMatch(ContextMenu.class::isInstance);
  }

  @Test
  void aDroppedFileIsOpened() throws Exception {
    Path file = Files.writeString(folder.resolve("dropped.csv"), ";X;Supply\nA;1,5;2\nDemand;2;\n");
    robot.interact(() -> new DropTarget(workbench).take(List.of(file), ""));
    await(() -> label("status").startsWith("Solved"));
    assertThat(grid()).isEqualTo("|X|Supply/A|1.5|2/Demand|2|");
    assertThat(stage.getTitle()).isEqualTo("dropped.csv – Trapeze");
  }
}
