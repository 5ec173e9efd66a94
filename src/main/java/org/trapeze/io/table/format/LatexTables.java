package org.trapeze.io.table.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.TextSource;
import org.trapeze.io.table.grid.CellBudget;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.SheetInfo;

/**
 * Reads each tabular or array of a LaTeX document as a grid, with the caption of its float. Rows
 * and columns are counted as they are typeset.
 */
final class LatexTables {
  private static final String KINDS = "(tabular[xy*]?|longtable|array|tblr|NiceTabular)";
  private static final Pattern BEGIN = Pattern.compile("\\\\begin\\{" + KINDS + "\\}");
  private static final Pattern BARE_ROW =
      Pattern.compile("(?m)&[^&\\n]{0,200}\\\\\\\\ *+(\\\\hline *+)?$");
  private static final Pattern MARK =
      Pattern.compile(
          "\\\\(begin|end)\\{"
              + KINDS
              + "\\}|\\\\end\\{(table\\*?)\\}|\\\\caption\\b\\*?|\\\\\\\\\\*?(\\[[-\\d. ]++[a-z]{2}\\])?"
              + "|\\\\(?:tabularnewline|cr)\\b|\\\\.|[&{}%]");
  private static final Pattern SPAN =
      Pattern.compile("\\\\multi(column|row) *+\\{ *+(\\d{1,4}) *+\\}");

  private final CellBudget budget = new CellBudget();
  private final List<Grid.Builder> tables = new ArrayList<>();

  /** The tables whose float has ended, so that their caption is known. */
  private final List<Grid> grids = new ArrayList<>();

  private final StringBuilder cell = new StringBuilder();

  private String caption = "";
  private boolean inCaption;
  private int tabulars;
  private int braces;
  private int row;
  private int column;

  private LatexTables() {}

  /** Returns whether the text has a tabular, or the rows of one copied without their frame. */
  static boolean occurIn(String head) {
    return head.indexOf('\\') >= 0
        && (BEGIN.matcher(head).find() || head.contains("\\documentclass") || hasBareRows(head));
  }

  private static boolean hasBareRows(String head) {
    return BARE_ROW.matcher(head).results().limit(2).count() == 2;
  }

  static List<Grid> read(TextSource text, String head) throws IOException {
    LatexTables reader = new LatexTables();
    if (!BEGIN.matcher(head).find() && hasBareRows(head)) {
      reader.begin();
    }
    text.forEachLine(reader::take);
    if (reader.tabulars > 0) {
      reader.endCell();
    }
    reader.endFloat();
    if (reader.tables.isEmpty()) {
      throw new FileException("it is a LaTeX document with no tabular");
    }
    return reader.grids;
  }

  private void take(String line) {
    Matcher mark = MARK.matcher(line);
    int done = 0;
    while (mark.find()) {
      append(line.substring(done, mark.start()));
      done = mark.end();
      if (mark.group().equals("%")) {
        return;
      }
      take(mark);
    }
    append(line.substring(done) + " ");
  }

  private void take(Matcher mark) {
    String token = mark.group();
    boolean outermost = tabulars == 1 && braces == 0 && !inCaption;
    if (mark.group(1) != null) {
      takeTabular(mark.group(1).equals("begin"), token);
    } else if (mark.group(3) != null) {
      endFloat();
    } else if (token.startsWith("\\caption")) {
      inCaption = true;
      braces = 0;
      cell.setLength(0);
    } else if (outermost && token.equals("&")) {
      endCell();
    } else if (token.startsWith("\\\\")
        || token.equals("\\cr")
        || token.equals("\\tabularnewline")) {
      append(" ");
      if (outermost) {
        endCell();
        row++;
        column = 0;
      }
    } else {
      append(token);
      braces = Math.max(0, braces + (token.equals("{") ? 1 : token.equals("}") ? -1 : 0));
      if (inCaption && braces == 0 && token.equals("}")) {
        caption = LatexCell.plain(cell.toString());
        cell.setLength(0);
        inCaption = false;
      }
    }
  }

  /** A tabular inside a cell only stacks that cell's lines. */
  private void takeTabular(boolean begins, String token) {
    if (begins) {
      if (tabulars == 0) {
        begin();
      } else {
        tabulars++;
      }
      append(token);
    } else if (tabulars > 0 && --tabulars == 0) {
      endCell();
    }
  }

  private void begin() {
    if (tables.size() == Limits.TABLES) {
      throw Limits.exceeded(Limits.TABLES, "tables");
    }
    tables.add(new Grid.Builder(budget));
    cell.setLength(0);
    inCaption = false;
    tabulars = 1;
    braces = 0;
    row = 0;
    column = 0;
  }

  private void append(String text) {
    if (tabulars > 0 || inCaption) {
      if (cell.append(text).length() > Limits.TEXT_LENGTH) {
        throw Limits.exceeded(Limits.TEXT_LENGTH, "characters in one cell");
      }
    }
  }

  private void endCell() {
    String source = cell.toString();
    int width = 1;
    int height = 1;
    for (Matcher span = SPAN.matcher(source); span.find(); ) {
      int count = Math.max(1, Integer.parseInt(span.group(2)));
      width = span.group(1).equals("column") ? count : width;
      height = span.group(1).equals("row") ? count : height;
    }
    tables
        .get(tables.size() - 1)
        .add(row, column, LatexCell.plain(source), CellStorage.TEXT, height, width);
    column = Math.min(column + width, Limits.COLUMNS);
    cell.setLength(0);
  }

  private void endFloat() {
    for (int k = grids.size(); k < tables.size(); k++) {
      grids.add(tables.get(k).build(SheetInfo.of("Table " + (k + 1), caption)));
    }
    caption = "";
  }
}
