package org.trapeze.io.table;

import java.util.ArrayList;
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
import org.trapeze.io.table.grid.Row;

/**
 * A row of heads over a column of names, and the cells between them, of which any may be empty. A
 * head or a name is either a place or a label. So a frame holds a matrix between places, or a list
 * of places with their quantities, or both.
 */
final class HeadedBlock {
  /** The heads over the places of a network that this program wrote, which state their roles. */
  private static final List<String> ROLE_HEADS = List.of("Place", "Role");

  private static final int MOST_FRAMES = 400;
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

  /** Returns the frames of a sheet from the top, outside the names of these lists of routes. */
  static List<HeadedBlock> allOf(Grid grid, List<CellRange> lists) {
    List<HeadedBlock> frames = new ArrayList<>();
    List<CellRange> open = new ArrayList<>();
    List<Row> all = grid.rows();
    for (int r = 0; r + 1 < all.size() && frames.size() < MOST_FRAMES; r++) {
      Row header = all.get(r);
      open.removeIf(range -> range.bottom() < header.index());
      for (List<Cell> run : runsOf(header)) {
        CellRange under =
            run.get(0).range().union(run.get(run.size() - 1).range()).shifted(grid.rowPitch(), 0);
        if (open.stream().noneMatch(range -> range.contains(header.index(), run.get(0).column()))
            && (lists.stream().noneMatch(under::overlaps) || areRoleHeads(run))) {
          under(run, all.subList(r + 1, all.size()))
              .ifPresent(
                  frame -> {
                    frames.add(frame);
                    open.add(frame.range());
                  });
        }
      }
    }
    return frames;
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

  Grid grid() {
    return grid;
  }

  boolean statesRoles() {
    return areRoleHeads(nameHeads);
  }

  private static boolean areRoleHeads(List<Cell> heads) {
    return heads.size() > 1 && List.of(heads.get(0).text(), heads.get(1).text()).equals(ROLE_HEADS);
  }

  /** Returns the problem's name, which this program puts after the last head. */
  Optional<String> title() {
    return new TotalCell(heads.get(heads.size() - 1)).problemName();
  }

  /** Returns the cells of each place's name and of its role, in a frame that states roles. */
  Stream<Cell> namesBeforeRoles() {
    return rows.stream().map(row -> row.cell(nameColumn));
  }

  static boolean isPlace(String head) {
    return Label.quantity(head).isEmpty()
        && !Label.TOTAL.is(head)
        && !Label.hasAnyWord(head, Set.of("total", "sum"))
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
    List<Integer> down = placeRows();
    List<Integer> across = placeColumns();
    if (down.isEmpty() || across.isEmpty()) {
      return Optional.empty();
    }
    CellMatrix matrix = new CellMatrix(grid, down, across);
    boolean totals =
        Stream.concat(
                heads.stream().map(Cell::text), rows.stream().map(row -> row.text(nameColumn)))
            .anyMatch(
                head ->
                    Label.TOTAL.occursIn(head) && Label.quantity(head).isEmpty() && !isPlace(head));
    boolean filled =
        grid.rows(down.get(0), down.get(down.size() - 1)).stream()
            .anyMatch(
                row ->
                    row.cells(across.get(0), across.get(across.size() - 1))
                        .anyMatch(Cell::isValue));
    return !filled || (long) down.size() * across.size() > Limits.ROUTES
        ? Optional.empty()
        : Optional.of(
            Leg.of(
                matrix,
                matrix.edge(Direction.COLUMN).shiftedTo(nameColumn).texts(),
                matrix.edge(Direction.ROW).shiftedTo(heads.get(0).row()).texts(),
                totals));
  }

  /** Returns the labelled lines, each with the names of its places. */
  List<QuantityLine> quantities() {
    List<QuantityLine> found = new ArrayList<>();
    List<Integer> down = placeRows();
    List<Integer> across = placeColumns();
    for (Cell head : down.isEmpty() ? List.<Cell>of() : heads) {
      labelled(
              new CellLine(grid, Direction.COLUMN, head.column(), down),
              head.text(),
              statesRoles() ? List.of(nameColumn) : nameHeads.stream().map(Cell::column).toList())
          .ifPresent(found::add);
    }
    for (Row row : across.isEmpty() ? List.<Row>of() : rows) {
      labelled(
              new CellLine(grid, Direction.ROW, row.index(), across),
              row.text(nameColumn),
              List.of(heads.get(0).row()))
          .ifPresent(found::add);
    }
    found.addAll(typedQuantities());
    return found;
  }

  /** Splits one column of quantities by the word, Supply or Demand, that stands before each. */
  private List<QuantityLine> typedQuantities() {
    Cell head = heads.get(0);
    if (nameHeads.size() < 2
        || statesRoles()
        || !(Label.PLAN.is(head.text()) || Label.SHIPMENTS.is(head.text()))) {
      return List.of();
    }
    Map<Optional<Label>, List<Row>> byType =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        Label.quantity(row.text(nameColumn))
                            .filter(Set.of(Label.SUPPLY, Label.DEMAND)::contains)));
    List<QuantityLine> found = new ArrayList<>();
    for (Label margin : List.of(Label.SUPPLY, Label.DEMAND)) {
      List<Row> own = byType.getOrDefault(Optional.of(margin), List.of());
      if (!own.isEmpty()) {
        labelled(
                new CellLine(
                    grid, Direction.COLUMN, head.column(), own.stream().map(Row::index).toList()),
                own.get(0).text(nameColumn),
                nameHeads.subList(0, nameHeads.size() - 1).stream().map(Cell::column).toList())
            .ifPresent(found::add);
      }
    }
    boolean others =
        byType.getOrDefault(Optional.<Label>empty(), List.of()).stream()
            .anyMatch(row -> PlaceList.isAmount(row.cell(head.column())));
    return found.size() < 2 || others ? List.of() : found;
  }

  /** The total in a Solver model's "total ≤ limit" is no quantity, whatever its head says. */
  private static Optional<QuantityLine> labelled(
      CellLine line, String head, List<Integer> nameLines) {
    Cell first = line.cell(0);
    return Label.quantity(head)
        .filter(
            label ->
                first.storage() != CellStorage.SUM
                    && line.direction().across().step(first, 1).kind() != CellKind.SIGN
                    && line.cells().anyMatch(Cell::isValue))
        .map(
            label ->
                new QuantityLine(
                    line,
                    Optional.of(label),
                    QuantityLine.Certainty.STRICT,
                    true,
                    nameLines.stream()
                        .map(index -> new Names(line.shiftedTo(index).texts(), true, false))
                        .toList(),
                    head));
  }
}
