package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.wording.Numerals;

/**
 * A partial or final result together with what was asked for, so that its tables can say what is
 * missing.
 *
 * @param alphas the levels that were asked for
 * @param flows the envelopes that were asked for
 * @param numerals whether titles and notes are worded for a page or for the screen
 */
public record ReportedResult(Result result, List<Double> alphas, Flows flows, Numerals numerals) {
  static final String PENDING = "Still being computed…";

  /** Takes a result as the window shows it. */
  public static ReportedResult onScreen(Result result, SweepOptions options) {
    return new ReportedResult(
        result, options.alphas(), options.flows().definedFor(result.problem()), SCREEN);
  }

  /** Takes a result for a file, which lists just what the result has. */
  static ReportedResult inFile(Result result) {
    List<Double> alphas =
        result.curves().values().stream()
            .flatMap(List::stream)
            .map(Level::alpha)
            .distinct()
            .sorted()
            .toList();
    return new ReportedResult(result, alphas, Flows.BOTH, PAGE);
  }

  Problem problem() {
    return result.problem();
  }

  Objective objective() {
    return problem().objective();
  }

  /** Returns every level that was asked for: those of µ first, then those of ν. */
  public List<LevelRow> askedLevels() {
    List<LevelRow> rows = new ArrayList<>();
    for (Curve curve : problem().curves()) {
      Map<Double, Level> found = new HashMap<>();
      result.levels(curve).forEach(level -> found.put(level.alpha(), level));
      alphas.forEach(
          alpha -> rows.add(new LevelRow(curve, alpha, Optional.ofNullable(found.get(alpha)))));
    }
    return rows;
  }

  /** Returns the levels that a curve has. */
  List<LevelRow> levels(Curve curve) {
    return result.levels(curve).stream().map(level -> LevelRow.of(curve, level)).toList();
  }

  /** Returns the levels that the result has. */
  List<LevelRow> levels() {
    return problem().curves().stream().flatMap(curve -> levels(curve).stream()).toList();
  }

  /** Returns whether demand is known to go short in some scenario. */
  boolean canGoShort() {
    return result.shortfalls().values().stream().anyMatch(known -> known.bottleneck().isPresent());
  }

  /** Returns a level's least and greatest shortfall, if they are known exactly. */
  Optional<Interval> shortfall(LevelRow level) {
    return result
        .shortfall(level.curve())
        .filter(known -> known.exact() || alphas.contains(level.alpha()))
        .flatMap(known -> known.at(level.alpha()));
  }

  /** Returns the curves with levels still to come, which would give wrong read-outs. */
  public Set<Curve> cutShort() {
    return problem().curves().stream()
        .filter(curve -> result.levels(curve).size() < alphas.size())
        .collect(Collectors.toSet());
  }

  /** Says why something that was asked for is absent. */
  String whyMissing() {
    return result.status() == Result.Status.RUNNING ? PENDING : "Not computed";
  }
}
