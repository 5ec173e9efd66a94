package org.trapeze.ui.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/**
 * A scrolling sheet of any size, which keeps a label only for each cell that is in view. Row 0 and
 * column 0 are headings, and stay in view.
 *
 * @param <L> the label that draws a cell
 */
public abstract class VirtualSheet<L extends Label> extends Region {
  private static final double SCROLL_BAR = 10;

  /** How far the wheel moves, in pixels, to scroll by one row or column. */
  private static final double WHEEL_ROW = 27;

  private static final double WHEEL_COLUMN = 60;

  protected final SheetAxis rows = new SheetAxis(Orientation.VERTICAL, this::rowHeight);
  protected final SheetAxis columns = new SheetAxis(Orientation.HORIZONTAL, this::columnWidth);

  /** Holds the labels, beside the scroll bars. */
  protected final Pane cells = new Pane();

  private final Rectangle clip = new Rectangle();
  private final List<L> labels = new ArrayList<>();

  protected VirtualSheet() {
    cells.setManaged(false);
    cells.setClip(clip);
    getChildren().addAll(cells, rows.bar, columns.bar);
    rows.bar.valueProperty().subscribe(now -> requestLayout());
    columns.bar.valueProperty().subscribe(now -> requestLayout());
    setOnScroll(
        event -> {
          rows.scrollBy(-event.getDeltaY() / WHEEL_ROW);
          columns.scrollBy(-event.getDeltaX() / WHEEL_COLUMN);
        });
  }

  protected abstract double rowHeight(int row);

  protected abstract double columnWidth(int column);

  /** Lays out {@link #rows} and {@link #columns} in the room that the cells have. */
  protected abstract void layOutAxes(double width, double height);

  protected abstract L newLabel();

  /** Fills and places the label of a cell, which is counted among the rows and columns in view. */
  protected abstract void place(L label, int down, int across);

  @Override
  protected void layoutChildren() {
    double x = snappedLeftInset();
    double y = snappedTopInset();
    double width = Math.max(0, getWidth() - x - SCROLL_BAR);
    double height = Math.max(0, getHeight() - y - SCROLL_BAR);
    layOutAxes(width, height);
    rows.bar.resizeRelocate(x + width, y, SCROLL_BAR, height);
    columns.bar.resizeRelocate(x, y + height, width, SCROLL_BAR);
    cells.resizeRelocate(x, y, width, height);
    clip.setWidth(width);
    clip.setHeight(height);
    int across = columns.lines().size();
    int count = rows.lines().size() * across;
    while (labels.size() < count) {
      L label = newLabel();
      label.setManaged(false);
      labels.add(label);
      cells.getChildren().add(label);
    }
    for (int k = 0; k < labels.size(); k++) {
      L label = labels.get(k);
      label.setVisible(k < count);
      if (k < count) {
        place(label, k / across, k % across);
        label.applyCss();
        label.layout();
      }
    }
  }
}
