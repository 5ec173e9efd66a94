package org.trapeze.io.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.fuzzy.notation.SpreadsheetDamage;

/**
 * Finds cells that have a sound parse, but that their writer may have meant otherwise. Those that a
 * spreadsheet has damaged are refused, and the others give one warning for each kind.
 */
record SuspectCells(Draft draft, ParsedDraft parsed, CellFaults faults) {
  /** A negative cost this many times the size of the median cost is not taken on trust. */
  private static final double OUTLIER = 20;

  List<String> warnings(Conventions conventions) {
    return Stream.of(lakhs(conventions), points(), degreePairs())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> lakhs(Conventions conventions) {
    return first(
        conventions::couldBeLakhs,
        this::isFuzzy,
        "it was read as corners; if it is in lakhs, use --comma thousands");
  }

  private Optional<String> points() {
    return first(
        text -> PlainCharacters.trim(text).equals("."),
        field -> parsed.number(field).isEmpty() && !faults.has(field),
        "a lone point was read as a closed route");
  }

  /** A rising pair such as (0.3, 0.6) is an interval, but a whole table of them is suspect. */
  private Optional<String> degreePairs() {

    return draft.fields().filter(this::isOpenRoute).allMatch(this::couldBeDegrees)
        ? first(
            this::isOpenRoute,
            "every route's pair was read as an interval; if they are pairs of degrees (µ, ν),"
                + " which are not quantities with cuts, the result means nothing")
        : Optional.empty();
  }

  private boolean isOpenRoute(Field field) {
    return field.kind() == Field.Kind.COST && parsed.number(field).isPresent();
  }

  private boolean couldBeDegrees(Field field) {
    FuzzyNumber number = number(field);
    String text = PlainCharacters.trim(draft.text(field));
    return number.membershipShape().isInterval()
        && number.support().low() >= 0
        && number.support().high() <= 1
        && "(<".indexOf(PlainCharacters.plain(text.charAt(0))) >= 0;
  }

  private boolean isFuzzy(Field field) {
    return parsed.number(field).filter(number -> !number.isCrisp()).isPresent();
  }

  /**
   * Looks through the texts first, which is faster than through the fields and mostly finds
   * nothing.
   */
  private Optional<String> first(Predicate<String> suspect, Predicate<Field> test, String remark) {
    return Stream.of(Field.Kind.values())
            .filter(draft::uses)
            .anyMatch(kind -> draft.column(kind).stream().anyMatch(suspect))
        ? first(field -> suspect.test(draft.text(field)) && test.test(field), remark)
        : Optional.empty();
  }

  private Optional<String> first(Predicate<Field> test, String remark) {
    return draft
        .fields()
        .filter(test)
        .findFirst()
        .map(field -> faults.cell(field, remark).message());
  }

  /** Says what was probably typed, if the text looks damaged. */
  static Optional<String> damage(String text) {
    return SpreadsheetDamage.typedAs(text)
        .map(
            typed ->
                "a spreadsheet probably took a typed %s for a negative number; write %s with spaces"
                    .formatted(typed, typed.replace(",", ", ")));
  }

  /**
   * Returns the damaged costs with their causes. A suspect is accepted if the other costs are about
   * as large.
   */
  Map<Field, String> damagedCosts() {
    Map<Field, String> suspects = new HashMap<>();
    List<String> texts = draft.column(Field.Kind.COST);
    for (int route = 0; route < texts.size(); route++) {
      Optional<String> cause = damage(texts.get(route));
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
        draft
            .fields()
            .filter(f -> isOpenRoute(f) && !suspects.containsKey(f))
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

  private FuzzyNumber number(Field field) {
    return parsed.number(field).orElseThrow();
  }

  private double size(Field field) {
    Interval support = number(field).support();
    return Math.max(-support.low(), support.high());
  }
}
