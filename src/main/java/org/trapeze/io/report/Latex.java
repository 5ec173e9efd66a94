package org.trapeze.io.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.trapeze.io.table.Entry;

/** Sets a page as LaTeX tables that need no package, and compile alone or through \\input. */
final class Latex {
  /** A tabular cannot break across pages, so a long table becomes several. */
  private static final int ROWS_A_PAGE = 40;

  /** LaTeX sets the macro that is tested here to \\relax once a document has begun. */
  private static final String OPENING =
      """
      % Compile this file by itself, \\input it, or copy a tabular out of it.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\trapezeopen{}\\def\\trapezeclose{}
      \\else
        \\def\\trapezeopen{\\documentclass{article}\\textwidth=18cm \\oddsidemargin=-1cm \\begin{document}}
        \\def\\trapezeclose{\\end{document}}
      \\fi
      \\trapezeopen

      """;

  private Latex() {}

  static void write(Page page, Writer out) throws IOException {
    out.write(OPENING);
    for (String line : page.heading()) {
      out.write("\\noindent " + LatexText.of(line) + "\\par\n");
    }
    for (Page.Section section : page.sections()) {
      out.write(
          "\n\\bigskip\\noindent\\textbf{" + LatexText.of(section.title()) + "}\\par\\nobreak\n");
      for (int first = 0; first < section.rows().size(); first += ROWS_A_PAGE) {
        int end = Math.min(section.rows().size(), first + ROWS_A_PAGE);
        tabular(section, section.rows().subList(first, end), out);
      }
      for (String note : section.notes()) {
        out.write("\\noindent{\\small " + LatexText.of(note) + "}\\par\n");
      }
    }
    out.write("\n\\trapezeclose\n");
  }

  private static void tabular(Page.Section section, List<List<Entry>> rows, Writer out)
      throws IOException {
    int[] columns = section.filledColumns();
    String alignment =
        Arrays.stream(columns)
            .mapToObj(c -> section.isNumeric(c) ? "r" : "l")
            .collect(Collectors.joining());
    out.write("\\smallskip\\noindent{\\small\n\\begin{tabular}{" + alignment + "}\n\\hline\n");
    out.write(line(Entry.texts(section.header()), columns) + "\\hline\n");
    for (List<Entry> row : rows) {
      out.write(line(row, columns));
    }
    out.write("\\hline\n\\end{tabular}}\\par\\smallskip\n");
  }

  private static String line(List<Entry> row, int[] columns) {
    return Arrays.stream(columns)
        .mapToObj(c -> LatexText.of(row.get(c).text()))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
