package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Interval;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Column;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Objective;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.wording.Certainty;
import org.trapeze.wording.Ends;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The range of the objective at each level. */
public final class LevelTable {
  /** The columns that a spreadsheet has after all others. */
  static final List<String> LAST_KEYS = List.of("shortfall_min", "shortfall_max", "safe_level");

  private LevelTable() {}

  /** Returns a row for every level that was asked for. */
  public static Table<LevelRow> of(ReportedResult reported) {
    return of(reported, Terms.quantity(reported.objective()), reported.askedLevels());
  }

  /** Returns the end that a column holds, in this table or in that of one route's levels. */
  public static Optional<Side> sideOf(Column<?> column) {
    return Stream.of(Side.values())
        .filter(side -> column.key().endsWith(Codes.of(side)))
        .findFirst();
  }

  static Table<LevelRow> of(ReportedResult reported, String title, List<LevelRow> rows) {
    Objective objective = reported.objective();
    Table<LevelRow> table =
        LevelRow.named(Table.of(title, rows), row -> row)
            .stored("quantity", row -> Datum.code(objective));
    boolean shortage = Stream.of(Side.values()).anyMatch(side -> leavesUnmet(rows, side));
    for (Side side : Side.values()) {
      table =
          table
              .column(
                  Terms.end(objective, side),
                  Codes.of(side),
                  row -> range(row).map(range -> Datum.end(range, side)).orElse(Datum.BLANK))
              .stored(
                  Codes.of(side) + "_bound",
                  row -> end(row, side).map(LevelTable::bound).orElse(Datum.BLANK))
              .shownIn(
                  PAGE,
                  "Bound",
                  row -> unproven(row, side).map(LevelTable::bound).orElse(Datum.BLANK))
              .shownIn(
                  PAGE, "Gap", row -> unproven(row, side).map(LevelTable::gap).orElse(Datum.BLANK));
      if (shortage) {
        table = table.stored(Codes.of(side) + "_unmet_demand", row -> number(unmet(row, side)));
      }
    }
    if (reported.canGoShort()) {
      table =
          table
              .shown(
                  "Shortfall",
                  row -> reported.shortfall(row).map(LevelTable::shortfall).orElse(Datum.BLANK))
              .note(
                  "The shortfall is the demand that cannot be met, over all the scenarios of a level.");
    }
    return table
        .shownIn(PAGE, "", row -> row.cause().isPresent() ? Datum.text("infeasible") : Datum.BLANK)
        .shownIn(
            SCREEN,
            "Status",
            row -> row.status(reported, level -> proof(level.objective(), objective)))
        .stored(
            "status",
            row ->
                Datum.text(
                    range(row).map(range -> Codes.status(range.proven())).orElse("infeasible")))
        .stored("note", row -> row.cause().map(Datum::text).orElse(Datum.BLANK))
        .stored("shortfall_min", row -> number(reported.shortfall(row).map(Interval::low)))
        .stored("shortfall_max", row -> number(reported.shortfall(row).map(Interval::high)))
        .stored("safe_level", row -> safeLevel(reported, row))
        .notes(reported.numerals() == PAGE ? notes(rows) : List.of());
  }

  private static Datum shortfall(Interval range) {
    return Datum.span(range).in(range.high() > 0 ? Tone.WARNING : Tone.MUTED);
  }

  private static Datum safeLevel(ReportedResult reported, LevelRow row) {
    return number(
        reported
            .result()
            .shortfall(row.curve())
            .flatMap(known -> known.safeLevel().stream().boxed().findFirst()));
  }

  private static Datum number(Optional<Double> value) {
    return value.map(Datum::number).orElse(Datum.BLANK);
  }

  /** Says on a page what the window has in each row's status. */
  private static List<String> notes(List<LevelRow> rows) {
    List<String> notes = new ArrayList<>();
    // Higher levels have fewer scenarios, so the lowest one's cause explains them all.
    rows.stream()
        .filter(row -> row.cause().isPresent())
        .findFirst()
        .map(row -> "At α = " + PAGE.number(row.alpha()) + ", " + row.cause().orElseThrow() + ".")
        .ifPresent(notes::add);
    if (!rows.stream().flatMap(row -> range(row).stream()).allMatch(Range::proven)) {
      notes.add("* Unproven: a scenario reaches this value, and none passes the bound.");
    }
    return notes;
  }

  private static Optional<Range> range(LevelRow row) {
    return row.feasible().map(Level.Feasible::objective);
  }

  private static Optional<End> end(LevelRow row, Side side) {
    return range(row).map(range -> range.end(side));
  }

  private static Optional<End> unproven(LevelRow row, Side side) {
    return end(row, side).filter(end -> !end.proven());
  }

  private static Optional<Double> unmet(LevelRow row, Side side) {
    return end(row, side).map(end -> end.witness().totalUnmetDemand());
  }

  private static boolean leavesUnmet(List<LevelRow> rows, Side side) {
    return rows.stream().anyMatch(row -> unmet(row, side).orElse(0.0) > 0);
  }

  private static Datum bound(End end) {
    return Datum.number(end.bound());
  }

  private static Datum gap(End end) {
    return end.value() == 0
        ? Datum.number(end.gap())
        : Datum.share(end.gap() / Math.abs(end.value()), Certainty.PROVEN);
  }

  private static Datum proof(Range range, Objective objective) {
    return Datum.text(Sentence.capitalised(Ends.proof(range, objective, /* ofRoute= */ false)))
        .proven(range.proven());
  }
}
