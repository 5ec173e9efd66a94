package org.trapeze.io.report.format;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Lists that make each item when it is asked for, and so take no memory. */
public final class Rows {
  private Rows() {}

  /** Returns the list whose item at each index the function makes. */
  public static <R> List<R> onDemand(int size, IntFunction<R> row) {
    return new AbstractList<>() {
      @Override
      public R get(int index) {
        return row.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Returns 0, 1, and so on. */
  public static List<Integer> indexes(int size) {
    return onDemand(size, index -> index);
  }

  /** Returns the list of what the function makes of each item. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> row) {
    return onDemand(items.size(), index -> row.apply(items.get(index)));
  }
}
