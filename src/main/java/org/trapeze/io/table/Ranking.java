package org.trapeze.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Picks the best of several candidates, and keeps all that tie. */
final class Ranking {
  private Ranking() {}

  /** Returns the candidates that come last in the order. */
  static <T> List<T> best(List<T> candidates, Comparator<T> order) {
    return candidates.stream()
        .max(order)
        .map(top -> candidates.stream().filter(some -> order.compare(some, top) == 0).toList())
        .orElse(List.of());
  }

  /** Returns the candidates that pass the test, or all of them if none does. */
  static <T> List<T> preferring(List<T> candidates, Predicate<T> test) {
    List<T> passing = candidates.stream().filter(test).toList();
    return passing.isEmpty() ? candidates : passing;
  }
}
