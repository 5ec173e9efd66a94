package org.trapeze.io.report.format;

import static org.trapeze.wording.Numerals.PAGE;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.io.table.Paste;
import org.trapeze.wording.Numerals;

/**
 * Sets tables as the window shows them, in the tab-separated text that spreadsheets paste. Names
 * are whole, and a proven number has the 15 digits that a spreadsheet keeps.
 */
public final class ClipboardText {
  private ClipboardText() {}

  /** Returns one table under its headings. */
  public static String of(Table<?> table) {
    return of(List.of(table));
  }

  /** Returns tables, each under its headings, with an empty line between them. */
  public static String of(List<Table<?>> tables) {
    List<List<String>> lines = new ArrayList<>();
    for (Table<?> table : tables) {
      if (!lines.isEmpty()) {
        lines.add(List.of(""));
      }
      lines.add(table.headings(SCREEN));
      for (int row = 0; row < table.size(); row++) {
        lines.add(table.data(row, SCREEN).stream().map(datum -> text(datum.value())).toList());
      }
    }
    return Paste.text(lines);
  }

  private static String text(Value value) {
    if (value instanceof Value.Name name) {
      return name.name();
    }
    if (value instanceof Value.Real real && real.isPlain()) {
      return Numerals.ungrouped(PAGE.unrounded(real.value()));
    }
    // A spreadsheet knows only plain digits, and the minus sign that can be typed.
    return Numerals.ungrouped(value.text(SCREEN)).replace('−', '-');
  }
}
