package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Objective;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.ui.support.Listing;
import org.trapeze.ui.support.Listing.Entry;
import org.trapeze.ui.support.Listing.Tone;
import org.trapeze.wording.ReadOut;
import org.trapeze.wording.Terms;

/** The read-outs of the objective, with a column for each curve. */
record ReadOutListing(Solved solved, OptionalDouble budget) {
  /** A profit has a target to reach, where a cost has a budget to keep. */
  static String budgetName(Objective objective) {
    return objective == Objective.COST ? "Budget" : "Target";
  }

  Listing listing() {
    Objective objective = solved.problem().objective();
    List<String> headings = new ArrayList<>(List.of(Terms.quantity(objective)));
    solved.problem().curves().forEach(curve -> headings.add("From " + Terms.symbol(curve)));

    return Listing.of(headings, ReadOut.given(budget).stream().map(this::row).toList());
  }

  private List<Entry> row(ReadOut readOut) {
    String name = readOut.label(solved.problem().objective(), budget, SCREEN);
    List<Entry> row = new ArrayList<>(List.of(Entry.words(name)));
    for (Curve curve : solved.problem().curves()) {
      row.add(
          solved.lacksLevels(curve)
              ? Entry.figures(solved.whyMissing()).in(Tone.MUTED)
              : readOut
                  .from(ReadOuts.of(solved.result(), curve), budget)
                  .map(ReadOutListing::entry)
                  .orElse(Entry.figures("none").in(Tone.MUTED)));
    }
    return row;
  }

  private static Entry entry(Reading<Interval> reading) {
    String range = SCREEN.range(reading.value().low(), reading.value().high());
    return Entry.figures(Terms.flagged(range, reading.proven())).proven(reading.proven());
  }
}
