package org.trapeze.fuzzy.notation;

import static org.trapeze.fuzzy.notation.NumberFormatHint.COMMA_GROUPS;
import static org.trapeze.fuzzy.notation.NumberFormatHint.COMMA_LIST;
import static org.trapeze.fuzzy.notation.NumberFormatHint.DECIMAL_COMMA;
import static org.trapeze.fuzzy.notation.NumberFormatHint.LAKH_GROUPS;

import java.util.List;
import java.util.Set;
import org.trapeze.fuzzy.FuzzyNumber;

/**
 * One way to read a cell.
 *
 * @param parts its lists of numbers, and none for a word
 * @param outcome what they make, which is a refusal if they are out of order
 * @param hints what this parse presumes of the writer
 */
record Parse(List<NumberList> parts, Parsed outcome, Set<NumberFormatHint> hints) {
  /** A list such as 100,200,300 is a likely triangle if its ends are within this factor. */
  static final double LIKELY_SPREAD = 10;

  static Parse of(Parsed outcome) {
    return new Parse(List.of(), outcome, Set.of());
  }

  boolean isValid() {
    return outcome instanceof Parsed.Value;
  }

  boolean has(NumberFormatHint hint) {
    return hints.contains(hint);
  }

  /** Returns the number of corners in the first list. */
  int corners() {
    return parts.isEmpty() ? 0 : parts.get(0).size();
  }

  /** Returns whether this is three or more corners in order, with no decimal point. */
  boolean isRisingList() {
    return corners() > 2 && (isValid() || corners() > 4) && !has(NumberFormatHint.DECIMAL_POINT);
  }

  /** Returns whether the first list's ends are near enough to be those of one quantity. */
  boolean isLikelyList() {
    double[] corners = parts.get(0).values;
    return corners[corners.length - 1] <= LIKELY_SPREAD * Math.abs(corners[0]);
  }

  /** Returns whether this parse needs a comma to mean something that it need not mean. */
  boolean presumesComma() {
    return has(COMMA_LIST) || has(COMMA_GROUPS) || has(LAKH_GROUPS) || has(DECIMAL_COMMA);
  }

  /**
   * Returns the meaning of a comma that goes with this parse. In a cell without a comma, a decimal
   * point leaves the comma to separate thousands, and a point between thousands makes it decimal.
   */
  NotationAnswer commaMeaning(boolean hasComma) {
    if (has(DECIMAL_COMMA) || has(NumberFormatHint.POINT_GROUPS)) {
      return NotationAnswer.DECIMAL;
    }
    boolean groups = has(COMMA_GROUPS) || has(LAKH_GROUPS) || has(NumberFormatHint.SPACE_GROUPS);
    return groups || (!hasComma && !has(NumberFormatHint.SPACE_LIST))
        ? NotationAnswer.THOUSANDS
        : NotationAnswer.CORNERS;
  }

  /** Returns the parse in the standard notation. */
  String shown() {
    return outcome instanceof Parsed.Value value
        ? Notation.print(value.number())
        : Notation.print(parts);
  }

  /** Returns an accountant's parse of this single number. */
  Parse negated() {
    double value = 0 - parts.get(0).values[0];
    return new Parse(
        List.of(NumberList.bare(value)), new Parsed.Value(FuzzyNumber.of(value)), hints);
  }
}
