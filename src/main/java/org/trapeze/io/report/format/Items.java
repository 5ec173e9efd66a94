package org.trapeze.io.report.format;

import java.util.List;
import java.util.function.Function;

/** A JSON list. Each item is made as it is written. */
public record Items(List<Node> nodes) implements Node {
  /** Returns the list of what the function makes of each item. */
  public static <T> Items of(List<T> items, Function<T, Node> node) {
    return new Items(Rows.map(items, node));
  }

  /** Returns a list of numbers. */
  public static Items numbers(List<Double> numbers) {
    return of(numbers, Datum::number);
  }

  /** Returns a list of texts. */
  public static Items texts(List<String> texts) {
    return of(texts, Datum::text);
  }
}
