package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trapeze.result.Level;
import org.trapeze.result.Outline;
import org.trapeze.result.Proof;
import org.trapeze.result.Side;
import org.trapeze.result.TracedEnd;

/**
 * The line to draw for one traced end of the objective. An unproven stretch of the trace only
 * follows the scenarios found so far, in steps that would pass for jumps. There the line goes
 * straight through the solved levels instead.
 */
final class TracedLine {
  private TracedLine() {}

  static Outline of(TracedEnd end, List<Level.Feasible> levels, Side side) {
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
