package org.trapeze.wording;

import java.util.Locale;

/** Turns the lower-case clauses that readers and engines report into sentences. */
public final class Sentence {
  private Sentence() {}

  /** Raises a first Latin letter. A symbol such as µ stays as it is. */
  public static String capitalised(String words) {
    return !words.isEmpty() && words.charAt(0) >= 'a' && words.charAt(0) <= 'z'
        ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
        : words;
  }

  /** Returns a constant's name as a word with a capital, such as "Surplus". */
  public static String title(Enum<?> constant) {
    return capitalised(constant.name().toLowerCase(Locale.ROOT));
  }

  /** Returns the clause with a capital and a full stop. */
  public static String of(String clause) {
    return capitalised(clause) + (clause.endsWith(".") || clause.endsWith("…") ? "" : ".");
  }

  /** Returns "1 cell" or "3 cells". */
  public static String count(long number, String noun) {
    return Numerals.PAGE.unrounded((double) number) + " " + noun + (number == 1 ? "" : "s");
  }
}
