package org.trapeze.io.report.format;

import java.util.List;
import java.util.stream.Stream;

/**
 * Tables as a spreadsheet has them: one header of keys, and then the rows of each table in turn. A
 * table leaves blank the columns that it lacks.
 *
 * @param name its name in a workbook
 * @param keys its header
 * @param tables its rows
 */
public record Sheet(String name, List<String> keys, List<Table<?>> tables) {
  /** Takes every key of the tables, in the order in which they first appear. */
  public static Sheet of(String name, Table<?>... tables) {
    return of(name, List.of(tables));
  }

  /** Does the same for a list of tables. */
  public static Sheet of(String name, List<Table<?>> tables) {
    return startingWith(List.of(), name, tables);
  }

  /** Starts the header with keys whose places are promised, and then takes the tables' others. */
  public static Sheet startingWith(List<String> first, String name, List<Table<?>> tables) {
    Stream<String> all =
        tables.stream().flatMap(table -> table.keyedColumns().stream()).map(Column::key);
    return new Sheet(name, Stream.concat(first.stream(), all).distinct().toList(), tables);
  }

  /** Moves these keys to the end of the header, so that no other column's place depends on them. */
  public Sheet endingWith(List<String> last) {
    Stream<String> others = keys.stream().filter(key -> !last.contains(key));
    return new Sheet(
        name, Stream.concat(others, last.stream().filter(keys::contains)).toList(), tables);
  }
}
