package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.io.report.FlowTables;
import org.trapeze.io.report.LevelRow;
import org.trapeze.io.report.LevelTable;
import org.trapeze.io.report.format.Column;
import org.trapeze.io.report.format.Table;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.SolvedProblem;

/** The range at each level, of the objective or of one route. Its row is the slider's level. */
final class LevelTableViewModel {
  final ObservableValue<Table<?>> table;
  final ObservableValue<Integer> chosenRow;

  /**
   * Repeats the chosen row's last column, which a narrow table may have no room for, if it says
   * more than "Proven".
   */
  final ObservableValue<String> status;

  private final ResultSelection selection;
  private final ObservableValue<List<LevelRow>> levels;

  LevelTableViewModel(ShownResult shown) {
    selection = shown.selection;
    table =
        shown.derive(
            solved -> table(shown.withShownFlows(solved)),
            Controls.emptyTable(),
            selection.route,
            selection.outer);
    levels = shown.derive(solved -> solved.reported().askedLevels(), List.of());
    chosenRow = Bindings.createObjectBinding(this::chosenRow, levels, selection.end);
    status = Bindings.createStringBinding(this::status, table, chosenRow);
  }

  void chooseRow(int row) {
    LevelRow level = levels.getValue().get(row);
    selection.chooseLevel(level.curve(), level.alpha());
  }

  /** Chooses the end that a column holds, if it holds one. */
  void chooseColumn(Column<?> column) {
    LevelTable.sideOf(column).ifPresent(selection::chooseSide);
  }

  private Table<?> table(SolvedProblem solved) {
    return selection.route.get().isPresent()
        ? new FlowTables(solved.reported()).ofRoute(selection.route.get().get())
        : LevelTable.of(solved.reported());
  }

  private int chosenRow() {
    Pick.OfEnd end = selection.end.get();
    List<LevelRow> rows = levels.getValue();
    return IntStream.range(0, rows.size())
        .filter(k -> rows.get(k).curve() == end.curve() && rows.get(k).alpha() == end.alpha())
        .findFirst()
        .orElse(-1);
  }

  private String status() {
    int row = chosenRow.getValue();
    if (row < 0 || row >= table.getValue().size()) {
      return "";
    }
    List<String> texts = table.getValue().texts(row, SCREEN);
    String last = texts.get(texts.size() - 1);
    return last.equals("Proven") ? "" : "Status at α = " + texts.get(0) + ": " + last;
  }
}
