package org.trapeze.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.document.DocumentOpener;
import org.trapeze.ui.editor.EditorPane;
import org.trapeze.ui.importing.ImportNoteBar;
import org.trapeze.ui.results.ResultsControls;
import org.trapeze.ui.results.ResultsPane;

/** Lays the window out: menus on top, the editor beside the results, and the status. */
final class MainWindow {
  private static final double EDITOR_SHARE = 0.54;
  private static final double LEAST_PANE_WIDTH = 390;

  final WelcomeBar welcome;
  private final Stage stage;
  private final Workbench workbench;
  private final RememberedLayout layout;
  private final EditorPane editor;
  private final StackPane results = new StackPane();

  private final SplitPane split;

  MainWindow(Stage stage, Workbench workbench) {
    this.stage = stage;
    this.workbench = workbench;
    workbench.theme.subscribe(Theme::apply);
    layout = new RememberedLayout(stage, workbench.settings);
    Guide guide = new Guide(stage);
    welcome = new WelcomeBar(workbench.settings, () -> guide.show(GuidePage.TERMS));
    workbench.document.onReplaced(welcome::dismiss);
    editor = new EditorPane(workbench.editor, workbench.editing);
    editor.getChildren().addAll(0, List.of(welcome, new ImportNoteBar(workbench.tables)));
    workbench.setFocusEditor(editor::requestFocus);
    ResultsControls controls = new ResultsControls(workbench.results);

    editor.setMinWidth(LEAST_PANE_WIDTH);
    results.setMinSize(LEAST_PANE_WIDTH, 0);
    split = Controls.named(new SplitPane(editor, results), "halves", "Problem and results");
    split.setDividerPositions(EDITOR_SHARE);
    layout.keep("main", split.getDividers().get(0).positionProperty());

    BorderPane root = new BorderPane(split);
    List<Command> layoutCommands =
        List.of(
            Command.of("next-pane", "Go to _Next Pane", this::focusNextPane).on("F6"),
            Command.of("reset-layout", "_Reset the Layout", layout::resetDividers));
    MenuBar bar = new Menus(workbench, controls, guide).bar(this::quit, layoutCommands);
    HBox.setHgrow(bar, Priority.ALWAYS);
    bar.setMinWidth(Region.USE_PREF_SIZE);
    bar.setMaxHeight(Double.MAX_VALUE);
    root.setTop(new HBox(bar, controls.toolBar()));
    root.setBottom(controls.statusBar(workbench.notices.latestProperty()));
    Scene scene = new Scene(root);
    scene.getStylesheets().add(Controls.resource(MainWindow.class, "window.css"));
    new MenuKeys(bar).listenOn(scene);
    new DropTarget(workbench).acceptOn(scene);
    stage.setScene(scene);
    stage.getIcons().add(new Image(Controls.resource(MainWindow.class, "trapeze.png")));
    stage.titleProperty().bind(workbench.document.titleProperty());
    stage.setOnCloseRequest(this::closing);
    stage.setOnHidden(event -> workbench.close());
  }

  /** Shows the grid first, and brings in the charts, which are slow to load, straight after. */
  void show(Consumer<DocumentOpener> atStart) {
    layout.showStage();
    editor.requestFocus();
    afterNextPulse(
        () -> {
          ResultsPane pane = new ResultsPane(workbench.results);
          layout.keep("results", pane.dividerProperty());
          results.getChildren().add(pane);
          workbench.start(atStart);
        });
  }

  private void afterNextPulse(Runnable work) {
    Scene scene = stage.getScene();
    scene.addPostLayoutPulseListener(
        new Runnable() {
          @Override
          public void run() {
            scene.removePostLayoutPulseListener(this);
            Platform.runLater(work);
          }
        });
    Platform.requestNextPulse();
  }

  private void quit() {
    stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
  }

  private void closing(WindowEvent request) {
    if (workbench.saver.mayDiscardChanges()) {
      layout.remember();
    } else {
      request.consume();
    }
  }

  private void focusNextPane() {
    firstFocusable(results).filter(any -> Controls.hasFocus(editor)).orElse(editor).requestFocus();
  }

  private static Optional<Node> firstFocusable(Node node) {
    if (!node.isVisible() || node.isDisabled()) {
      return Optional.empty();
    }
    if (node.isFocusTraversable()) {
      return Optional.of(node);
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .flatMap(child -> firstFocusable(child).stream())
            .findFirst()
        : Optional.empty();
  }
}
