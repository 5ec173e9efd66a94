package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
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
  private final int[] parents = new int[MOST_BLOCKS + 1];

  /** For each column, the block of its last number, and the last row that touches that number. */
  private final int[] owners;

  private final int[] reaches;

  private BlockFinder(Grid grid) {
    this.grid = grid;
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
    List<CellRange> numeric = blocks.stream().filter(finder::hasNumber).toList();
    return BlockGaps.bridge(grid, BlockGaps.bridge(grid, numeric, Direction.ROW), Direction.COLUMN);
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

  private boolean hasNumber(CellRange box) {
    return grid.rows(box.top(), box.bottom()).stream()
        .anyMatch(row -> row.cells(box.left(), box.right()).anyMatch(Cell::isNumber));
  }
}
