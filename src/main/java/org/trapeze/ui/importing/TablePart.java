package org.trapeze.ui.importing;

import java.util.Optional;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.search.Ranges;

/** The three parts of a problem that the user points at. */
enum TablePart {
  COSTS,
  SUPPLIES,
  DEMANDS;

  /** Returns the range or file that the user has named for it. */
  Optional<String> chosenIn(TableOptions options) {
    return switch (this) {
      case COSTS -> options.costs();
      case SUPPLIES -> options.supplies();
      case DEMANDS -> options.demands();
    };
  }

  TableOptions choose(TableOptions options, Optional<String> place) {
    return switch (this) {
      case COSTS -> options.withCosts(place);
      case SUPPLIES -> options.withSupplies(place);
      case DEMANDS -> options.withDemands(place);
    };
  }

  Optional<CellRange> rangeIn(Ranges ranges) {
    return switch (this) {
      case COSTS -> ranges.costs();
      case SUPPLIES -> ranges.supplies();
      case DEMANDS -> ranges.demands();
    };
  }
}
