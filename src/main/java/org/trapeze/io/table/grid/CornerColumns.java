package org.trapeze.io.table.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Joins the corners that a table spreads over neighbouring columns into one cell each. */
public final class CornerColumns {
  /** So many rows show whether numbers rise like corners. */
  private static final int ROWS_SAMPLED = 50;

  private final Grid grid;
  private final List<CornerGroups> bands = new ArrayList<>();
  private final Map<Integer, Map<Integer, String>> headsByRow = new HashMap<>();

  private CornerColumns(Grid grid) {
    this.grid = grid;
  }

  /** Returns the sheet with its corners joined, if its headers show that they are spread. */
  static Optional<Grid> join(Grid grid) {
    CornerColumns found = new CornerColumns(grid);
    for (int r = 0; r + 1 < grid.rows().size(); r++) {
      r = found.lookUnder(r);
    }
    return found.bands.isEmpty() ? Optional.empty() : Optional.of(found.joined());
  }

  /** Returns the sheet with every so many columns of each range joined. */
  public static Grid join(Grid grid, List<CellRange> ranges, int corners) {
    CornerColumns given = new CornerColumns(grid);
    for (CellRange range : ranges) {
      NavigableMap<Integer, Integer> groups = new TreeMap<>();
      for (int start = range.left(); start + corners - 1 <= range.right(); start += corners) {
        groups.put(start, corners);
      }
      given.bands.add(new CornerGroups(range.top(), range.bottom(), groups));
    }
    return given.joined();
  }

  /** Takes the row as a header if it is one, and returns the last row that this settles. */
  private int lookUnder(int r) {
    List<Row> rows = grid.rows();
    Row header = rows.get(r);
    boolean subheader = !rows.get(r + 1).hasNumber();
    int first = subheader ? r + 2 : r + 1;
    boolean numbered = header.hasNumber();
    if (first == rows.size()
        || header.size() < 2
        || !rows.get(first).hasNumber()
        || (numbered
            && (!header.last().isText() || Label.margin(header.last().text(), true).isEmpty()))) {
      return r;
    }
    Optional<CornerHeader> worded =
        subheader || numbered ? Optional.empty() : CornerHeader.byWords(header);
    Optional<CornerHeader> found = worded.or(() -> CornerHeader.bySpacing(header, rows.get(first)));
    if (found.isEmpty()) {
      return r;
    }
    CornerHeader corners = found.get();
    int last = first;
    while (last + 1 < rows.size() && continues(rows.get(last + 1), corners)) {
      last++;
    }
    // Blanks after each name, or words such as low and high, leave no doubt. Repeated names, a
    // second header or a single blank may also head two different things, so those must rise.
    int start = corners.groups().firstKey();
    boolean repeated =
        worded.isEmpty() && header.cells(start, start + corners.width() - 1).count() > 1;
    boolean certain = worded.isPresent() || (!subheader && !repeated && corners.width() > 2);
    List<Row> sample = rows.subList(first, Math.min(last + 1, first + ROWS_SAMPLED));
    if (!certain && ((repeated && corners.width() < 3) || !rise(sample, corners, repeated))) {
      return r;
    }
    bands.add(new CornerGroups(header.index(), rows.get(last).index(), corners.groups()));
    headsByRow.put(header.index(), corners.names());
    if (subheader) {
      headsByRow.put(rows.get(r + 1).index(), Map.of());
    }
    return last;
  }

  private static boolean continues(Row row, CornerHeader corners) {
    int left = corners.groups().firstKey();
    int right = corners.groups().lastKey() + corners.width() - 1;
    return row.cells(left, right).mapToInt(cell -> cell.isValue() ? 1 : -1).sum() > 0;
  }

  /** The first three corners rise in every shape, and a crisp number has them all alike. */
  private static boolean rise(List<Row> rows, CornerHeader corners, boolean always) {
    int rising = 0;
    int falling = 0;
    for (Row row : rows) {
      for (int start : corners.groups().keySet()) {
        double[] values =
            row.cells(start, start + Math.min(3, corners.width()) - 1)
                .mapToDouble(RoughValues::of)
                .toArray();
        boolean falls = IntStream.range(1, values.length).anyMatch(k -> values[k] < values[k - 1]);
        falling += falls ? 1 : 0;
        rising += !falls && values.length > 1 && values[0] < values[values.length - 1] ? 1 : 0;
      }
    }
    return rising > 4 * falling && (falling == 0 || !always);
  }

  private Grid joined() {
    Grid.Builder copy = grid.emptyCopy();
    bands.sort(Comparator.comparingInt(CornerGroups::top));
    List<CornerGroups> open = new ArrayList<>();
    int next = 0;
    for (Row row : grid.rows()) {
      while (next < bands.size() && bands.get(next).top() <= row.index()) {
        open.add(bands.get(next++));
      }
      open.removeIf(band -> band.bottom() < row.index());
      int done = -1;
      for (int k = 0; k < row.size(); k++) {
        Cell cell = row.filled(k);
        Optional<CornerGroups> band =
            open.stream().filter(b -> b.groupOf(cell.column()) >= 0).findFirst();
        if (band.isEmpty()) {
          copy.add(cell);
        } else if (cell.column() > done) {
          int start = band.get().groupOf(cell.column());
          int width = band.get().widthOf(start);
          addGroup(copy, row, start, width);
          done = start + width - 1;
        }
      }
    }
    return copy.build(grid.info());
  }

  private void addGroup(Grid.Builder copy, Row row, int start, int width) {
    Map<Integer, String> heads = headsByRow.get(row.index());
    List<Cell> cells = row.cells(start, start + width - 1).toList();
    if (heads != null) {
      copy.add(row.index(), start, heads.getOrDefault(start, ""), CellStorage.TEXT, 1, width);
    } else if (cells.size() == 1
        || (!cells.get(0).isNumber() && cells.stream().map(Cell::text).distinct().count() == 1)) {
      copy.add(row.index(), start, cells.get(0).text(), cells.get(0).storage(), 1, width);
    } else {
      // A missing corner leaves a gap, which the notation refuses.
      List<String> texts = IntStream.range(start, start + width).mapToObj(row::text).toList();
      String separator = texts.stream().anyMatch(text -> text.contains(",")) ? "; " : ", ";
      boolean stored = cells.stream().allMatch(Cell::isStored);
      copy.add(
          row.index(),
          start,
          "(" + String.join(separator, texts) + ")",
          stored ? CellStorage.NUMBER : CellStorage.TEXT,
          1,
          width);
    }
  }

  /**
   * Cells that are to be joined: in each of some rows, each of some groups of columns.
   *
   * @param top the first row
   * @param bottom the last row
   * @param groups the first column of each group, and its width
   */
  private record CornerGroups(int top, int bottom, NavigableMap<Integer, Integer> groups) {
    /** Returns the first column of the group that holds this one, or else −1. */
    int groupOf(int column) {
      Map.Entry<Integer, Integer> group = groups.floorEntry(column);
      return group != null && column < group.getKey() + group.getValue() ? group.getKey() : -1;
    }

    int widthOf(int group) {
      return groups.getOrDefault(group, 1);
    }
  }
}
