package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import org.trapeze.io.report.LevelRow;
import org.trapeze.io.report.RouteFlow;
import org.trapeze.io.report.Routes;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/**
 * The range at the chosen level, in one line.
 *
 * @param proven false if the level has an unproven end
 */
record LevelSummary(String text, boolean proven) {
  static final LevelSummary NONE = words("");

  static LevelSummary of(
      SolvedProblem solved, LevelRow level, Optional<Route> route, String whyMissing) {
    if (level.feasible().isEmpty()) {
      return words(level.level().isPresent() ? "Infeasible" : whyMissing);
    }
    return route
        .map(one -> ofRoute(solved.problem(), new RouteFlow(level, one), whyMissing))
        .orElseGet(
            () -> ofObjective(solved.problem().objective(), level.feasible().get().objective()));
  }

  /** Adds that the search goes on, which for a level outside the sweep nothing else tells. */
  LevelSummary stillSearching(boolean running) {
    return running && !proven ? new LevelSummary(text + "; searching…", false) : this;
  }

  private static LevelSummary words(String text) {
    return new LevelSummary(text, true);
  }

  private static LevelSummary ofObjective(Objective objective, Range range) {
    return new LevelSummary(
        Sentence.capitalised(Terms.noun(objective)) + " " + SCREEN.range(range) + proof(range),
        range.proven());
  }

  private static LevelSummary ofRoute(Problem problem, RouteFlow flow, String whyMissing) {
    if (!new Routes(problem).isOpen(flow.route())) {
      return words("Forbidden");
    }
    if (flow.exact().isPresent()) {
      Range range = flow.exact().get();
      return new LevelSummary(
          "Ship " + SCREEN.range(range) + proof(range) + "; " + Terms.use(flow.use()),
          range.proven());
    }
    Optional<OuterFlows> outer = flow.level().feasible().flatMap(Level.Feasible::outerFlows);
    if (outer.isEmpty()) {
      return words(whyMissing);
    }
    String range =
        SCREEN.range(flow.outer(Side.MIN).orElseThrow(), flow.outer(Side.MAX).orElseThrow());
    boolean proven = outer.get().proven();
    return new LevelSummary(Terms.flagged("Outer envelope " + range, proven), proven);
  }

  private static String proof(Range range) {
    End open = range.max().gap() >= range.min().gap() ? range.max() : range.min();
    return range.proven() ? ", proven" : ", unproven, gap " + SCREEN.gap(open);
  }
}
