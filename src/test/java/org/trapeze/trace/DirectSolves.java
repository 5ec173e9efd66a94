package org.trapeze.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.Level;
import org.trapeze.result.Outline;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;
import org.trapeze.result.TracedFlows;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;

/** Compares a problem's traces with sweeps of random levels, which know nothing of tracing. */
final class DirectSolves {
  private static final double OUTLINE = 0.005;

  private DirectSolves() {}

  /**
   * Traces from one or three levels, and returns the traced result if so many others agree with it.
   */
  static Result compare(
      Problem problem, SweepOptions asked, SplittableRandom random, int count, String name) {
    SweepOptions options =
        asked
            .withEngine(EngineChoice.NETWORK)
            .withAlphas(random.nextBoolean() ? List.of(0.0) : List.of(0.0, 0.5, 1.0));
    Result swept = Sweep.run(problem, options);
    Result traced = Tracer.trace(swept, options);
    assertThat(traced.curves()).as(name).isEqualTo(swept.curves());
    assertThat(traced.warnings()).as(name).isEqualTo(swept.warnings());
    List<Double> alphas = new ArrayList<>(List.of(0.0, 0.5, 1.0));
    random.ints(count, 1, 100_003).forEach(k -> alphas.add(k / 100_003.0));
    Result direct = Sweep.run(problem, options.withAlphas(alphas));
    for (Curve curve : problem.curves()) {
      Optional<Trace> trace = traced.trace(curve);
      trace.ifPresent(found -> assertWellFormed(problem, found, name));
      for (Level level : direct.levels(curve)) {
        String where = name + ", " + curve + " at " + level.alpha();
        assertThat(trace.filter(found -> level.alpha() <= found.height()).isPresent())
            .as("feasibility, " + where)
            .isEqualTo(level instanceof Level.Feasible);
        if (level instanceof Level.Feasible solved) {
          compareObjective(trace.orElseThrow(), solved, where);
          compareFlows(problem, trace.orElseThrow(), solved, where);
        }
      }
    }
    return traced;
  }

  private static void assertWellFormed(Problem problem, Trace trace, String name) {
    assertThat(trace.unfinished()).as(name).isEmpty();
    if (problem.objective() != Objective.RATIO
        && problem.sources().size() + problem.destinations().size() <= 10
        && !problem.isNetwork()
        && allCostsAreModest(problem)) {
      assertThat(trace.max().proof().and(trace.min().proof())).as(name).isEqualTo(Proof.PROVEN);
    }
    for (Side side : Side.values()) {
      TracedEnd end = trace.end(side);
      assertThat(end.pieces().isEmpty()).as(name).isEqualTo(problem.objective() == Objective.RATIO);
      double reached = 0;
      for (Piece piece : end.pieces()) {
        assertThat(piece.from()).as(name).isEqualTo(reached).isLessThanOrEqualTo(piece.to());
        reached = piece.to();
      }
      assertThat(end.pieces().isEmpty() || reached == trace.height()).as(name).isTrue();
      assertSpans(end.outline(), trace.height(), name);
    }
  }

  private static boolean allCostsAreModest(Problem problem) {
    return Arrays.stream(problem.costs().view(cost -> cost.support().high()).toArray())
        .allMatch(cost -> cost < 1e4 || cost == RouteTable.FORBIDDEN);
  }

  private static void assertSpans(Outline line, double height, String name) {
    List<Double> levels = line.points().stream().map(Outline.Point::alpha).toList();
    assertThat(levels).as(name).isSorted().startsWith(0.0).endsWith(height);
  }

  private static void compareObjective(Trace trace, Level.Feasible level, String where) {
    double width = trace.max().at(0) - trace.min().at(0);
    double noise = 1e-8 * (Math.abs(trace.max().at(0)) + Math.abs(trace.min().at(0))) + 1e-12;
    for (Side side : Side.values()) {
      TracedEnd end = trace.end(side);
      double truth = level.objective().end(side).value();
      assertThat(end.outline().at(level.alpha()))
          .as(side + " line, " + where)
          .isCloseTo(truth, within(OUTLINE * width + noise));
      if (!end.pieces().isEmpty()) {
        assertThat(end.at(level.alpha()))
            .as(side + " " + end.proof() + ", " + where)
            .isCloseTo(truth, within(noise));
      }
    }
  }

  private static void compareFlows(
      Problem problem, Trace trace, Level.Feasible level, String where) {
    for (Route cell : problem.routes()) {
      int i = cell.source();
      int j = cell.destination();
      String route = "route " + i + ", " + j + ", " + where;
      for (Side side : Side.values()) {
        if (level.outerFlows().isPresent()) {
          var outer = level.outerFlows().get();
          double truth = (side == Side.MIN ? outer.min() : outer.max()).get(i, j);
          compareFlow(
              trace,
              trace.outerFlows().orElseThrow(),
              i,
              j,
              side,
              level.alpha(),
              truth,
              "outer " + route);
        }
        if (level.exactFlows().isPresent()) {
          double truth = level.exactFlows().get().range(i, j).end(side).value();
          compareFlow(
              trace,
              trace.exactFlows().orElseThrow(),
              i,
              j,
              side,
              level.alpha(),
              truth,
              "exact " + route);
        }
      }
      if (level.exactFlows().isPresent()) {
        OptionalDouble upTo = trace.exactFlows().orElseThrow().usedUpTo(i, j);
        if (Math.abs(upTo.orElse(-1) - level.alpha()) > 1e-6) {
          assertThat(level.alpha() < upTo.orElse(-1))
              .as("use of " + route + " up to " + upTo)
              .isEqualTo(level.exactFlows().get().range(i, j).max().value() > 0);
        }
      }
    }
  }

  private static void compareFlow(
      Trace trace,
      TracedFlows flows,
      int i,
      int j,
      Side side,
      double alpha,
      double truth,
      String where) {
    Outline line = flows.outline(i, j, side);
    double width = flows.outline(i, j, Side.MAX).at(0) - flows.outline(i, j, Side.MIN).at(0);
    assertThat(flows.refined()).as(where).isTrue();
    assertSpans(line, trace.height(), where);
    assertThat(line.at(alpha))
        .as(side + " " + where)
        .isCloseTo(truth, within(OUTLINE * width + 1e-8 * (1 + truth)));
  }
}
