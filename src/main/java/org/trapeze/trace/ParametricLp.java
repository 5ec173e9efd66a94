package org.trapeze.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.result.Omission;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.trace.UpperEnvelope.Stretch;

/**
 * Traces the cheapest plan of all scenarios of one disjunct. That is a linear program whose costs
 * and bounds both move with α.
 *
 * <p><b>Method.</b> Solve a level that no piece covers yet, and extend its plan as far as it stays
 * feasible and optimal. Boxes are nested, so an infeasible level rules out all above it; the next
 * levels then close in on the last piece's end. Every piece is proven throughout, by {@link
 * Optimality}.
 *
 * <p><b>Cost.</b> About one solve a piece.
 */
final class ParametricLp {
  /**
   * A solve fails if its plan holds at that level alone. That can happen by chance, but more
   * failures than this mean that rounding is the cause.
   */
  static final int MOST_FAILURES = 20;

  /** Each try comes this many times nearer to where the feasible levels seem to end. */
  private static final double APPROACH = 1000;

  private final LinearBox box;
  private final UpperEnvelope pieces;
  private double infeasibleFrom = Double.POSITIVE_INFINITY;
  private int failures;

  /** Takes a box of one disjunct, with one cost on each route. */
  ParametricLp(LinearBox box) {
    this.box = box;
    pieces = new UpperEnvelope(box.levels());
  }

  /** Traces a box in one go. */
  static List<Stretch> cheapest(LinearBox box, Deadline deadline) {
    return new ParametricLp(box).trace(deadline);
  }

  LinearBox box() {
    return box;
  }

  /**
   * Returns the pieces up to the highest feasible level, or none if at most the lowest is feasible.
   * If time runs out, the next call goes on from there.
   */
  List<Stretch> trace(Deadline deadline) {
    NoFormulaException.requireTime(deadline);
    if (pieces.stretches().isEmpty()
        && BoxSolver.cheapest(box.at(box.levels().from()), deadline).isEmpty()) {
      return List.of();
    }
    while (true) {
      LevelRange possible = new LevelRange(0, infeasibleFrom);
      Optional<LevelRange> gap =
          pieces.firstGap().map(possible::intersection).filter(LevelRange::isWorthSolving);
      if (gap.isEmpty()) {
        return closedUp(pieces.stretches());
      }
      NoFormulaException.requireTime(deadline);
      boolean nearTheEnd = gap.get().to() == infeasibleFrom;
      double alpha = nearTheEnd ? justAboveStart(gap.get()) : anotherMiddle(gap.get(), failures);
      Optional<Stretch> piece =
          BoxSolver.cheapest(box.at(alpha), deadline).map(w -> extend(box, alpha, w, deadline));
      // Quantities balance within their slack, so an engine may accept a level that
      // lies a little above the end of its own plan.
      if (piece.isEmpty() || (nearTheEnd && !piece.get().levels().contains(alpha))) {
        infeasibleFrom = alpha;
      } else if (piece.get().levels().intersection(gap.get()).hasLength()) {
        pieces.add(piece.get());
      } else if (++failures > MOST_FAILURES) {
        throw new NoFormulaException(Omission.PRECISION);
      }
    }
  }

  /**
   * Gives each gap that is too short to solve in to the piece above it. The cost is continuous, and
   * a dearer disjunct would otherwise show through.
   */
  private List<Stretch> closedUp(List<Stretch> stretches) {
    List<Stretch> closed = new ArrayList<>();
    double covered = box.levels().from();
    for (Stretch next : stretches) {
      boolean apart = new LevelRange(covered, next.levels().from()).isWorthSolving();
      closed.add(apart ? next : next.on(covered, next.levels().to()));
      covered = next.levels().to();
    }
    return closed;
  }

  /** Returns a level in the middle half of the gap, and another after each failure. */
  static double anotherMiddle(LevelRange gap, int failures) {
    double share = 0.5 + Math.sin(failures) / 8;
    return SimpleLevels.genericNear(
        gap.from() + share * gap.length(), gap.length() / 8 / (1 + failures));
  }

  private static double justAboveStart(LevelRange gap) {
    double step = Math.max(gap.length() / APPROACH, 2 * LevelRange.RESOLUTION);
    return SimpleLevels.genericNear(gap.from() + step, step / 4);
  }

  private static Stretch extend(LinearBox box, double alpha, Witness witness, Deadline deadline) {
    LinearPlan plan = LinearPlan.cheapestOf(box, alpha, witness);
    return new Stretch(Optimality.of(plan, deadline), plan.cost());
  }
}
