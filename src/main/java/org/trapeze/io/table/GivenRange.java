package org.trapeze.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.QuantityLine.Candidates;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/**
 * Where the user says that some numbers are.
 *
 * @param name what a message calls it, such as "the range B2:D4 of the costs"
 * @param sheets the sheet of the range, or all the sheets of another file
 * @param range the cells, unless a whole file is meant
 */
record GivenRange(String name, List<Grid> sheets, Optional<CellRange> range) {
  boolean isFile() {
    return range.isEmpty();
  }

  Grid sheet() {
    return sheets.get(0);
  }

  /** Returns the same range on the sheet that has taken the place of its own. */
  GivenRange on(Map<Grid, Grid> replaced) {
    return new GivenRange(name, List.of(replaced.getOrDefault(sheet(), sheet())), range);
  }

  /** Returns what its sheets hold, which is known already if they are among the file's own. */
  private SheetContents contents(SheetContents own) {
    return own.sheets().containsAll(sheets) ? own : new SheetContents(sheets);
  }

  /** Returns the rows and columns of the range that hold anything, without names at its start. */
  CellMatrix matrix() {
    Grid grid = sheet();
    CellRange cells = range.orElseThrow();
    Function<Row, Stream<Cell>> inRange = row -> row.cells(cells.left(), cells.right());
    List<Row> rows =
        grid.rows(cells.top(), cells.bottom()).stream()
            .filter(row -> inRange.apply(row).anyMatch(cell -> CellKind.of(cell.text()).isValue()))
            .dropWhile(row -> isNames(inRange.apply(row)))
            .toList();
    BitSet filled = new BitSet();
    rows.stream()
        .flatMap(inRange)
        .filter(cell -> cell.kind() != CellKind.SIGN)
        .forEach(cell -> filled.set(cell.column()));
    List<Integer> columns =
        filled.stream()
            .boxed()
            .dropWhile(column -> isNames(rows.stream().map(row -> row.cell(column))))
            .toList();
    if (columns.isEmpty()) {
      throw new FileException(
          name
              + " holds no numbers"
              + (grid.name().isEmpty() ? "" : " on the sheet " + Excerpt.quoted(grid.name())));
    }
    Limits.requireSize(Math.min(rows.size(), Limits.PLACES), columns.size());
    // A row of words further down is kept, so that it is reported and not passed over.
    List<Integer> kept =
        grid.rows(rows.get(0).index(), cells.bottom()).stream()
            .filter(
                row ->
                    row.cells(columns.get(0), cells.right())
                        .anyMatch(cell -> cell.kind() != CellKind.SIGN))
            .map(Row::index)
            .toList();
    return new CellMatrix(grid, kept, columns);
  }

  private static boolean isNames(Stream<Cell> line) {
    Set<CellKind> kinds = line.map(cell -> CellKind.of(cell.text())).collect(Collectors.toSet());
    return kinds.contains(CellKind.TEXT) && !kinds.contains(CellKind.NUMBER);
  }

  /** Returns the lines that the user may mean as this margin. */
  Candidates margin(Label label) {
    List<QuantityLine> lines =
        isFile()
            ? inFile(label)
            : lines().map(line -> QuantityLine.given(line, label, true)).toList();
    return new Candidates(label, lines, true);
  }

  /** Returns the filled cells, and then all cells, in case an empty one is a missing number. */
  private Stream<CellLine> lines() {
    CellMatrix cells = matrix();
    if (!cells.isLine()) {
      throw new FileException(
          name
              + " has "
              + cells.rows().size()
              + " rows and "
              + cells.columns().size()
              + " columns of numbers, but must be one row or one column");
    }
    CellLine filled = cells.asLine();
    CellRange whole = range.orElseThrow();
    boolean row = filled.direction() == Direction.ROW;
    int from = row ? whole.left() : whole.top();
    int to = row ? whole.right() : whole.bottom();
    CellLine all =
        new CellLine(
            filled.grid(),
            filled.direction(),
            filled.index(),
            IntStream.rangeClosed(from, to).limit(Limits.PLACES).boxed().toList());
    return all.size() > filled.size()
            && all.size() <= 2 * filled.size()
            && all.cells().noneMatch(Cell::isText)
        ? Stream.of(filled, all)
        : Stream.of(filled);
  }

  /** In a file of its own, the only line of numbers needs no label. */
  private List<QuantityLine> inFile(Label label) {
    SheetContents contents = new SheetContents(sheets);
    List<QuantityLine> labelled = contents.margin(label).labelled();
    // In one list of all places, each column has blanks that cut it into several blocks.
    List<QuantityLine> headed =
        contents.headedLines().stream()
            .filter(line -> line.is(label) && line.line().cells().anyMatch(Cell::isEmpty))
            .toList();
    if (!headed.isEmpty() || !labelled.isEmpty()) {
      return headed.isEmpty() ? labelled : headed;
    }
    List<CellMatrix> lines =
        sheets.stream()
            .flatMap(sheet -> Block.allOf(sheet).stream())
            .flatMap(block -> block.matrices().stream().limit(1))
            .toList();
    Label other = label == Label.SUPPLY ? Label.DEMAND : Label.SUPPLY;
    if (lines.size() != 1
        || !lines.get(0).isLine()
        || !contents.margin(other).labelled().isEmpty()) {
      throw new FileException(
          name
              + " lists no "
              + label.plural()
              + ": it needs a column of names, and one of numbers headed "
              + Sentence.capitalised(label.noun()));
    }
    return List.of(QuantityLine.given(lines.get(0).asLine(), label, false));
  }

  /** Returns the matrices and columns of routes that the user may mean, which may have blanks. */
  List<Leg> legs(SheetContents own) {
    SheetContents contents = contents(own);
    if (range.isEmpty()) {
      return contents.legs();
    }
    CellRange cells = range.get();
    return contents.legs().stream()
        .filter(
            leg ->
                leg.isMatrix()
                    && cells.overlaps(leg.range())
                    && cells.union(leg.range()).equals(cells))
        .findFirst()
        .or(() -> RouteListFinder.at(matrix(), contents.lists()).map(Leg::of))
        .or(() -> Leg.of(matrix(), false))
        .stream()
        .toList();
  }

  /** Returns the lines of a list of places. The only line of numbers needs no label. */
  List<QuantityLine> listsOfPlaces(SheetContents own) {
    SheetContents contents = contents(own);
    List<QuantityLine> labelled =
        contents.listsOfPlaces().stream()
            .filter(line -> range.stream().allMatch(cells -> cells.overlaps(line.range())))
            .toList();
    if (!labelled.isEmpty()) {
      return labelled;
    }
    List<CellMatrix> lines =
        range.isPresent()
            ? List.of(matrix())
            : contents.matrices().stream().map(SheetContents.Candidate::matrix).toList();
    if (lines.size() != 1 || !lines.get(0).isLine()) {
      throw new FileException(
          name
              + " needs a column of names, and columns headed Supply and Demand or one column of signed numbers");
    }
    return List.of(QuantityLine.given(lines.get(0).asLine(), Label.NET, false));
  }
}
