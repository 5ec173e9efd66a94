package org.trapeze.ui.editor;

import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.Interval;

/** Says what a number of any shape means. */
final class NumberInWords {
  /** Enough for any typed number, and few enough to hide the rounding in a long sum. */
  static final int DIGITS = 12;

  private NumberInWords() {}

  /** Returns a clause on µ, and for an intuitionistic number a second line on ν. */
  static String of(FuzzyNumber number) {
    String words = of(number.membershipShape());
    if (!number.isIntuitionistic()) {
      return words;
    }
    double height = number.nonMembershipShape().height();
    return words
        + ".\nNot ruled out (ν < 1): "
        + span(number.support())
        + (height < 1 ? "; ν falls only to " + Decimals.rounded(1 - height, DIGITS) : "");
  }

  static String of(FuzzyShape shape) {
    Interval support = shape.support();
    String words =
        support.equals(shape.core())
            ? (support.low() == support.high() ? "exactly " : "anything from ") + span(support)
            : "from " + span(support) + ", most plausibly " + span(shape.core());
    return words
        + (shape.height() < 1
            ? "; µ rises only to " + Decimals.rounded(shape.height(), DIGITS)
            : "");
  }

  static String span(Interval cut) {
    return Decimals.exact(cut.low())
        + (cut.low() == cut.high() ? "" : " to " + Decimals.exact(cut.high()));
  }
}
