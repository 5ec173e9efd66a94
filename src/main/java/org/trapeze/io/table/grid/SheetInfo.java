package org.trapeze.io.table.grid;

import org.trapeze.fuzzy.notation.Dialect;

/**
 * What a file says about a sheet beyond its cells.
 *
 * @param name the sheet's name, which is empty in a file that has only one table
 * @param dialect the format's hint at how numbers are punctuated
 * @param caption text that describes the table from outside it, such as LaTeX's caption
 * @param hidden whether a spreadsheet would not show the sheet
 * @param solver what Excel's Solver is set to do on this sheet
 * @param formulas those of the whole workbook
 * @param savedBy the program that wrote the workbook
 */
public record SheetInfo(
    String name,
    Dialect dialect,
    String caption,
    boolean hidden,
    SolverModel solver,
    CellFormulas formulas,
    Program savedBy) {
  /** The programs whose workbooks can be trusted further than others. */
  public enum Program {
    /** It has computed every formula. */
    EXCEL,
    /** No one has typed into its cells. */
    TRAPEZE,
    OTHER
  }

  /** Describes the only table of a text file. */
  public static SheetInfo of(Dialect dialect) {
    return new SheetInfo(
        "", dialect, "", false, SolverModel.NONE, new CellFormulas(), Program.OTHER);
  }

  /** Describes one table of a document. */
  public static SheetInfo of(String name, String caption) {
    return new SheetInfo(
        name, Dialect.NEUTRAL, caption, false, SolverModel.NONE, new CellFormulas(), Program.OTHER);
  }
}
