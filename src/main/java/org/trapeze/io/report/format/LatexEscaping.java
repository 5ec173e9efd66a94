package org.trapeze.io.report.format;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.trapeze.wording.Excerpt;

/** Turns any text into LaTeX that prints it, and that cannot run a command or stop pdfLaTeX. */
final class LatexEscaping {
  /** Characters that every engine knows as they are. */
  private static final String EVERYWHERE = "ßæÆœŒøØłŁı–—‘’“”…·°±×÷£€¥§©";

  /** Characters that pdfLaTeX knows only in the font encoding T1. */
  private static final String IN_T1 = "ąĄęĘįĮųŲǫǪđĐðÐþÞŋŊ«»‹›„‚";

  private static final String ACCENTS_ABOVE =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C";
  private static final String COMMANDS_ABOVE = "`'^~=u.\"rHv";
  private static final Map<Character, String> COMMANDS_BELOW =
      Map.of('\u0323', "d", '\u0326', "textcommabelow", '\u0327', "c", '\u0331', "b");

  /** The two marks of Vietnamese that pdfLaTeX lacks. A small apostrophe is close to both. */
  private static final char HOOK = '\u0309';

  private static final char HORN = '\u031B';

  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" ", -1));

  private LatexEscaping() {}

  static String of(String text) {
    String line = Normalizer.normalize(Excerpt.oneLine(text), Normalizer.Form.NFC);
    StringBuilder latex = new StringBuilder();
    int before = ' ';
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      int c = line.codePointAt(at);
      boolean minus = c == '-' && " ([".indexOf(before) >= 0 && startsWithDigit(line, at + 1);
      // TeX would join -- into a dash, and !` and ?` into Spanish marks.
      boolean joins = c == '-' ? before == '-' : c == '“' && (before == '!' || before == '?');
      latex.append(joins ? "{}" : "").append(minus ? "$-$" : character(c));
      before = c;
    }
    return latex.toString();
  }

  private static boolean startsWithDigit(String text, int at) {
    return at < text.length() && Character.isDigit(text.charAt(at));
  }

  private static String character(int c) {
    String self = Character.toString(c);
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + self;
      // After the end of a row, these would be taken for its options.
      case '[', '*' -> "{" + self + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\textasciigrave{}";
      case '"' -> "\\texttt{\\char34}";
      case 'µ' -> "$\\mu$";
      case '−' -> "$-$";
      case '≥' -> "$\\geq$";
      case '≤' -> "$\\leq$";
      case '′' -> "$'$";
      case '\u200E', '\u200F' -> "";
      case '≈' -> "$\\approx$";
      case '†' -> "\\dag{}";
      case '\u00a0' -> "\\,";
      case '“' -> "``";
      case '”' -> "''";
      case '²' -> "$^2$";
      default -> c <= '~' ? self : Character.isSpaceChar(c) ? " " : beyondAscii(c);
    };
  }

  /**
   * Sets one character with no package. XeLaTeX and LuaLaTeX take the character itself. pdfLaTeX's
   * fonts have only 256, so there it is built of a letter and accents, or else shown as its code
   * point.
   */
  private static String beyondAscii(int c) {
    String self = Character.toString(c);
    if (EVERYWHERE.contains(self)) {
      return self;
    }
    if (c >= 'α' && c <= 'ω') {
      return c == 'ο' ? "$o$" : "$\\" + GREEK.get(c - 'α') + "$";
    }
    if (IN_T1.contains(self)) {
      return byEngine(self, "\\fontencoding{T1}\\selectfont " + self);
    }
    String parts = Normalizer.normalize(self, Normalizer.Form.NFD);
    String marks = parts.substring(1);
    if (!parts.substring(0, 1).matches("[A-Za-z]")
        || !marks.chars().allMatch(mark -> isKnown((char) mark))) {
      return byEngine(self, "[U+" + codePoint(c) + "]");
    }
    // One accent command gives the true letter in every engine.
    boolean simple = marks.length() == 1 && marks.charAt(0) != HOOK && marks.charAt(0) != HORN;
    return simple || marks.isEmpty() ? accented(parts) : byEngine(self, accented(parts));
  }

  static String codePoint(int c) {
    return String.format(Locale.ROOT, "%04X", c);
  }

  private static String byEngine(String unicode, String pdfLatex) {
    return "\\ifdefined\\Umathchar " + unicode + "\\else{" + pdfLatex + "}\\fi{}";
  }

  private static boolean isKnown(char mark) {
    return ACCENTS_ABOVE.indexOf(mark) >= 0
        || COMMANDS_BELOW.containsKey(mark)
        || mark == HOOK
        || mark == HORN;
  }

  /**
   * Takes a letter and its marks. TeX puts only one accent above a letter, so others are laid over
   * it.
   */
  private static String accented(String parts) {
    String letter = parts.substring(0, 1);
    boolean covered = false;
    for (char mark : parts.substring(1).toCharArray()) {
      int above = ACCENTS_ABOVE.indexOf(mark);
      double height = (Character.isUpperCase(parts.charAt(0)) ? 0.6 : 0) + (covered ? 0.5 : 0);
      if (above >= 0) {
        String command = "\\" + COMMANDS_ABOVE.charAt(above);
        letter = covered ? overlaid(letter, command + "{}", height) : command + "{" + letter + "}";
      } else if (mark == HOOK) {
        letter = overlaid(letter, "\\scriptsize'", height + 0.5);
      }
      covered |= above >= 0 || mark == HOOK;
    }
    for (Map.Entry<Character, String> below : new TreeMap<>(COMMANDS_BELOW).entrySet()) {
      letter =
          parts.indexOf(below.getKey()) < 0 ? letter : "\\" + below.getValue() + "{" + letter + "}";
    }
    return parts.indexOf(HORN) < 0
        ? letter
        : letter + "\\kern-.14em\\raise.1ex\\hbox{\\scriptsize'}\\kern-.05em";
  }

  private static String overlaid(String letter, String mark, double height) {
    return String.format(
        Locale.ROOT,
        "\\mbox{\\setbox0\\hbox{%s}\\rlap{\\raise%.1fex\\hbox to\\wd0{\\hss%s\\hss}}\\box0}",
        letter,
        height,
        mark);
  }
}
