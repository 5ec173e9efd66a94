package org.trapeze.io.report.format;

import static org.trapeze.wording.Numerals.SCREEN;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Numerals;

/**
 * Sets a page as one HTML file, for the screen and for print. It has no script and loads nothing. A
 * table with a title starts a section, and one without continues it.
 */
public final class Html {
  /**
   * A figure for a section.
   *
   * @param svg an {@code svg} element. It is trusted, so its writer must have escaped all text.
   * @param beside whether it stands beside the section's text, and not under it
   */
  public record Picture(String svg, boolean beside) {}

  /** These have no place in HTML. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      @page { margin: 14mm 15mm; }
      html { color: #1f2328; background: #fff; font: 15px/1.45 system-ui, sans-serif; }
      body { max-width: 52em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
      h1 { font-size: 1.5em; line-height: 1.2; margin: 0; }
      h2 { font-size: 1.12em; margin: 0 0 .3em; padding-bottom: .1em; border-bottom: 1px solid #c8ccd1; break-after: avoid; }
      p { margin: .35em 0; orphans: 3; widows: 3; }
      header p, .note, .muted { color: #59636e; }
      .note { font-size: .92em; break-before: avoid; }
      section { display: flow-root; margin-top: 1.1em; }
      section:first-of-type h2 + p { font-size: 1.2em; font-weight: 600; }
      .lead { display: flow-root; break-inside: avoid; }
      figure { margin: .3em 0; break-inside: avoid; }
      svg { display: block; width: 100%; height: auto; }
      table { border-collapse: collapse; margin: .5em 0; min-width: 60%; font-variant-numeric: tabular-nums; }
      th, td { padding: .1em 1.2em .1em 0; text-align: left; vertical-align: top; }
      th:last-child, td:last-child { padding-right: 0; }
      th { border-bottom: 1px solid #59636e; vertical-align: bottom; overflow-wrap: normal; }
      td { border-bottom: 1px solid #e4e7ea; }
      tr { break-inside: avoid; }
      .number { text-align: right; }
      td.number, td.short { white-space: nowrap; }
      .strong, .warning { font-weight: 600; }
      @media (min-width: 600px) { .beside { float: right; width: 50%; margin: 0 0 0 1.2em; } }
      @media print {
        html { font-size: 8.5pt; line-height: 1.33; }
        body { max-width: none; margin: 0; padding: 0; }
      }
      </style>
      """;

  /** A text with no more characters than this is never broken. */
  private static final int SHORT = 12;

  private Html() {}

  /** Writes the page with the figure of each section's title, and leaves the writer open. */
  public static void write(Page page, Map<String, Picture> pictures, Writer out)
      throws IOException {
    String title = escaped(page.heading().get(0));
    out.write(HEAD + "<title>" + title + "</title>\n</head>\n<body>\n");
    out.write("<header>\n<h1><bdi>" + title + "</bdi></h1>\n");
    paragraphs("<p>", page.heading().subList(1, page.heading().size()), out);
    String end = "</header>\n";
    for (Table<?> table : page.tables()) {
      if (!table.title().isEmpty()) {
        out.write(end + "<section>\n");
        end = "</section>\n";
        lead(table, Optional.ofNullable(pictures.get(table.title())), out);
      }
      if (table.size() > 0) {
        rows(table, out);
      }
      if (table.size() > 0 || table.title().isEmpty()) {
        paragraphs("<p class=\"note\">", table.notes(), out);
      }
    }
    out.write(end + "</body>\n</html>\n");
  }

  private static void lead(Table<?> table, Optional<Picture> picture, Writer out)
      throws IOException {
    out.write("<div class=\"lead\">\n<h2>" + escaped(table.title()) + "</h2>\n");
    out.write(figure(picture.filter(Picture::beside), "<figure class=\"beside\">\n"));
    paragraphs("<p>", table.size() == 0 ? table.notes() : List.of(), out);
    out.write("</div>\n" + figure(picture.filter(one -> !one.beside()), "<figure>\n"));
  }

  private static String figure(Optional<Picture> picture, String tag) {
    return picture.map(one -> tag + one.svg() + "</figure>\n").orElse("");
  }

  private static void paragraphs(String tag, List<String> texts, Writer out) throws IOException {
    for (String text : texts) {
      out.write(tag + escaped(text) + "</p>\n");
    }
  }

  private static <R> void rows(Table<R> table, Writer out) throws IOException {
    List<Column<R>> columns = table.columnsWithText();
    out.write("<table>\n<thead><tr>");
    for (Column<R> column : columns) {
      out.write(
          (table.isNumeric(column) ? "<th class=\"number\">" : "<th>")
              + escaped(column.heading())
              + "</th>");
    }
    out.write("</tr></thead>\n<tbody>\n");
    for (R row : table.rows()) {
      out.write("<tr>");
      for (Column<R> column : columns) {
        out.write(entry(column.datum().apply(row)));
      }
      out.write("</tr>\n");
    }
    out.write("</tbody>\n</table>\n");
  }

  /** A name is given whole, and its direction is kept apart from that of the row. */
  private static String entry(Datum datum) {
    boolean isName = datum.value() instanceof Value.Name;
    String text = datum.text(isName ? Numerals.PAGE : SCREEN);
    String shape = datum.isNumeric() ? "number" : text.length() <= SHORT ? "short" : "";
    String tone = datum.tone() == Tone.PLAIN ? "" : Codes.of(datum.tone());
    String classes = (shape + " " + tone).strip();
    return (classes.isEmpty() ? "<td>" : "<td class=\"" + classes + "\">")
        + (isName ? "<bdi>" + escaped(text) + "</bdi>" : escaped(text))
        + "</td>";
  }

  private static String escaped(String text) {
    return UNSAFE
        .matcher(Excerpt.oneLine(text))
        .replaceAll("")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
