package org.trapeze.ui.importing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import org.trapeze.ui.controls.VirtualSheet;
import org.trapeze.wording.Excerpt;

/** A read-only table of any size. */
class SheetView extends VirtualSheet<Label> {
  private static final double ROW_HEIGHT = 24;
  private static final double CHARACTER_WIDTH = 7.6;
  private static final double PADDING = 22;
  private static final double NARROWEST = 40;
  private static final double WIDEST = 230;

  /** A column is fitted to its first rows. */
  private static final int MEASURED_ROWS = 200;

  private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
  private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");

  private final ObservableValue<Optional<CellTable>> table;
  private final Map<Integer, Double> widths = new HashMap<>();

  SheetView(ObservableValue<Optional<CellTable>> table) {
    this.table = table;
    getStyleClass().add("sheet-view");
    setMinSize(0, 0);
    setFocusTraversable(true);

    table.subscribe(
        now -> {
          widths.clear();
          requestLayout();
        });
    setOnKeyPressed(this::scrollByKey);
  }

  private void scrollByKey(KeyEvent event) {
    switch (event.getCode()) {
      case UP -> rows.scrollBy(-1);
      case DOWN -> rows.scrollBy(1);
      case PAGE_UP -> rows.turnPage(-1);
      case PAGE_DOWN -> rows.turnPage(1);
      case LEFT -> columns.scrollBy(-1);
      case RIGHT -> columns.scrollBy(1);
      default -> {
        return;
      }
    }
    event.consume();
  }

  @Override
  protected double rowHeight(int row) {
    return ROW_HEIGHT;
  }

  @Override
  protected Label newLabel() {
    return new Label();
  }

  @Override
  protected void layOutAxes(double width, double height) {
    rows.layOut(table.getValue().map(CellTable::rows).orElse(0), height, /* pinLast= */ false);
    columns.layOut(table.getValue().map(CellTable::columns).orElse(0), width, /* pinLast= */ false);
  }

  /** Shows a cell. A long text runs on over the empty cells to its right, as in a spreadsheet. */
  @Override
  protected void place(Label label, int down, int across) {
    CellTable shown = table.getValue().orElseThrow();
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
  }

  @Override
  protected double columnWidth(int column) {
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
