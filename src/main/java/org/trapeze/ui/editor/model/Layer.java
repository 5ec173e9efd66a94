package org.trapeze.ui.editor.model;

/** Which view of the draft the grid shows. */
public enum Layer {
  /** A row for each source and depot, and a column for each depot and destination. */
  COSTS,
  /** The same table for a ratio's denominators. */
  DENOMINATORS,
  /** A network's routes, one a row. */
  ROUTES,
  /** A network's places, one a row. */
  PLACES;

  /** Returns whether it is a list, whose headings are fixed and which has no margins. */
  public boolean isList() {
    return this == ROUTES || this == PLACES;
  }
}
