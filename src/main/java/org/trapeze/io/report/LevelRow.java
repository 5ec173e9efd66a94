package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import java.util.function.Function;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.result.Level;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Terms;

/**
 * One level of one curve, as a row of a table.
 *
 * @param level what was found there, if anything has been yet
 */
public record LevelRow(Curve curve, double alpha, Optional<Level> level) {
  /** Takes a level that was found. */
  static LevelRow of(Curve curve, Level level) {
    return new LevelRow(curve, level.alpha(), Optional.of(level));
  }

  /** Returns the level, if some scenario counts there. */
  public Optional<Level.Feasible> feasible() {
    return level.filter(Level.Feasible.class::isInstance).map(Level.Feasible.class::cast);
  }

  /** Returns why no scenario counts, if none does. */
  Optional<String> cause() {
    return level
        .filter(Level.Infeasible.class::isInstance)
        .map(found -> ((Level.Infeasible) found).cause());
  }

  /** Returns " at α = 0.5 of µ". */
  String where(Numerals numerals) {
    return " at α = " + numerals.number(alpha) + " of " + Terms.symbol(curve);
  }

  /** Returns the window's status of the level: that of a feasible one, or why there is none. */
  Datum status(ReportedResult reported, Function<Level.Feasible, Datum> ifFeasible) {
    return feasible()
        .map(ifFeasible)
        .or(() -> cause().map(cause -> Datum.text("Infeasible: " + cause)))
        .orElseGet(() -> Datum.absent(reported.whyMissing()));
  }

  /** Adds the columns that name each row's level. */
  static <R> Table<R> named(Table<R> table, Function<R, LevelRow> level) {
    return table
        .stored("curve", row -> Datum.curve(level.apply(row).curve))
        .column("α", "alpha", row -> Datum.number(level.apply(row).alpha))
        .shownIn(SCREEN, "Degree", row -> level.apply(row).degree());
  }

  private Datum degree() {
    return Datum.text(Terms.symbol(curve) + " = " + SCREEN.number(curve.degreeAt(alpha)))
        .in(Tone.MUTED);
  }
}
