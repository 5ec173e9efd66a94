package org.trapeze.io.table.grid;

import java.util.Map;
import java.util.NavigableMap;

/**
 * Cells that are to be joined: in each of some rows, each of some groups of columns.
 *
 * @param top the first row
 * @param bottom the last row
 * @param groups the first column of each group, and its width
 */
record CornerGroups(int top, int bottom, NavigableMap<Integer, Integer> groups) {
  /** Returns the first column of the group that holds this one, or else −1. */
  int groupOf(int column) {
    Map.Entry<Integer, Integer> group = groups.floorEntry(column);
    return group != null && column < group.getKey() + group.getValue() ? group.getKey() : -1;
  }

  int widthOf(int group) {
    return groups.getOrDefault(group, 1);
  }
}
