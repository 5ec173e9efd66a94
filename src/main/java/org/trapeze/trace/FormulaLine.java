package org.trapeze.trace;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.result.Outline;
import org.trapeze.result.Outline.Point;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.TracedEnd;

/** Gives a formula the line by which it is drawn. */
final class FormulaLine {
  /** How far the line may be from a parabola, as a share of the curve's width: under a pixel. */
  private static final double DEVIATION = 5e-5;

  /** A smaller step between two pieces is rounding. */
  private static final double SMALLEST_JUMP = 1e-6;

  /** Unproven pieces have small steps where a search has not yet found the piece between them. */
  private static final double SMALLEST_UNPROVEN_JUMP = 0.005;

  private static final int MOST_SEGMENTS = 200;

  private FormulaLine() {}

  /** Takes the width of the objective's range at α = 0. */
  static TracedEnd of(List<Piece> pieces, double width) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, pieces.get(0).at(0))));
    Proof weakest = pieces.stream().map(Piece::proof).reduce(Proof.PROVEN, Proof::and);
    double smallestJump =
        width * (weakest == Proof.UNPROVEN ? SMALLEST_UNPROVEN_JUMP : SMALLEST_JUMP);
    for (Piece piece : pieces) {
      double start = piece.at(piece.from());
      if (Math.abs(start - points.get(points.size() - 1).value()) > smallestJump) {
        points.add(new Point(piece.from(), start));
      }
      // A chord of length h is at most |c2|·h²/4 from the parabola.
      double length = piece.to() - piece.from();
      double needed = length * Math.sqrt(Math.abs(piece.c2()) / (4 * DEVIATION * width));
      int segments = length == 0 ? 0 : 1 + (int) Math.min(MOST_SEGMENTS, needed);
      for (int k = 1; k <= segments; k++) {
        double alpha = k == segments ? piece.to() : piece.from() + length * k / segments;
        points.add(new Point(alpha, piece.at(alpha)));
      }
    }
    return new TracedEnd(pieces, new Outline(points), weakest);
  }
}
