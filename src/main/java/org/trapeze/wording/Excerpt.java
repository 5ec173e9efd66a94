package org.trapeze.wording;

import java.text.Bidi;

/** Makes a user's text fit for one line of a message, a table or a figure. */
public final class Excerpt {
  private static final int LONGEST = 60;
  private static final char LEFT_TO_RIGHT_MARK = 0x200e;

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

  /**
   * Returns a name for the screen: on one line, of bounded length, and unable to reorder what
   * follows it.
   */
  public static String label(String text) {
    return label(text, LONGEST);
  }

  /** Does the same, and keeps at most so many characters. */
  public static String label(String text, int longest) {
    String line = oneLine(text).replaceAll(" +", " ").strip();
    if (line.codePointCount(0, line.length()) > longest) {
      line = line.substring(0, line.offsetByCodePoints(0, longest - 1)).strip() + "…";
    }
    return Bidi.requiresBidi(line.toCharArray(), 0, line.length())
        ? line + LEFT_TO_RIGHT_MARK
        : line;
  }

  /**
   * Returns the text with a space for each line break and control character, those that turn round
   * the following text included.
   */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (Character.isISOControl(c) || turnsOrBreaks(c)) {
        line.setCharAt(at, ' ');
      }
    }
    return line.toString();
  }

  /**
   * Returns whether it separates lines or paragraphs, or embeds, overrides or isolates a direction.
   */
  private static boolean turnsOrBreaks(char c) {
    return (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
  }
}
