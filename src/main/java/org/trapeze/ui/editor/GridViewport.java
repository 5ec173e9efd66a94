package org.trapeze.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.skin.VirtualFlow;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetColumn;
import org.controlsfx.control.spreadsheet.SpreadsheetView;

/** The part of the grid that is in view. Its answers hold once the grid has been laid out. */
final class GridViewport {
  private final SpreadsheetView view;

  GridViewport(SpreadsheetView view) {
    this.view = view;
  }

  /** Returns the cell that a node draws, if it draws one. */
  static Optional<Cell> cellOf(Node node) {
    return node instanceof TableCell<?, ?> drawn && drawn.getItem() instanceof SpreadsheetCell item
        ? Optional.of(new Cell(item.getRow(), item.getColumn()))
        : Optional.empty();
  }

  /** Returns where the cell is drawn in the scene, if it is. */
  Optional<Bounds> boundsOf(Cell cell) {
    return view.lookupAll(".spreadsheet-cell").stream()
        .filter(node -> cellOf(node).filter(cell::equals).isPresent())
        .filter(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
        .map(node -> node.localToScene(node.getLayoutBounds()))
        .findFirst();
  }

  int rowsInView() {
    return Math.max(1, (int) (size().getHeight() / GridCells.ROW_HEIGHT) - 2);
  }

  /** Scrolls as little as brings the cell out from under the names and the edges. */
  void reveal(Cell cell) {
    List<SpreadsheetColumn> columns = view.getColumns();
    if (cell.column() > 0) {
      double left =
          columns.stream().limit(cell.column()).mapToDouble(SpreadsheetColumn::getWidth).sum();
      double width = columns.get(cell.column()).getWidth();
      view.setHBarValue(
          offset(view.getHBarValue(), left, width, columns.get(0).getWidth(), size().getWidth()));
    }
    double row = GridCells.ROW_HEIGHT;
    double range = view.getGrid().getRowCount() * row - size().getHeight();
    if (cell.row() > 0
        && range > 0
        && view.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      double now = flow.getPosition() * range;
      double wanted = offset(now, cell.row() * row, row, row, size().getHeight());
      if (Math.abs(wanted - now) >= 1) {
        flow.setPosition(Math.min(1, wanted / range));
      }
    }
  }

  private static double offset(
      double now, double start, double length, double frozen, double room) {
    return Math.max(0, Math.min(start - frozen, Math.max(now, start + length - room)));
  }

  private Bounds size() {
    return Objects.requireNonNullElse(view.lookup(".clipped-container"), view).getLayoutBounds();
  }
}
