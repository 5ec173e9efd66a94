package org.trapeze.io.draft;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.PlainCharacters;

/** Finds cells that were read, but that their writer may have meant otherwise. One line a kind. */
record NotationWarnings(
    Draft draft, ParsedDraft parsed, Conventions conventions, CellFaults faults) {

  List<String> lines() {
    return Stream.of(lakhs(), points(), degreePairs()).flatMap(Optional::stream).toList();
  }

  private Optional<String> lakhs() {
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
    Predicate<Field> openRoute =
        field -> field.kind() == Field.Kind.COST && parsed.number(field).isPresent();
    return draft.fields().filter(openRoute).allMatch(this::couldBeDegrees)
        ? first(
            openRoute,
            "every route's pair was read as an interval; if they are pairs of degrees (µ, ν),"
                + " which are not quantities with cuts, the result means nothing")
        : Optional.empty();
  }

  private boolean couldBeDegrees(Field field) {
    FuzzyNumber number = parsed.number(field).orElseThrow();
    String text = PlainCharacters.trim(draft.text(field));
    return number.membershipShape().isInterval()
        && number.support().low() >= 0
        && number.support().high() <= 1
        && "(<".indexOf(PlainCharacters.plain(text.charAt(0))) >= 0;
  }

  private boolean isFuzzy(Field field) {
    return parsed.number(field).filter(number -> !number.isCrisp()).isPresent();
  }

  /** Texts are quicker to go through than fields, and mostly none of them is suspect. */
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
}
