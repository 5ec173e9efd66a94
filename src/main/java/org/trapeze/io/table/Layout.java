package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.Field;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;

/** Where a table keeps its names, costs, supplies and demands. */
final class Layout {
  static final String EXPECTED =
      "a table needs a row of costs for each source, a last column of supplies and a last row of"
          + " demands";

  private final Frame frame;
  private final Optional<Row> header;
  private final boolean named;
  private final List<Row> body;
  private final List<Integer> columns;
  private final boolean transposed;

  Layout(Frame frame) {
    this.frame = frame;
    if (frame.rows().size() < 2 || frame.columns().size() < 2) {
      throw new FileException("no table was found: " + EXPECTED);
    }
    if (frame.columnLabel().isPresent() && frame.columnLabel().equals(frame.rowLabel())) {
      throw new FileException(
          frame.bottom().describe(frame.left())
              + ", and "
              + frame.top().describe(frame.right())
              + ": one must be the supplies and the other the demands");
    }
    if (frame.columnLabel().isEmpty()
        && Label.margin(frame.top().text(frame.left()), true).isPresent()) {
      throw new FileException(frame.top().describe(frame.left()) + ", but " + EXPECTED);
    }
    int headerRows = !hasHeader() ? 0 : hasSecondHeader() ? 2 : 1;
    header = headerRows == 0 ? Optional.empty() : Optional.of(frame.rows().get(headerRows - 1));
    body = frame.rows().subList(headerRows, frame.rows().size() - 1);
    named = hasNameColumn();
    columns = frame.columns().subList(named ? 1 : 0, frame.columns().size() - 1);
    if (body.isEmpty() || columns.isEmpty()) {
      throw new FileException("the table has no costs: " + EXPECTED);
    }
    transposed =
        frame.columnLabel().equals(Optional.of(Label.DEMAND))
            || frame.rowLabel().equals(Optional.of(Label.SUPPLY));
    Limits.requireSize(
        transposed ? columns.size() : body.size(), transposed ? body.size() : columns.size());
  }

  private boolean hasHeader() {
    Row top = frame.top();
    return frame.columnLabel().isPresent()
        || areNames(top.columns().mapToObj(column -> new Spot(top, column)).toList())
        || (top.text(frame.right()).isEmpty() && hasBlankCorner() && frame.columns().size() > 2);
  }

  /** Textbooks put one word, Destination, over a second row that holds the names. */
  private boolean hasSecondHeader() {
    if (frame.rows().size() < 4 || frame.columns().size() < 4) {
      return false;
    }
    Row second = frame.rows().get(1);
    return frame.top().columns().filter(c -> c > frame.left() && c < frame.right()).count() == 1
        && !second.isNumeric(frame.right())
        && (second.text(frame.left()).isEmpty() || second.numericColumns().findAny().isEmpty());
  }

  private boolean hasNameColumn() {
    int left = frame.left();
    if (frame.rowLabel().isPresent()) {
      return true;
    }
    boolean headed = header.isPresent() && header.get().size() >= frame.columns().size() - 2;
    return !frame.bottom().isNumeric(left)
        && (areNames(body.stream().map(row -> new Spot(row, left)).toList())
            || (headed && hasBlankCorner() && frame.columns().size() > 3));
  }

  private boolean hasBlankCorner() {
    String corner = frame.top().text(frame.left());
    return corner.isEmpty() || Label.PROFIT.is(corner);
  }

  private static boolean areNames(List<Spot> cells) {
    return cells.stream().noneMatch(cell -> cell.row().isNumeric(cell.column()))
        && cells.stream()
            .map(Spot::text)
            .anyMatch(text -> !text.isEmpty() && Notation.parse(text) instanceof Parsed.Refused);
  }

  /** One cell of the sheet. */
  record Spot(Row row, int column) {
    String text() {
      return row.text(column);
    }
  }

  /** Returns the cell of a cost, a supply or a demand. */
  Spot spot(Field field) {
    int r = transposed ? field.destination() : field.source();
    int c = transposed ? field.source() : field.destination();
    if (field.kind() == Field.Kind.COST) {
      return new Spot(body.get(r), columns.get(c));
    }
    return (field.kind() == Field.Kind.SUPPLY) == transposed
        ? new Spot(frame.bottom(), columns.get(c))
        : new Spot(body.get(r), frame.right());
  }

  List<String> sources() {
    return numbered(transposed ? columnNames() : rowNames(), "S");
  }

  List<String> destinations() {
    return numbered(transposed ? rowNames() : columnNames(), "D");
  }

  private List<String> rowNames() {
    return body.stream().map(row -> named ? row.text(frame.left()) : "").toList();
  }

  private List<String> columnNames() {
    return columns.stream().map(column -> header.map(row -> row.text(column)).orElse("")).toList();
  }

  private static List<String> numbered(List<String> names, String letter) {
    return IntStream.range(0, names.size())
        .mapToObj(k -> names.get(k).isEmpty() ? letter + (k + 1) : names.get(k))
        .toList();
  }

  /** Returns the top-left cell's text, where the names leave such a cell. */
  String topLeft() {
    return header.isPresent() && named ? frame.top().text(frame.left()) : "";
  }

  /** Returns the cells that stand where Supply and Demand belong, but say something else. */
  List<Spot> unknownLabels() {
    List<Spot> spots = new ArrayList<>();
    if (header.isPresent() && frame.columnLabel().isEmpty()) {
      spots.add(new Spot(frame.top(), frame.right()));
    }
    if (named && frame.rowLabel().isEmpty()) {
      spots.add(new Spot(frame.bottom(), frame.left()));
    }
    spots.removeIf(spot -> spot.text().isEmpty() || Label.isTotal(spot.text()));
    return spots;
  }
}
