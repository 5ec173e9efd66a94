package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Estimate;
import org.trapeze.methods.Outcome;
import org.trapeze.methods.SlicedCurve;
import org.trapeze.problem.Route;
import org.trapeze.wording.Certainty;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Terms;

/** One row a method, with the corners of its curves, for the objective or for one route. */
public record MethodTable(Comparison comparison, Optional<Route> route, Numerals numerals) {
  static final String UNPROVEN = "* Unproven: the true curve may reach further out.";

  /**
   * Returns the table. A page has the methods' remarks under it, and the window shows {@link
   * #details} for one.
   */
  public Table<Outcome> table() {
    Table<Outcome> table =
        Table.of(Terms.quantity(comparison.problem().objective()), comparison.outcomes())
            .shown(
                "Method",
                outcome ->
                    Datum.text(
                        numerals == SCREEN
                            ? Terms.marked(outcome.method())
                            : outcome.method().label()));
    table = withCorners(table, outcome -> outcome.estimate(route));
    if (route.isEmpty()
        && comparison.answers().stream().anyMatch(answer -> answer.unmetDemand() > 0)) {
      table =
          table.shown(
              numerals == SCREEN ? "Most unmet" : "Unmet demand, at most",
              outcome ->
                  outcome instanceof Outcome.Answer answer
                      ? ShippingList.shortage(answer.unmetDemand())
                      : Datum.BLANK);
    }
    for (Outcome outcome : numerals == PAGE ? comparison.outcomes() : List.<Outcome>of()) {
      table =
          table.notes(
              notes(outcome).stream()
                  .map(note -> outcome.method().title() + ": " + note + ".")
                  .toList());
    }
    return table.noteIf(table.hasUnproven(), UNPROVEN);
  }

  /** Returns all that there is to say about one method, as a sentence. */
  public String details(Outcome outcome) {
    List<String> remarks = remarks(outcome);
    return outcome.method().label()
        + (remarks.isEmpty() ? "" : ": " + String.join("; ", remarks))
        + ".";
  }

  /** Adds a column with the corners of each curve. */
  <R> Table<R> withCorners(Table<R> start, Function<R, Optional<Estimate>> estimate) {
    Table<R> table = start;
    for (Curve curve : comparison.problem().curves()) {
      Datum none = curve == Curve.MEMBERSHIP ? Datum.text("no answer").in(Tone.MUTED) : Datum.BLANK;
      table =
          table.shown(
              (numerals == SCREEN ? "Corners of " : "") + Terms.symbol(curve),
              row ->
                  estimate
                      .apply(row)
                      .flatMap(found -> found.outline(curve))
                      .map(this::corners)
                      .orElse(none));
    }
    return table;
  }

  /** Writes three corners for a triangle, and one for a crisp number. */
  private Datum corners(SlicedCurve outline) {
    List<String> corners =
        new ArrayList<>(outline.corners().stream().map(numerals::number).toList());
    if (corners.get(1).equals(corners.get(2))) {
      corners.remove(2);
    }
    String text =
        Set.copyOf(corners).size() == 1 ? corners.get(0) : "(" + String.join(", ", corners) + ")";
    String height = outline.height() < 1 ? ", height " + numerals.number(outline.height()) : "";
    return Datum.text(numerals.marked(text, Certainty.of(outline.proven())) + height)
        .proven(outline.proven());
  }

  /** Returns the method's own notes, or its reason for having no answer. */
  static List<String> notes(Outcome outcome) {
    return outcome instanceof Outcome.Answer answer
        ? answer.notes()
        : List.of(((Outcome.NoAnswer) outcome).reason());
  }

  private List<String> remarks(Outcome outcome) {
    List<String> remarks = new ArrayList<>();
    Optional<Estimate> estimate = outcome.estimate(route);
    estimate
        .map(found -> found.membership().height())
        .filter(height -> height < 1)
        .ifPresent(
            height ->
                remarks.add(
                    "µ ends at α = "
                        + numerals.number(height)
                        + ", where its inner corners are taken"));
    remarks.addAll(notes(outcome));
    if (estimate.isEmpty() && outcome instanceof Outcome.Answer) {
      remarks.add("no shipments were computed");
    }
    return remarks;
  }
}
