package org.trapeze.io.table;

import java.util.Locale;
import org.trapeze.io.table.grid.Label;

/** A part of a problem that lies in ranges or files of its own, and that the user can point at. */
public enum ProblemPart {
  COSTS,
  SUPPLIES,
  DEMANDS,
  /** A list of places with their supplies, demands, capacities or penalties. */
  PLACES,
  /** The costs of further routes, which are joined to the rest by the names of their places. */
  LEGS,
  CAPACITIES,
  MINIMUMS;

  /**
   * In the place of a range, this says that the file's own numbers of a part are to be left out.
   */
  public static final String NONE = "none";

  /** Returns what a message calls it, such as "supplies". */
  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the option that points at it. */
  public String option() {
    return this == LEGS ? "--leg" : "--" + noun();
  }

  /** Returns whether every table has this part. */
  public boolean isOfEveryTable() {
    return this == COSTS || this == SUPPLIES || this == DEMANDS;
  }

  /** Returns whether several ranges may be given for it, or {@link #NONE}. */
  public boolean mayRepeat() {
    return this == LEGS || this == CAPACITIES || this == MINIMUMS;
  }

  static ProblemPart ofLimit(Label limit) {
    return limit == Label.MINIMUM ? MINIMUMS : CAPACITIES;
  }
}
