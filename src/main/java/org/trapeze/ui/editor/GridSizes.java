package org.trapeze.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.text.Text;
import org.trapeze.figure.surface.Typography;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.wording.Excerpt;

/**
 * The widths of the columns and the heights of the rows. A column is as wide as the user dragged
 * it, or else as its text. If the table is then too wide, its names and its demands wrap.
 */
final class GridSizes {
  /** The sizes that the stylesheet gives the grid's text. */
  private static final double FONT_SIZE = 12;

  private static final double NOTE_SIZE = 10;
  private static final double LINE = 15;
  private static final double NOTE_LINE = 10;
  private static final double ROW = 27;
  private static final int MOST_LINES = 3;

  /** The stylesheet's padding, and a little for kerning. */
  private static final double PADDING = 11;

  private static final double ROOMY = 8;
  private static final double NARROWEST = 72;
  private static final double NARROWEST_WRAPPED = 48;
  private static final double NARROWEST_DRAGGED = 32;
  private static final double WIDEST = 380;
  private static final double WIDEST_WORD = 130;
  private static final double WIDEST_NOTE = 170;

  /** A longer row or column is measured by this many cells, evenly spread. */
  private static final int MEASURED = 400;

  private final TextMeasure plain = new TextMeasure(/* bold= */ false);
  private final TextMeasure bold = new TextMeasure(/* bold= */ true);

  /** By the column's name, so that a width stays with its column when others are inserted. */
  private final Map<String, Double> dragged = new HashMap<>();

  private final Map<Integer, Double> widths = new HashMap<>();
  private final Map<Integer, Double> heights = new HashMap<>();
  private EditorSheet sheet;
  private double room;
  private boolean marked;
  private boolean wraps;

  GridSizes(EditorSheet sheet) {
    this.sheet = sheet;
  }

  /** Measures afresh if the sheet, or the width that it has, is another. */
  void fit(EditorSheet shown, double width) {
    if (width != room || !shown.equals(sheet)) {
      sheet = shown;
      room = width;
      measure();
    }
  }

  private void measure() {
    marked = !sheet.layer().isList() && sheet.draft().hasOptionalFields();
    wraps = false;
    widths.clear();
    heights.clear();
    double used = 0;
    for (int column = 0; column <= sheet.last().column() && used <= room; column++) {
      used += width(column);
    }
    if (used > room) {
      wraps = true;
      widths.clear();
    }
  }

  void drag(int column, double width) {
    dragged.put(key(column), Math.ceil(Math.max(NARROWEST_DRAGGED, width)));
    widths.remove(column);
    heights.clear();
  }

  void forgetDragged() {
    dragged.clear();
    measure();
  }

  private String key(int column) {
    return column == 0 ? "" : sheet.text(new CellPosition(0, column));
  }

  double width(int column) {
    return widths.computeIfAbsent(
        column,
        c ->
            Optional.ofNullable(dragged.get(key(c)))
                .orElseGet(() -> Math.min(WIDEST, textWidth(c, wraps))));
  }

  /** Returns the width that the column's texts need, on one line each or wrapped. */
  double textWidth(int column, boolean wrapped) {
    double widest =
        spread(sheet.last().row())
            .mapToObj(row -> new CellPosition(row, column))
            .mapToDouble(
                cell ->
                    Math.max(
                        wrapped && canWrap(cell)
                            ? wrappedWidth(cell)
                            : font(cell).width(text(cell)),
                        noteWidth(cell)))
            .max()
            .orElse(0);
    return Math.ceil(
        wrapped
            ? Math.max(NARROWEST_WRAPPED, widest + PADDING)
            : Math.max(NARROWEST, widest + PADDING + ROOMY));
  }

  /** Returns the width of the field in which a text is typed. */
  double widthOf(String text) {
    return Math.ceil(bold.width(text) + PADDING + ROOMY);
  }

  private double wrappedWidth(CellPosition cell) {
    TextMeasure font = font(cell);
    double width =
        Math.min(
            WIDEST_WORD,
            Stream.of(text(cell).split(" ", -1)).mapToDouble(font::width).max().orElse(0));
    int lines = cell.row() == 0 ? MOST_LINES : 2;
    while (width < (isName(cell) ? WIDEST_WORD : WIDEST) && font.lines(text(cell), width) > lines) {
      width += ROOMY;
    }
    return width;
  }

  private double noteWidth(CellPosition cell) {
    return marked
        ? Math.min(WIDEST_NOTE, plain.width(sheet.note(cell)) * NOTE_SIZE / FONT_SIZE)
        : 0;
  }

  double height(int row) {
    return heights.computeIfAbsent(
        row,
        r -> {
          boolean margin = r == 0 || canWrap(new CellPosition(r, 1));
          int lines =
              (margin ? spread(sheet.last().column()) : IntStream.of(0))
                  .map(column -> lines(new CellPosition(r, column)))
                  .max()
                  .orElse(1);
          return ROW + (lines - 1) * LINE + (hasNotes(r) && (lines == 1 || margin) ? NOTE_LINE : 0);
        });
  }

  /** The rows of routes all have room for limits once any route or depot has one. */
  private boolean hasNotes(int row) {
    Draft draft = sheet.draft();
    return marked
        && row > 0
        && (row == sheet.last().row()
            ? draft.has(Field.Kind.PENALTY)
            : Stream.of(Field.Kind.CAPACITY, Field.Kind.MINIMUM, Field.Kind.DEPOT_CAPACITY)
                .anyMatch(draft::has));
  }

  private int lines(CellPosition cell) {
    return Math.min(MOST_LINES, font(cell).lines(text(cell), width(cell.column()) - PADDING));
  }

  /** Returns whether a cell may take several lines, as the headings and the demands may. */
  boolean canWrap(CellPosition cell) {
    return cell.row() == 0 || cell.column() == 0 || sheet.edgesAt(cell).contains(Axis.SOURCES);
  }

  private boolean isName(CellPosition cell) {
    return cell.row() == 0 || (cell.column() == 0 && sheet.role(cell) != EditorSheet.Role.END);
  }

  private TextMeasure font(CellPosition cell) {
    return isName(cell) && sheet.role(cell) == EditorSheet.Role.LABEL ? bold : plain;
  }

  private String text(CellPosition cell) {
    return Excerpt.oneLine(sheet.shown(cell));
  }

  /** Returns the lines from 0 to the last, or some of them with both of those. */
  private static IntStream spread(int last) {
    int steps = Math.min(last, MEASURED);
    return IntStream.rangeClosed(0, steps).map(k -> (int) ((long) k * last / steps));
  }

  /** Adds up the widths of single characters, which is far quicker than laying out each text. */
  private static final class TextMeasure {
    private final Text probe = new Text();
    private final Map<Integer, Double> widths = new HashMap<>();

    /** The font comes by way of the figures, which add its Chinese, Japanese and Korean glyphs. */
    TextMeasure(boolean bold) {
      probe.setFont(new Typography(FONT_SIZE, bold).font());
    }

    double width(String text) {
      double sum = 0;
      for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
        sum += widths.computeIfAbsent(text.codePointAt(at), this::measure);
      }
      return sum;
    }

    /**
     * Returns how many lines a text takes if it breaks at spaces, and within words that are too
     * long.
     */
    int lines(String text, double room) {
      int lines = 1;
      double used = 0;
      for (String word : text.split(" ", -1)) {
        double width = width(word);
        if (used > 0 && used + width > room) {
          lines++;
          used = 0;
        }
        int broken = width > room ? (int) (width / Math.max(1, room)) : 0;
        lines += broken;
        used += width - broken * room + width(" ");
      }
      return lines;
    }

    private double measure(int codePoint) {
      probe.setText(Character.toString(codePoint));
      return probe.getLayoutBounds().getWidth();
    }
  }
}
