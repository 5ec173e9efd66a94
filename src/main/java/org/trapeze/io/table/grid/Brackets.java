package org.trapeze.io.table.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trapeze.fuzzy.notation.PlainCharacters;

/** Puts together again a hand-typed cell such as (1,2,3), which its separators have cut apart. */
public final class Brackets {
  /** The pieces of two octagons with decimal commas, or of a polyline of as many corners. */
  private static final int MOST_PIECES = 32;

  private Brackets() {}

  /** Returns 1 for a bracket that opens, −1 for one that closes, and 0 for any other character. */
  public static int depthChange(char c) {
    return switch (PlainCharacters.plain(c)) {
      case '(', '[', '{', '<' -> 1;
      case ')', ']', '}', '>' -> -1;
      default -> 0;
    };
  }

  private static int depthChange(String piece) {
    int change = 0;
    for (int at = 0; at < piece.length(); at++) {
      change += depthChange(piece.charAt(at));
    }
    return change;
  }

  /** Returns whether the text opens a bracket that it does not close. */
  public static boolean areOpen(String text) {
    return depthChange(text) > 0;
  }

  /** Joins each run of unquoted pieces whose brackets open and close within the run. */
  public static List<String> rejoin(List<String> pieces, BitSet quoted, char separator) {
    List<String> cells = new ArrayList<>(pieces.size());
    int start = 0;
    while (start < pieces.size()) {
      int end = endOfCell(pieces, quoted, start);
      cells.add(
          end == start + 1
              ? pieces.get(start)
              : String.join(String.valueOf(separator), pieces.subList(start, end)));
      start = end;
    }
    return cells;
  }

  /** Returns whether the text is a relation such as {@code <=}, whose sign is no bracket. */
  public static boolean isSign(String text) {
    return text.length() <= 4 && CellKind.of(text.strip()) == CellKind.SIGN;
  }

  private static int endOfCell(List<String> pieces, BitSet quoted, int start) {
    if (quoted.get(start) || depthChange(pieces.get(start)) <= 0 || isSign(pieces.get(start))) {
      return start + 1;
    }
    int depth = 0;
    int last = Math.min(pieces.size(), start + MOST_PIECES);
    for (int k = start; k < last && !quoted.get(k); k++) {
      depth += depthChange(pieces.get(k));
      if (depth <= 0) {
        return k + 1;
      }
    }
    return start + 1;
  }
}
