package org.trapeze.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trapeze.figure.Wording;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Objective;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.ui.support.Listing;
import org.trapeze.ui.support.Listing.Entry;
import org.trapeze.ui.support.Listing.Tone;

/** The read-outs of the objective, with a column for each curve. */
record ReadOutListing(Solved solved, OptionalDouble budget) {
  /** A profit has a target to reach, where a cost has a budget to keep. */
  static String budgetName(Objective objective) {
    return objective == Objective.COST ? "Budget" : "Target";
  }

  Listing listing() {
    Objective objective = solved.problem().objective();
    List<String> headings = new ArrayList<>(List.of(Wording.quantity(objective)));
    solved.problem().curves().forEach(curve -> headings.add("From " + Wording.symbol(curve)));
    List<List<Entry>> rows = new ArrayList<>();
    rows.add(row("Support (α = 0)", readOuts -> entry(readOuts.support(), ReadOutListing::span)));
    rows.add(row("Core (α = 1)", readOuts -> entry(readOuts.core(), ReadOutListing::span)));
    rows.add(row("Expected value", readOuts -> entry(readOuts.expectedValue(), Wording::number)));
    rows.add(
        row("Height (highest α)", readOuts -> Entry.figures(Wording.number(readOuts.height()))));
    if (budget.isPresent()) {
      double amount = budget.getAsDouble();
      String claim =
          (objective == Objective.PROFIT ? " of at least " : " of at most ")
              + Wording.number(amount);
      rows.add(
          row(
              "Possibility" + claim,
              readOuts -> entry(readOuts.possibility(amount), Wording::number)));
      rows.add(
          row("Necessity" + claim, readOuts -> entry(readOuts.necessity(amount), Wording::number)));
    }
    return Listing.of(headings, rows);
  }

  private List<Entry> row(String name, Function<ReadOuts, Entry> read) {
    List<Entry> row = new ArrayList<>(List.of(Entry.words(name)));
    for (Curve curve : solved.problem().curves()) {
      row.add(
          solved.lacksLevels(curve)
              ? Entry.figures(solved.whyMissing()).in(Tone.MUTED)
              : read.apply(ReadOuts.of(solved.result(), curve)));
    }
    return row;
  }

  private static String span(Interval interval) {
    return Wording.range(interval.low(), interval.high());
  }

  private static <T> Entry entry(Optional<Reading<T>> reading, Function<T, String> text) {
    return reading
        .map(
            r ->
                Entry.figures(text.apply(r.value()) + (r.proven() ? "" : ", unproven"))
                    .proven(r.proven()))
        .orElse(Entry.figures("none").in(Tone.MUTED));
  }
}
