package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/** Gathers the numbers that a reading does not use into blocks and lines, each with its caption. */
final class Leftovers {
  /** Beyond so many, the rest of a sheet is one piece. */
  private static final int MOST_PIECES = 2000;

  /**
   * Some numbers that belong together.
   *
   * @param captions the texts that may say what they are, nearest first
   * @param leg the same cells, if they lie between named places
   */
  record Piece(Grid grid, CellRange range, List<String> captions, Optional<Leg> leg) {
    Stream<Cell> numbers() {
      return grid.rows(range.top(), range.bottom()).stream()
          .flatMap(row -> row.cells(range.left(), range.right()))
          .filter(Cell::isNumber);
    }

    boolean isLine() {
      return range.height() == 1 || range.width() == 1;
    }

    /** Returns the limits that it holds by its captions. */
    Optional<Label> limit() {
      return leg.map(Leg::limit)
          .orElseGet(() -> isLine() ? Label.limit(caption()) : Captions.limit(grid, captions));
    }

    String caption() {
      return Captions.own(captions);
    }

    /** Returns the range with its caption, as a message on this sheet names it. */
    String describe(Grid home) {
      boolean lone = caption().isEmpty() && range.height() * range.width() == 1;
      return Captions.describe(
          lone ? grid.text(range.top(), range.left()) : caption(), range, home);
    }
  }

  private final Grid grid;
  private final Set<String> places;
  private final BitSet taken = new BitSet();

  /** Takes a sheet, the ranges that are used on any sheet, and the keys of the places' names. */
  Leftovers(Grid grid, Stream<CellRange> used, Set<String> places) {
    this.grid = grid;
    this.places = places;
    used.filter(range -> range.sheet().equals(grid.name()))
        .forEach(range -> grid.mark(range, taken));
  }

  /** Returns whether the layout uses every number of these sheets. */
  static boolean areNone(List<Grid> sheets, Layout layout) {
    return sheets.stream()
        .allMatch(
            sheet ->
                new Leftovers(sheet, layout.ranges().all(), Set.of()).free().findAny().isEmpty());
  }

  /** Returns the numbers that no piece has yet, row by row. */
  Stream<Cell> free() {
    return grid.rows().stream()
        .filter(row -> nextFree(row, 0) < row.size())
        .flatMap(
            row ->
                IntStream.iterate(nextFree(row, 0), k -> k < row.size(), k -> nextFree(row, k + 1))
                    .mapToObj(row::filled));
  }

  /** Returns the place of the first free number from this one of a row's cells, if there is any. */
  private int nextFree(Row row, int from) {
    int start = row.first().entry();
    int k = from;
    while (k < row.size() && (taken.get(start + k) || !row.filled(k).isNumber())) {
      k++;
    }
    return k;
  }

  private boolean isFree(Cell cell) {
    return cell.isValue() && !taken.get(cell.entry());
  }

  /** Returns the pieces: first the legs that lie wholly outside the reading, and then the rest. */
  List<Piece> pieces(SheetContents survey) {
    List<Piece> pieces = new ArrayList<>();
    List<Leg> legs = survey.legs();
    // The names of places may be numbers.
    legs.stream()
        .flatMap(leg -> leg.list().stream())
        .filter(list -> list.grid().name().equals(grid.name()))
        .flatMap(
            list ->
                list.rows()
                    .flatMap(
                        row ->
                            Stream.of(
                                row.cell(list.columns().source()),
                                row.cell(list.columns().destination()))))
        .filter(name -> name.isNumber() && isPlace(name.name()))
        .forEach(name -> taken.set(name.entry()));
    survey.frames().stream()
        .filter(frame -> frame.statesRoles() && frame.grid().name().equals(grid.name()))
        .flatMap(HeadedBlock::namesBeforeRoles)
        .forEach(name -> grid.mark(name.range(), taken));
    for (Leg leg : legs) {
      if (leg.grid().name().equals(grid.name())
          && leg.cells().filter(Cell::isNumber).allMatch(this::isFree)
          && !isListOfFacts(leg)) {
        pieces.add(new Piece(grid, leg.range(), leg.captions(), Optional.of(leg)));
        grid.mark(leg.range(), taken);
      }
    }
    for (Row row : grid.rows()) {
      for (int k = nextFree(row, 0);
          k < row.size() && pieces.size() < MOST_PIECES;
          k = nextFree(row, k + 1)) {
        Piece piece = pieceAt(row.filled(k));
        pieces.add(piece);
        grid.mark(piece.range(), taken);
      }
    }
    free()
        .findFirst()
        .ifPresent(
            first ->
                pieces.add(
                    new Piece(
                        grid,
                        new CellRange(
                            grid.name(), first.row(), 0, grid.height() - 1, grid.width() - 1),
                        List.of(),
                        Optional.empty())));
    return pieces;
  }

  /** A single line along the places is known by its own head. */
  private boolean isListOfFacts(Leg leg) {
    return leg.matrix().isPresent()
        && leg.limit().isEmpty()
        && Stream.of(leg.starts(), leg.ends())
            .anyMatch(side -> side.size() == 1 && !isPlace(side.get(0)));
  }

  private boolean isPlace(String head) {
    return places.contains(Names.key(head));
  }

  private boolean isLabel(String head) {
    return !head.isEmpty()
        && !isPlace(head)
        && (!HeadedBlock.isPlace(head)
            || Label.TOTAL.occursIn(head)
            || Label.limit(head).isPresent());
  }

  /**
   * Returns the line or the block that starts at a cell. A line is one that has a head of its own.
   */
  private Piece pieceAt(Cell first) {
    String above = LineHeadings.of(first, Direction.COLUMN);
    String beside = LineHeadings.of(first, Direction.ROW);
    Cell right = endOfRun(first, Direction.ROW);
    Cell below = endOfRun(first, Direction.COLUMN);
    boolean wide = !right.equals(first);
    boolean tall = !below.equals(first);
    // One head over the first of several columns is the caption of them all.
    boolean headsColumn =
        !above.isEmpty()
            && !isPlace(above)
            && !(wide && LineHeadings.of(Direction.ROW.step(first, 1), Direction.COLUMN).isEmpty());
    boolean headsRow =
        !beside.isEmpty()
            && !isPlace(beside)
            && !(wide
                && tall
                && LineHeadings.of(Direction.COLUMN.step(first, 1), Direction.ROW).isEmpty());
    if (headsRow
        && (!(wide || tall)
            || (isLabel(beside)
                ? wide || !isLabel(above)
                : !isLabel(above) && (isPlace(above) || !tall)))) {
      return line(first.range().union(right.range()), beside);
    }
    if (headsColumn && (isLabel(above) || !wide || beside.isEmpty() || isPlace(beside))) {
      return line(first.range().union(below.range()), above);
    }
    CellRange range = first.range().union(right.range()).union(below.range());
    if (Direction.COLUMN.step(first, -1).isValue()) {
      return new Piece(grid, range, List.of(), Optional.empty());
    }
    return new Piece(
        grid,
        range,
        CellMatrix.of(grid, range).captions().stream()
            .filter(
                text -> !isPlace(text) && (wide || tall || !isLabel(text) || text.equals(above)))
            .toList(),
        Optional.empty());
  }

  private Piece line(CellRange range, String head) {
    return new Piece(grid, range, List.of(head), Optional.empty());
  }

  /** Returns the last free number before a gap or a labelled line. A named place may be blank. */
  private Cell endOfRun(Cell first, Direction direction) {
    Cell last = first;
    for (Cell next = direction.step(first, 1); ; next = direction.step(next, 1)) {
      String head = LineHeadings.of(next, direction.across());
      if (isFree(next) && !isLabel(head)) {
        last = next;
      } else if (!next.isEmpty() || !direction.across().step(next, -1).isValue()) {
        return last;
      }
    }
  }
}
