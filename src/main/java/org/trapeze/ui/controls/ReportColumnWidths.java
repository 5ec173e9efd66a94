package org.trapeze.ui.controls;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Value;

/**
 * The widths of a table's columns. Each fits its text. Where the table is too wide for its view,
 * columns of long words shrink, and columns of numbers never do.
 */
final class ReportColumnWidths {
  private static final int ROWS_MEASURED = 150;
  private static final int TEXTS_MEASURED = 8;

  /** As the stylesheet has it. */
  private static final double FONT_SIZE = 12;

  private static final double PADDING = 15;

  /**
   * A column of words shrinks to no less than this share of the view. Two such columns still leave
   * room for a number.
   */
  private static final double LEAST_SHARE = 0.31;

  /** A column of words that are not names shrinks only if it is wider than this. */
  private static final double WIDEST_LABEL = 200;

  private final double[] wanted;
  private final boolean[] shrinks;
  private final boolean[] numeric;

  ReportColumnWidths(Table<?> table) {
    List<String> headings = table.headings(SCREEN);
    List<List<Datum>> rows =
        IntStream.range(0, Math.min(ROWS_MEASURED, table.size()))
            .mapToObj(row -> table.data(row, SCREEN))
            .toList();
    wanted = new double[headings.size()];
    shrinks = new boolean[headings.size()];
    numeric = new boolean[headings.size()];
    Text text = new Text();
    for (int k = 0; k < headings.size(); k++) {
      int column = k;
      List<Datum> data = rows.stream().map(row -> row.get(column)).toList();
      double heading = measure(text, Stream.of(headings.get(k)), true);
      wanted[k] = heading;
      for (boolean bold : new boolean[] {false, true}) {
        Stream<Datum> inFont = data.stream().filter(datum -> ReportCell.isBold(datum) == bold);
        wanted[k] =
            Math.max(wanted[k], measure(text, inFont.map(datum -> datum.text(SCREEN)), bold));
      }
      numeric[k] = data.stream().anyMatch(Datum::isNumeric);
      shrinks[k] =
          data.stream().anyMatch(datum -> datum.value() instanceof Value.Name)
              || (wanted[k] > WIDEST_LABEL && isProse(data));
    }
  }

  /**
   * Judges a column by its longest text, which would be cut first. Formulas and lists of corners
   * are text too, but begin with a figure, a sign or a bracket.
   */
  private static boolean isProse(List<Datum> column) {
    return column.stream()
        .map(datum -> datum.text(SCREEN))
        .max(Comparator.comparingInt(String::length))
        .filter(text -> text.matches("[A-Za-z]{2}.*"))
        .isPresent();
  }

  /** Measures the longest few texts, since one with fewer letters may still be the widest. */
  private static double measure(Text text, Stream<String> texts, boolean bold) {
    text.setFont(Font.font(null, bold ? FontWeight.BOLD : FontWeight.NORMAL, FONT_SIZE));
    text.setText(
        texts
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(TEXTS_MEASURED)
            .collect(Collectors.joining("\n")));
    return Math.ceil(text.getLayoutBounds().getWidth()) + PADDING;
  }

  boolean isNumeric(int column) {
    return numeric[column];
  }

  /** Returns the widths in a view that has this much room. */
  double[] within(double room) {
    double[] spare =
        IntStream.range(0, wanted.length)
            .mapToDouble(k -> shrinks[k] ? Math.max(0, wanted[k] - LEAST_SHARE * room) : 0)
            .toArray();
    double excess = DoubleStream.of(wanted).sum() - room;
    double slack = DoubleStream.of(spare).sum();
    double share = excess <= 0 || slack == 0 ? 0 : Math.min(1, excess / slack);
    return IntStream.range(0, wanted.length)
        .mapToDouble(k -> Math.floor(wanted[k] - share * spare[k]))
        .toArray();
  }
}
