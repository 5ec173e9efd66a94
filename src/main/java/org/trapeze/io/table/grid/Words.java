package org.trapeze.io.table.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The words of a cell, in lower case and without accents, so that spellings of one word agree. */
public final class Words {
  /** Labels and notes are short, and a name need not be studied to its end. */
  private static final int LONGEST = 400;

  // Korean letters, which a syllable is taken apart into, and then the blocks from the CJK radicals
  // on.
  private static final char FIRST_JAMO = 0x1100;
  private static final char LAST_JAMO = 0x11FF;
  private static final char FIRST_CJK = 0x2E80;

  private record Split(String text, List<String> words) {}

  /**
   * One head is tried against many labels in turn. Threads may race on this, as it is immutable.
   */
  private static Split latest = new Split("", List.of());

  private Words() {}

  /** Splits at all but letters and digits, and before a capital as in UnitCost. */
  static List<String> of(String text) {
    Split split = latest;
    if (!split.text.equals(text)) {
      split = new Split(text, List.copyOf(split(text)));
      latest = split;
    }
    return split.words;
  }

  private static List<String> split(String text) {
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

  /** Returns the words of a list that spaces and line breaks part. */
  public static Set<String> setOf(String list) {
    return list.lines().flatMap(line -> of(line).stream()).collect(Collectors.toUnmodifiableSet());
  }

  /** Returns whether the text has any of these words. */
  public static boolean anyIn(String text, Set<String> words) {
    return of(text).stream().anyMatch(words::contains);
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
    return first >= FIRST_CJK || (first >= FIRST_JAMO && first <= LAST_JAMO);
  }
}
