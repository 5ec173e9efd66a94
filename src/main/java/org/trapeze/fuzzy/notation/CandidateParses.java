package org.trapeze.fuzzy.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.trapeze.fuzzy.FuzzyNumber;

/** Lists every parse of a cell, under every punctuation. The plain parse comes first. */
final class CandidateParses {
  private static final int LONGEST_CELL = 1000;
  private static final int LONGEST_POLYLINE = 32_767;

  private static final Set<String> FORBIDDEN =
      Set.of("m", "x", "×", "∞", "+∞", "inf", "+inf", "infinity", "forbidden", "closed", ".");
  private static final Pattern ROUND_THOUSANDS = Pattern.compile("\\d\\.\\d\\d0(?!\\d)");
  private static final Pattern MIXED_FRACTION = Pattern.compile("-?\\d+ \\d+/\\d+");
  private static final Pattern NAN = Pattern.compile("\\bnan\\b");
  private static final Pattern DASH = Pattern.compile("\\p{Sc}? ?-+ ?\\p{Sc}?");

  private CandidateParses() {}

  static List<Parse> of(String cell, Dialect dialect, NotationChoices choices) {
    if (isWhole(cell)) {
      return List.of(Parse.of(new Parsed.Value(FuzzyNumber.of((double) Long.parseLong(cell)))));
    }
    int longest = cell.contains("{") && cell.contains(":") ? LONGEST_POLYLINE : LONGEST_CELL;
    if (cell.length() > longest) {
      return refused("such a cell may have at most " + longest + " characters");
    }
    String text = PlainCharacters.plain(cell);
    if (text.indexOf('/') > 0 && MIXED_FRACTION.matcher(text).matches()) {
      return refused("it could be a mixed fraction or an interval; write it like 3/2 or [1, 3/2]");
    }
    List<Parse> found = new ArrayList<>();
    List<Parse> lastResort = new ArrayList<>();
    CellSyntaxException fault = null;
    boolean mayDiffer = Punctuation.mayDifferOn(text);
    for (Punctuation punctuation : Punctuation.values()) {
      if (punctuation == Punctuation.PLAIN
          || (mayDiffer && applies(punctuation, text, dialect, choices, found))) {
        try {
          Parse next = CellGrammar.read(text, punctuation, choices);
          add(next.has(NumberFormatHint.UNEVEN_LIST) ? lastResort : found, next, text);
        } catch (CellSyntaxException e) {
          fault = fault == null || e.outranks(fault) ? e : fault;
        }
      }
    }
    if (found.isEmpty()) {
      found.addAll(lastResort);
    }
    return found.isEmpty()
        ? List.of(Parse.of(word(text, choices).orElse(Objects.requireNonNull(fault).refusal())))
        : withoutUnlikely(found, text);
  }

  /** Returns whether the text has a number such as 1.200, which this program never prints. */
  static boolean hasRoundThousands(String text) {
    return ROUND_THOUSANDS.matcher(text).find();
  }

  private static boolean isWhole(String cell) {
    int at = 0;
    while (PlainCharacters.isDigit(cell, at)) {
      at++;
    }
    return at > 0 && at <= NumberScanner.LONGEST_WHOLE && at == cell.length();
  }

  /** Returns whether it is worth parsing the text under a punctuation other than the plain one. */
  private static boolean applies(
      Punctuation punctuation,
      String text,
      Dialect dialect,
      NotationChoices choices,
      List<Parse> found) {
    if (!punctuation.mayApplyTo(text)) {
      return false;
    }
    if (punctuation == Punctuation.LAKH_GROUPS && dialect == Dialect.JSON) {
      return choices.has(NotationAnswer.THOUSANDS) || found.stream().noneMatch(Parse::isValid);
    }
    // Trapeze itself prints 1.234 into the grid and into JSON, so there it is never 1234.
    boolean maybePrinted =
        (dialect == Dialect.TYPED || dialect == Dialect.JSON)
            && !found.isEmpty()
            && found.get(0).isValid();
    return punctuation.group != '.'
        || !maybePrinted
        || found.get(0).has(NumberFormatHint.PAIR)
        || hasRoundThousands(text);
  }

  private static void add(List<Parse> found, Parse next, String text) {
    // [1,200] is an interval: nobody puts the single number 1200 in square brackets.
    if (next.corners() == 1
        && text.startsWith("[")
        && !NumberFormatHint.ORDINARY.containsAll(next.hints())) {
      return;
    }
    // In (8; 10,50,500) the semicolon is a slip, and the second number is not in lakhs.
    if (next.has(NumberFormatHint.LAKH_GROUPS) && !next.isLikelyList()) {
      return;
    }
    if (found.isEmpty()) {
      found.add(next);
    } else if (next.isValid()
        && found.stream().noneMatch(other -> other.outcome().equals(next.outcome()))) {
      found.add(next);
    }
  }

  /** Adds the accountant's parse of (3), and drops the parses that nobody would mean. */
  private static List<Parse> withoutUnlikely(List<Parse> found, String text) {
    Parse first = found.get(0);
    if (first.has(NumberFormatHint.ACCOUNTING)) {
      found.add(first.negated());
    } else if (found.size() > 1) {
      // Nobody writes −100200300 as (100,200,300), but (1,200) may well be −1200.
      found.removeIf(other -> other.has(NumberFormatHint.ACCOUNTING) && first.corners() > 2);
      found.replaceAll(other -> other.has(NumberFormatHint.ACCOUNTING) ? other.negated() : other);
      if (first.has(NumberFormatHint.PAIR) && first.parts().size() == 1 && found.size() > 1) {
        boolean decimals =
            first.has(NumberFormatHint.DECIMAL_POINT) || first.has(NumberFormatHint.DECIMAL_COMMA);
        boolean money =
            text.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
        // None of 1,200.5 and $1,200 and 12,5 is meant as an interval.
        if (decimals || money || (!first.isValid() && first.has(NumberFormatHint.COMMA_LIST))) {
          found.remove(0);
        }
      }
    }
    return found;
  }

  /** Explains text that is no number under any punctuation. */
  private static Optional<Parsed> word(String text, NotationChoices choices) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (FORBIDDEN.contains(lower)) {
      return Optional.of(new Parsed.Forbidden());
    }
    if (DASH.matcher(text).matches()) {
      return Optional.of(dash(choices));
    }
    return cause(lower).map(Parsed.Refused::new);
  }

  private static Parsed dash(NotationChoices choices) {
    if (choices.has(NotationAnswer.CLOSED)) {
      return new Parsed.Forbidden();
    }
    return choices.has(NotationAnswer.ZERO)
        ? new Parsed.Value(FuzzyNumber.of(0))
        : new Parsed.Refused(
            "a dash could mean a closed route or 0; write M or 0", NotationQuestion.DASH.answers());
  }

  private static Optional<String> cause(String text) {
    if (text.isEmpty()) {
      return Optional.of("the cell is empty, and an empty cell is never taken as 0");
    }
    if (text.endsWith(Conventions.DOUBT) && text.length() > 1 && text.charAt(0) != '#') {
      return Optional.of("its reading is in doubt; type it again without the question mark");
    }
    if (NAN.matcher(text).find()) {
      return Optional.of("NaN is not a number");
    }
    return SpreadsheetDamage.causeOf(text);
  }

  private static List<Parse> refused(String cause) {
    return List.of(Parse.of(new Parsed.Refused(cause)));
  }
}
