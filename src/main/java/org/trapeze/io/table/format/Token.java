package org.trapeze.io.table.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Brackets;
import org.trapeze.io.table.grid.CellKind;

/**
 * A piece of a line between spaces.
 *
 * @param text what it says
 * @param start where it starts in the line, with a tab counted to the next multiple of eight
 * @param end where it ends
 * @param apart whether more than one space comes before it
 * @param kind what it looks like
 */
record Token(String text, int start, int end, boolean apart, CellKind kind) {
  private static final int TAB = 8;
  private static final int LONGEST_GROUP = 400;

  /** Splits a line at its spaces, but for those inside brackets and quotes. */
  static List<Token> split(String line) {
    List<Token> tokens = new ArrayList<>();
    int position = 0;
    int gap = 0;
    for (int at = 0; at < line.length(); ) {
      char c = line.charAt(at);
      if (isGap(line, at)) {
        position += c == '\t' ? TAB - position % TAB : 1;
        gap += c == '\t' || c == '|' ? 2 : 1;
        at++;
        continue;
      }
      if (tokens.size() == 2 * Limits.PLACES) {
        throw Limits.exceeded(Limits.PLACES, "destinations");
      }
      int end = endOf(line, at);
      boolean quoted = c == '"' && end - at > 1 && line.charAt(end - 1) == '"';
      String text = quoted ? line.substring(at + 1, end - 1) : line.substring(at, end);
      tokens.add(
          new Token(text, position, position + end - at, gap > 1 || quoted, CellKind.of(text)));
      position += end - at;
      gap = quoted ? 1 : 0;
      at = end;
    }
    return tokens;
  }

  /** A bar is a rule drawn between columns. A space that does not break may group digits. */
  private static boolean isGap(String line, int at) {
    char c = line.charAt(at);
    boolean groups =
        c > '~'
            && at > 0
            && at + 1 < line.length()
            && Character.isDigit(line.charAt(at - 1))
            && Character.isDigit(line.charAt(at + 1));
    return c == '|' || Character.isWhitespace(c) || (Character.isSpaceChar(c) && !groups);
  }

  private static int endOf(String line, int start) {
    int quote = line.charAt(start) == '"' ? line.indexOf('"', start + 1) : -1;
    int word = Math.max(start, quote);
    while (word < line.length() && !isGap(line, word)) {
      word++;
    }
    if (quote > 0 || Brackets.isSign(line.substring(start, word))) {
      return word;
    }
    int depth = 0;
    for (int at = start; at <= Math.min(line.length(), start + LONGEST_GROUP); at++) {
      if (depth <= 0 && at >= word && (at == line.length() || isGap(line, at))) {
        return at;
      }
      depth += at < line.length() ? Brackets.depthChange(line.charAt(at)) : 0;
    }
    return word;
  }

  /** Returns the tokens as one. */
  static Token whole(List<Token> tokens) {
    Token first = tokens.get(0);
    String text = tokens.stream().map(Token::text).collect(Collectors.joining(" "));
    return new Token(
        text, first.start, tokens.get(tokens.size() - 1).end, first.apart, CellKind.TEXT);
  }

  boolean isValue() {
    return kind.isValue();
  }

  boolean isText() {
    return kind == CellKind.TEXT;
  }
}
