package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.Row;

/**
 * Finds the blocks of numbers on a sheet: the connected components of its numeric cells, each taken
 * as its bounding rectangle. One pass with a union-find structure takes nearly linear time
 * (Rosenfeld and Pfaltz 1966).
 */
final class BlockFinder {

  /** A sheet with more scattered numbers than this is not searched. */
  private static final int MOST_BLOCKS = 20_000;

  private final Grid grid;
  private final List<CellRange> boxes = new ArrayList<>();
  private final int[] parents;

  /** For each column, the block of its last number, and the last row that touches that number. */
  private final int[] owners;

  private final int[] reaches;

  private BlockFinder(Grid grid) {
    this.grid = grid;
    parents = new int[Math.min(grid.size(), MOST_BLOCKS)];
    owners = new int[grid.width()];
    reaches = new int[grid.width()];
    Arrays.fill(reaches, -1);
  }

  /** Returns the blocks, from the top. */
  static List<CellRange> find(Grid grid) {
    BlockFinder finder = new BlockFinder(grid);
    for (Row row : grid.rows()) {
      if (!finder.take(row)) {
        return List.of();
      }
    }
    List<CellRange> blocks =
        IntStream.range(0, finder.boxes.size())
            .filter(k -> finder.parents[k] == k)
            .mapToObj(finder.boxes::get)
            .toList();
    // Rectangles can overlap, and each is studied cell by cell.
    long area =
        blocks.stream()
            .mapToLong(box -> (long) grid.rows(box.top(), box.bottom()).size() * box.width())
            .sum();
    if (area > 2L * Limits.CELLS) {
      return List.of();
    }
    List<CellRange> numeric =
        blocks.stream().filter(box -> grid.cells(box).anyMatch(Cell::isNumber)).toList();
    return bridge(grid, bridge(grid, numeric, Direction.ROW), Direction.COLUMN);
  }

  private boolean take(Row row) {
    int block = -1;
    int end = -1;
    for (int k = 0; k < row.size(); k++) {
      Cell cell = row.filled(k);
      if (cell.isValue()) {
        block = cell.column() == end + 1 ? block : -1;
        end = cell.lastColumn();
        CellRange range = cell.range();
        if (reaches[cell.column()] >= row.index()) {
          block = union(block, root(owners[cell.column()]));
        } else if (block < 0) {
          if (boxes.size() == MOST_BLOCKS) {
            return false;
          }
          block = boxes.size();
          parents[block] = block;
          boxes.add(range);
        }
        CellRange box = boxes.get(block);
        if (!box.contains(range.top(), range.left())
            || !box.contains(range.bottom(), range.right())) {
          boxes.set(block, box.union(range));
        }
        owners[cell.column()] = block;
        reaches[cell.column()] = range.bottom() + grid.rowPitch();
      }
    }
    return true;
  }

  private int root(int block) {
    int root = block;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private int union(int one, int other) {
    if (one < 0 || one == other) {
      return other;
    }
    int first = Math.min(one, other);
    parents[Math.max(one, other)] = first;
    boxes.set(first, boxes.get(one).union(boxes.get(other)));
    return first;
  }

  /**
   * Joins the parts of one table that empty rows, or empty columns, have cut apart. Each part alone
   * could pass for a smaller problem.
   */
  private static List<CellRange> bridge(Grid grid, List<CellRange> blocks, Direction lines) {
    boolean rows = lines == Direction.ROW;
    List<CellRange> sorted = new ArrayList<>(blocks);

    sorted.sort(
        Comparator.<CellRange>comparingInt(b -> rows ? b.left() : b.top())
            .thenComparingInt(b -> rows ? b.top() : b.left()));
    List<CellRange> joined = new ArrayList<>();
    for (CellRange block : sorted) {
      int last = joined.size() - 1;
      if (last >= 0 && continues(grid, joined.get(last), block, lines)) {
        joined.set(last, joined.get(last).union(block));
      } else {
        joined.add(block);
      }
    }
    joined.sort(Comparator.comparingInt(CellRange::top).thenComparingInt(CellRange::left));
    return joined;
  }

  /**
   * Returns whether the second block goes on from the first: it is as long, or lacks only the
   * margin, nothing but empty cells lies between them, and its first line has a new name.
   */
  private static boolean continues(Grid grid, CellRange first, CellRange second, Direction lines) {
    boolean rows = lines == Direction.ROW;
    int length = rows ? first.width() : grid.rows(first.top(), first.bottom()).size();
    int other = rows ? second.width() : grid.rows(second.top(), second.bottom()).size();
    boolean inLine = rows ? first.left() == second.left() : first.top() == second.top();
    if (!inLine || other > length || other < length - 1) {
      return false;
    }
    Cell start = grid.cell(second.top(), second.left());
    boolean joins =
        rows
            ? mayJoinRows(grid, first, second)
            : length > 1
                && start.leftwards().limit(1).anyMatch(cell -> cell.column() <= first.right());
    if (!joins) {
      return false;
    }
    String name = CellLine.headOf(start, lines);
    String firstName = CellLine.headOf(grid.cell(first.top(), first.left()), lines);
    if (name.isEmpty() && firstName.isEmpty()) {
      // With no names, only a labelled margin shows that the two are one table.
      Cell end =
          rows ? grid.cell(first.top(), first.right()) : grid.cell(first.bottom(), first.left());
      return Label.margin(CellLine.headOf(end, lines.across()), true).isPresent()
          && (other == length || !rows);
    }
    // A copy of the table repeats its names.
    return !name.isEmpty() && !firstName.isEmpty() && !Names.key(name).equals(Names.key(firstName));
  }

  /** Returns whether the lower block has neither a caption nor a header of its own. */
  private static boolean mayJoinRows(Grid grid, CellRange upper, CellRange lower) {
    Predicate<Cell> caption = cell -> isCaption(cell.text());
    if (upper.width() == 1
        && grid.cell(lower.top(), lower.left()).leftwards().limit(3).anyMatch(caption)) {
      return false;
    }
    boolean nothingBetween =
        grid.rows(upper.bottom() + 1, lower.top() - 1).stream()
            .allMatch(
                row ->
                    row.cells(lower.left(), lower.right()).findAny().isEmpty()
                        && row.cells(lower.left() - 1, lower.left()).noneMatch(caption));
    // Where places have numbers for names, a second matrix repeats those of the first.
    boolean sameHeader =
        upper.width() > 2
            && grid.cell(upper.top(), upper.left()).isText()
            && IntStream.rangeClosed(upper.left() + 1, upper.right())
                .allMatch(c -> grid.text(upper.top(), c).equals(grid.text(lower.top(), c)));
    return nothingBetween && !sameHeader;
  }

  private static boolean isCaption(String text) {
    return Label.namesRates(text)
        || Label.SHIPMENTS.occursIn(text)
        || Label.PLAN.occursIn(text)
        || Label.margin(text, false).isPresent();
  }
}
