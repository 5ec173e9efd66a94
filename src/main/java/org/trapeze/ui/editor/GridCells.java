package org.trapeze.ui.editor;

import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.ContentDisplay;
import org.trapeze.ui.controls.SheetAxis;
import org.trapeze.ui.controls.VirtualSheet;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;

/**
 * Draws the editor's sheet. The names stay in view, and so do a table's supplies and demands. No
 * control of JavaFX or ControlsFX can pin a last row or column.
 */
final class GridCells extends VirtualSheet<GridCell> {

  /**
   * A row of which fewer pixels are in view is left empty. A cut cell ends its text in an ellipsis.
   */
  private static final double LEGIBLE = 15;

  final GridSizes sizes;
  private EditorViewModel.Snapshot shown;
  private Optional<CellPosition> toReveal = Optional.empty();

  GridCells(EditorViewModel.Snapshot first) {
    shown = first;
    sizes = new GridSizes(first.sheet());
  }

  void show(EditorViewModel.Snapshot now) {
    if (now.problem() != shown.problem()) {
      sizes.forgetDragged();
    }
    if (now.problem() != shown.problem() || now.sheet().layer() != shown.sheet().layer()) {
      rows.scrollTo(1);
      columns.scrollTo(1);
    }
    shown = now;
    requestLayout();
  }

  /** Scrolls the cell into view at the next layout. */
  void reveal(CellPosition cell) {
    toReveal = Optional.of(cell);
    requestLayout();
  }

  /** Returns the cell at a point, if there is one. */
  Optional<CellPosition> cellAt(double x, double y) {
    boolean inside =
        x >= 0
            && x < Math.min(cells.getWidth(), end(columns))
            && y >= 0
            && y < Math.min(cells.getHeight(), end(rows));
    return inside
        ? Optional.of(new CellPosition(lineAt(rows, y), lineAt(columns, x)))
        : Optional.empty();
  }

  private static double end(SheetAxis axis) {
    return axis.lines().isEmpty() ? 0 : axis.edge(axis.lines().size());
  }

  private static int lineAt(SheetAxis axis, double position) {
    return axis.isHeading(position) ? 0 : axis.lineAt(position);
  }

  /** Returns where a cell is drawn, if it is in view. */
  Optional<Bounds> boundsOf(CellPosition cell) {
    int down = rows.lines().indexOf(cell.row());
    int across = columns.lines().indexOf(cell.column());
    return down < 0 || across < 0 ? Optional.empty() : Optional.of(bounds(down, across));
  }

  private Bounds bounds(int down, int across) {
    return new BoundingBox(
        columns.edge(across),
        rows.edge(down),
        columns.edge(across + 1) - columns.edge(across),
        rows.edge(down + 1) - rows.edge(down));
  }

  /**
   * Returns how many rows a page turns: those in view but the names, the demands and one that is
   * cut.
   */
  int rowsInView() {
    return Math.max(1, rows.lines().size() - 3);
  }

  @Override
  protected double rowHeight(int row) {
    return sizes.height(row);
  }

  @Override
  protected double columnWidth(int column) {
    return sizes.width(column);
  }

  @Override
  protected GridCell newLabel() {
    return new GridCell();
  }

  @Override
  protected void layOutAxes(double width, double height) {
    sizes.fit(shown.sheet(), width);
    fitLines(width, height);
    if (toReveal.isPresent() && height > 0) {
      rows.show(toReveal.get().row());
      columns.show(toReveal.get().column());
      toReveal = Optional.empty();
      fitLines(width, height);
    }
  }

  private void fitLines(double width, double height) {
    Selection all = shown.sheet().all();
    boolean margins = !shown.sheet().layer().isList();
    columns.layOut(all.columns(), width, margins);
    rows.layOut(all.rows(), height, margins);
  }

  @Override
  protected void place(GridCell label, int down, int across) {
    CellPosition cell = new CellPosition(rows.lines().get(down), columns.lines().get(across));
    Bounds bounds = bounds(down, across);
    label.show(shown, cell, bounds.getHeight() >= LEGIBLE);
    if (bounds.getHeight() < sizes.height(cell.row())) {
      label.setContentDisplay(ContentDisplay.TEXT_ONLY);
    }
    label.setWrapText(sizes.canWrap(cell) && bounds.getWidth() >= sizes.width(cell.column()));
    label.resizeRelocate(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
  }
}
