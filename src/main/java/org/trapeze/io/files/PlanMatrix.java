package org.trapeze.io.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;
import org.trapeze.io.table.grid.Words;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Sentence;

/**
 * A plan as a matrix of amounts. Rows and columns that have names may come in any order, or
 * transposed. Those without are in the problem's order. Labelled totals are passed over.
 *
 * <p>Where goods can pass through places, the rows send and the columns receive. Both need names,
 * and a place that sends or gets nothing may be left out.
 */
final class PlanMatrix {
  /** A row or a column of the sheet, and the place that it belongs to. */
  private record Line(int index, int place) {}

  private final Grid grid;
  private final ShipmentCollector collector;
  private final Optional<Row> header;
  private final List<Row> body;
  private final boolean transposed;
  private final boolean passesThrough;
  private final PlaceNames down;
  private final PlaceNames across;

  PlanMatrix(Problem problem, Grid grid, ShipmentCollector collector) {
    this.grid = grid;
    this.collector = collector;
    passesThrough = !problem.network().isBipartite();
    PlaceNames sources = collector.sources();
    PlaceNames destinations = collector.destinations();
    header = header(grid, sources, destinations);
    transposed = header.filter(row -> named(row, sources) > named(row, destinations)).isPresent();
    down = transposed ? destinations : sources;
    across = transposed ? sources : destinations;
    body =
        grid.rows(header.map(row -> row.index() + 1).orElse(0), grid.height()).stream()
            .filter(row -> down.has(row.first()) || row.cells().anyMatch(Cell::isValue))
            .filter(row -> down.has(row.first()) || !isMargin(row.first()))
            .toList();
  }

  /** Returns whether the cell heads totals, supplies or demands, and no shipments. */
  static boolean isMargin(Cell cell) {
    String text = cell.text();
    return cell.isText()
        && (Stream.of(Label.TOTAL, Label.SUPPLY, Label.DEMAND)
                .anyMatch(label -> label.occursIn(text))
            || Words.anyIn(text, Set.of("dummy", "σ")));
  }

  private static long named(Row row, PlaceNames names) {
    return row.cells().filter(names::has).count();
  }

  /** The header is a row above the amounts that names places, or else one with several words. */
  private static Optional<Row> header(Grid grid, PlaceNames sources, PlaceNames destinations) {
    List<Row> above = grid.rows().stream().takeWhile(row -> !row.hasNumber()).toList();
    Optional<Row> first = grid.rows().stream().skip(above.size()).findFirst();
    // Destinations may be called 1, 2 and 3. Their header then makes one row too many.
    Optional<Row> numbered =
        first.filter(
            row ->
                row.numbers().allMatch(destinations::has)
                    && named(row, destinations) == destinations.size()
                    && grid.rows().size() > above.size() + sources.size());
    Optional<Row> naming =
        above.stream()
            .filter(row -> named(row, destinations) > 0 || named(row, sources) > 1)
            .findFirst();
    Optional<Row> lastWithWords =
        above.stream()
            .filter(row -> row.cells().filter(Cell::isText).count() > 1)
            .reduce((upper, lower) -> lower);
    return numbered.or(() -> naming).or(() -> lastWithWords);
  }

  Plan read() {
    if (body.isEmpty()) {
      throw new FileException(
          "it holds no amounts; give a matrix of them, or a list with the columns From, To and"
              + " Amount");
    }
    grid.rows(body.get(0).index(), grid.height()).stream()
        .filter(row -> !down.has(row.first()) && row.cells().noneMatch(Cell::isValue))
        .forEach(collector::passOver);
    int left = body.stream().mapToInt(row -> row.first().column()).min().orElseThrow();
    int right = body.stream().mapToInt(row -> row.last().column()).max().orElseThrow();
    boolean hasNames =
        body.stream().anyMatch(row -> row.cell(left).isText())
            || (header.isPresent()
                && right - left >= across.size()
                && !across.has(header.get().cell(left)));
    if (passesThrough) {
      requireOneNamedMatrix(hasNames);
    }
    List<Line> rows = hasNames ? namedRows(left) : inOrder(body.stream().map(Row::index).toList());
    int start = hasNames ? left + 1 : left;
    List<Line> columns =
        header.isPresent()
            ? namedColumns(header.get(), hasNames, left, right)
            : inOrder(IntStream.rangeClosed(start, right).boxed().toList());
    collector.requireSound();
    if (!passesThrough) {
      requireSize(rows, columns, hasNames);
    }
    for (Line row : rows) {
      for (Line column : columns) {
        Cell cell = grid.cell(row.index, column.index);
        Line source = transposed ? column : row;
        Line destination = transposed ? row : column;
        if (!cell.isEmpty()) {
          collector.attempt(() -> collector.ship(source.place, destination.place, cell));
        }
      }
    }
    return collector.toPlan();
  }

  private static List<Line> inOrder(List<Integer> indexes) {
    return IntStream.range(0, indexes.size()).mapToObj(k -> new Line(indexes.get(k), k)).toList();
  }

  private List<Line> namedRows(int nameColumn) {
    List<Line> lines = new ArrayList<>();
    for (Row row : body) {
      collector.attempt(
          () -> lines.add(new Line(row.index(), down.find(row.cell(nameColumn), lines.size()))));
    }
    return lines;
  }

  private List<Line> namedColumns(Row names, boolean hasNames, int left, int right) {
    int shift = hasNames && lacksItsCorner(names, left) ? 1 : 0;
    int firstNamed =
        names.cells().filter(across::has).mapToInt(Cell::column).findFirst().orElse(left);
    int first = hasNames ? left + 1 : Math.min(left, firstNamed);
    List<Line> lines = new ArrayList<>();
    for (int column = first; column <= Math.max(right, names.last().column() + shift); column++) {
      int index = column;
      Cell name = names.cell(column - shift);
      boolean filled = body.stream().anyMatch(row -> row.cell(index).isValue());
      if (across.has(name) || (filled && !isMargin(name))) {
        collector.attempt(() -> lines.add(new Line(index, across.find(name, lines.size()))));
      }
    }
    return lines;
  }

  /** Returns whether the header starts above the names of the rows, and so ends a cell early. */
  private boolean lacksItsCorner(Row names, int nameColumn) {
    return named(names, across) == across.size()
        && across.has(names.cell(nameColumn))
        && !across.has(names.cell(nameColumn + across.size()));
  }

  /** A second matrix below the first would be read under the wrong headings. */
  private void requireOneNamedMatrix(boolean hasNames) {
    boolean several =
        grid.rows(body.get(0).index(), grid.height()).stream()
            .anyMatch(
                row -> row.cells().skip(1).anyMatch(cell -> cell.isText() && across.has(cell)));
    if (!hasNames || header.isEmpty() || several) {
      throw new FileException(
          "a network's plan must be a list with the columns From, To and Amount, or one matrix with"
              + " the names of its rows and columns");
    }
  }

  private void requireSize(List<Line> rows, List<Line> columns, boolean hasNames) {
    Optional<String> missing =
        missing(rows, down, "row")
            .filter(fault -> hasNames)
            .or(() -> missing(columns, across, "column").filter(fault -> header.isPresent()));
    if (missing.isPresent() || rows.size() != down.size() || columns.size() != across.size()) {
      throw new FileException(
          "it has %s and %s of amounts, but the problem has %s and %s%s"
              .formatted(
                  Sentence.count(rows.size(), "row"),
                  Sentence.count(columns.size(), "column"),
                  Sentence.count(down.size(), down.noun()),
                  Sentence.count(across.size(), across.noun()),
                  missing.orElse("")));
    }
  }

  private static Optional<String> missing(List<Line> lines, PlaceNames names, String line) {
    boolean[] seen = new boolean[Math.max(lines.size(), names.size())];
    lines.forEach(found -> seen[found.place] = true);
    return IntStream.range(0, names.size())
        .filter(place -> !seen[place])
        .mapToObj(place -> "; " + names.name(place) + " has no " + line)
        .findFirst();
  }
}
