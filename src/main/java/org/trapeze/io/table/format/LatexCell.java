package org.trapeze.io.table.format;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns the source of one LaTeX cell into the text that it shows. A command that is not known here
 * stays as it is written, so that a number which holds one is refused and not changed.
 */
final class LatexCell {
  private static final int DEEPEST = 20;

  /** Commands that show nothing, with the number of arguments that they take along. */
  private static final Map<String, Integer> SILENT =
      counted(
          "hline toprule midrule bottomrule addlinespace centering raggedright raggedleft arraybackslash endhead endfirsthead endfoot endlastfoot left right big Big bigl bigr Bigl Bigr bigg displaystyle textstyle scriptstyle bf it rm sf tt sc em bfseries itshape boldmath small footnotesize scriptsize tiny normalsize large Large strut relax hfill hdashline"
              + " text textbf textit textrm textsf texttt textsc textnormal emph underline mathbf mathrm mathit mathsf mathcal boldsymbol bm mbox hbox fbox boxed ensuremath num makecell thead shortstack substack operatorname",
          "cline cmidrule hhline noalign label rowcolor cellcolor color textcolor colorbox hspace vspace phantom hphantom vphantom rotatebox raisebox parbox footnote tnote Xhline cdashline",
          "multicolumn multirow rule",
          "specialrule");

  private static final Map<String, String> SYMBOLS =
      pairs(
          "infty ∞ le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ pm ± times × langle ⟨ rangle ⟩ lbrace { rbrace } lbrack [ rbrack ] backslash \\ textbackslash \\"
              + " euro € texteuro € pounds £ textendash – textemdash — rightarrow → to → downarrow ↓ ldots … dots … cdots … sum Σ mu µ nu ν alpha α"
              + " ss ß o ø O Ø l ł L Ł ae æ aa å AA Å i i dj đ DJ Đ prime ′ textless < textgreater >");

  private static final Map<String, String> ACCENTS =
      pairs(
          "' \u0301 ` \u0300 ^ \u0302 \" \u0308 ~ \u0303 = \u0304 . \u0307 v \u030c c \u0327 k \u0328 H \u030b u \u0306 r \u030a tilde \u0303 widetilde \u0303 bar \u0304 overline \u0304 hat \u0302");

  private final String source;
  private final int depth;
  private int at;

  private LatexCell(String source, int depth) {
    this.source = source;
    this.depth = depth;
  }

  private static Map<String, Integer> counted(String... byArguments) {
    Map<String, Integer> counts = new HashMap<>();
    for (int count = 0; count < byArguments.length; count++) {
      for (String command : byArguments[count].split(" ", -1)) {
        counts.put(command, count);
      }
    }
    return counts;
  }

  private static Map<String, String> pairs(String list) {
    String[] words = list.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toMap(k -> words[2 * k], k -> words[2 * k + 1]));
  }

  static String plain(String source) {
    if (source.chars().noneMatch(c -> "\\${}~_^-".indexOf(c) >= 0)) {
      return source.strip();
    }
    String text = new LatexCell(source, 0).rest().replace("---", "—").replace("--", "–");
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\s+", " ").strip();
  }

  private String rest() {
    StringBuilder text = new StringBuilder();
    while (at < source.length()) {
      char c = source.charAt(at++);
      if (c == '\\') {
        text.append(command());
      } else if (c == '_' || c == '^') {
        // S_1 is the name S1, but 10^2 and 4_{30} must not become the numbers 102 and 430.
        text.append(!text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1)) ? c : "");
      } else if (c == '~') {
        text.append(' ');
      } else if (c != '$' && c != '{' && c != '}') {
        text.append(c);
      }
    }
    return text.toString();
  }

  private String command() {
    int start = at;
    while (at < source.length()
        && source.charAt(at) < 0x7F
        && Character.isLetter(source.charAt(at))) {
      at++;
    }
    at += at == start && at < source.length() ? 1 : 0;
    String name = source.substring(start, at);
    if (SILENT.containsKey(name)) {
      skipArguments(SILENT.get(name), name.equals("cmidrule"));
      return "";
    }
    if (ACCENTS.containsKey(name)) {
      String letters = shownArgument();
      return letters.isEmpty() ? "" : letters.charAt(0) + ACCENTS.get(name) + letters.substring(1);
    }
    return switch (name) {
      case "begin" -> skipTabularHead();
      case "frac", "dfrac", "tfrac", "nicefrac", "sfrac" -> fraction(start - 1);
      case "diagbox", "backslashbox", "slashbox" -> shownArgument() + " \\ " + shownArgument();
      case "quad", "qquad", "newline", "linebreak", ";", ":", " ", "\\" -> " ";
      case "," ->
          Character.isDigit(peek()) && start > 1 && Character.isDigit(source.charAt(start - 2))
              ? "'"
              : " ";
      case "!", "(", ")", "-", "" -> "";
      default ->
          SYMBOLS.getOrDefault(name, Character.isLetter(name.charAt(0)) ? "\\" + name + " " : name);
    };
  }

  /** After a digit, a fraction is part of a mixed number, which the notation refuses by name. */
  private String fraction(int start) {
    String before = source.substring(0, start).stripTrailing();
    boolean mixed = !before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1));
    return (mixed ? " " : "") + shownArgument() + "/" + shownArgument();
  }

  private String skipTabularHead() {
    String kind = argument();
    skipArguments(kind.matches("tabular[xy*]") ? 2 : 1, false);
    return " ";
  }

  private char peek() {
    return at < source.length() ? source.charAt(at) : 0;
  }

  /** What follows a rule, as the interval in \hline [1, 2], is no option of it. */
  private void skipArguments(int count, boolean trimmed) {
    at += peek() == '*' ? 1 : 0;
    if (count > 0
        || source.startsWith("rule", at - 4)
        || (source.startsWith("[", at) && source.indexOf("]{", at) > 0)) {
      skipOption('[', ']');
    }
    if (trimmed) {
      skipOption('(', ')');
    }
    for (int k = 0; k < count; k++) {
      argument();
    }
  }

  private void skipOption(char open, char close) {
    if (peek() == open) {
      at = Math.max(at, source.indexOf(close, at) + 1);
    }
  }

  private String shownArgument() {
    skipOption('[', ']');
    String inner = argument();
    return depth == DEEPEST ? inner : new LatexCell(inner, depth + 1).rest();
  }

  private String argument() {
    while (peek() == ' ') {
      at++;
    }
    int start = at;
    for (int open = 0; at < source.length() && (at == start || open > 0); at++) {
      open += peek() == '{' ? 1 : peek() == '}' ? -1 : 0;
    }
    boolean braced = source.startsWith("{", start) && at - start > 1;
    return braced ? source.substring(start + 1, at - 1) : source.substring(start, at);
  }
}
