package org.trapeze.ui.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.CellPosition;

/** The file's sheet with the ranges drawn on it. Dragging over cells moves the active one. */
final class RangePicker extends SheetView {
  private final ImportViewModel model;
  private final Map<ProblemPart, List<Label>> frames = new EnumMap<>(ProblemPart.class);

  /** Where the latest drag began. Shift and a click extend from there. */
  private @Nullable CellPosition anchor;

  private @Nullable CellRange dragged;
  private @Nullable CellRange revealed;

  RangePicker(ImportViewModel model) {
    super(model.sheetProperty().map(sheet -> sheet.map(CellTable.OfSheet::new)));
    this.model = model;
    Controls.named(
        this, "import-sheet", "The sheet. Drag over it, or type the ranges in the fields.");

    model.interpretationProperty().subscribe(now -> requestLayout());
    model.activePartProperty().subscribe(now -> requestLayout());
    cells.setOnMousePressed(this::pressed);
    cells.setOnMouseDragged(this::draggedTo);
    cells.setOnMouseReleased(
        event -> {
          if (dragged != null) {
            extendTo(cellAt(event));
          }
          CellRange range = dragged;
          dragged = null;
          if (range != null) {
            revealed = range;
            model.pointAt(range);
          }
          requestLayout();
        });
  }

  /** Returns a part's frame. Its letter and its kind of line tell it apart without its colour. */
  static Label frame(ProblemPart part) {
    Label frame =
        new Label(
            part == ProblemPart.CAPACITIES
                ? "≤"
                : part == ProblemPart.MINIMUMS ? "≥" : part.name().substring(0, 1));
    frame.getStyleClass().addAll("range-frame", Controls.idOf(part));
    return frame;
  }

  private void pressed(MouseEvent event) {
    if (event.isPrimaryButtonDown()
        && rows.lines().size() > 1
        && columns.lines().size() > 1
        && !rows.isHeading(event.getY())
        && !columns.isHeading(event.getX())) {
      requestFocus();
      if (anchor == null || !event.isShiftDown()) {
        anchor = cellAt(event);
        model.startDragAt(anchor.row(), anchor.column());
        revealed =
            model.rangesOnSheet(model.activePartProperty().getValue()).stream()
                .findFirst()
                .orElse(null);
      }
      extendTo(cellAt(event));
    }
  }

  private void draggedTo(MouseEvent event) {
    if (dragged != null) {
      rows.scrollBy(rows.isHeading(event.getY()) ? -1 : event.getY() > cells.getHeight() ? 1 : 0);
      columns.scrollBy(
          columns.isHeading(event.getX()) ? -1 : event.getX() > cells.getWidth() ? 1 : 0);
      extendTo(cellAt(event));
    }
  }

  private CellPosition cellAt(MouseEvent event) {
    return new CellPosition(rows.lineAt(event.getY()) - 1, columns.lineAt(event.getX()) - 1);
  }

  private void extendTo(CellPosition cell) {
    CellPosition from = Objects.requireNonNull(anchor);
    dragged =
        CellRange.between(
            model.sheetNameProperty().get(), from.row(), from.column(), cell.row(), cell.column());
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    ProblemPart active = model.activePartProperty().getValue();
    Optional<CellRange> inFocus = model.rangesOnSheet(active).stream().findFirst();
    if (inFocus.isPresent() && !inFocus.get().equals(revealed) && rows.lines().size() > 1) {
      revealed = inFocus.get();
      rows.reveal(revealed.top() + 1);
      columns.reveal(revealed.left() + 1);
      super.layoutChildren();
    }
    frames.values().forEach(labels -> labels.forEach(frame -> frame.setVisible(false)));
    for (ProblemPart part : ProblemPart.values()) {
      List<CellRange> ranges = new ArrayList<>(model.rangesOnSheet(part));
      CellRange moving = dragged;
      if (part == active && moving != null) {
        ranges.removeIf(range -> !part.mayRepeat() || range.overlaps(moving));
        ranges.add(moving);
      }
      for (int k = 0;
          k < ranges.size() && rows.lines().size() > 1 && columns.lines().size() > 1;
          k++) {
        draw(frame(part, k), ranges.get(k));
      }
    }
  }

  private Label frame(ProblemPart part, int index) {
    List<Label> labels = frames.computeIfAbsent(part, any -> new ArrayList<>());
    if (index == labels.size()) {
      Label frame = frame(part);
      frame.setId(Controls.idOf(part) + "-frame" + (index == 0 ? "" : "-" + index));
      frame.setManaged(false);
      frame.setMouseTransparent(true);
      labels.add(frame);
      cells.getChildren().add(frame);
      frame.applyCss();
    }
    return labels.get(index);
  }

  private void draw(Label frame, CellRange range) {
    double x = columns.start(range.left() + 1);
    double y = rows.start(range.top() + 1);
    double width = columns.start(range.right() + 2) - x;
    double height = rows.start(range.bottom() + 2) - y;
    frame.setVisible(width > 0 && height > 0);
    frame.resizeRelocate(x, y, width, height);
    frame.layout();
  }
}
