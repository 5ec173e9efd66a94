package org.trapeze.io.table.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The languages and formats in which people keep these problems, but which hold no table. */
public enum OtherFormat {
  AMPL("an AMPL or MathProg file", "^ *+(param|set)\\b[^\\n,]{0,80}(:=|;|: *+$)"),
  GAMS(
      "a GAMS model",
      "^ *+(table +\\w+ *\\(\\w+ *, *\\w+\\)|solve +\\w+ +(using|minimizing)|(positive +variables?|parameters?)\\s+\\w+\\(\\w+[,)])"),
  LINGO("a LINGO model", "^ *+(endsets|enddata)\\b"),
  MPS("an MPS file", "^ROWS *+\\R +[NLGE] "),
  LP(
      "a linear program in LP format",
      "^ *+(subject to|s\\.t\\.|st):? *+\\R[^\\n]{0,400}\\+[^\\n]{0,4000}[<>=]"),
  DIMACS(
      "a DIMACS file of another problem than a minimum-cost flow",
      "^p +(max|asn|sp|edge) +\\d+ +\\d+"),
  SOURCE(
      "source code, or data for OPL or MiniZinc",
      "^ *+[\\w.]++ *+(=|<-) *+([\\[{]|(np\\.array|array2d|matrix|c)\\()"),
  MARKUP("HTML or XML", "\\A\\s*+<(\\?xml|!doctype|html|table)\\b"),
  RTF("an RTF document", "\\A\\{\\\\rtf");

  /** So many characters show the format. */
  public static final int HEAD = 1 << 16;

  private final String name;
  private final Pattern signature;

  OtherFormat(String name, String signature) {
    this.name = name;
    this.signature = Pattern.compile(signature, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  }

  /** Says in one line what a text that starts so is, and what to do, if it is one of these. */
  public static Optional<String> refusal(String start) {
    String head = start.replace('\t', ' ');
    if (LatexTables.occurIn(head) || MarkdownTables.occurIn(head)) {
      return Optional.empty();
    }
    return Arrays.stream(values())
        .filter(format -> format.signature.matcher(head).find())
        .findFirst()
        .map(
            format ->
                "it is "
                    + format.name
                    + ", which is not read; put its costs, supplies and demands in a CSV file or a workbook");
  }
}
