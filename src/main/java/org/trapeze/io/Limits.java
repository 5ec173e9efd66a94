package org.trapeze.io;

import org.trapeze.wording.Numerals;

/** The most that a file may hold. The limits on one number are the notation's. */
public final class Limits {
  /** Sources times destinations. */
  public static final int ROUTES = 4_000_000;

  /** Sources, and likewise destinations. */
  public static final int PLACES = 100_000;

  /** The filled cells of a table: its routes, with room for names, supplies and demands. */
  public static final int CELLS = ROUTES + 3 * PLACES;

  /** The columns of a text file, whose cells may have been cut apart at every corner. */
  public static final int COLUMNS = 16 * PLACES;

  /** The size of a file. */
  public static final int FILE_BYTES = 100_000_000;

  /** The size of a workbook once it is unpacked. */
  public static final int UNPACKED_BYTES = 300_000_000;

  /** The characters in one name or cell, which is also the most that a workbook's cell holds. */
  public static final int TEXT_LENGTH = 32_767;

  /** The depth of JSON's lists and objects. */
  public static final int NESTING = 20;

  /** The tables in one file of Markdown or LaTeX. */
  public static final int TABLES = 1000;

  /** The characters in one line, with room for the most destinations, each with a fuzzy number. */
  static final int LINE_LENGTH = 8_000_000;

  private Limits() {}

  /** Refuses a problem with too many places or routes. */
  public static void requireSize(long sources, long destinations) {
    if (sources > PLACES || destinations > PLACES) {
      throw exceeded(PLACES, sources > PLACES ? "sources" : "destinations");
    }
    if (sources * destinations > ROUTES) {
      throw exceeded(ROUTES, "routes");
    }
  }

  /** Returns the refusal of more than so many of something. */
  public static FileException exceeded(long limit, String what) {
    return FileException.beyondLimit(
        "it has more than the limit of " + Numerals.PAGE.unrounded((double) limit) + " " + what);
  }
}
