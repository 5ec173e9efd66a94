package org.trapeze.fuzzy.notation;

import org.trapeze.fuzzy.FuzzyNumber;

/** What the text of one cell stands for. */
public sealed interface Parsed {
  /** A crisp, fuzzy or intuitionistic number. */
  record Value(FuzzyNumber number) implements Parsed {}

  /** The mark of a forbidden route. */
  record Forbidden() implements Parsed {}

  /**
   * Text that is wrong, or that has two readings.
   *
   * @param cause why, in words for the user, starting in lower case and with no full stop
   */
  record Refused(String cause) implements Parsed {}
}
