package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.Row;

/**
 * Gathers the numbers that an interpretation does not use into blocks and lines, each with its
 * caption.
 */
final class Leftovers {
  /** Beyond so many, the rest of a sheet is one piece. */
  private static final int MOST_PIECES = 2000;

  /**
   * Some numbers that belong together.
   *
   * @param leg the same cells, if they lie between named places
   */
  record Piece(CellRange range, Captions captions, Optional<Leg> leg) {
    Grid grid() {
      return captions.grid();
    }

    Stream<Cell> numbers() {
      return grid().cells(range).filter(Cell::isNumber);
    }

    boolean isLine() {
      return range.isLine();
    }

    /** Returns the limits that it holds by its captions. */
    Optional<Label> limit() {
      return leg.map(Leg::limit)
          .orElseGet(() -> isLine() ? Label.limit(caption()) : captions.limit());
    }

    String caption() {
      return captions.own();
    }

    /** Returns the range with its caption, as a message on this sheet names it. */
    String describe(Grid home) {
      boolean lone = caption().isEmpty() && range.isCell();
      return Captions.describe(
          lone ? grid().text(range.top(), range.left()) : caption(), range, home);
    }
  }

  private final Grid grid;
  private final Set<String> places;
  private final BitSet taken = new BitSet();

  /** Takes a sheet, the ranges that are used on any sheet, and the keys of the places' names. */
  Leftovers(Grid grid, Stream<CellRange> used, Set<String> places) {
    this.grid = grid;
    this.places = places;
    used.filter(range -> range.isOn(grid)).forEach(range -> grid.mark(range, taken));
  }

  /** Returns whether the layout uses every number of these sheets. */
  static boolean areNone(List<Grid> sheets, Layout layout) {
    return sheets.stream()
        .allMatch(sheet -> new Leftovers(sheet, layout.ranges().all(), Set.of()).isEmpty());
  }

  boolean isEmpty() {
    return grid.rows().stream().allMatch(row -> nextFree(row, 0) == row.size());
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

  /** Returns the pieces: first the legs that lie wholly outside the layout, and then the rest. */
  List<Piece> pieces(SheetContents contents) {
    List<Piece> pieces = new ArrayList<>();
    List<Leg> legs = contents.legs().stream().filter(leg -> leg.range().isOn(grid)).toList();
    // The names of places may be numbers.
    for (RouteList list : legs.stream().flatMap(leg -> leg.list().stream()).toList()) {
      Stream.concat(list.cells(list.source()), list.cells(list.destination()))
          .filter(name -> name.isNumber() && isPlace(name.name()))
          .forEach(name -> taken.set(name.entry()));
    }
    contents.listsOfRoles().stream()
        .filter(list -> list.range().isOn(grid))
        .flatMap(HeadedBlock::names)
        .forEach(name -> grid.mark(name.range(), taken));
    for (Leg leg : legs) {
      if (leg.cells().filter(Cell::isNumber).allMatch(this::isFree) && !isSingleLine(leg)) {
        pieces.add(new Piece(leg.range(), leg.captions(), Optional.of(leg)));
        grid.mark(leg.range(), taken);
      }
    }
    for (Row row : grid.rows()) {
      for (int k = nextFree(row, 0); k < row.size(); k = nextFree(row, k + 1)) {
        boolean rest = pieces.size() >= MOST_PIECES;
        Piece piece =
            rest
                ? piece(
                    new CellRange(grid.name(), row.index(), 0, grid.height() - 1, grid.width() - 1))
                : pieceAt(row.filled(k));
        pieces.add(piece);
        grid.mark(piece.range(), taken);
      }
    }
    return pieces;
  }

  /** Returns whether a matrix is just one line along the places, whose head names no place. */
  private boolean isSingleLine(Leg leg) {
    return leg.isMatrix()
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
   * Returns the row or column that starts at a cell, if it has a head of its own, and else the
   * block.
   */
  private Piece pieceAt(Cell first) {
    String above = CellLine.headOf(first, Direction.COLUMN);
    String beside = CellLine.headOf(first, Direction.ROW);
    Cell right = endOfRun(first, Direction.ROW);
    Cell below = endOfRun(first, Direction.COLUMN);
    boolean wide = !right.equals(first);
    boolean tall = !below.equals(first);
    // One head over the first of several columns is the caption of them all.
    boolean headsColumn =
        !above.isEmpty()
            && !isPlace(above)
            && !(wide && CellLine.headOf(Direction.ROW.step(first, 1), Direction.COLUMN).isEmpty());
    boolean headsRow =
        !beside.isEmpty()
            && !isPlace(beside)
            && !(wide
                && tall
                && CellLine.headOf(Direction.COLUMN.step(first, 1), Direction.ROW).isEmpty());
    boolean runsAcross =
        isLabel(beside) ? wide || !isLabel(above) : !isLabel(above) && (isPlace(above) || !tall);
    if (headsRow && (runsAcross || !(wide || tall))) {
      return piece(first.range().union(right.range()), beside);
    }
    if (headsColumn && (isLabel(above) || !wide || beside.isEmpty() || isPlace(beside))) {
      return piece(first.range().union(below.range()), above);
    }
    CellRange range = first.range().union(right.range()).union(below.range());
    if (Direction.COLUMN.step(first, -1).isValue()) {
      return piece(range);
    }
    // Beside other columns of numbers, a head further left is theirs.
    if (!above.isEmpty() && !isPlace(above) && Direction.ROW.step(first, -1).isNumber()) {
      return piece(range, above);
    }
    // A lone number is not what a label further away speaks of.
    Captions captions =
        CellMatrix.of(grid, range)
            .captions()
            .without(
                text -> isPlace(text) || (!wide && !tall && isLabel(text) && !text.equals(above)));
    return new Piece(range, captions, Optional.empty());
  }

  private Piece piece(CellRange range, String... captions) {
    return new Piece(range, new Captions(grid, List.of(captions)), Optional.empty());
  }

  /** Returns the last free number before a gap or a labelled line. A named place may be blank. */
  private Cell endOfRun(Cell first, Direction direction) {
    Cell last = first;
    for (Cell next = direction.step(first, 1); ; next = direction.step(next, 1)) {
      String head = CellLine.headOf(next, direction.across());
      if (isFree(next) && !isLabel(head)) {
        last = next;
      } else if (!next.isEmpty() || !direction.across().step(next, -1).isValue()) {
        return last;
      }
    }
  }
}
