package org.trapeze.io.table.grid;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;

/** One sheet of cells. Rows and columns count from 0, and only filled cells take memory. */
public final class Grid {
  private final SheetInfo info;
  private final PackedTexts cells;
  private final int[] rowIndexes;
  private final int[] rowStarts;
  private final int[] hiddenRows;
  private final BitSet hiddenColumns;
  private final List<Row> rows = new FilledRows();
  private final int width;
  private final int rowPitch;
  private final BitSet names;
  private final Padding padding;
  private final String file;

  private Grid(SheetInfo info, Builder built) {
    this.info = info;
    cells = built.cells;
    rowIndexes = Arrays.copyOf(built.rowIndexes, built.rows);
    rowStarts = Arrays.copyOf(built.rowStarts, built.rows + 1);
    rowStarts[built.rows] = cells.size();
    hiddenRows = built.hiddenRows.build().sorted().toArray();
    hiddenColumns = built.hiddenColumns;
    width = built.width;
    rowPitch =
        IntStream.range(1, built.rows).map(k -> rowIndexes[k] - rowIndexes[k - 1]).min().orElse(1);
    names = new BitSet();
    padding = built.padding;
    file = "";
  }

  private Grid(Grid same, BitSet names, String file) {
    this.file = file;
    padding = same.padding;
    info = same.info;
    cells = same.cells;
    rowIndexes = same.rowIndexes;
    rowStarts = same.rowStarts;
    hiddenRows = same.hiddenRows;
    hiddenColumns = same.hiddenColumns;
    width = same.width;
    rowPitch = same.rowPitch;
    this.names = names;
  }

  /** Returns the same cells, of which those with these {@link Cell#entry entries} count as text. */
  public Grid withNames(BitSet entries) {
    return new Grid(this, entries, file);
  }

  /** Returns the same cells as a sheet of another file than the problem's own. */
  public Grid inFile(String name) {
    return new Grid(this, names, name);
  }

  /** Returns the name of the sheet's file, which is empty for the problem's own. */
  public String file() {
    return file;
  }

  Padding padding() {
    return padding;
  }

  CellKind kind(int entry) {
    return names.get(entry) ? CellKind.TEXT : CellTag.kind(cells.tag(entry));
  }

  /** Returns a number that stands in no sheet. */
  public static Cell cellOf(String number) {
    Builder only = new Builder(new CellBudget());
    only.add(0, 0, number, CellStorage.NUMBER, 1, 1);
    return only.build(SheetInfo.of(Dialect.NEUTRAL)).cell(0, 0);
  }

  /** Returns what the file says about the sheet. */
  public SheetInfo info() {
    return info;
  }

  /**
   * Returns the name by which ranges know the sheet. It is empty in a file that has only one table,
   * and starts with the file's name in brackets if that is not the problem's own.
   */
  public String name() {
    return file.isEmpty() ? info.name() : "[" + file + "]" + info.name();
  }

  /** Returns the format's hint at how numbers are punctuated. */
  public Dialect dialect() {
    return info.dialect();
  }

  /** Returns the number of rows down to the last filled one. */
  public int height() {
    return rowIndexes.length == 0 ? 0 : rowIndexes[rowIndexes.length - 1] + 1;
  }

  /** Returns the number of columns up to the last filled one. */
  public int width() {
    return width;
  }

  /** Returns the number of filled cells. */
  public int size() {
    return cells.size();
  }

  /** Returns the least step from one filled row to the next: 2 in a double-spaced file. */
  public int rowPitch() {
    return rowPitch;
  }

  /** Returns the rows that hold anything, from the top. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns those of them that lie between two rows, both included. */
  public List<Row> rows(int top, int bottom) {
    int from = filledRowsAbove(top);
    return rows.subList(from, Math.max(from, filledRowsAbove(bottom + 1)));
  }

  /** Returns the filled cells, row by row. */
  public Stream<Cell> cells() {
    return rows.stream().flatMap(Row::cells);
  }

  /** Returns those of them that lie in a range. */
  public Stream<Cell> cells(CellRange range) {
    return rows(range.top(), range.bottom()).stream()
        .flatMap(row -> row.cells(range.left(), range.right()));
  }

  private int filledRowsAbove(int row) {
    int found = find(row);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns what a binary search does, but at once where no empty row lies between the filled. */
  private int find(int row) {
    int guess = rowIndexes.length == 0 ? -1 : row - rowIndexes[0];
    return guess >= 0 && guess < rowIndexes.length && rowIndexes[guess] == row
        ? guess
        : Arrays.binarySearch(rowIndexes, row);
  }

  /** Returns a cell, which may be empty. */
  public Cell cell(int row, int column) {
    int k = find(row);
    return new Cell(this, row, column, k < 0 ? -1 : entry(rowStarts[k], rowStarts[k + 1], column));
  }

  /** Returns the entry in a column among those of one row, or −1. */
  int entry(int start, int end, int column) {
    int entry = firstFrom(start, end, column);
    return entry < end && columnOf(entry) == column ? entry : -1;
  }

  /**
   * Returns the first of a row's entries that is not to the left of a column, or else their end.
   */
  int firstFrom(int start, int end, int column) {
    // In a row with no gaps, it follows from the first column.
    int guess = column - columnOf(start);
    if (guess <= 0) {
      return start;
    }
    if (guess < end - start && columnOf(start + guess) == column) {
      return start + guess;
    }
    int low = start;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (columnOf(middle) < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int columnOf(int entry) {
    return CellTag.column(cells.tag(entry));
  }

  /** Sets the {@link Cell#entry entries} of a range's cells, and counts the rows that this took. */
  public int mark(CellRange range, BitSet entries) {
    List<Row> crossed = rows(range.top(), range.bottom());
    crossed.forEach(row -> row.mark(range.left(), range.right(), entries));
    return crossed.size();
  }

  /** Returns a cell's trimmed text, which may be empty. */
  public String text(int row, int column) {
    return cell(row, column).text();
  }

  /** Returns whether a spreadsheet would not show this filled row. */
  public boolean hidesRow(int row) {
    return Arrays.binarySearch(hiddenRows, row) >= 0;
  }

  /** Returns whether a spreadsheet would not show the column. */
  public boolean hidesColumn(int column) {
    return hiddenColumns.get(column);
  }

  /** Starts an empty sheet that hides the same rows and columns. */
  Builder emptyCopy() {
    Builder copy = new Builder(new CellBudget());
    IntStream.of(hiddenRows).forEach(copy.hiddenRows);
    copy.hiddenColumns.or(hiddenColumns);
    copy.padding = padding;
    return copy;
  }

  PackedTexts texts() {
    return cells;
  }

  private final class FilledRows extends AbstractList<Row> implements RandomAccess {
    @Override
    public Row get(int k) {
      return new Row(Grid.this, rowIndexes[k], rowStarts[k], rowStarts[k + 1]);
    }

    @Override
    public int size() {
      return rowIndexes.length;
    }
  }

  /** Collects the cells of one sheet, row by row from the left, and keeps to the limits. */
  public static final class Builder {
    private final PackedTexts cells;
    private final IntStream.Builder hiddenRows = IntStream.builder();
    private final BitSet hiddenColumns = new BitSet();
    private Padding padding = new Padding();
    private int[] rowIndexes = new int[16];
    private int[] rowStarts = new int[16];
    private int rows;
    private int lastColumn;
    private int lastHidden = -1;
    private int width;

    /** Starts an empty sheet. */
    public Builder(CellBudget budget) {
      cells = new PackedTexts(budget);
    }

    /** Adds a cell of text. */
    public void add(int row, int column, String text) {
      add(row, column, text, CellStorage.TEXT, 1, 1);
    }

    /** Adds a cell of another sheet, in the same place. */
    void add(Cell cell) {
      add(cell, cell.text());
    }

    /** Does the same with other text. */
    void add(Cell cell, String text) {
      add(
          cell.row(),
          cell.column(),
          text,
          cell.storage(),
          cell.range().height(),
          cell.range().width());
    }

    /** Adds a cell that covers so many rows and columns. A blank one is dropped. */
    public void add(int row, int column, String text, CellStorage storage, int height, int span) {
      String trimmed = PlainCharacters.trim(text);
      if (trimmed.isEmpty()) {
        return;
      }
      if (cells.size() == Limits.CELLS) {
        throw Limits.exceeded(Limits.CELLS, "filled cells on one sheet");
      }
      if (column >= Limits.COLUMNS) {
        throw Limits.exceeded(Limits.COLUMNS, "columns");
      }
      if (rows == 0 || row > rowIndexes[rows - 1]) {
        startRow(row);
      } else if (row < rowIndexes[rows - 1] || column <= lastColumn) {
        throw new FileException("it is damaged: its cells are out of order");
      }
      cells.add(trimmed);
      int tag = CellTag.of(column, CellKind.of(trimmed), storage);
      cells.setTag(cells.size() - 1, CellTag.spanning(tag, height, span));
      lastColumn = column;
      width = Math.max(width, column + 1);
    }

    private void startRow(int row) {
      // Even a list of routes takes three cells a row.
      if (rows == Limits.CELLS / 3) {
        throw Limits.exceeded(Limits.CELLS / 3, "filled rows");
      }
      if (rows == rowIndexes.length) {
        rowIndexes = Arrays.copyOf(rowIndexes, 2 * rows);
        rowStarts = Arrays.copyOf(rowStarts, 2 * rows);
      }
      rowIndexes[rows] = row;
      rowStarts[rows++] = cells.size();
    }

    /** Marks a row as hidden, once its cells have been added. An empty one does not matter. */
    public void hideRow(int row) {
      if (rows > 0 && rowIndexes[rows - 1] == row && lastHidden != row) {
        hiddenRows.add(row);
        lastHidden = row;
      }
    }

    /** Marks the columns from one to another as hidden. */
    public void hideColumns(int first, int last) {
      hiddenColumns.set(first, last + 1);
    }

    /** Notes the zeros with which a number is shown. */
    public void pad(int row, int column, Padding.Zeros zeros) {
      padding.set(row, column, zeros);
    }

    /** Completes the sheet. The first cell of a merged range covers the rest, whose values go. */
    public Grid build(SheetInfo info, List<CellRange> merged) {
      Grid grid = new Grid(info, this);
      BitSet covered = new BitSet();
      long visited = 0;
      for (CellRange range : merged) {
        int entry = grid.cell(range.top(), range.left()).entry();
        if (entry >= 0) {
          cells.setTag(entry, CellTag.spanning(cells.tag(entry), range.height(), range.width()));
        }
        visited += 1 + grid.mark(range, covered);
        if (entry >= 0) {
          covered.clear(entry);
        }
        if (visited > 4L * Limits.CELLS) {
          throw new FileException("it is damaged: its merged cells overlap");
        }
      }
      if (covered.isEmpty()) {
        return grid;
      }
      Builder shown = grid.emptyCopy();
      grid.cells().filter(cell -> !covered.get(cell.entry())).forEach(shown::add);
      return shown.build(info);
    }

    /** Completes the sheet. */
    public Grid build(SheetInfo info) {
      return build(info, List.of());
    }
  }
}
