package org.trapeze.fuzzy.notation;

import java.util.Locale;

/** An answer to a {@link NotationQuestion}. */
public enum NotationAnswer {
  THOUSANDS(NotationQuestion.COMMA, "It separates thousands"),
  DECIMAL(NotationQuestion.COMMA, "It is the decimal mark"),
  CORNERS(NotationQuestion.COMMA, "It separates corners"),
  CLOSED(NotationQuestion.DASH, "A closed route"),
  ZERO(NotationQuestion.DASH, "Zero"),
  INTUITIONISTIC(NotationQuestion.LISTS, "An intuitionistic number"),
  POLYGON(NotationQuestion.LISTS, "A pentagon, hexagon or octagon"),
  SPREADS(NotationQuestion.LISTS, "A middle with its left and right spreads"),
  BLANK_CLOSED(NotationQuestion.BLANK, "A closed route"),
  BLANK_ZERO(NotationQuestion.BLANK, "Zero");

  private final NotationQuestion question;
  private final String words;

  NotationAnswer(NotationQuestion question, String words) {
    this.question = question;
    this.words = words;
  }

  /** Returns the question that this answers. */
  public NotationQuestion question() {
    return question;
  }

  /** Returns the value of the question's option on the command line. */
  public String id() {
    return name().substring(name().indexOf('_') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the answer in words. */
  public String words() {
    return words;
  }
}
