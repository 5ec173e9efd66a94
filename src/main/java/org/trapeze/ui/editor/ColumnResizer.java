package org.trapeze.ui.editor;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.trapeze.ui.editor.model.CellPosition;

/** Lets the right edge of a column's name be dragged, and fits the column on a double click. */
final class ColumnResizer {
  /** How far from the edge the mouse may be, in pixels. */
  private static final double GRIP = 5;

  /** What the frozen column of names must leave in view of the others. */
  private static final double LEAST_ROOM = 100;

  private record Drag(int column, double startX, double startWidth) {}

  private final GridCells cells;
  private @Nullable Drag drag;

  ColumnResizer(GridCells cells) {
    this.cells = cells;
  }

  /** Filters on a parent of the grid, so that a drag of an edge selects nothing. */
  void installOn(Node parent) {
    parent.addEventFilter(
        MouseEvent.MOUSE_MOVED,
        event ->
            cells.setCursor(edgeUnder(event).isPresent() ? javafx.scene.Cursor.H_RESIZE : null));
    parent.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
    parent.addEventFilter(MouseEvent.ANY, this::moved);
  }

  private void pressed(MouseEvent event) {
    drag =
        edgeUnder(event)
            .filter(column -> event.isPrimaryButtonDown())
            .map(column -> new Drag(column, event.getSceneX(), cells.sizes.width(column)))
            .orElse(null);
    if (drag != null && event.getClickCount() == 2) {
      resize(drag.column(), cells.sizes.textWidth(drag.column(), false));
    }
  }

  private void moved(MouseEvent event) {
    Drag current = drag;
    if (current == null) {
      return;
    }
    event.consume();
    if (event.getEventType().equals(MouseEvent.MOUSE_DRAGGED)) {
      resize(current.column(), current.startWidth() + event.getSceneX() - current.startX());
    } else if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED)) {
      drag = null;
    }
  }

  private void resize(int column, double width) {
    cells.sizes.drag(column, column == 0 ? Math.min(width, cells.getWidth() - LEAST_ROOM) : width);
    cells.requestLayout();
  }

  /** Returns the column whose right edge, in the row of names, is under the mouse. */
  private Optional<Integer> edgeUnder(MouseEvent event) {
    Point2D mouse = cells.sceneToLocal(event.getSceneX(), event.getSceneY());
    return cells
        .cellAt(mouse.getX() - GRIP, mouse.getY())
        .filter(cell -> cell.row() == 0)
        .filter(cell -> cells.boundsOf(cell).orElseThrow().getMaxX() - mouse.getX() <= GRIP)
        .map(CellPosition::column);
  }
}
