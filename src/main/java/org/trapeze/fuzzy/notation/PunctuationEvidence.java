package org.trapeze.fuzzy.notation;

import static org.trapeze.fuzzy.notation.NumberFormatHint.ACCOUNTING;
import static org.trapeze.fuzzy.notation.NumberFormatHint.DECIMAL_COMMA;
import static org.trapeze.fuzzy.notation.NumberFormatHint.DECIMAL_POINT;
import static org.trapeze.fuzzy.notation.NumberFormatHint.LAKH_GROUPS;
import static org.trapeze.fuzzy.notation.NumberFormatHint.PAIR;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The ways of writing numbers that a table's cells bear out, and the parses that fit them. */
final class PunctuationEvidence {
  private final Set<NumberFormatHint> seen;
  private final Dialect dialect;

  private PunctuationEvidence(Set<NumberFormatHint> seen, Dialect dialect) {
    this.seen = seen;
    this.dialect = dialect;
  }

  /**
   * Studies the cells in two passes. The first collects what is certain: 2.5 has one parse, and
   * shows a decimal point. The second adds what follows: 1,200 is then 1200, and shows commas
   * between thousands.
   */
  static PunctuationEvidence of(Iterable<String> cells, Dialect dialect, NotationChoices choices) {
    PunctuationEvidence certain =
        new PunctuationEvidence(certainHints(cells, dialect, choices), dialect);
    Set<NumberFormatHint> seen = EnumSet.copyOf(certain.seen);
    for (String cell : cells) {
      List<Parse> candidates = CandidateParses.of(cell, dialect, choices);
      List<Parse> supported = certain.supported(candidates);
      // 12,50,100 passes for a triangle, but that must not make a triangle of 1,25,500.
      boolean couldBeLakhs = candidates.stream().anyMatch(c -> c.has(LAKH_GROUPS));
      if (supported.size() == 1 && canWin(supported.get(0)) && !couldBeLakhs) {
        seen.addAll(supported.get(0).hints());
      }
    }
    // The user's word on the comma also says what a point means, whatever the cells suggest.
    if (choices.has(NotationAnswer.DECIMAL)) {
      seen.add(DECIMAL_COMMA);
    } else if (choices.has(NotationAnswer.THOUSANDS)) {
      seen.add(DECIMAL_POINT);
    }
    return new PunctuationEvidence(seen, dialect);
  }

  private static Set<NumberFormatHint> certainHints(
      Iterable<String> cells, Dialect dialect, NotationChoices choices) {
    Set<NumberFormatHint> certain = EnumSet.noneOf(NumberFormatHint.class);
    boolean commaOrPair = false;
    for (String cell : cells) {
      List<Parse> candidates = CandidateParses.of(cell, dialect, choices);
      Parse first = candidates.get(0);
      for (NumberFormatHint hint : first.hints()) {
        if (candidates.stream().allMatch(c -> c.has(hint) && c.isValid())) {
          certain.add(hint);
        }
      }
      commaOrPair |=
          candidates.size() == 2
              && first.has(PAIR)
              && first.parts().size() == 1
              && candidates.get(1).has(DECIMAL_COMMA);
    }
    boolean asked = choices.answerTo(NotationQuestion.COMMA).isPresent();
    if (commaOrPair
        && !asked
        && dialect == Dialect.SEMICOLONS
        && !certain.contains(DECIMAL_POINT)) {
      certain.add(DECIMAL_COMMA);
    }
    return certain;
  }

  /** Returns the one parse of a cell that the table bears out, if there is exactly one. */
  Optional<Parse> choose(String text, List<Parse> candidates) {
    List<Parse> supported = supported(candidates);
    if (!supported.isEmpty()) {
      return Optional.of(supported.get(0)).filter(c -> supported.size() == 1 && canWin(c));
    }
    // With no evidence at all, a point is a decimal point unless the file hints otherwise.
    boolean hinted =
        dialect == Dialect.SEMICOLONS
            || (dialect == Dialect.NEUTRAL && CandidateParses.hasRoundThousands(text));
    return Optional.of(candidates.get(0))
        .filter(c -> c.isValid() && canWin(c) && c.has(DECIMAL_POINT) && !hinted);
  }

  private static boolean canWin(Parse candidate) {
    return !candidate.has(PAIR) && !candidate.has(ACCOUNTING);
  }

  private List<Parse> supported(List<Parse> candidates) {
    Parse first = candidates.get(0);
    Set<NumberFormatHint> direct = EnumSet.of(PAIR, ACCOUNTING);
    direct.addAll(seen);
    Set<NumberFormatHint> likely = EnumSet.copyOf(direct);
    seen.forEach(hint -> likely.addAll(hint.companions()));
    // A decimal point elsewhere suggests commas between thousands, which is enough for 1,200. A
    // rising list such as 100,200,300 is in doubt only if another cell really has such commas.
    boolean list = first.isRisingList();
    return candidates.stream()
        .filter(Parse::isValid)
        .filter(
            c ->
                (c.has(ACCOUNTING) || list ? direct : likely).containsAll(c.hints())
                    || (list && c.equals(first) && first.isLikelyList()))
        .toList();
  }
}
