package org.trapeze.ui.editor.model;

import java.util.List;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Places;

/** The sources, which are rows, or the destinations, which are columns. */
public enum Axis {
  SOURCES(Places.Role.SOURCE),
  DESTINATIONS(Places.Role.DESTINATION);

  private final Places.Role role;

  Axis(Places.Role role) {
    this.role = role;
  }

  public Places.Role role() {
    return role;
  }

  public String noun() {
    return role.noun();
  }

  /** Returns the cell's row or column. */
  public int line(CellPosition cell) {
    return this == SOURCES ? cell.row() : cell.column();
  }

  /** Returns the cell moved to another row or column. */
  public CellPosition onLine(CellPosition cell, int line) {
    return this == SOURCES
        ? new CellPosition(line, cell.column())
        : new CellPosition(cell.row(), line);
  }

  List<String> names(Draft draft) {
    return this == SOURCES ? draft.sources() : draft.destinations();
  }
}
