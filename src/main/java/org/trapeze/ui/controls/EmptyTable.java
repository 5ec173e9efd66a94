package org.trapeze.ui.controls;

import java.util.List;
import org.trapeze.io.report.format.Table;

/** The table that a view model gives while it has nothing to list. Its view then takes no room. */
public final class EmptyTable {
  private EmptyTable() {}

  /** Returns a table with no rows and no columns. */
  public static <R> Table<R> of() {
    return Table.of("", List.of());
  }
}
