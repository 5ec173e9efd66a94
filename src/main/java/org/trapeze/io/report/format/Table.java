package org.trapeze.io.report.format;

import static org.trapeze.wording.Numerals.PAGE;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Numerals;

/**
 * A table of an answer, described once for every format and for the window. It is immutable: each
 * method that adds a column or a note returns a new table.
 *
 * <pre>{@code
 * Table.of("Shipments", plan.shipments())
 *     .stored("source", s -> Datum.index(s.source()))
 *     .column("Ship", "amount", s -> Datum.number(s.amount()));
 * }</pre>
 *
 * <p>A datum is made when it is asked for. The list of rows is not copied, so it may make its rows
 * on demand too, and have millions.
 *
 * @param <R> what a row is about
 * @param title what it shows
 * @param rows one item a row
 * @param columns all of them, for people and for programs
 * @param notes the sentences under it
 * @param latex formulas in maths mode that LaTeX sets in place of the rows, if there are any
 */
public record Table<R>(
    String title, List<R> rows, List<Column<R>> columns, List<String> notes, List<String> latex)
    implements Node {
  /** Starts a table that has no columns yet. */
  public static <R> Table<R> of(String title, List<R> rows) {
    return new Table<>(title, rows, List.of(), List.of(), List.of());
  }

  /** Returns a title and a sentence that stand in for a table. */
  public static <R> Table<R> remark(String title, String note) {
    return Table.<R>of(title, List.of()).note(note);
  }

  /** Adds a column for people and for programs. */
  public Table<R> column(String heading, String key, Function<R, Datum> datum) {
    return with(List.of(new Column<>(heading, Set.of(PAGE, SCREEN), key, datum)));
  }

  /** Adds a column for people only. */
  public Table<R> shown(String heading, Function<R, Datum> datum) {
    return with(List.of(Column.shown(heading, datum)));
  }

  /** Adds a column that only a page has, or only the window. */
  public Table<R> shownIn(Numerals where, String heading, Function<R, Datum> datum) {
    return with(List.of(new Column<>(heading, Set.of(where), "", datum)));
  }

  /** Adds a column for programs only. */
  public Table<R> stored(String key, Function<R, Datum> datum) {
    return with(List.of(Column.stored(key, datum)));
  }

  /** Adds many columns at once. */
  public Table<R> with(List<Column<R>> more) {
    return new Table<>(
        title, rows, Stream.concat(columns.stream(), more.stream()).toList(), notes, latex);
  }

  /** Adds a sentence under the table. */
  public Table<R> note(String note) {
    return notes(List.of(note));
  }

  /** Adds a sentence under the table, if the condition holds. */
  public Table<R> noteIf(boolean condition, String note) {
    return condition ? note(note) : this;
  }

  /** Adds sentences under the table. */
  public Table<R> notes(List<String> more) {
    return new Table<>(
        title, rows, columns, Stream.concat(notes.stream(), more.stream()).toList(), latex);
  }

  /**
   * Returns the same, which LaTeX sets as these formulas. They are trusted, and hold no user's
   * text.
   */
  public Table<R> inLatexAs(List<String> formulas) {
    return new Table<>(title, rows, columns, notes, formulas);
  }

  /** Returns the same under another title. */
  public Table<R> titled(String other) {
    return new Table<>(other, rows, columns, notes, latex);
  }

  /** Keeps the columns with these keys, in this order. */
  public Table<R> select(String... keys) {
    return new Table<>(
        title, rows, Stream.of(keys).map(key -> withKey(key).orElseThrow()).toList(), notes, latex);
  }

  private Optional<Column<R>> withKey(String key) {
    return columns.stream().filter(column -> column.key().equals(key)).findFirst();
  }

  /** Returns the columns that people see on a page, or on the screen. */
  public List<Column<R>> columnsIn(Numerals where) {
    return columns.stream().filter(column -> column.shownIn().contains(where)).toList();
  }

  /** Returns the columns that a page shows, which are those in which some row has text. */
  List<Column<R>> columnsWithText() {
    return columnsIn(PAGE).stream()
        .filter(column -> dataOf(column).anyMatch(datum -> !datum.text(PAGE).isEmpty()))
        .toList();
  }

  /** Returns whether a column holds some number, and so is set flush right. */
  boolean isNumeric(Column<R> column) {
    return dataOf(column).anyMatch(Datum::isNumeric);
  }

  /** Returns what each row of a column reads on a page, on one line. */
  List<String> textsOf(Column<R> column) {
    return dataOf(column).map(datum -> Excerpt.oneLine(datum.text(PAGE))).toList();
  }

  private Stream<Datum> dataOf(Column<R> column) {
    return rows.stream().map(column.datum());
  }

  /** Returns the columns that programs get. */
  List<Column<R>> keyedColumns() {
    return columns.stream().filter(column -> !column.key().isEmpty()).toList();
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /** Returns the headings that people see. */
  public List<String> headings(Numerals where) {
    return columnsIn(where).stream().map(Column::heading).toList();
  }

  /** Returns the data of one row that people see. */
  public List<Datum> data(int index, Numerals where) {
    R row = rows.get(index);
    return columnsIn(where).stream().map(column -> column.datum().apply(row)).toList();
  }

  /** Returns the texts of those data. */
  public List<String> texts(int index, Numerals where) {
    return data(index, where).stream().map(datum -> datum.text(where)).toList();
  }

  /** Returns whether a page would mark some datum as unproven. It makes every row. */
  public boolean hasUnproven() {
    return columnsIn(PAGE).stream()
        .flatMap(this::dataOf)
        .anyMatch(datum -> datum.tone() == Tone.UNPROVEN);
  }

  /** Returns one row as a JSON object, to which more keys can be added. */
  public Fields fields(R row) {
    Fields fields = new Fields();
    keyedColumns().forEach(column -> fields.put(column.key(), column.datum().apply(row)));
    return fields;
  }
}
