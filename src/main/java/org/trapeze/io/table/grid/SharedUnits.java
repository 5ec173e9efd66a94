package org.trapeze.io.table.grid;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Drops the unit from cells such as "50 tons" and "Rs. 4". A sheet with two units of one kind, such
 * as tons and kilograms, keeps them, so that its cells are refused and not added up.
 */
final class SharedUnits {
  private static final int LONGEST = 80;
  private static final String MONEY = "usd|eur|gbp|inr|chf|rs\\.?|dollars?|euros?|rupees?";
  private static final String DISTANCE = "km|miles?";
  private static final String AMOUNT =
      "tons?|tonnes?|t|kg|lbs?|units?|pcs|pallets?|litres?|liters?|gallons?|mwh?|kwh";
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?i)(?:(?<before>"
              + MONEY
              + ") ?)?(?<number>[\\d(\\[][^\\p{L}]*?) ?(?:(?<rate>"
              + MONEY
              + "|"
              + DISTANCE
              + ")|(?<amount>"
              + AMOUNT
              + "))?");

  private SharedUnits() {}

  /** Returns the sheet without its units, if it has any. */
  static Optional<Grid> drop(Grid grid) {
    Set<String> rates = new HashSet<>();
    Set<String> amounts = new HashSet<>();
    int count = 0;
    for (Row row : grid.rows()) {
      for (int k = 0; k < row.size(); k++) {
        Optional<Matcher> cell = withUnit(row.filled(k), row);
        if (cell.isPresent()) {
          count++;
          note(rates, cell.get().group("before"));
          note(rates, cell.get().group("rate"));
          note(amounts, cell.get().group("amount"));
        }
      }
    }
    return count < 2 || rates.size() > 1 || amounts.size() > 1
        ? Optional.empty()
        : Optional.of(without(grid));
  }

  private static void note(Set<String> units, @Nullable String unit) {
    if (unit != null) {
      units.add(unit.toLowerCase(Locale.ROOT).replaceFirst("s?\\.?$", ""));
    }
  }

  /** A place may be called "5 t", so the first column and a header keep their text. */
  private static Optional<Matcher> withUnit(Cell cell, Row row) {
    String text = cell.isText() ? cell.text() : "";
    if (text.length() > LONGEST || (text.indexOf(' ') < 0 && text.indexOf('.') < 0)) {
      return Optional.empty();
    }
    return Optional.of(WITH_UNIT.matcher(text))
        .filter(parts -> parts.matches() && parts.group("number").length() < text.length())
        .filter(
            parts -> !cell.equals(row.first()) && Label.margin(row.last().text(), true).isEmpty());
  }

  private static Grid without(Grid grid) {
    Grid.Builder copy = grid.emptyCopy();
    for (Row row : grid.rows()) {
      for (Cell cell : row.cells().toList()) {
        copy.add(cell, withUnit(cell, row).map(parts -> parts.group("number")).orElse(cell.text()));
      }
    }
    return copy.build(grid.info());
  }
}
