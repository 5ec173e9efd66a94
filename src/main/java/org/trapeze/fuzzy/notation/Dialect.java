package org.trapeze.fuzzy.notation;

/** Where a table's text comes from, which hints at how its numbers are punctuated. */
public enum Dialect {
  /** The grid, or a string in JSON. These hold printed numbers, so 1.234 is never 1234. */
  TYPED,
  /** A file separated by commas, whose writer most likely uses a decimal point. */
  COMMAS,
  /** A file separated by semicolons, whose writer most likely uses a decimal comma. */
  SEMICOLONS,
  /** Tabs or a workbook, which give no hint. */
  NEUTRAL
}
