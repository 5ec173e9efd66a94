package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Row;
import org.trapeze.io.table.grid.Words;

/**
 * A row of heads over a column of names, and the cells between them, of which any may be empty. A
 * head or a name is either a place or a label. So such a block holds a matrix between places, or a
 * list of places with their quantities, or both.
 */
final class HeadedBlock {

  private static final int MOST_BLOCKS = 400;
  private static final Pattern NO_PLACE =
      Pattern.compile(
          "(?i)lat(itude)?|lon(g|gitude)?|lng|id|no\\.?|nr\\.?|index|zip|year|notes?|remarks?|u_?i|v_?j|open\\??|y/n|distance|time");

  private final Grid grid;
  private final List<Cell> nameHeads;
  private final List<Cell> heads;
  private final List<Row> rows;
  private final int nameColumn;

  private HeadedBlock(List<Cell> nameHeads, List<Cell> heads, List<Row> rows) {
    grid = heads.get(0).grid();
    this.nameHeads = nameHeads;
    this.heads = heads;
    this.rows = rows;
    nameColumn = nameHeads.get(statesRoles() ? 0 : nameHeads.size() - 1).column();
  }

  /** Returns the blocks of a sheet from the top, outside the names of these lists of routes. */
  static List<HeadedBlock> allOf(Grid grid, List<CellRange> lists) {
    List<HeadedBlock> blocks = new ArrayList<>();
    List<CellRange> open = new ArrayList<>();
    List<Row> all = grid.rows();
    for (int r = 0; r + 1 < all.size() && blocks.size() < MOST_BLOCKS; r++) {
      Row header = all.get(r);
      open.removeIf(range -> range.bottom() < header.index());
      for (List<Cell> run : runsOf(header)) {
        CellRange under =
            run.get(0).range().union(run.get(run.size() - 1).range()).shifted(grid.rowPitch(), 0);
        if (open.stream().noneMatch(range -> range.contains(header.index(), run.get(0).column()))
            && (lists.stream().noneMatch(under::overlaps) || areRoleHeads(run))) {
          Optional<HeadedBlock> block = under(run, all.subList(r + 1, all.size()));
          block.ifPresent(blocks::add);
          block.map(HeadedBlock::range).ifPresent(open::add);
        }
      }
    }
    return blocks;
  }

  /** Returns the runs of words in a row. A label may stand one column apart. */
  private static List<List<Cell>> runsOf(Row header) {
    List<List<Cell>> runs = new ArrayList<>();
    int end = -3;
    for (int k = 0; k < header.size(); k++) {
      Cell cell = header.filled(k);
      if (cell.isText()) {
        boolean apart =
            cell.column() == end + 2
                && header.cell(end + 1).isEmpty()
                && Label.quantity(cell.text()).isPresent()
                && !Direction.COLUMN.step(header.cell(end + 1), 1).isText()
                && !Direction.COLUMN.step(cell, 1).isText();
        if (cell.column() != end + 1 && !apart) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(cell);
        end = cell.lastColumn();
      }
    }
    return runs;
  }

  /**
   * Returns the block under a run of heads, if names stand under the first of them or to its left.
   */
  private static Optional<HeadedBlock> under(List<Cell> run, List<Row> below) {
    Row first = below.get(0);
    Cell start = run.get(0);
    if (first.index() != start.row() + start.grid().rowPitch()) {
      return Optional.empty();
    }
    int named = (int) run.stream().takeWhile(head -> first.cell(head.column()).isText()).count();
    Cell corner = start.grid().cell(start.row(), start.column() - 1);
    boolean beside = named == 0 && corner.isEmpty() && first.cell(corner.column()).isText();
    // The places of a list may be numbers or letters, and may lack a head.
    if (areRoleHeads(run)) {
      named = 2;
    } else if (named == 0 && !beside) {
      boolean headed = Label.quantity(start.text()).isEmpty();
      if (run.size() == (headed ? 1 : 0)
          || (headed && Label.quantity(run.get(1).text()).isEmpty())
          || (!headed && !corner.isEmpty())
          || first.cell((headed ? start : corner).column()).isEmpty()) {
        return Optional.empty();
      }
      named = headed ? 1 : 0;
    }
    if (named == run.size()) {
      return Optional.empty();
    }
    List<Cell> nameHeads = named == 0 ? List.of(corner) : run.subList(0, named);
    List<Cell> heads = run.subList(named, run.size());
    List<Row> rows = bodyOf(nameHeads, heads, below);
    List<Cell> ofNumbers =
        heads.stream()
            .filter(
                head ->
                    rows.stream().anyMatch(row -> row.cell(head.column()).isValue())
                        || rows.stream().allMatch(row -> row.cell(head.column()).isEmpty()))
            .toList();
    return rows.isEmpty() || ofNumbers.isEmpty()
        ? Optional.empty()
        : Optional.of(new HeadedBlock(nameHeads, ofNumbers, rows));
  }

  /** Returns the rows down to a gap, another header, or names that came before. */
  private static List<Row> bodyOf(List<Cell> nameHeads, List<Cell> heads, List<Row> below) {
    int left = heads.get(0).column();
    int right = heads.get(heads.size() - 1).column();
    int pitch = heads.get(0).grid().rowPitch();
    Set<String> across = heads.stream().map(Cell::text).collect(Collectors.toSet());
    Set<List<String>> seen = new HashSet<>();
    int last = heads.get(0).row();
    int count = 0;
    for (int r = 0; r < below.size() && r <= 3 * Limits.PLACES; r++) {
      Row row = below.get(r);
      List<String> names = nameHeads.stream().map(head -> row.text(head.column())).toList();
      String name = names.get(names.size() - 1);
      boolean values = row.cells(left, right).anyMatch(Cell::isValue);
      boolean near =
          row.index() == last + pitch
              || (row.index() == last + 2 * pitch && values && Label.quantity(name).isPresent());
      if (!near
          || name.isEmpty()
          || !seen.add(names)
          || (!values && row.cells(left, right).anyMatch(Cell::isText))) {
        break;
      }
      last = row.index();
      // A last name with no numbers is the caption of what follows, unless it is known as a place.
      count = values || across.contains(name) || names.size() > 1 ? r + 1 : count;
    }
    return below.subList(0, count);
  }

  CellRange range() {
    return new CellRange(
        grid.name(),
        heads.get(0).row(),
        nameHeads.get(0).column(),
        rows.get(rows.size() - 1).index(),
        heads.get(heads.size() - 1).lastColumn());
  }

  /** Returns whether it is a list of places as this program writes it, with the role of each. */
  boolean statesRoles() {
    return areRoleHeads(nameHeads);
  }

  private static boolean areRoleHeads(List<Cell> heads) {
    return heads.size() > 1
        && List.of(heads.get(0).text(), heads.get(1).text()).equals(Label.ROLE_HEADS);
  }

  /** Returns the problem's name, which this program puts after the last head. */
  Optional<String> title() {
    return Captions.titleIn(heads.get(heads.size() - 1));
  }

  /** Returns the column of names. Where roles are stated, each stands right after its name. */
  Stream<Cell> names() {
    return rows.stream().map(row -> row.cell(nameColumn));
  }

  /** Returns whether a head may be the name of a place, as it is no label of any kind. */
  static boolean isPlace(String head) {
    return Label.quantity(head).isEmpty()
        && !Label.TOTAL.is(head)
        && !Words.anyIn(head, Set.of("total", "sum"))
        && !Label.namesRates(head)
        && !Label.SHIPMENTS.is(head)
        && !Label.PLAN.is(head)
        && !NO_PLACE.matcher(head).matches();
  }

  private List<Integer> placeColumns() {
    return heads.stream()
        .filter(head -> !statesRoles() && isPlace(head.text()))
        .map(Cell::column)
        .toList();
  }

  private List<Integer> placeRows() {
    return rows.stream()
        .filter(row -> statesRoles() || isPlace(row.text(nameColumn)))
        .map(Row::index)
        .toList();
  }

  /** Returns the matrix between the places, if both sides have any. */
  Optional<Leg> matrix() {
    CellMatrix matrix = new CellMatrix(grid, placeRows(), placeColumns());
    if (matrix.size() == 0 || matrix.size() > Limits.ROUTES) {
      return Optional.empty();
    }
    Cell first = matrix.cell(0, 0);
    Cell last = matrix.cell(matrix.rows().size() - 1, matrix.columns().size() - 1);
    if (grid.cells(CellRange.between("", first.row(), first.column(), last.row(), last.column()))
        .noneMatch(Cell::isValue)) {
      return Optional.empty();
    }
    boolean totals =
        Stream.concat(heads.stream(), names())
            .map(Cell::text)
            .anyMatch(
                head ->
                    Label.TOTAL.occursIn(head) && Label.quantity(head).isEmpty() && !isPlace(head));
    List<String> starts = matrix.edge(Direction.COLUMN).shiftedTo(nameColumn).texts();
    List<String> ends = matrix.edge(Direction.ROW).shiftedTo(heads.get(0).row()).texts();
    return Optional.of(Leg.of(matrix, starts, ends, totals));
  }

  /** Returns the labelled lines, each with the names of its places. */
  List<QuantityLine> quantities() {
    List<QuantityLine> found = new ArrayList<>();
    List<Integer> down = placeRows();
    List<Integer> across = placeColumns();
    List<Integer> nameColumns =
        statesRoles() ? List.of(nameColumn) : nameHeads.stream().map(Cell::column).toList();
    for (Cell head : down.isEmpty() ? List.<Cell>of() : heads) {
      CellLine line = new CellLine(grid, Direction.COLUMN, head.column(), down);
      labelled(line, head.text(), nameColumns).ifPresent(found::add);
    }
    for (Row row : across.isEmpty() ? List.<Row>of() : rows) {
      CellLine line = new CellLine(grid, Direction.ROW, row.index(), across);
      labelled(line, row.text(nameColumn), List.of(heads.get(0).row())).ifPresent(found::add);
    }
    Cell head = heads.get(0);
    if (nameColumns.size() > 1 && (Label.PLAN.is(head.text()) || Label.SHIPMENTS.is(head.text()))) {
      found.addAll(splitByWord(head.column(), nameColumns.subList(0, nameColumns.size() - 1)));
    }
    return found;
  }

  /** Splits one column of quantities by the word, Supply or Demand, that stands before each. */
  private List<QuantityLine> splitByWord(int column, List<Integer> nameColumns) {
    Map<Label, List<Integer>> byWord = new EnumMap<>(Label.class);
    for (Row row : rows) {
      Label word = Label.quantity(row.text(nameColumn)).orElse(Label.NET);
      if (word == Label.SUPPLY || word == Label.DEMAND) {
        byWord.computeIfAbsent(word, first -> new ArrayList<>()).add(row.index());
      } else if (RoughValues.isAmount(row.cell(column))) {
        return List.of();
      }
    }
    List<QuantityLine> found = new ArrayList<>();
    for (List<Integer> own : byWord.values()) {
      CellLine line = new CellLine(grid, Direction.COLUMN, column, own);
      labelled(line, grid.text(own.get(0), nameColumn), nameColumns).ifPresent(found::add);
    }
    return found.size() < 2 ? List.of() : found;
  }

  /** The total in a Solver model's "total ≤ limit" is no quantity, whatever its head says. */
  private static Optional<QuantityLine> labelled(
      CellLine line, String head, List<Integer> nameLines) {
    Cell first = line.cell(0);
    return Label.quantity(head).isPresent()
            && first.storage() != CellStorage.SUM
            && line.direction().across().step(first, 1).kind() != CellKind.SIGN
            && line.cells().anyMatch(Cell::isValue)
        ? Optional.of(QuantityLine.named(line, head, true, nameLines))
        : Optional.empty();
  }
}
