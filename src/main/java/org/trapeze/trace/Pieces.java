package org.trapeze.trace;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.result.Outline;
import org.trapeze.result.Outline.Point;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.TracedEnd;
import org.trapeze.trace.UpperEnvelope.Stretch;

/**
 * Turns the stretches that the searches found into the pieces of a formula, and those into a line.
 */
final class Pieces {
  /** A stretch shorter than this may be an artefact of the searches' resolution. */
  private static final double SHORTEST = 10 * LevelRange.RESOLUTION;

  /** How far the line may be from a parabola, as a share of the curve's width: under a pixel. */
  private static final double DEVIATION = 5e-5;

  /** A smaller step between two pieces is rounding. */
  private static final double SMALLEST_JUMP = 1e-6;

  /** Unproven pieces have small steps where a search has not yet found the piece between them. */
  private static final double SMALLEST_UNPROVEN_JUMP = 0.005;

  private static final int MOST_SEGMENTS = 200;

  private Pieces() {}

  /**
   * Joins stretches in rising α into pieces that run from 0 to the height without a gap.
   *
   * @param sign −1 to turn a cost back into a profit, and otherwise 1
   */
  static List<Piece> join(
      List<GradedStretch> stretches, double height, List<Double> kinks, int sign) {
    List<GradedStretch> kept = new ArrayList<>();
    for (GradedStretch next : stretches) {
      GradedStretch last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last != null && last.levels().to() == 0 && next.cost().matches(0, last.cost().at(0))) {
        // Level 0 was solved alone, but the curve does not jump there.
        kept.set(0, next);
      } else if (last != null
          && (next.levels().length() < SHORTEST
              || (last.proof() == next.proof() && last.cost().isSame(next.cost())))) {
        // A sliver, or the same formula again, lengthens the last piece.
        kept.set(kept.size() - 1, new GradedStretch(next.levels(), last.cost(), last.proof()));
      } else {
        kept.add(next);
      }
    }
    List<Piece> pieces = new ArrayList<>();
    double from = 0;
    for (int k = 0; k < kept.size(); k++) {
      double to = k == kept.size() - 1 ? height : exactLevel(kept.get(k).levels().to(), kinks);
      Quadratic cost = kept.get(k).cost().tidied();
      pieces.add(
          new Piece(
              from, to, sign * cost.c0(), sign * cost.c1(), sign * cost.c2(), kept.get(k).proof()));
      from = to;
    }
    return pieces;
  }

  /** Returns the highest kink of the data or the fraction that a computed level stands for. */
  static double exactLevel(double alpha, List<Double> kinks) {
    return kinks.stream()
        .filter(
            kink -> !new LevelRange(Math.min(kink, alpha), Math.max(kink, alpha)).isWorthSolving())
        .reduce(Math::max)
        .orElseGet(() -> SimpleLevels.snapped(alpha));
  }

  /**
   * Raises each unproven stretch of the worst cost to the greatest value above it. The scenario
   * that reaches that value lies in every lower box too.
   */
  static List<GradedStretch> nested(List<GradedStretch> worst) {
    List<GradedStretch> raised = new ArrayList<>();
    double floor = Double.NEGATIVE_INFINITY;
    for (int k = worst.size() - 1; k >= 0; k--) {
      GradedStretch own = worst.get(k);
      LevelRange levels = own.levels();
      if (own.proof() == Proof.UNPROVEN
          && levels.hasLength()
          && floor > own.cost().at(levels.to())) {
        UpperEnvelope both = new UpperEnvelope(levels);
        both.add(new Stretch(levels, own.cost()));
        both.add(new Stretch(levels, Quadratic.constant(floor)));
        raised.addAll(0, GradedStretch.all(both.stretches(), Proof.UNPROVEN));
      } else {
        raised.add(0, own);
      }
      floor = Math.max(floor, own.cost().at(levels.from()));
    }
    return raised;
  }

  /**
   * Gives a formula the line by which it is drawn. Takes the width of the objective's range at α =
   * 0.
   */
  static TracedEnd withOutline(List<Piece> pieces, double width) {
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
