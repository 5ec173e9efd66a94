package org.trapeze.io.table;

import org.trapeze.fuzzy.notation.NotationQuestion;

/** A doubt about a whole table, which one choice in {@link TableOptions} settles. */
public enum Question {
  /** Where the numbers are: no interpretation fits, or several do. */
  LAYOUT,
  /** Which sign marks a supply. */
  SIGNS,
  OBJECTIVE,
  COMMA,
  DASH,
  LISTS,
  BLANK,
  ENCODING;

  static Question of(NotationQuestion question) {
    return switch (question) {
      case COMMA -> COMMA;
      case DASH -> DASH;
      case LISTS -> LISTS;
      case BLANK -> BLANK;
    };
  }
}
