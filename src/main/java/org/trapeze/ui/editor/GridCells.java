package org.trapeze.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.trapeze.ui.controls.SheetAxis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;

/**
 * Draws the part of the sheet that is in view, with a label for each such cell and for no other.
 * The names stay in view, and so do a table's supplies and demands. No control of JavaFX or
 * ControlsFX can pin a last row or column.
 */
final class GridCells extends Region {
  private static final double BAR = 10;
  private static final double WHEEL_ROW = 27;
  private static final double WHEEL_COLUMN = 60;

  /**
   * A row of which fewer pixels are in view is left empty. A cut cell ends its text in an ellipsis.
   */
  private static final double LEGIBLE = 15;

  final GridSizes sizes;
  final SheetAxis rows;
  final SheetAxis columns;
  private final Pane pane = new Pane();
  private final Rectangle clip = new Rectangle();
  private final List<GridCell> labels = new ArrayList<>();
  private EditorViewModel.Snapshot shown;
  private Optional<CellPosition> toReveal = Optional.empty();

  GridCells(EditorViewModel.Snapshot first) {
    shown = first;
    sizes = new GridSizes(first.sheet());
    rows = new SheetAxis(Orientation.VERTICAL, sizes::height);
    columns = new SheetAxis(Orientation.HORIZONTAL, sizes::width);
    pane.setManaged(false);
    pane.setClip(clip);
    getChildren().addAll(pane, rows.bar, columns.bar);
    rows.bar.valueProperty().subscribe(this::requestLayout);
    columns.bar.valueProperty().subscribe(this::requestLayout);
    setOnScroll(
        event -> {
          rows.scrollBy(-event.getDeltaY() / WHEEL_ROW);
          columns.scrollBy(-event.getDeltaX() / WHEEL_COLUMN);
        });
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
            && x < Math.min(pane.getWidth(), end(columns))
            && y >= 0
            && y < Math.min(pane.getHeight(), end(rows));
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

  int rowsInView() {
    return Math.max(1, rows.lines().size() - 3);
  }

  @Override
  protected void layoutChildren() {
    double width = Math.max(0, getWidth() - BAR);
    double height = Math.max(0, getHeight() - BAR);
    sizes.fit(shown.sheet(), width);
    layOutAxes(width, height);
    if (toReveal.isPresent() && height > 0) {
      rows.show(toReveal.get().row());
      columns.show(toReveal.get().column());
      toReveal = Optional.empty();
      layOutAxes(width, height);
    }
    rows.bar.resizeRelocate(width, 0, BAR, height);
    columns.bar.resizeRelocate(0, height, width, BAR);
    pane.resizeRelocate(0, 0, width, height);
    clip.setWidth(width);
    clip.setHeight(height);

    int across = columns.lines().size();
    int count = rows.lines().size() * across;
    while (labels.size() < count) {
      labels.add(new GridCell());
      pane.getChildren().add(labels.get(labels.size() - 1));
    }
    for (int k = 0; k < labels.size(); k++) {
      labels.get(k).setVisible(k < count);
      if (k < count) {
        place(labels.get(k), k / across, k % across);
      }
    }
  }

  private void layOutAxes(double width, double height) {
    Selection all = shown.sheet().all();
    boolean margins = !shown.sheet().layer().isList();
    columns.layOut(all.columns(), width, margins);
    rows.layOut(all.rows(), height, margins);
  }

  private void place(GridCell label, int down, int across) {
    CellPosition cell = new CellPosition(rows.lines().get(down), columns.lines().get(across));
    Bounds bounds = bounds(down, across);
    label.show(shown, cell, bounds.getHeight() >= LEGIBLE);
    if (bounds.getHeight() < sizes.height(cell.row())) {
      label.setContentDisplay(ContentDisplay.TEXT_ONLY);
    }
    label.setWrapText(sizes.canWrap(cell) && bounds.getWidth() >= sizes.width(cell.column()));
    label.resizeRelocate(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
    label.applyCss();
    label.layout();
  }
}
