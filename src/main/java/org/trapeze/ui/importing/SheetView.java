package org.trapeze.ui.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.trapeze.ui.controls.SheetAxis;
import org.trapeze.wording.Excerpt;

/** A read-only table of any size. It keeps a label only for each cell that is in view. */
class SheetView extends Region {
  private static final double ROW_HEIGHT = 24;
  private static final double CHARACTER_WIDTH = 7.6;
  private static final double PADDING = 22;
  private static final double NARROWEST = 40;
  private static final double WIDEST = 230;
  private static final double BAR = 11;

  /** A column is fitted to its first rows. */
  private static final int MEASURED_ROWS = 200;

  private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
  private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");

  final SheetAxis rows = new SheetAxis(Orientation.VERTICAL, row -> ROW_HEIGHT);
  final SheetAxis columns = new SheetAxis(Orientation.HORIZONTAL, this::width);
  final Pane cells = new Pane();

  private final ObservableValue<Optional<CellTable>> table;
  private final List<Label> labels = new ArrayList<>();
  private final Map<Integer, Double> widths = new HashMap<>();
  private final Rectangle clip = new Rectangle();

  SheetView(ObservableValue<Optional<CellTable>> table) {
    this.table = table;
    getStyleClass().add("sheet-view");
    setMinSize(0, 0);
    setFocusTraversable(true);
    cells.setManaged(false);
    cells.setClip(clip);
    getChildren().addAll(cells, rows.bar, columns.bar);
    table.subscribe(
        now -> {
          widths.clear();
          requestLayout();
        });
    rows.bar.valueProperty().subscribe(now -> requestLayout());
    columns.bar.valueProperty().subscribe(now -> requestLayout());
    setOnScroll(
        event -> {
          rows.scrollBy(-event.getDeltaY() / ROW_HEIGHT);
          columns.scrollBy(-event.getDeltaX() / NARROWEST);
        });
    setOnKeyPressed(this::scrollByKey);
  }

  private void scrollByKey(KeyEvent event) {
    switch (event.getCode()) {
      case UP -> rows.scrollBy(-1);
      case DOWN -> rows.scrollBy(1);
      case PAGE_UP -> rows.bar.adjustValue(0);
      case PAGE_DOWN -> rows.bar.adjustValue(1);
      case LEFT -> columns.scrollBy(-1);
      case RIGHT -> columns.scrollBy(1);
      default -> {
        return;
      }
    }
    event.consume();
  }

  @Override
  protected void layoutChildren() {
    double width = Math.max(0, getWidth() - BAR);
    double height = Math.max(0, getHeight() - BAR);
    Optional<CellTable> shown = table.getValue();
    rows.layOut(shown.map(CellTable::rows).orElse(0), height);
    columns.layOut(shown.map(CellTable::columns).orElse(0), width);
    rows.bar.resizeRelocate(width, 0, BAR, height);
    columns.bar.resizeRelocate(0, height, width, BAR);
    cells.resizeRelocate(1, 1, width, height);
    clip.setWidth(width);
    clip.setHeight(height);
    int across = columns.lines().size();
    int count = rows.lines().size() * across;
    while (labels.size() < count) {
      Label label = new Label();
      label.setManaged(false);
      labels.add(label);
      cells.getChildren().add(label);
      label.applyCss();
    }
    for (int k = 0; k < labels.size(); k++) {
      labels.get(k).setVisible(k < count);
      if (k < count) {
        place(labels.get(k), shown.orElseThrow(), k / across, k % across);
      }
    }
  }

  /** Shows a cell. A long text runs on over the empty cells to its right, as in a spreadsheet. */
  private void place(Label label, CellTable shown, int down, int across) {
    int row = rows.lines().get(down);
    int column = columns.lines().get(across);
    String text = Excerpt.oneLine(shown.text(row, column));
    int end = across + 1;
    while (end < columns.lines().size()
        && columns.edge(end) - columns.edge(across) < width(text)
        && shown.text(row, columns.lines().get(end)).isEmpty()) {
      end++;
    }
    label.setText(text);
    label.setViewOrder(text.isEmpty() ? 2 : 1);
    label.pseudoClassStateChanged(HEADING, row == 0 || column == 0);
    label.pseudoClassStateChanged(BAD, shown.isBad(row, column));
    label.resizeRelocate(
        columns.edge(across),
        rows.edge(down),
        columns.edge(end) - columns.edge(across),
        ROW_HEIGHT);
    label.applyCss();
    label.layout();
  }

  private double width(int column) {
    return widths.computeIfAbsent(column, key -> measure(table.getValue().orElseThrow(), column));
  }

  /** Titles and notes, which have no neighbour on either side, do not widen their column. */
  private static double measure(CellTable shown, int column) {
    return IntStream.range(0, Math.min(shown.rows(), MEASURED_ROWS))
        .filter(
            row ->
                column == 0
                    || column + 1 == shown.columns()
                    || !shown.text(row, column + 1).isEmpty()
                    || (column > 1 && !shown.text(row, column - 1).isEmpty()))
        .mapToDouble(row -> Math.min(WIDEST, width(shown.text(row, column))))
        .reduce(column == 0 ? width(Integer.toString(shown.rows())) : NARROWEST, Math::max);
  }

  private static double width(String text) {
    // Characters from the CJK blocks on are about twice as wide.
    long wide = text.chars().filter(c -> c >= '\u2E80').count();
    return Math.ceil((text.length() + wide) * CHARACTER_WIDTH + PADDING);
  }
}
