package org.trapeze.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.draft.Field;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;

/** Moves the selection as a spreadsheet's keys do. */
final class Cursor {
  private final EditorViewModel editor;

  /** Where a run of Tab presses began, and the cell that it has reached. */
  private @Nullable Selection tabRun;

  Cursor(EditorViewModel editor) {
    this.editor = editor;
  }

  /** Moves the active cell, or with {@code extend} the far corner. It stops at the grid's edge. */
  void move(int rows, int columns, boolean extend) {
    moveTo(moving(extend).plus(rows, columns), extend);
  }

  /** Moves to the last route in a direction, or from there to the edge of the grid. */
  void jump(int rows, int columns, boolean extend) {
    CellPosition from = moving(extend);
    // A list has no column of supplies to stop before.
    CellPosition last = editor.sheet().last().plus(0, editor.sheet().layer().isList() ? 1 : 0);
    moveTo(
        new CellPosition(
            jumped(from.row(), rows, last.row()), jumped(from.column(), columns, last.column())),
        extend);
  }

  private static int jumped(int line, int direction, int last) {
    if (direction == 0) {
      return line;
    }
    return direction > 0 ? Math.max(line + 1, last - 1) : Math.min(line - 1, 1);
  }

  void moveTo(CellPosition cell, boolean extend) {
    tabRun = null;
    editor.select(extend ? new Selection(editor.selection().active(), cell) : Selection.of(cell));
  }

  /** Moves to the first route of the row, or of the whole grid. */
  void home(boolean whole, boolean extend) {
    moveTo(new CellPosition(whole ? 1 : moving(extend).row(), 1), extend);
  }

  /** Moves to the end of the row, or of the whole grid. */
  void end(boolean whole, boolean extend) {
    CellPosition last = editor.sheet().last();
    moveTo(new CellPosition(whole ? last.row() : moving(extend).row(), last.column()), extend);
  }

  /** Moves down or up, and back to the column where a run of Tab presses began. */
  void enter(int direction) {
    CellPosition start = runStart();
    moveTo(new CellPosition(start.row() + direction, start.column()), false);
  }

  /** Moves along the row and on to the next, passing over labels. */
  void tab(int direction) {
    editor.commitTyping();
    EditorSheet sheet = editor.sheet();
    CellPosition start = runStart();
    int first = start.row() == 0 || start.column() == 0 || sheet.layer().isList() ? 0 : 1;
    CellPosition next = editor.selection().active();
    do {
      next = next.plus(0, direction);
      if (next.column() > sheet.last().column()) {
        next = new CellPosition(next.row() + 1, first);
        start = next;
      } else if (next.column() < 0) {
        next = new CellPosition(next.row() - 1, sheet.last().column());
      }
    } while (sheet.all().contains(next) && sheet.role(next) == EditorSheet.Role.LABEL);
    CellPosition reached = sheet.all().contains(next) ? next : editor.selection().active();
    moveTo(reached, false);
    if (direction > 0 && start.row() == reached.row()) {
      tabRun = new Selection(start, reached);
    }
  }

  private CellPosition runStart() {
    CellPosition active = editor.selection().active();
    return tabRun != null && tabRun.extent().equals(active) ? tabRun.active() : active;
  }

  void selectAll() {
    editor.select(editor.sheet().all());
  }

  /** Widens the selection to whole rows or whole columns. */
  void selectWhole(Axis axis) {
    Selection all = editor.sheet().all();
    Selection now = editor.selection();
    editor.select(
        new Selection(
            axis.onLine(all.active(), axis.line(now.active())),
            axis.onLine(all.extent(), axis.line(now.extent()))));
  }

  /**
   * Selects as a click does. A heading selects its row or column, and the top left corner
   * everything.
   *
   * @param extend whether the selection grows from the active cell, as in a drag
   */
  void pointAt(CellPosition cell, boolean extend) {
    CellPosition active = extend ? editor.selection().active() : cell;
    CellPosition last = editor.sheet().last();
    tabRun = null;
    editor.select(
        new Selection(
            active,
            new CellPosition(
                active.row() == 0 ? last.row() : cell.row(),
                active.column() == 0 ? last.column() : cell.column())));
  }

  /** Selects the next bad or empty cell, going round to the first after the last. */
  void nextBadCell() {
    editor.commitTyping();
    EditorSheet sheet = editor.sheet();
    List<Field> bad =
        editor.checkedProperty().getValue().badFields().stream()
            .filter(
                field -> !field.equals(Field.FIXED_COST) && !field.equals(Field.FIXED_DENOMINATOR))
            .toList();
    if (!bad.isEmpty()) {
      int at =
          bad.stream()
              .map(sheet::cell)
              .toList()
              .lastIndexOf(Optional.of(editor.selection().active()));
      editor.goTo(bad.get((at + 1) % bad.size()));
    }
  }

  /**
   * Selects the next name that holds the text, in any letter case, and returns whether there is
   * one.
   */
  boolean find(String text) {
    editor.commitTyping();
    EditorSheet sheet = editor.sheet();
    String sought = text.strip().toLowerCase(Locale.ROOT);
    CellPosition active = editor.selection().active();
    int width = sheet.all().columns();
    int cells = width * sheet.all().rows();
    Optional<CellPosition> found =
        IntStream.rangeClosed(1, cells)
            .map(step -> (active.row() * width + active.column() + step) % cells)
            .mapToObj(k -> new CellPosition(k / width, k % width))
            .filter(
                cell ->
                    sheet.role(cell) == EditorSheet.Role.NAME
                        || sheet.role(cell) == EditorSheet.Role.END)
            .filter(cell -> sheet.text(cell).toLowerCase(Locale.ROOT).contains(sought))
            .findFirst();
    found.ifPresent(cell -> moveTo(cell, false));
    return found.isPresent();
  }

  private CellPosition moving(boolean extend) {
    return extend ? editor.selection().extent() : editor.selection().active();
  }
}
