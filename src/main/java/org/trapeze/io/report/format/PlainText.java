package org.trapeze.io.report.format;

import java.io.IOException;
import java.io.Writer;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.trapeze.wording.Excerpt;

/** Sets a page for a terminal, with numbers lined up on their decimal points. */
public final class PlainText {
  private static final Set<UnicodeScript> WIDE =
      Set.of(
          UnicodeScript.HAN, UnicodeScript.HANGUL, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);

  private static final int WIDEST_NOTE = 110;

  private PlainText() {}

  /**
   * Writes the page, and leaves the writer open.
   *
   * @param spelling how a console spells what it cannot show, which changes the columns' widths
   */
  public static void write(Page page, UnaryOperator<String> spelling, Writer out)
      throws IOException {
    for (String line : page.heading()) {
      out.write(Excerpt.oneLine(line) + "\n");
    }
    for (Table<?> table : page.tables()) {
      out.write("\n" + Excerpt.oneLine(table.title()) + "\n");
      List<List<String>> columns = padded(table, spelling);
      for (int r = 0; !columns.isEmpty() && r <= table.size(); r++) {
        StringBuilder line = new StringBuilder();
        for (List<String> column : columns) {
          line.append("  ").append(column.get(r));
        }
        out.write(line.toString().stripTrailing() + "\n");
      }
      for (String note : table.notes()) {
        out.write("  " + wrapped(Excerpt.oneLine(note)) + "\n");
      }
    }
  }

  /** Breaks a long note after a sentence, or else after a comma. */
  private static String wrapped(String note) {
    int end = note.lastIndexOf(". ", WIDEST_NOTE);
    end = end > 0 ? end : note.lastIndexOf(", ", WIDEST_NOTE);
    return note.length() <= WIDEST_NOTE || end <= 0
        ? note
        : note.substring(0, end + 1) + "\n  " + wrapped(note.substring(end + 2));
  }

  private static <R> List<List<String>> padded(Table<R> table, UnaryOperator<String> spelling) {
    return table.columnsWithText().stream()
        .map(
            column ->
                padded(
                    spelling.apply(Excerpt.oneLine(column.heading())),
                    table.textsOf(column).stream().map(spelling).toList(),
                    table.isNumeric(column)))
        .toList();
  }

  /** Returns the heading and the texts, all of one width. */
  private static List<String> padded(String heading, List<String> texts, boolean numeric) {
    List<String> column = new ArrayList<>(List.of(heading));
    int tail = numeric ? texts.stream().mapToInt(PlainText::tail).max().orElse(0) : 0;
    texts.forEach(text -> column.add(numeric ? text + " ".repeat(tail - tail(text)) : text));
    int width = column.stream().mapToInt(PlainText::width).max().orElse(0);
    column.replaceAll(
        text -> {
          String padding = " ".repeat(width - width(text));
          return numeric ? padding + text : text + padding;
        });
    return column;
  }

  /** Returns the length of what follows a number's whole part. */
  private static int tail(String number) {
    int at = number.startsWith("-") ? 1 : 0;
    while (at < number.length()
        && (Character.isDigit(number.charAt(at)) || number.charAt(at) == '\u00a0')) {
      at++;
    }
    return at == 0 ? 0 : number.length() - at;
  }

  private static int width(String text) {
    return text.codePoints().map(PlainText::width).sum();
  }

  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return character > 0x1000 && WIDE.contains(UnicodeScript.of(character)) ? 2 : 1;
  }
}
