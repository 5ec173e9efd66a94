package org.trapeze.fuzzy.notation;

import static org.trapeze.fuzzy.notation.NumberFormatHint.ACCOUNTING;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How one table writes its numbers. A cell with two parses, such as {@code 1,200}, takes the one
 * that the user chose, or else the one that the other cells bear out. If they bear out none or
 * both, it is refused with both named, and with the answers that would settle it.
 */
public final class Conventions {
  /** Put after a cell's text, this keeps the cell refused wherever the text is copied. */
  public static final String DOUBT = "?";

  private final Iterable<String> cells;
  private final Dialect dialect;
  private final NotationChoices choices;
  private @Nullable PunctuationEvidence evidence;

  private Conventions(Iterable<String> cells, Dialect dialect, NotationChoices choices) {
    this.cells = cells;
    this.dialect = dialect;
    this.choices = choices;
  }

  /** Takes the table's cells, without its names. They are studied only once a doubt arises. */
  public static Conventions of(Iterable<String> cells, Dialect dialect) {
    return of(cells, dialect, NotationChoices.NONE);
  }

  /** Takes the table's cells, and what the user has said about them. */
  public static Conventions of(Iterable<String> cells, Dialect dialect, NotationChoices choices) {
    return new Conventions(cells, dialect, choices);
  }

  /** Reads one cell of the table. */
  public Parsed parse(String text) {
    List<Parse> candidates = CandidateParses.of(text, dialect, choices);
    Parsed parsed =
        candidates.size() == 1
            ? candidates.get(0).outcome()
            : settle(text, candidates).map(Parse::outcome).orElseGet(() -> doubt(text, candidates));
    // A question that has been answered is not asked again.
    return parsed instanceof Parsed.Refused refused
            && refused.question().flatMap(choices::answerTo).isPresent()
        ? new Parsed.Refused(refused.cause())
        : parsed;
  }

  /** Parses a cost that a file leaves blank, which only the user can give a meaning. */
  public Parsed parseBlankCost() {
    return choices
        .answerTo(NotationQuestion.BLANK)
        .map(
            answer ->
                Notation.parse(answer == NotationAnswer.BLANK_CLOSED ? Notation.FORBIDDEN : "0"))
        .orElseGet(
            () ->
                new Parsed.Refused(
                    "the cell is empty; write its cost, or M if the route is closed",
                    NotationQuestion.BLANK.answers()));
  }

  /** Returns whether the cell is a lopsided list of corners that could also be lakhs: 1,25,500. */
  public boolean couldBeLakhs(String text) {
    if (choices.answerTo(NotationQuestion.COMMA).isPresent()
        || !Punctuation.LAKH_GROUPS.mayApplyTo(text)) {
      return false;
    }
    List<Parse> candidates = CandidateParses.of(text, Dialect.TYPED, choices);
    Parse first = candidates.get(0);
    return first.has(NumberFormatHint.COMMA_LIST)
        && !first.isLikelyList()
        && candidates.stream().anyMatch(c -> c.has(NumberFormatHint.LAKH_GROUPS));
  }

  private Optional<Parse> settle(String text, List<Parse> candidates) {
    Parse first = candidates.get(0);
    Optional<Parse> chosen =
        choices.answerTo(NotationQuestion.COMMA).flatMap(answer -> under(answer, text, candidates));
    // The commas of a sound list in brackets, such as (100,200,300), are not in doubt.
    if (chosen.isPresent() && (!first.isValid() || first.presumesComma())) {
      return chosen;
    }
    if (evidence == null) {
      evidence = PunctuationEvidence.of(cells, dialect, choices);
    }
    return evidence.choose(text, candidates).or(() -> chosen);
  }

  /** Returns the parse that an answer about commas picks, if it picks exactly one. */
  private static Optional<Parse> under(NotationAnswer answer, String text, List<Parse> candidates) {
    boolean hasComma = PlainCharacters.plain(text).indexOf(',') >= 0;
    List<Parse> fitting =
        candidates.stream()
            .filter(c -> c.isValid() || c.isRisingList())
            .filter(c -> c.commaMeaning(hasComma) == answer)
            .toList();
    // No answer about commas says whether brackets make a number negative, or spaces part corners.
    return fitting.size() == 1
            && !fitting.get(0).has(ACCOUNTING)
            && (hasComma || answer != NotationAnswer.CORNERS)
        ? Optional.of(fitting.get(0))
        : Optional.empty();
  }

  private static Parsed.Refused doubt(String text, List<Parse> candidates) {
    Parse first = candidates.get(0);
    List<NotationAnswer> answers =
        NotationQuestion.COMMA.answers().stream()
            .filter(answer -> under(answer, text, candidates).isPresent())
            .toList();
    if (first.outcome() instanceof Parsed.Refused refused && first.parts().size() == 1) {
      List<Parse> others = candidates.subList(1, candidates.size());
      return others.get(0).has(ACCOUNTING)
          ? refused
          : new Parsed.Refused(
              refused.cause() + "; if you mean " + shown(others) + ", write that",
              first.isRisingList() ? refused.answers() : answers);
    }
    String why =
        first.has(ACCOUNTING)
            ? "as accountants write a negative number in brackets"
            : "and the other cells do not settle which";
    return new Parsed.Refused(
        "it could mean " + shown(candidates) + ", " + why + "; write the one you mean", answers);
  }

  private static String shown(List<Parse> candidates) {
    return candidates.stream().map(Parse::shown).collect(Collectors.joining(" or "));
  }
}
