package org.trapeze.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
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
  /** Returns the rows and columns of the range that hold anything, without names at its start. */
  CellMatrix matrix() {
    Grid grid = sheets.get(0);
    CellRange cells = range.orElseThrow();
    List<Row> rows =
        grid.rows(cells.top(), cells.bottom()).stream()
            .filter(
                row ->
                    row.cells(cells.left(), cells.right())
                        .anyMatch(cell -> CellKind.of(cell.text()).isValue()))
            .toList();
    rows = rows.stream().dropWhile(row -> isNames(row.cells(cells.left(), cells.right()))).toList();
    BitSet filled = new BitSet();
    rows.forEach(
        row ->
            row.cells(cells.left(), cells.right())
                .filter(cell -> cell.kind() != CellKind.SIGN)
                .forEach(cell -> filled.set(cell.column())));
    List<Row> body = rows;
    List<Integer> columns =
        filled.stream()
            .boxed()
            .dropWhile(column -> isNames(body.stream().map(row -> row.cell(column))))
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
  QuantityCandidates margin(Label label) {
    return new QuantityCandidates(
        label,
        range.isPresent()
            ? lines()
                .map(
                    line ->
                        QuantityLine.of(
                            line, Optional.of(label), QuantityLine.Certainty.STRICT, true))
                .toList()
            : inFile(label),
        true);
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
    SheetContents survey = new SheetContents(sheets);
    List<QuantityLine> labelled =
        survey.margin(label).lines().stream().filter(line -> line.label().isPresent()).toList();
    // In one list of all places, each column has blanks that cut it into several blocks.
    List<QuantityLine> framed =
        survey.frames().stream()
            .flatMap(frame -> frame.quantities().stream())
            .filter(
                line ->
                    line.label().equals(Optional.of(label))
                        && line.line().cells().anyMatch(Cell::isEmpty))
            .toList();
    if (!framed.isEmpty() || !labelled.isEmpty()) {
      return framed.isEmpty() ? labelled : framed;
    }
    List<CellMatrix> lines =
        sheets.stream()
            .flatMap(sheet -> Block.allOf(sheet).stream())
            .flatMap(block -> block.matrices().stream().limit(1))
            .toList();
    boolean otherMargin =
        survey.margin(label == Label.SUPPLY ? Label.DEMAND : Label.SUPPLY).lines().stream()
            .anyMatch(line -> line.label().isPresent());
    if (lines.size() != 1 || !lines.get(0).isLine() || otherMargin) {
      throw new FileException(
          name
              + " lists no "
              + label.plural()
              + ": it needs a column of names, and one of numbers headed "
              + Sentence.capitalised(label.noun()));
    }
    CellLine line = lines.get(0).asLine();
    return List.of(QuantityLine.of(line, Optional.of(label), QuantityLine.Certainty.STRICT, false));
  }

  /**
   * Returns the matrices and columns of routes that the user may mean. Cells may be blank in them.
   */
  List<Leg> legs(SheetContents own) {
    if (range.isEmpty()) {
      return new SheetContents(sheets).legs();
    }
    CellRange cells = range.get();
    SheetContents survey = own.sheets().containsAll(sheets) ? own : new SheetContents(sheets);
    return survey.legs().stream()
        .filter(
            leg ->
                leg.matrix().isPresent()
                    && cells.overlaps(leg.range())
                    && cells.union(leg.range()).equals(cells))
        .findFirst()
        .or(() -> TableSearch.listAt(matrix(), survey).map(Leg::of))
        .or(() -> Leg.of(matrix(), false))
        .stream()
        .toList();
  }

  /** Returns the lines of a list of places. The only line of numbers needs no label. */
  List<QuantityLine> listsOfPlaces(SheetContents own) {
    SheetContents survey =
        range.isPresent() && own.sheets().containsAll(sheets) ? own : new SheetContents(sheets);
    List<QuantityLine> labelled =
        survey.listsOfPlaces().stream()
            .filter(line -> range.stream().allMatch(cells -> cells.overlaps(line.line().range())))
            .toList();
    if (!labelled.isEmpty()) {
      return labelled;
    }
    List<CellMatrix> lines =
        range.isPresent()
            ? List.of(matrix())
            : survey.matrices().stream().map(SheetContents.Candidate::matrix).toList();
    if (lines.size() != 1 || !lines.get(0).isLine()) {
      throw new FileException(
          name
              + " needs a column of names, and columns headed Supply and Demand or one column of signed numbers");
    }
    return List.of(
        QuantityLine.of(
            lines.get(0).asLine(), Optional.of(Label.NET), QuantityLine.Certainty.STRICT, false));
  }
}
