package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.onFx;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Application;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.ui.Fx;
import org.trapeze.ui.editor.model.CellPosition;

class GridViewTest {
  private static final int STEPS = 25;

  private final EditorFixture fixture = new EditorFixture();
  private final Random random = new Random(7);
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private Stage stage;
  private GridView grid;

  @Test
  void theActiveCellWithItsNamesSupplyAndDemandIsInViewThroughAnyRunOfReshapingAndScrolling()
      throws Exception {

    onFx(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
          grid =
              new GridView(
                  fixture.editor,
                  new EditorCommands(
                      fixture.editor,
                      fixture.tables,
                      fixture.replacement,
                      fixture.dialogs,
                      notice -> {}));
          stage = new Stage();
          Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
          grid.setPrefSize(400, 150);
          stage.setScene(new Scene(new Pane(grid), 400, 430));
          stage
              .getScene()
              .getStylesheets()
              .addAll("/org/trapeze/ui/window.css", "/org/trapeze/ui/editor/editor.css");
          stage.show();
        });
    try {
      for (int step = 0; step < STEPS; step++) {
        onFx(this::change);
        Fx.awaitFrame();
        Fx.awaitFrame();
        assertThat(failures).isEmpty();
        onFx(this::checkDrawing);
      }
    } finally {
      onFx(
          () -> {
            stage.hide();
            Thread.currentThread().setUncaughtExceptionHandler(null);
          });
    }
  }

  private void change() {
    int most = random.nextBoolean() ? 4 : 40;
    if (random.nextInt(3) > 0) {
      Draft resized =
          new DraftEdit(fixture.checked().draft())
              .resize(1 + random.nextInt(most), 1 + random.nextInt(most))
              .draft();
      fixture.editor.change(
          resized.withTexts(field -> "" + random.nextInt(1 << random.nextInt(30))));
    }
    if (random.nextInt(4) == 0) {
      grid.setPrefHeight(150 + random.nextInt(300));
    }
    fixture.select(1 + random.nextInt(most), 1 + random.nextInt(most));
  }

  private void checkDrawing() {
    CellPosition active = fixture.editor.selection().active();
    GridCells cells = (GridCells) grid.getChildren().get(0);
    CellPosition last = fixture.editor.sheet().last();
    for (CellPosition cell :
        List.of(
            active,
            new CellPosition(0, active.column()),
            new CellPosition(active.row(), 0),
            new CellPosition(active.row(), last.column()),
            new CellPosition(last.row(), active.column()))) {
      Bounds bounds =
          cells.boundsOf(cell).orElseThrow(() -> new AssertionError(cell + " is not drawn"));
      Label drawn =
          (Label)
              grid.lookupAll(".grid-cell").stream()
                  .filter(
                      node ->
                          node.isVisible()
                              && node.getBoundsInParent()
                                  .contains(bounds.getCenterX(), bounds.getCenterY()))
                  .findFirst()
                  .orElseThrow();
      assertThat(drawn.getText()).isEqualTo(fixture.editor.sheet().text(cell));
      assertThat(cells.getLayoutBounds().contains(bounds))
          .as("%s at %s is in view", cell, bounds)
          .isTrue();
      assertThat(cells.cellAt(bounds.getCenterX(), bounds.getCenterY())).contains(cell);
      assertThat(drawn.getStyleClass().contains("active")).isEqualTo(cell.equals(active));
    }
  }
}
