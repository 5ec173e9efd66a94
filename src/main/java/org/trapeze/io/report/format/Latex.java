package org.trapeze.io.report.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets a page as LaTeX that needs no package, and compiles alone or through \\input. */
public final class Latex {
  /** A tabular cannot break across pages, so a long table becomes several. */
  private static final int ROWS_A_PAGE = 40;

  /** LaTeX sets the macro that is tested here to \\relax once a document has begun. */
  private static final String OPENING =
      """
      % Compile this file by itself, \\input it, or copy a tabular out of it.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\trapezeopen{}\\def\\trapezeclose{}
      \\else
        \\def\\trapezeopen{\\documentclass{article}\\usepackage{graphics}
          \\textwidth=18cm \\oddsidemargin=-1cm \\textheight=23cm \\topmargin=-1cm \\begin{document}}
        \\def\\trapezeclose{\\end{document}}
      \\fi
      \\trapezeopen
      % A table that is too wide shrinks, if the package graphics is loaded.
      \\def\\trapezefit#1{\\smallskip\\noindent{\\small\\sbox0{#1}\\ifdefined\\resizebox
        \\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\\fi\\usebox0}\\par\\smallskip}

      """;

  /**
   * XeLaTeX and LuaLaTeX drop a character that their font lacks. A document that inputs this file
   * chooses its own fonts, so it is left alone.
   */
  private static final String SHOW_MISSING =
      """
      % Compiled alone, a character that the font lacks is shown as its code point.
      \\def\\trapezecheck#1{\\ifx\\trapezeclose\\empty\\else\\ifdefined\\Umathchar\\iffontchar\\font"#1 \\else
        \\begingroup\\lccode`\\~="#1 \\lowercase{\\endgroup\\def~}{{[U+#1]}}\\catcode"#1=13 \\fi\\fi\\fi}
      """;

  /** The little of amsmath that formulas use, for a document that has not loaded it. */
  private static final String WITHOUT_AMSMATH =
      """
      \\providecommand\\text{\\mbox}\\providecommand\\tfrac{\\frac}
      \\ifdefined\\endcases\\else
        \\def\\cases{\\def\\arraystretch{1.2}\\left\\{\\begin{array}{ll}}\\def\\endcases{\\end{array}\\right.}
      \\fi
      """;

  private static final Pattern UNICODE_ONLY = Pattern.compile("\\\\Umathchar (.)");

  private Latex() {}

  /** Writes the page, and leaves the writer open. */
  public static void write(Page page, Writer out) throws IOException {
    StringBuilder body = new StringBuilder();
    page.heading().forEach(line -> body.append("\\noindent " + LatexEscaping.of(line) + "\\par\n"));
    page.tables().forEach(table -> append(table, body));
    String checks =
        UNICODE_ONLY
            .matcher(body)
            .results()
            .map(
                found ->
                    "\\trapezecheck{"
                        + LatexEscaping.codePoint(found.group(1).codePointAt(0))
                        + "}\n")
            .distinct()
            .collect(Collectors.joining());
    out.write(OPENING + (checks.isEmpty() ? "" : SHOW_MISSING + checks + "\n"));
    out.append(body).write("\n\\trapezeclose\n");
  }

  private static void append(Table<?> table, StringBuilder body) {
    body.append(
        "\n\\bigskip\\noindent\\textbf{" + LatexEscaping.of(table.title()) + "}\\par\\nobreak\n");
    if (table.latex().isEmpty()) {
      tabulars(table, body);
    } else {
      body.append("\\begingroup\n" + WITHOUT_AMSMATH);
      table.latex().forEach(maths -> body.append("\\trapezefit{$" + maths + "$}\n"));
      body.append("\\endgroup\n");
    }
    table
        .notes()
        .forEach(note -> body.append("\\noindent{\\small " + LatexEscaping.of(note) + "}\\par\n"));
  }

  private static <R> void tabulars(Table<R> table, StringBuilder body) {
    List<Column<R>> columns = table.columnsWithText();
    List<List<String>> texts = columns.stream().map(table::textsOf).toList();
    String alignment =
        columns.stream()
            .map(column -> table.isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining());
    for (int first = 0; first < table.size(); first += ROWS_A_PAGE) {
      body.append("\\trapezefit{%\n\\begin{tabular}{" + alignment + "}\n\\hline\n");
      body.append(line(columns.stream().map(Column::heading)) + "\\hline\n");
      IntStream.range(first, Math.min(table.size(), first + ROWS_A_PAGE))
          .forEach(row -> body.append(line(texts.stream().map(column -> column.get(row)))));
      body.append("\\hline\n\\end{tabular}}\n");
    }
  }

  private static String line(Stream<String> texts) {
    return texts.map(LatexEscaping::of).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
