package org.trapeze.io.report.format;

import java.text.Normalizer;
import org.trapeze.wording.Excerpt;

/** Turns any text into LaTeX that prints it, and that cannot run a command or stop pdfLaTeX. */
final class LatexEscaping {

  private LatexEscaping() {}

  static String of(String text) {
    String line = Normalizer.normalize(Excerpt.oneLine(text), Normalizer.Form.NFC);
    StringBuilder latex = new StringBuilder();
    int before = ' ';
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      int c = line.codePointAt(at);
      boolean minus = c == '-' && " ([".indexOf(before) >= 0 && startsWithDigit(line, at + 1);
      latex.append(minus ? "$-$" : c == '-' && before == '-' ? "{}-" : character(c));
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
      default -> c <= '~' ? self : Character.isSpaceChar(c) ? " " : LatexLetter.of(c);
    };
  }
}
