package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trapeze.figure.plot.CurveOutline.Accuracy;
import org.trapeze.figure.plot.CurveOutline.Slice;
import org.trapeze.figure.plot.CurveOutline.SliceEnd;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Route;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Outline;
import org.trapeze.result.Proof;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;
import org.trapeze.result.TracedFlows;
import org.trapeze.result.Witness;
import org.trapeze.wording.Deliveries;

/**
 * Takes a quantity's curves from a result: as they were traced, or else by straight lines through
 * the solved levels.
 */
final class ResultCurves {
  private record Lines(Outline low, Outline high, Accuracy accuracy) {}

  private ResultCurves() {}

  static CurvePair objective(Result result) {
    return of(
        result,
        level ->
            Optional.of(
                slice(
                    level,
                    level.objective(),
                    witness -> new Deliveries(result.problem(), witness).totalUnmetDemand())),
        (curve, trace) -> {
          List<Level.Feasible> levels = result.feasibleLevels(curve);
          boolean open = trace.min().proof().and(trace.max().proof()) == Proof.UNPROVEN;
          return Optional.of(
              new Lines(
                  lineOf(trace.min(), levels, Side.MIN),
                  lineOf(trace.max(), levels, Side.MAX),
                  open ? Accuracy.UNPROVEN : Accuracy.EXACT));
        });
  }

  /**
   * Returns the least and the greatest shortfall, which also covers the levels that have no plan.
   */
  static CurvePair shortfall(Result result) {
    List<CurveOutline> outlines = new ArrayList<>();
    for (Curve curve : result.problem().curves()) {
      for (Shortfall shortfall : result.shortfall(curve).stream().toList()) {
        List<Slice> slices = new ArrayList<>();
        for (Level level : result.levels(curve)) {
          shortfall
              .at(level.alpha())
              .ifPresent(at -> slices.add(Slice.of(level.alpha(), at.low(), at.high(), true)));
        }
        outlines.add(
            new CurveOutline(
                curve,
                slices,
                shortfall.outline(Side.MIN).points(),
                shortfall.outline(Side.MAX).points(),
                result.problem().height(curve),
                shortfall.exact() ? Accuracy.EXACT : Accuracy.INTERPOLATED));
      }
    }
    return new CurvePair(outlines);
  }

  static CurvePair outer(Result result, Route route) {
    int i = route.source();
    int j = route.destination();
    return of(
        result,
        level ->
            level
                .outerFlows()
                .map(
                    f -> Slice.of(level.alpha(), f.min().get(i, j), f.max().get(i, j), f.proven())),
        (curve, trace) -> trace.outerFlows().map(flows -> lines(flows, route)));
  }

  static CurvePair exact(Result result, Route route) {
    return of(
        result,
        level ->
            level
                .exactFlows()
                .map(f -> slice(level, f.range(route.source(), route.destination()), witness -> 0)),
        (curve, trace) -> trace.exactFlows().map(flows -> lines(flows, route)));
  }

  private static Slice slice(Level level, Range range, ToDoubleFunction<Witness> unmet) {
    Function<End, SliceEnd> sliceEnd =
        end ->
            new SliceEnd(
                end.value(), end.bound(), end.proven(), unmet.applyAsDouble(end.witness()));
    return new Slice(level.alpha(), sliceEnd.apply(range.min()), sliceEnd.apply(range.max()));
  }

  private static Lines lines(TracedFlows flows, Route route) {
    Accuracy refinement = flows.refined() ? Accuracy.EXACT : Accuracy.INTERPOLATED;
    return new Lines(
        flows.outline(route.source(), route.destination(), Side.MIN),
        flows.outline(route.source(), route.destination(), Side.MAX),
        flows.proof() == Proof.UNPROVEN ? Accuracy.UNPROVEN : refinement);
  }

  private static CurvePair of(
      Result result,
      Function<Level.Feasible, Optional<Slice>> slice,
      BiFunction<Curve, Trace, Optional<Lines>> traced) {
    List<CurveOutline> outlines = new ArrayList<>();
    for (Curve curve : result.problem().curves()) {
      List<Slice> slices =
          result.feasibleLevels(curve).stream().map(slice).flatMap(Optional::stream).toList();
      Optional<Lines> lines = result.trace(curve).flatMap(trace -> traced.apply(curve, trace));
      if (lines.isPresent()) {

        outlines.add(
            new CurveOutline(
                curve,
                slices,
                lines.get().low().points(),
                lines.get().high().points(),
                ceiling(result, curve),
                lines.get().accuracy()));
      } else if (!slices.isEmpty()) {
        outlines.add(
            CurveOutline.through(curve, slices, ceiling(result, curve), Accuracy.INTERPOLATED));
      }
    }
    return new CurvePair(outlines);
  }

  private static double ceiling(Result result, Curve curve) {
    double infeasible = result.firstInfeasibleLevel(curve).map(Level::alpha).orElse(1.0);
    return result
        .trace(curve)
        .map(Trace::height)
        .orElseGet(() -> Math.min(infeasible, result.problem().height(curve)));
  }

  /**
   * Returns the line to draw for one traced end of the objective. An unproven stretch of the trace
   * only follows the scenarios found so far, in steps that would pass for jumps. There the line
   * goes straight through the solved levels instead.
   */
  static Outline lineOf(TracedEnd end, List<Level.Feasible> levels, Side side) {
    if (end.proof() != Proof.UNPROVEN || end.pieces().isEmpty()) {
      return end.outline();
    }
    List<Outline.Point> traced = end.outline().points();
    List<Outline.Point> points = new ArrayList<>();
    for (int k = 0; k < traced.size(); k++) {
      double alpha = traced.get(k).alpha();
      boolean afterJump = k > 0 && traced.get(k - 1).alpha() == alpha;
      boolean beforeJump = k + 1 < traced.size() && traced.get(k + 1).alpha() == alpha;
      if ((!afterJump && isSettled(end, alpha))
          || (!beforeJump && isSettled(end, Math.nextUp(alpha)))) {
        points.add(traced.get(k));
      }
    }
    for (Level.Feasible level : levels) {
      addIfNew(points, new Outline.Point(level.alpha(), level.objective().end(side).value()));
    }
    addIfNew(points, traced.get(0));
    addIfNew(points, traced.get(traced.size() - 1));
    points.sort(Comparator.comparingDouble(Outline.Point::alpha));
    // Ranges are nested, so what a higher level reaches, every lower one reaches too.
    for (int k = points.size() - 2; k >= 0; k--) {
      if (side.isBeyond(points.get(k + 1).value(), points.get(k).value())) {
        points.set(k, new Outline.Point(points.get(k).alpha(), points.get(k + 1).value()));
      }
    }
    return new Outline(points);
  }

  private static boolean isSettled(TracedEnd end, double alpha) {
    return end.pieces().stream()
        .filter(piece -> alpha <= piece.to())
        .limit(1)
        .anyMatch(piece -> piece.proof() != Proof.UNPROVEN);
  }

  private static void addIfNew(List<Outline.Point> points, Outline.Point point) {
    if (points.stream().noneMatch(other -> other.alpha() == point.alpha())) {
      points.add(point);
    }
  }
}
