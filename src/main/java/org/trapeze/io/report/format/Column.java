package org.trapeze.io.report.format;

import static org.trapeze.wording.Numerals.PAGE;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Set;
import java.util.function.Function;
import org.trapeze.wording.Numerals;

/**
 * One column of a table.
 *
 * @param <R> what a row is about
 * @param heading its name for people
 * @param shownIn where people see it: on a page, on the screen, both or neither
 * @param key its name in spreadsheets and JSON, or no text if programs do not get it
 * @param datum makes its datum of a row
 */
public record Column<R>(
    String heading, Set<Numerals> shownIn, String key, Function<R, Datum> datum) {
  /** Returns a column for people only. */
  public static <R> Column<R> shown(String heading, Function<R, Datum> datum) {
    return new Column<>(heading, Set.of(PAGE, SCREEN), "", datum);
  }

  /** Returns a column for programs only. */
  public static <R> Column<R> stored(String key, Function<R, Datum> datum) {
    return new Column<>("", Set.of(), key, datum);
  }
}
