package org.trapeze.io.table;

import java.util.List;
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

  static final List<ProblemPart> OF_EVERY_TABLE = List.of(COSTS, SUPPLIES, DEMANDS);

  /** Returns what a message calls it, such as "supplies". */
  String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the option that points at it. */
  public String option() {
    return this == LEGS ? "--leg" : "--" + noun();
  }

  /** Returns whether every table has this part. */
  public boolean isOfEveryTable() {
    return OF_EVERY_TABLE.contains(this);
  }

  /** Returns whether several ranges may be given for it, or {@link #NONE}. */
  public boolean mayRepeat() {
    return this == LEGS || isLimit();
  }

  boolean isLimit() {
    return this == CAPACITIES || this == MINIMUMS;
  }

  /** Returns the part that holds the supplies, demands, minimums or capacities. */
  static ProblemPart of(Label label) {
    return switch (label) {
      case SUPPLY -> SUPPLIES;
      case DEMAND -> DEMANDS;
      case MINIMUM -> MINIMUMS;
      case CAPACITY -> CAPACITIES;
      default -> PLACES;
    };
  }
}
