package org.trapeze.ui.editor;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Bounds;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Typing;

/** Selects by clicking and dragging, and scrolls while a drag is held outside the grid. */
final class GridMouse {
  private static final Duration SCROLL_STEP = Duration.millis(70);

  private final EditorViewModel editor;
  private final Cursor cursor;
  private final GridCells grid;
  private final Runnable focus;
  private final Timeline scrolling;
  private boolean dragging;
  private CellPosition outside = new CellPosition(0, 0);

  GridMouse(EditorViewModel editor, Cursor cursor, GridCells grid, Runnable focus) {
    this.editor = editor;
    this.cursor = cursor;
    this.grid = grid;
    this.focus = focus;
    scrolling =
        new Timeline(
            new KeyFrame(SCROLL_STEP, tick -> cursor.move(outside.row(), outside.column(), true)));
    scrolling.setCycleCount(Animation.INDEFINITE);
  }

  void install() {
    grid.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
    grid.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
    grid.addEventFilter(MouseEvent.DRAG_DETECTED, this::consumeIfDragging);
    grid.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          consumeIfDragging(event);
          dragging = false;
          scrolling.stop();
        });
  }

  private void consumeIfDragging(MouseEvent event) {
    if (dragging) {
      event.consume();
    }
  }

  private void pressed(MouseEvent event) {
    Optional<CellPosition> cell = cellUnder(event);
    dragging = cell.isPresent();
    consumeIfDragging(event);
    focus.run();
    if (cell.isEmpty()) {
      editor.commitTyping();
      return;
    }
    boolean primary = event.getButton() == MouseButton.PRIMARY;
    if (primary || !editor.selection().contains(cell.get())) {
      cursor.pointAt(cell.get(), primary && event.isShiftDown());
    }
    if (primary && event.getClickCount() == 2) {
      cursor.moveTo(cell.get(), false);
      editor.editCellText();
    }
  }

  private void dragged(MouseEvent event) {
    consumeIfDragging(event);
    if (!dragging
        || !event.isPrimaryButtonDown()
        || editor.typingProperty().getValue() != Typing.NONE) {
      return;
    }
    Bounds bounds = grid.getLayoutBounds();
    outside =
        new CellPosition(
            side(event.getY(), bounds.getHeight()), side(event.getX(), bounds.getWidth()));
    if (bounds.contains(event.getX(), event.getY())) {
      scrolling.stop();
      cellUnder(event).ifPresent(cell -> cursor.pointAt(cell, true));
    } else {
      scrolling.play();
    }
  }

  private static int side(double position, double size) {
    return position < 0 ? -1 : position > size ? 1 : 0;
  }

  private Optional<CellPosition> cellUnder(MouseEvent event) {
    return grid.cellAt(event.getX(), event.getY());
  }
}
