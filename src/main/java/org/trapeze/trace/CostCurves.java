package org.trapeze.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.result.Omission;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.CostSubproblem;
import org.trapeze.sweep.ShortfallSearch;
import org.trapeze.trace.UpperEnvelope.Stretch;

/**
 * The best and the worst cost of one curve, from kink to kink of the data.
 *
 * <p>Laying it out traces the best cost, which also gives the height, and the worst cost where that
 * can be {@linkplain ProvenWorstFormula proven throughout}. The other levels are cut into parts,
 * which are still to be covered and {@linkplain ConfirmedWorstFormula confirmed}.
 */
final class CostCurves {
  /** The parts into which the levels from 0 to 1 are cut. Each has its ends and middle proven. */
  private static final int PARTS = 16;

  private final List<Double> kinks;
  private final Function<LevelRange, LinearBox> boxes;

  /**
   * From here up, the worst scenario of a network is usually its tightest, so those levels are
   * proven apart.
   */
  private final DoubleSupplier safeLevel;

  private final List<GradedStretch> best = new ArrayList<>();

  /** The worst cost in rising α, some of it from the parts. */
  private final List<Supplier<List<GradedStretch>>> worst = new ArrayList<>();

  private final List<ConfirmedWorstFormula> parts = new ArrayList<>();

  /** The kink above the levels that are being traced, and their programs once begun. */
  private int nextKink = 1;

  private List<ParametricLp> programs = List.of();

  CostCurves(Problem problem, Curve curve, BalanceRule rule) {
    kinks = problem.kinks(curve);
    safeLevel =
        () ->
            problem.isNetwork()
                ? new ShortfallSearch(problem, curve, Deadline.none()).safeLevel().orElse(1)
                : 1;
    boxes = levels -> LinearBox.of(problem, curve, levels, rule);
  }

  /** Returns whether the best cost is traced, and the worst is proven or cut into parts. */
  boolean isLaidOut() {
    return nextKink == kinks.size();
  }

  /** Works up from kink to kink. If time runs out, the next call goes on with the best cost. */
  void layOut(Deadline deadline) {
    while (!isLaidOut()) {
      LevelRange levels = new LevelRange(kinks.get(nextKink - 1), kinks.get(nextKink));
      boolean feasible = !levels.isWorthSolving() || layOut(boxes.apply(levels), deadline);
      nextKink = feasible ? nextKink + 1 : kinks.size();
      programs = List.of();
    }
  }

  /** Returns whether some level above the box's lowest is feasible. */
  private boolean layOut(LinearBox box, Deadline deadline) {
    if (programs.isEmpty()) {
      programs =
          box.pinned(Side.MIN, Parameter.COST, Parameter.PENALTY).disjuncts().stream()
              .map(ParametricLp::new)
              .toList();
    }
    UpperEnvelope negated = new UpperEnvelope(box.levels());
    for (ParametricLp program : programs) {
      List<Stretch> pieces = program.trace(deadline);
      pieces.forEach(piece -> negated.add(piece.negated()));
      if (pieces.isEmpty()
          && best.isEmpty()
          && BoxSolver.cheapest(program.box().at(0), deadline).isPresent()) {
        solveZero(box, deadline);
      }
    }
    List<Stretch> cheapest = negated.stretches().stream().map(Stretch::negated).toList();
    if (cheapest.isEmpty()) {
      return false;
    }
    double top = Pieces.exactLevel(cheapest.get(cheapest.size() - 1).levels().to(), kinks);
    LinearBox high = box.pinned(Side.MAX, Parameter.COST, Parameter.PENALTY);
    double safe = Math.max(box.levels().from(), Math.min(top, safeLevel.getAsDouble()));
    LevelRange below = new LevelRange(box.levels().from(), safe);
    LevelRange above = new LevelRange(safe, top);
    List<LevelRange> ranges =
        below.isWorthSolving() && above.isWorthSolving()
            ? List.of(below, above)
            : List.of(new LevelRange(box.levels().from(), top));
    // Time may run out in a proof, so nothing is kept before all are done.
    List<Optional<List<Stretch>>> proofs =
        ranges.stream().map(levels -> ProvenWorstFormula.of(high.on(levels), deadline)).toList();
    for (int k = 0; k < ranges.size(); k++) {
      beginWorst(high.on(ranges.get(k)), proofs.get(k));
    }
    best.addAll(GradedStretch.all(cheapest, Proof.PROVEN));
    return true;
  }

  /** A disjunct that is feasible at α = 0 alone can make the curve jump there. */
  private void solveZero(LinearBox box, Deadline deadline) {
    Range range =
        BoxSolver.range(new CostSubproblem(box.at(0)), deadline)
            .orElseThrow(() -> new NoFormulaException(Omission.PRECISION));
    best.add(GradedStretch.atZero(range.min()));
    worst.add(() -> List.of(GradedStretch.atZero(range.max())));
  }

  private void beginWorst(LinearBox box, Optional<List<Stretch>> proven) {
    if (proven.isPresent()) {
      worst.add(() -> GradedStretch.all(proven.get(), Proof.PROVEN));
      return;
    }
    for (int k = 0; k < PARTS; k++) {
      LevelRange levels =
          box.levels().intersection(new LevelRange((double) k / PARTS, (k + 1.0) / PARTS));
      if (levels.isWorthSolving()) {
        ConfirmedWorstFormula part = new ConfirmedWorstFormula(box.on(levels));
        worst.add(part::pieces);
        parts.add(0, part);
      }
    }
  }

  /** Returns the parts, the highest first, since narrow boxes are the easy ones. */
  List<ConfirmedWorstFormula> parts() {
    return parts;
  }

  private double height() {
    return Pieces.exactLevel(best.get(best.size() - 1).levels().to(), kinks);
  }

  /** Returns the formulas so far, once they cover all feasible levels and there are some. */
  Optional<Trace> toTrace(boolean profit) {
    if (!isLaidOut()
        || best.isEmpty()
        || !parts.stream().allMatch(ConfirmedWorstFormula::isCovered)) {
      return Optional.empty();
    }
    List<GradedStretch> allWorst = worst.stream().flatMap(part -> part.get().stream()).toList();
    List<Piece> bestPieces = Pieces.join(best, height(), kinks, profit ? -1 : 1);
    List<Piece> worstPieces =
        Pieces.join(Pieces.nested(allWorst), height(), kinks, profit ? -1 : 1);
    double width = Math.abs(worstPieces.get(0).at(0) - bestPieces.get(0).at(0));
    TracedEnd bestEnd = Pieces.withOutline(bestPieces, width);
    TracedEnd worstEnd = Pieces.withOutline(worstPieces, width);
    return Optional.of(
        profit ? new Trace(height(), worstEnd, bestEnd) : new Trace(height(), bestEnd, worstEnd));
  }
}
