package org.trapeze.io.table.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook writes a character that XML cannot hold as _xHHHH_. */
final class XmlText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XmlText() {}

  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Returns text that a workbook can hold, and that reads back as this text. */
  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean unsafe = (c < ' ' && c != '\n' && c != '\t') || c >= '\uFFFE';
      if (unsafe || (c == '_' && ESCAPE.matcher(text).region(at, text.length()).lookingAt())) {
        safe.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
