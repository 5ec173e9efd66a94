package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Objective;
import org.trapeze.result.Level;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;

/**
 * One figure read from a curve, ready for any format.
 *
 * @param key its name in JSON and CSV
 * @param label its name on a page
 * @param range its value; both ends are the same unless it is a range
 * @param isRange whether it is a range by nature
 * @param proven false if it rests on an unproven end
 */
record ReadOut(String key, String label, Interval range, boolean isRange, boolean proven) {
  /** Returns those that the curve's levels allow. */
  static List<ReadOut> of(Result result, Curve curve, Questions questions) {
    if (questions.cutShort().contains(curve)) {
      return List.of();
    }
    OptionalDouble budget = questions.budget();
    ReadOuts figures = ReadOuts.of(result, curve);
    List<ReadOut> all = new ArrayList<>();
    figures.support().ifPresent(r -> all.add(range("support", "Support (α = 0)", r)));
    figures.core().ifPresent(r -> all.add(range("core", "Core (α = 1)", r)));
    if (result.levels(curve).stream().anyMatch(Level.Infeasible.class::isInstance)) {
      all.add(value("height", "Height", new Reading<>(figures.height(), true)));
    }
    figures.expectedValue().ifPresent(r -> all.add(value("expectedValue", "Expected value", r)));
    if (budget.isPresent()) {
      double limit = budget.getAsDouble();
      boolean profit = result.problem().objective() == Objective.PROFIT;
      String event = (profit ? " of at least " : " of at most ") + Wording.number(limit);
      figures
          .possibility(limit)
          .ifPresent(r -> all.add(value("possibility", "Possibility" + event, r)));
      figures.necessity(limit).ifPresent(r -> all.add(value("necessity", "Necessity" + event, r)));
    }
    return all;
  }

  private static ReadOut range(String key, String label, Reading<Interval> reading) {
    return new ReadOut(key, label, reading.value(), true, reading.proven());
  }

  private static ReadOut value(String key, String label, Reading<Double> reading) {
    Interval point = new Interval(reading.value(), reading.value());
    return new ReadOut(key, label, point, false, reading.proven());
  }

  String shown() {
    return Wording.marked(Wording.range(range.low(), range.high()), proven);
  }
}
