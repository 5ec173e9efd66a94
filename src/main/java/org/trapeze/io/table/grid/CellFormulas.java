package org.trapeze.io.table.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Which cells a workbook's formulas refer to. A formula that is filled along a row counts once, so
 * the answers hold for blocks and not for single cells.
 */
public final class CellFormulas {
  /** Further formulas are known only by their values. */
  private static final int MOST_RUNS = 50_000;

  /** The most runs that one question looks at, which keeps its time bounded. */
  private static final int MOST_STEPS = 500_000;

  private record Run(CellRange cells, List<CellRange> inputs) {}

  private final Map<String, NavigableMap<Integer, List<Run>>> rowsBySheet = new HashMap<>();
  private List<CellRange> lastInputs = List.of();
  private int runs;

  /** Notes a formula. They must come row by row, from the left. */
  public void add(CellRange cell, List<CellRange> inputs) {
    if (isFull() || inputs.isEmpty()) {
      return;
    }
    List<Run> row =
        rowsBySheet
            .computeIfAbsent(cell.sheet(), sheet -> new TreeMap<>())
            .computeIfAbsent(cell.top(), top -> new ArrayList<>());
    int last = row.size() - 1;
    if (last >= 0 && row.get(last).cells.right() + 1 == cell.left() && goOnFromTheLast(inputs)) {
      Run run = row.get(last);
      row.set(
          last,
          new Run(
              run.cells.union(cell),
              IntStream.range(0, inputs.size())
                  .mapToObj(k -> run.inputs.get(k).union(inputs.get(k)))
                  .toList()));
    } else {
      row.add(new Run(cell, inputs));
      runs++;
    }
    lastInputs = inputs;
  }

  /** Returns whether further formulas would be passed over. */
  public boolean isFull() {
    return runs == MOST_RUNS;
  }

  private boolean goOnFromTheLast(List<CellRange> inputs) {
    return inputs.size() == lastInputs.size()
        && IntStream.range(0, inputs.size())
            .allMatch(
                k ->
                    inputs.get(k).equals(lastInputs.get(k))
                        || inputs.get(k).equals(lastInputs.get(k).shifted(0, 1)));
  }

  /** Returns the ranges from which these cells are computed, directly or through other formulas. */
  public Set<CellRange> inputsOf(CellRange cells) {
    Set<CellRange> found = new LinkedHashSet<>();
    Deque<CellRange> open = new ArrayDeque<>(List.of(cells));
    for (int steps = 0; !open.isEmpty() && steps < MOST_STEPS; ) {
      CellRange range = open.pop();
      for (List<Run> row :
          rowsBySheet
              .getOrDefault(range.sheet(), Collections.emptyNavigableMap())
              .subMap(range.top(), true, range.bottom(), true)
              .values()) {
        steps += row.size();
        row.stream()
            .filter(run -> run.cells.overlaps(range))
            .flatMap(run -> run.inputs.stream())
            .filter(found::add)
            .forEach(open::push);
      }
    }
    return found;
  }

  /** Returns whether these cells are computed from any of those. */
  public boolean derives(CellRange cells, Collection<CellRange> from) {
    return !from.isEmpty()
        && inputsOf(cells).stream().anyMatch(input -> from.stream().anyMatch(input::overlaps));
  }
}
