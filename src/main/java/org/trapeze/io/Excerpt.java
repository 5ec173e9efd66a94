package org.trapeze.io;

/** Makes a user's text fit for one line of a message or of a terminal's table. */
public final class Excerpt {
  private static final int LONGEST = 60;

  private Excerpt() {}

  /** Returns the text on one line, cut short if it is long. */
  public static String of(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? oneLine(text)
        : oneLine(text.substring(0, text.offsetByCodePoints(0, LONGEST))) + "…";
  }

  /** Returns the excerpt in quotation marks. */
  public static String quoted(String text) {
    return '"' + of(text) + '"';
  }

  /** Returns the text with a space for each line break and control character. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        line.setCharAt(at, ' ');
      }
    }
    return line.toString();
  }
}
