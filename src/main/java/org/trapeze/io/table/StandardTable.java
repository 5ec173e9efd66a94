package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.Interpretation.Basis;
import org.trapeze.io.table.Interpretation.Meaning;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/**
 * A sheet read in the standard layout, which is also the one that this program writes. Its shape
 * alone fixes what each cell is, so a name may be any text and a number may be bad or missing.
 */
final class StandardTable {

  static final String EXPECTED =
      "a table needs a row of costs for each source, a last column of supplies and a last row of"
          + " demands";

  /** So many cells without a number are slips, and more suggest another layout. */
  private static final int FEW_SLIPS = 5;

  private final Grid grid;
  private final TableArea area;
  private final Optional<Row> header;
  private final boolean named;
  private final List<Row> body;
  private final List<Integer> columns;
  private final boolean transposed;
  private final Layout layout;

  /**
   * Reads the sheet.
   *
   * @throws FileException if it does not have this layout
   */
  StandardTable(Grid grid, NotationChoices choices) {
    this.grid = grid;
    // The marks on names that look like numbers are dropped, since here a cell's place says what it
    // is.
    area = TableArea.of(grid.withNames(new BitSet()).rows());
    requireMargins();
    int headerRows = !hasHeader() ? 0 : hasSecondHeader() ? 2 : 1;
    header = headerRows == 0 ? Optional.empty() : Optional.of(area.rows().get(headerRows - 1));
    body = List.copyOf(area.rows().subList(headerRows, area.rows().size() - 1));
    named = hasNameColumn();
    columns = area.columns().subList(named ? 1 : 0, area.columns().size() - 1);
    if (body.isEmpty() || columns.isEmpty()) {
      throw new FileException("the table has no costs: " + EXPECTED);
    }
    transposed =
        area.columnLabel().equals(Optional.of(Label.DEMAND))
            || area.rowLabel().equals(Optional.of(Label.SUPPLY));
    layout = checked(unchecked(), choices);
  }

  /** Returns where the table keeps its numbers. */
  Layout layout() {
    return layout;
  }

  /** Returns whether the table labels both its supplies and its demands. */
  boolean isLabelled() {
    return area.isLabelled();
  }

  /** Returns whether it has both labels, and no sign of holding anything but costs. */
  boolean isTrusted() {
    // Where more numbers stand to its left, those may be the costs and these the shipments.
    return isLabelled()
        && body.get(0).cells(0, area.left() - 1).noneMatch(Cell::isNumber)
        && !ShipmentBlocks.arePossible(layout)
        && layout.captions().limit().isEmpty();
  }

  /**
   * Adds the table as an interpretation. A sound one replaces those of the blocks that overlap it,
   * because its shape tells a place called "Stock Island" from a margin, and the words alone
   * cannot.
   *
   * @param alone whether the file has nothing else, so that it counts even with bad cells and a
   *     missing label
   */
  void addTo(Interpretations found, boolean alone) {
    long unfilled = layout.unfilled();
    if (ShipmentBlocks.areCertain(layout)) {
      found.add(new Interpretation(layout, Basis.SHAPE, Meaning.SHIPMENTS, 0, unfilled));
    } else if (unfilled > 0) {
      if ((isLabelled() || alone)
          && (unfilled <= FEW_SLIPS || (isWorthMending() && found.fault().isEmpty()))) {
        boolean trusted =
            isTrusted() && layout.allCells().noneMatch(cell -> cell.kind() == CellKind.SIGN);
        found.add(
            new Interpretation(
                layout, trusted ? Basis.STANDARD : Basis.SHAPE, Meaning.UNCAPTIONED, 0, unfilled));
      }
    } else if (isTrusted()) {
      found.removeOverlapping(layout.costRange());
      found.add(new Interpretation(layout, Basis.STANDARD, Meaning.COSTS, 0, unfilled));
    } else if (!isBare()) {
      found.add(untrusted(found));
    }
  }

  private Interpretation untrusted(Interpretations found) {
    if (!mistakesAMargin()) {
      Optional<Interpretation> block = found.removeOverlapping(layout.costRange());
      if (ShipmentBlocks.areHintedAt(layout)
          && !ShipmentBlocks.formAPlan(layout)
          && !ShipmentBlocks.areAllAlike(layout)) {
        return new Interpretation(layout, Basis.LABELS, Meaning.TITLED);
      }
      if (block.isPresent()) {
        return new Interpretation(layout, Basis.LABELS, block.get().meaning());
      }
    }
    return Interpretation.byShape(ShipmentBlocks.withWarningOfAPlan(layout), 0);
  }

  /** A blank table is one to fill in, but one of mostly words is something else. */
  private boolean isWorthMending() {
    return (isLabelled() && layout.isMostlyFilled())
        || (layout.allCells().noneMatch(Cell::isText)
            && layout.sources().stream().noneMatch(String::isEmpty));
  }

  /** Returns whether nothing marks the margins: no label, and no gap in the header over them. */
  boolean isBare() {
    return area.columnLabel().isEmpty()
        && area.rowLabel().isEmpty()
        && header.filter(row -> row.cell(area.right()).isEmpty()).isEmpty();
  }

  /** Returns whether the table lacks a label, while what it takes for a place has one. */
  private boolean mistakesAMargin() {
    return !isLabelled()
        && Stream.of(layout.sources(), layout.destinations())
            .anyMatch(
                names ->
                    Label.marginOfLine(names.get(names.size() - 1)).isPresent()
                        || names.stream().anyMatch(name -> Label.margin(name, true).isPresent()));
  }

  private void requireMargins() {
    if (area.rows().size() < 2 || area.columns().size() < 2) {
      throw new FileException("no table was found: " + EXPECTED);
    }
    if (area.columnLabel().isPresent() && area.columnLabel().equals(area.rowLabel())) {
      throw new FileException(
          area.bottom().cell(area.left()).describe()
              + ", and "
              + area.top().cell(area.right()).describe()
              + ": one must be the supplies and the other the demands");
    }
    if (area.columnLabel().isEmpty()
        && Label.margin(area.top().text(area.left()), true).isPresent()) {
      throw new FileException(area.top().cell(area.left()).describe() + ", but " + EXPECTED);
    }
  }

  private boolean hasHeader() {
    Row top = area.top();
    return area.columnLabel().isPresent()
        || areNames(top.cells().toList())
        || (top.cell(area.right()).isEmpty() && hasBlankCorner() && area.columns().size() > 2);
  }

  /** Textbooks put one word, Destination, over a second row that holds the names. */
  private boolean hasSecondHeader() {
    if (area.rows().size() < 4 || area.columns().size() < 4) {
      return false;
    }
    Row second = area.rows().get(1);
    return area.top().cells(area.left() + 1, area.right() - 1).count() == 1
        && !second.cell(area.right()).isNumber()
        && (second.cell(area.left()).isEmpty() || !second.hasNumber());
  }

  private boolean hasNameColumn() {
    int left = area.left();
    if (area.rowLabel().isPresent()) {
      return true;
    }
    boolean headed = header.isPresent() && header.get().size() >= area.columns().size() - 2;
    return !area.bottom().cell(left).isNumber()
        && (areNames(body.stream().map(row -> row.cell(left)).toList())
            || (headed && hasBlankCorner() && area.columns().size() > 3));
  }

  private boolean hasBlankCorner() {
    String corner = area.top().text(area.left());
    return corner.isEmpty() || Label.PROFIT.is(corner);
  }

  private static boolean areNames(List<Cell> cells) {
    return cells.stream().noneMatch(Cell::isNumber) && cells.stream().anyMatch(Cell::isText);
  }

  private Cell cell(Field field) {
    int r = transposed ? field.destination() : field.source();
    int c = transposed ? field.source() : field.destination();
    if (field.kind() == Field.Kind.COST) {
      return body.get(r).cell(columns.get(c));
    }
    return (field.kind() == Field.Kind.SUPPLY) == transposed
        ? area.bottom().cell(columns.get(c))
        : body.get(r).cell(area.right());
  }

  private Layout unchecked() {
    List<String> rowNames =
        body.stream().map(row -> named ? row.cell(area.left()).name() : "").toList();
    List<String> columnNames =
        columns.stream()
            .map(column -> header.map(row -> row.cell(column).name()).orElse(""))
            .toList();
    CellMatrix costs = new CellMatrix(grid, body.stream().map(Row::index).toList(), columns);
    CellRange side = costs.edge(Direction.COLUMN).shiftedTo(area.right()).range();
    CellRange foot = costs.edge(Direction.ROW).shiftedTo(area.bottom().index()).range();
    List<String> titles =
        area.titles().stream().limit(TableArea.MOST_TITLES).map(row -> row.first().text()).toList();
    String corner = header.isPresent() && named ? area.top().text(area.left()) : "";
    List<String> captions =
        Stream.of(List.of(corner), titles, List.of(grid.info().caption()))
            .flatMap(List::stream)
            .filter(text -> !text.isEmpty())
            .toList();
    String title =
        Captions.titleIn(totalCell().cell())
            .or(() -> titles.stream().filter(text -> !Label.PROFIT.is(text)).findFirst())
            .orElse("");
    return Layout.ofTable(
        grid,
        transposed ? columnNames : rowNames,
        transposed ? rowNames : columnNames,
        field -> Optional.of(cell(field)),
        Ranges.of(costs.range(), transposed ? foot : side, transposed ? side : foot),
        new Layout.Context(
            title,
            new Captions(grid, captions),
            false,
            List.of(),
            List.of(),
            Set.of(),
            Optional.empty()));
  }

  private TotalCell totalCell() {
    return new TotalCell(area.bottom().cell(area.right()));
  }

  /** Guards against a table whose last row or column is a place, and not a margin at all. */
  private Layout checked(Layout unchecked, NotationChoices choices) {
    Layout checked = unchecked;
    List<Cell> unknown = unknownLabels();
    TotalCell total = totalCell();
    if (total.holdsNumber() && !unknown.isEmpty()) {
      throw new FileException(
          unknown.get(0).describe() + " where Supply or Demand belongs: " + EXPECTED);
    }
    if (unknown.size() == 2) {
      checked =
          checked.withWarning(
              unknown.get(0).describe()
                  + ", which is no known label: that column is read as the supplies, and the last row"
                  + " as the demands");
    }
    if (total.holdsNumber() && total.contradicts(checked, isLabelled(), choices)) {
      String fault =
          total.cell().describe() + ", which is neither the total supply nor the total demand";
      if (!isLabelled()) {
        throw new FileException(fault + ": " + EXPECTED);
      }
      checked = checked.withWarning(fault + ", and is ignored");
    }
    List<Cell> heads = header.stream().flatMap(row -> columns.stream().map(row::cell)).toList();
    List<Cell> names = named ? body.stream().map(row -> row.cell(area.left())).toList() : List.of();
    return withWarningOfGaps(withWarningOfGaps(checked, heads, "column"), names, "row");
  }

  /** Several lines without a name, among others with one, may hold parts of their numbers. */
  private static Layout withWarningOfGaps(Layout layout, List<Cell> names, String line) {
    List<Cell> gaps = names.stream().filter(Cell::isEmpty).toList();
    return gaps.size() > 1 && gaps.size() < names.size()
        ? layout.withWarning(
            gaps.get(0).describe()
                + ", and each "
                + line
                + " without a name is read as a place of its own; if it holds part of a number, put that number in one cell")
        : layout;
  }

  /** Returns the cells that stand where Supply and Demand belong, but say something else. */
  private List<Cell> unknownLabels() {
    List<Cell> cells = new ArrayList<>();
    if (header.isPresent() && area.columnLabel().isEmpty()) {
      cells.add(area.top().cell(area.right()));
    }
    if (named && area.rowLabel().isEmpty()) {
      cells.add(area.bottom().cell(area.left()));
    }
    cells.removeIf(cell -> cell.isEmpty() || Label.TOTAL.occursIn(cell.text()));
    return cells;
  }
}
