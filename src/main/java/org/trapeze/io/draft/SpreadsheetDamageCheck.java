package org.trapeze.io.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.SpreadsheetDamage;

/** Finds the negative numbers that a spreadsheet made of typed lists, such as −100200300. */
record SpreadsheetDamageCheck(Draft draft, ParsedDraft parsed) {
  /** A negative cost this many times the size of the median cost is not taken on trust. */
  private static final double OUTLIER = 20;

  /** Says what was probably typed, if the text looks damaged. */
  static Optional<String> cause(String text) {
    return SpreadsheetDamage.typedAs(text)
        .map(
            typed ->
                "a spreadsheet probably took a typed %s for a negative number; write %s with spaces"
                    .formatted(typed, typed.replace(",", ", ")));
  }

  /** Returns the damaged costs with their causes. One stands if the others are of a like size. */
  Map<Field, String> costs() {
    Map<Field, String> suspects = new HashMap<>();
    List<String> texts = draft.column(Field.Kind.COST);
    for (int route = 0; route < texts.size(); route++) {
      Optional<String> cause = cause(texts.get(route));
      if (cause.isPresent()) {
        Field field = draft.field(Field.Kind.COST, route);
        if (parsed.number(field).isPresent()) {
          suspects.put(field, cause.get());
        }
      }
    }
    if (suspects.isEmpty()) {
      return suspects;
    }
    double[] sizes =
        goodCosts()
            .filter(f -> !suspects.containsKey(f))
            .mapToDouble(this::size)
            .sorted()
            .toArray();
    double median = sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2];
    // As -100,200,300, which is how a CSV file gets it, it would pass for a triangle.
    suspects.keySet().removeIf(f -> number(f).isCrisp() && size(f) <= OUTLIER * median);
    suspects.replaceAll(
        (f, cause) -> cause + ", or " + Notation.print(number(f)) + " if you mean that");
    return suspects;
  }

  private Stream<Field> goodCosts() {
    return draft.fields().filter(f -> f.kind() == Field.Kind.COST && parsed.number(f).isPresent());
  }

  private FuzzyNumber number(Field field) {
    return parsed.number(field).orElseThrow();
  }

  private double size(Field field) {
    Interval support = number(field).support();
    return Math.max(-support.low(), support.high());
  }
}
