package org.trapeze.io.table.format;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Writes a sheet that is read from the top down, with headings, paragraphs and small tables. */
public final class PageSheetWriter {
  private static final List<Integer> WIDTHS = List.of(34, 28, 24, 19, 19, 19);

  /**
   * Rows do not grow by themselves in every program, so a paragraph's lines are counted at this
   * length.
   */
  private static final int LINE_LENGTH = 140;

  /** What a cell loses to its indent, and to words that move to the next line. */
  private static final int MARGIN = 4;

  private static final int FIRST_WIDE = 0x2e80;
  private static final double LINE_HEIGHT = 15;
  private static final double GREATEST_HEIGHT = 409;

  private final Worksheet sheet;
  private int next;

  PageSheetWriter(Worksheet sheet) {
    this.sheet = sheet;
    for (int column = 0; column < WIDTHS.size(); column++) {
      sheet.width(column, WIDTHS.get(column));
    }
    sheet.hideGridLines();
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  /** Adds a heading, after an empty row unless it is the first. */
  public void heading(String text) {
    int size = next == 0 ? 15 : 12;
    next += next == 0 ? 0 : 1;
    put(0, Entry.text(text)).bold().fontSize(size).set();
    next++;
  }

  /** Adds a paragraph across all the columns. */
  public void paragraph(String text) {
    put(0, Entry.text(text)).wrapText(true).verticalAlignment("top").set();
    sheet.range(next, 0, next, WIDTHS.size() - 1).merge();
    endRow(lines(text, LINE_LENGTH));
  }

  /** Adds one row of a table, in which some columns are set flush right. */
  public void row(List<Entry> entries, List<Boolean> flushRight, boolean isHeader) {
    int lines = 1;
    for (int column = 0; column < entries.size(); column++) {
      StyleSetter style =
          put(column, entries.get(column))
              .wrapText(true)
              .verticalAlignment("top")
              .horizontalAlignment(flushRight.get(column) ? "right" : "left")
              .indent(column == 0 || flushRight.get(column) ? 0 : 1);
      (isHeader ? style.bold().borderStyle(BorderSide.BOTTOM, BorderStyle.THIN) : style).set();
      int width = WIDTHS.get(Math.min(column, WIDTHS.size() - 1));
      lines = Math.max(lines, lines(entries.get(column).text(), width - MARGIN));
    }
    endRow(lines);
  }

  /** Counts an East Asian character twice, since it is twice as wide. */
  private static int lines(String text, int width) {
    return 1 + text.codePoints().map(c -> c >= FIRST_WIDE ? 2 : 1).sum() / width;
  }

  private void endRow(int lines) {
    sheet.rowHeight(next++, Math.min(GREATEST_HEIGHT, LINE_HEIGHT * lines));
  }

  /** Completes the sheet. */
  public void finish() throws IOException {
    sheet.finish();
  }

  private StyleSetter put(int column, Entry entry) {
    WorkbookWriter.write(sheet, next, column, entry);
    return sheet.style(next, column);
  }
}
