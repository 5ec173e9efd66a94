package org.trapeze.fuzzy.notation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A doubt about the notation that is settled once for a whole table. */
public enum NotationQuestion {
  COMMA("What does a comma in a number mean?"),
  DASH("What does a lone dash mean?"),
  LISTS("What does a bare list of numbers mean?"),
  BLANK("What does a blank cost mean?");

  private final String text;

  NotationQuestion(String text) {
    this.text = text;
  }

  /** Returns the question in words. */
  public String text() {
    return text;
  }

  /** Returns the command line's option that answers it. */
  public String option() {
    return "--" + name().toLowerCase(Locale.ROOT);
  }

  /** Returns every answer. */
  public List<NotationAnswer> answers() {
    return Stream.of(NotationAnswer.values()).filter(answer -> answer.question() == this).toList();
  }
}
