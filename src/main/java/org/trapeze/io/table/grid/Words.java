package org.trapeze.io.table.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The words of a cell, in lower case and without accents, so that spellings of one word agree. */
final class Words {
  /** Labels and notes are short, and a name need not be studied to its end. */
  private static final int LONGEST = 400;

  private Words() {}

  /** Splits at all but letters and digits, and before a capital as in UnitCost. */
  static List<String> of(String text) {
    String bare =
        Normalizer.normalize(
            text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKD);
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char before = ' ';
    for (int at = 0; at <= bare.length(); at++) {
      char c = at < bare.length() ? bare.charAt(at) : ' ';
      if (isMark(c)) {
        continue;
      }
      boolean part = Character.isLetterOrDigit(c);
      if (!word.isEmpty()
          && (!part || (Character.isLowerCase(before) && Character.isUpperCase(c)))) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (part) {
        word.append(Character.toLowerCase(c));
      }
      before = c;
    }
    return words;
  }

  static Set<String> setOf(String list) {
    return list.lines().flatMap(line -> of(line).stream()).collect(Collectors.toUnmodifiableSet());
  }

  private static boolean isMark(char c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.FORMAT;
  }

  /** Returns whether the word is of a script whose words run together. */
  static boolean isUnspaced(String word) {
    char first = word.charAt(0);
    return first >= 0x2E80 || (first >= 0x1100 && first <= 0x11FF);
  }
}
