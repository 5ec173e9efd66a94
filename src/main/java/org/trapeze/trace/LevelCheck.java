package org.trapeze.trace;

import java.util.List;
import java.util.Optional;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;

/**
 * Checks formulas against the levels of a sweep. Formulas are found in doubles and levels in whole
 * numbers, so this notices data that lie too far apart for a formula.
 */
final class LevelCheck {
  /** How far a formula may be off, as a share of the magnitudes that make up the level's costs. */
  private static final double SLACK = 1e-7;

  /** Quantities balance within their slack, which can move the height by this much. */
  private static final double HEIGHT_SLACK = 1e-6;

  private LevelCheck() {}

  /** Takes no trace to mean that no level is feasible. */
  static boolean agrees(Optional<Trace> trace, List<Level> levels) {
    return levels.stream()
        .allMatch(
            level ->
                trace.map(found -> agrees(found, level)).orElse(level instanceof Level.Infeasible));
  }

  private static boolean agrees(Trace trace, Level level) {
    if (!(level instanceof Level.Feasible solved)) {
      return level.alpha() > trace.height() - HEIGHT_SLACK;
    }
    End min = solved.objective().min();
    End max = solved.objective().max();
    return level.alpha() < trace.height() + HEIGHT_SLACK
        && agrees(trace.min(), level.alpha(), min, Side.MIN)
        && agrees(trace.max(), level.alpha(), max, Side.MAX);
  }

  /** The formula may never pass the level's bound, and only if unproven fall short of its value. */
  private static boolean agrees(TracedEnd formula, double alpha, End end, Side side) {
    Piece piece = formula.pieceAt(alpha);
    double size = Math.abs(piece.c0()) + Math.abs(piece.c1()) + Math.abs(piece.c2());
    double slack = SLACK * end.witness().size() + Tolerance.SUMS * size;
    double outward = side == Side.MAX ? 1 : -1;
    return outward * (piece.at(alpha) - end.bound()) <= slack
        && (piece.proof() == Proof.UNPROVEN || outward * (end.value() - piece.at(alpha)) <= slack);
  }
}
