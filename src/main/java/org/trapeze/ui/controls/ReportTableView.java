package org.trapeze.ui.controls;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.trapeze.io.report.format.ClipboardText;
import org.trapeze.io.report.format.Column;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Table;

/**
 * Shows a table of a report. The view's items are row numbers. The copy shortcut copies the whole
 * table.
 */
public final class ReportTableView extends TableView<Integer> {

  /** The height of a row, and of the heading. */
  private static final double ROW = 24;

  /** The room that a scroll bar takes. */
  private static final double SCROLL_BAR = 16;

  private static final double BORDER = 3;

  private final ObjectProperty<Table<?>> table = new SimpleObjectProperty<>(Controls.emptyTable());

  private Consumer<Column<?>> onCellClick = column -> {};
  private ReportColumnWidths widths = new ReportColumnWidths(table.get());
  private boolean following;

  /** Follows the table. One of the same shape keeps the scroll position and the selection. */
  public ReportTableView(String id, String description, ObservableValue<? extends Table<?>> shown) {
    Controls.named(this, id, description);
    getStyleClass().addAll("report-table", "dimmed-when-stale");
    setFixedCellSize(ROW);
    setPlaceholder(new Label());
    setMinSize(0, 2 * ROW + BORDER);
    setPrefHeight(getMinHeight());

    VBox.setVgrow(this, Priority.ALWAYS);
    MenuItem copy = new MenuItem("Copy Table");
    copy.setOnAction(event -> Clipboards.copy(ClipboardText.of(table())));
    setContextMenu(new ContextMenu(copy));
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.isShortcutDown() && !key.isShiftDown() && key.getCode() == KeyCode.C) {
            copy.fire();
            key.consume();
          }
        });
    widthProperty().subscribe(any -> fit());
    Controls.marked(
        this,
        "whole",
        maxHeightProperty()
            .flatMap(most -> heightProperty().map(now -> now.doubleValue() >= most.doubleValue())));

    shown.subscribe(next -> show(next == null ? Controls.emptyTable() : next));
    Controls.shownWhile(this, table.map(now -> !now.columns().isEmpty()));
  }

  /** Returns what is shown. */
  public Table<?> table() {
    return table.get();
  }

  /** Returns a label with the table's notes, to stand under it. */
  public Label notes() {
    return Controls.note(getId() + "-notes", table.map(now -> String.join(" ", now.notes())));
  }

  /** Keeps all its rows in view. Otherwise it scrolls where room is short. */
  public ReportTableView showingAllRows() {
    return showingRows(Integer.MAX_VALUE);
  }

  /** Keeps this many rows in view, if it has them. */
  public ReportTableView showingRows(int least) {
    minHeightProperty().bind(Bindings.min(maxHeightProperty(), (least + 1.0) * ROW + BORDER));
    return this;
  }

  /** Sets who learns the column of each clicked cell, after its row was selected. */
  public void setOnCellClick(Consumer<Column<?>> listener) {
    onCellClick = listener;
  }

  /** Reports each heading that is clicked. */
  public void setOnHeadingClick(Consumer<String> listener) {
    addEventFilter(
        MouseEvent.MOUSE_CLICKED,
        click ->
            Stream.iterate((Node) click.getTarget(), Objects::nonNull, Node::getParent)
                .filter(node -> click.isStillSincePress() && node instanceof TableColumnHeader)
                .findFirst()
                .map(header -> ((TableColumnHeader) header).getTableColumn())
                .ifPresent(column -> listener.accept(column.getText())));
  }

  /** Reports each row that the user selects. */
  public void setOnRowChosen(IntConsumer listener) {
    getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (before, row) -> {
              if (!following && row.intValue() >= 0) {
                listener.accept(row.intValue());
              }
            });
  }

  /** Reports the row on which the user double-clicks, or presses Enter. */
  public void setOnRowOpened(IntConsumer listener) {
    setRowFactory(
        any -> {
          TableRow<Integer> row = new TableRow<>();
          row.setOnMouseClicked(
              click -> {
                if (click.getClickCount() == 2 && !row.isEmpty()) {
                  listener.accept(row.getIndex());
                }
              });
          return row;
        });
    setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER && !getSelectionModel().isEmpty()) {
            listener.accept(getSelectionModel().getSelectedIndex());
          }
        });
  }

  /** Keeps this row selected and in view. A negative one stands for none. */
  public void followRow(ObservableValue<Integer> row) {
    Runnable select =
        () -> {
          int wanted = row.getValue() == null ? -1 : row.getValue();
          if (wanted != getSelectionModel().getSelectedIndex() && wanted < getItems().size()) {
            boolean before = following;
            following = true;
            getSelectionModel().clearAndSelect(wanted);
            if (wanted >= 0) {
              scrollTo(Math.max(0, wanted - (int) (getHeight() / ROW / 2)));
            }
            following = before;
          }
        };
    row.subscribe(any -> select.run());
    itemsProperty().subscribe(any -> select.run());
  }

  private void show(Table<?> next) {
    following = true;
    table.set(next);
    if (next.size() != getItems().size()) {
      setItems(FXCollections.observableList(Rows.indexes(next.size())));
    }
    updateColumns();
    fit();
    following = false;
  }

  /** Fits the columns to the view, and keeps the view from growing past its last row. */
  private void fit() {
    double[] fitted = widths.within(Math.max(0, getWidth() - SCROLL_BAR));
    for (int k = 0; k < fitted.length; k++) {
      getColumns().get(k).setPrefWidth(fitted[k]);
    }
    boolean scrolls = DoubleStream.of(fitted).sum() > getWidth() - BORDER;
    setMaxHeight((table().size() + 1) * ROW + BORDER + (scrolls ? SCROLL_BAR : 0));
  }

  /** Takes the headings and the alignment of the present table. */
  private void updateColumns() {
    List<String> headings = table().headings(SCREEN);
    widths = new ReportColumnWidths(table());
    if (headings.size() != getColumns().size()) {
      getColumns().setAll(IntStream.range(0, headings.size()).mapToObj(this::column).toList());
    }
    for (int k = 0; k < headings.size(); k++) {
      TableColumn<Integer, ?> column = getColumns().get(k);
      column.setText(headings.get(k));
      if (!widths.isNumeric(k)) {
        column.getStyleClass().remove("numeric");
      } else if (!column.getStyleClass().contains("numeric")) {
        column.getStyleClass().add("numeric");
      }
    }
  }

  /** Cells follow the table by themselves, since a refresh of the view would rebuild them all. */
  private TableColumn<Integer, Datum> column(int index) {
    TableColumn<Integer, Datum> column = new TableColumn<>();
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(
        row -> Bindings.createObjectBinding(() -> datum(table(), row.getValue(), index), table));
    column.setCellFactory(
        any -> {
          ReportCell cell = new ReportCell();
          cell.setOnMouseClicked(event -> onCellClick.accept(table().columnsIn(SCREEN).get(index)));
          return cell;
        });
    return column;
  }

  /** Returns a blank outside the table, where a view's cells may briefly be. */
  private static <R> Datum datum(Table<R> table, int row, int column) {
    List<Column<R>> columns = table.columnsIn(SCREEN);
    return row < table.size() && column < columns.size()
        ? columns.get(column).datum().apply(table.rows().get(row))
        : Datum.BLANK;
  }
}
