package org.trapeze.io.table.grid;

/** How a file held a cell. Only a workbook holds anything but text. */
public enum CellStorage {
  /** As text, whose punctuation may have several parses. */
  TEXT,
  /** As a number, which has one parse. */
  NUMBER,
  /** As the value of a formula that adds up other cells. */
  SUM,
  /** As the value of any other formula that refers to cells. */
  FORMULA,
  /** As the value of a formula that refers to none, such as =1/3. */
  CONSTANT_FORMULA;

  /** Returns whether the value follows from other cells. */
  public boolean isDerived() {
    return this == SUM || this == FORMULA;
  }
}
