package org.trapeze.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.format.DelimitedText;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/**
 * Cells on the clipboard, as Excel and LibreOffice exchange them: tabs, and a line for each row.
 */
public final class Paste {
  private Paste() {}

  /**
   * Returns the clipboard's cells as a rectangle, which has no rows if there is no text. A number
   * that only the other pasted cells can settle is rewritten in the standard notation.
   */
  public static List<List<String>> cells(String clipboard) {
    List<List<String>> rows = new ArrayList<>();
    try {
      DelimitedText.forEachRecord(new StringReader(clipboard), '\t', rows::add);
    } catch (FileException | IOException strayQuote) {
      rows.clear();
      clipboard.lines().forEach(line -> rows.add(List.of(line.split("\t", -1))));
    }
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if ((long) width * rows.size() > Limits.CELLS) {
      throw Limits.exceeded(Limits.CELLS, "cells").within("the clipboard");
    }
    Conventions conventions =
        Conventions.of(() -> rows.stream().flatMap(List::stream).iterator(), Dialect.NEUTRAL);
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, Math.max(1, width))
                    .mapToObj(c -> c < row.size() ? settled(row.get(c), conventions) : "")
                    .toList())
        .toList();
  }

  private static String settled(String cell, Conventions conventions) {
    String text = DelimitedText.unguarded(PlainCharacters.trim(cell));
    Parsed together = conventions.parse(text);
    Parsed alone = Notation.parse(text);
    if (together instanceof Parsed.Value value && !together.equals(alone)) {
      return Notation.print(value.number());
    }
    return together instanceof Parsed.Refused && alone instanceof Parsed.Value
        ? text + Conventions.DOUBT
        : text;
  }

  /**
   * Reads the clipboard as a whole problem, which may be in doubt, unless it is a plain block of
   * cells. A whole problem has both its supplies and its demands labelled, is a network, or is a
   * table in LaTeX or Markdown.
   */
  public static Optional<InterpretedTable> read(String clipboard) {
    InterpretedTable table = TableSource.ofText(clipboard).read(TableOptions.NONE);
    long margins =
        table.sheets().stream()
            .flatMap(Grid::cells)
            .filter(Cell::isText)
            .map(Cell::text)
            .distinct()
            .limit(Limits.PLACES)
            .flatMap(text -> Label.margin(text, false).stream())
            .distinct()
            .count();
    boolean whole =
        margins == 2
            || table.sheets().stream().anyMatch(sheet -> !sheet.name().isEmpty())
            || table.imported().filter(read -> !read.draft().isTable()).isPresent();
    boolean numbers =
        table.imported().isPresent() || table.ranges().flatMap(Ranges::costs).isPresent();
    return whole && numbers ? Optional.of(table) : Optional.empty();
  }

  /** Returns a rectangle of cells as text for the clipboard. */
  public static String text(List<List<String>> cells) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder().fieldSeparator('\t').lineDelimiter(LineDelimiter.LF).build(text)) {
      cells.forEach(row -> writer.writeRecord(row.stream().map(Paste::guarded).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cells.size() == 1 ? text.toString().replaceFirst("\n\\z", "") : text.toString();
  }

  /** A negative number must stay a number, but a name such as =1+1 must not become a formula. */
  private static String guarded(String cell) {
    return Notation.parse(cell) instanceof Parsed.Refused ? DelimitedText.guarded(cell) : cell;
  }
}
