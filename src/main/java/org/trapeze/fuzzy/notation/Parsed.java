package org.trapeze.fuzzy.notation;

import java.util.List;
import java.util.Optional;
import org.trapeze.fuzzy.FuzzyNumber;

/** What the text of one cell stands for. */
public sealed interface Parsed {
  /** A crisp, fuzzy or intuitionistic number. */
  record Value(FuzzyNumber number) implements Parsed {}

  /** The mark of a forbidden route. */
  record Forbidden() implements Parsed {}

  /**
   * Text that is wrong, or that has two parses.
   *
   * @param cause why, in words for the user, starting in lower case and with no full stop
   * @param answers the answers to one question about the whole table that would each settle it
   * @param noCuts whether it is a kind of number that has no cuts, such as a pair of degrees
   */
  record Refused(String cause, List<NotationAnswer> answers, boolean noCuts) implements Parsed {
    /** Copies the answers. */
    public Refused {
      answers = List.copyOf(answers);
    }

    /** Takes a fault that only other text can mend. */
    public Refused(String cause) {
      this(cause, List.of());
    }

    Refused(String cause, List<NotationAnswer> answers) {
      this(cause, answers, false);
    }

    static Refused withoutCuts(String cause) {
      return new Refused(cause, List.of(), true);
    }

    /** Returns the question that the answers belong to, if there are any. */
    public Optional<NotationQuestion> question() {
      return answers.stream().findFirst().map(NotationAnswer::question);
    }
  }
}
