package org.trapeze.ui.controls;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.trapeze.io.report.format.Column;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;

/** Keeps the columns of a view in step with a report's table. The view's items are row numbers. */
final class ReportColumns {
  private final TableView<Integer> view;
  private final ObservableValue<Table<?>> table;
  private final Consumer<Column<?>> onCellClick;
  private ReportColumnWidths widths = new ReportColumnWidths(EmptyTable.of());

  ReportColumns(
      TableView<Integer> view, ObservableValue<Table<?>> table, Consumer<Column<?>> onCellClick) {
    this.view = view;
    this.table = table;
    this.onCellClick = onCellClick;
  }

  /** Takes the headings and the alignment of the present table. */
  void update() {
    List<String> headings = table.getValue().headings(SCREEN);
    widths = new ReportColumnWidths(table.getValue());
    if (headings.size() != view.getColumns().size()) {
      view.getColumns().setAll(IntStream.range(0, headings.size()).mapToObj(this::column).toList());
    }
    for (int k = 0; k < headings.size(); k++) {
      TableColumn<Integer, ?> column = view.getColumns().get(k);
      column.setText(headings.get(k));
      if (!widths.isNumeric(k)) {
        column.getStyleClass().remove("numeric");
      } else if (!column.getStyleClass().contains("numeric")) {
        column.getStyleClass().add("numeric");
      }
    }
  }

  /** Fits the columns into the room as far as they give way, and returns the width they take. */
  double fitInto(double room) {
    double[] fitted = widths.within(Math.max(0, room));
    for (int k = 0; k < fitted.length; k++) {
      view.getColumns().get(k).setPrefWidth(fitted[k]);
    }
    return DoubleStream.of(fitted).sum();
  }

  /** Cells follow the table by themselves, since a refresh of the view would rebuild them all. */
  private TableColumn<Integer, Datum> column(int index) {
    TableColumn<Integer, Datum> column = new TableColumn<>();
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(
        row ->
            Bindings.createObjectBinding(
                () -> cell(table.getValue(), row.getValue(), index), table));
    column.setCellFactory(
        any -> {
          ReportCell cell = new ReportCell();
          cell.setOnMouseClicked(
              event -> onCellClick.accept(table.getValue().columnsIn(SCREEN).get(index)));
          return cell;
        });
    return column;
  }

  /** Returns a blank outside the table, where a view's cells may briefly be. */
  private static <R> Datum cell(Table<R> table, int row, int column) {
    List<Column<R>> columns = table.columnsIn(SCREEN);
    return row < table.size() && column < columns.size()
        ? columns.get(column).datum().apply(table.rows().get(row))
        : Datum.BLANK;
  }
}
