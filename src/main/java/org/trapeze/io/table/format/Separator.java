package org.trapeze.io.table.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.io.table.grid.Brackets;

/** Finds the character that parts the cells of delimited text. */
final class Separator {
  /** From the least to the most likely to occur inside a cell. */
  private static final String CANDIDATES = "\t;|,";

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*[\r\n]");

  private static final int ENOUGH_CHARACTERS = 1 << 15;
  private static final int ENOUGH_LINES = 10;

  private Separator() {}

  /** Returns the separator that a first line such as {@code sep=;} declares. */
  static Optional<Character> declared(String head) {
    Matcher line = DECLARATION.matcher(head);
    return line.lookingAt() ? Optional.of(line.group(1).charAt(0)) : Optional.empty();
  }

  /** Returns the first candidate that most lines have outside their quotes and brackets. */
  static Optional<Character> guess(String head) {
    int[] lines = new int[CANDIDATES.length()];
    BitSet inLine = new BitSet();
    boolean quoted = false;
    int depth = 0;
    char before = '\n';
    for (int at = 0; at <= head.length(); at++) {
      char c = at < head.length() ? head.charAt(at) : '\n';
      if (c == '"' && (quoted || "\r\n\" ".indexOf(before) >= 0 || isCandidate(before))) {
        quoted = !quoted;
      } else if (at == head.length() || (!quoted && (c == '\n' || c == '\r'))) {
        inLine.stream().forEach(k -> lines[k]++);
        inLine.clear();
        // Long lines are slow to scan, and a few that agree are enough.
        if (at > ENOUGH_CHARACTERS && Arrays.stream(lines).max().orElseThrow() >= ENOUGH_LINES) {
          break;
        }
        depth = 0;
      } else if (!quoted) {
        boolean sign = c == '<' && (head.startsWith("=", at + 1) || head.startsWith(",", at + 1));
        depth = Math.max(0, depth + (sign ? 0 : Brackets.depthChange(c)));
        if (isCandidate(c) && (depth == 0 || c == '\t')) {
          inLine.set(CANDIDATES.indexOf(c));
        }
      }
      before = c;
    }
    int most = Arrays.stream(lines).max().orElseThrow();
    for (int k = 0; k < lines.length; k++) {
      if (most > 0 && lines[k] >= Math.min(2, most) && 2 * lines[k] >= most) {
        return Optional.of(CANDIDATES.charAt(k));
      }
    }
    return Optional.empty();
  }

  private static boolean isCandidate(char c) {
    return CANDIDATES.indexOf(c) >= 0;
  }
}
