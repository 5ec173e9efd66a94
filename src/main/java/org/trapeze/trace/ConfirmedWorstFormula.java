package org.trapeze.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.Box;
import org.trapeze.result.End;
import org.trapeze.result.Omission;
import org.trapeze.result.Witness;
import org.trapeze.result.WitnessCheck;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.CostSubproblem;
import org.trapeze.trace.UpperEnvelope.Stretch;

/**
 * Traces the worst cost over a short range of feasible levels, where no search can cover them all.
 *
 * <p><b>Method.</b> Each expensive scenario is extended as far as its plan stays optimal, and the
 * curve is the upper envelope of those, so a scenario reaches every point of it. Then the worst
 * cost is proven at the levels that the {@link Confirmation} asks for, and any more expensive
 * scenario that turns up is extended too.
 *
 * <p><b>Cost.</b> Two or three proofs a piece. Each starts from the envelope's own scenario.
 */
final class ConfirmedWorstFormula {
  private final LinearBox box;
  private final UpperEnvelope envelope;
  private final Confirmation confirmation;

  /** The worst costs of a sweep's levels, and those of them that are not yet extended. */
  private final Map<Double, End> seen = new HashMap<>();

  private final NavigableMap<Double, End> offered = new TreeMap<>();

  /** Takes a box that has only the high costs. */
  ConfirmedWorstFormula(LinearBox box) {
    this.box = box;
    envelope = new UpperEnvelope(box.levels());
    confirmation = new Confirmation(envelope);
  }

  /** Notes the worst cost that a sweep has found at a level, if that is one of these. */
  void offer(double alpha, End worst) {
    // The lowest level may lie under a ledge, where the box is wider.
    boolean inside =
        (alpha == 0 ? box.levels().from() == 0 : box.levels().from() < alpha)
            && alpha <= box.levels().to();
    if (inside && isNews(seen.put(alpha, worst), worst)) {
      offered.put(alpha, worst);
    }
  }

  private static boolean isNews(@Nullable End before, End now) {
    return before == null || before.value() != now.value() || before.proven() != now.proven();
  }

  /** Returns the pieces, each with its proof so far. */
  List<GradedStretch> pieces() {
    return confirmation.pieces();
  }

  private void extend(double alpha, Witness witness, Deadline deadline) {
    LinearPlan plan = LinearPlan.of(box, alpha, witness);
    envelope.add(new Stretch(Optimality.of(plan, deadline), plan.cost(), plan));
  }

  /** Gives every level a scenario: those that were offered, and then the engine's quickest. */
  void cover(Deadline deadline) {
    while (!offered.isEmpty()) {
      NoFormulaException.requireTime(deadline);
      double alpha = offered.firstKey();
      End worst = offered.firstEntry().getValue();
      extend(alpha, worst.witness(), deadline);
      if (worst.proven()) {
        confirmation.add(alpha, worst.value(), true);
      }
      offered.remove(alpha);
    }
    int failures = 0;
    for (Optional<LevelRange> gap = gap(); gap.isPresent(); gap = gap()) {
      NoFormulaException.requireTime(deadline);
      double alpha = ParametricLp.anotherMiddle(gap.get(), failures);
      CostSubproblem level = new CostSubproblem(box.at(alpha));
      if (BoxSolver.best(level, deadline).isPresent()) {
        extend(alpha, BoxSolver.bracketWorst(level, deadline).witness(), deadline);
      }
      if (gap().equals(gap) && ++failures > ParametricLp.MOST_FAILURES) {
        throw new NoFormulaException(Omission.PRECISION);
      }
    }
  }

  boolean isCovered() {
    return gap().isEmpty();
  }

  boolean hasOffers() {
    return !offered.isEmpty();
  }

  boolean isFinished() {
    return confirmation.nextLevel().isEmpty();
  }

  private Optional<LevelRange> gap() {
    return envelope.firstGap();
  }

  /** Searches until every piece is confirmed or the deadline passes. */
  void confirm(Deadline deadline) {
    for (Optional<Double> next = confirmation.nextLevel();
        next.isPresent();
        next = confirmation.nextLevel()) {
      if (deadline.hasPassed()) {
        return;
      }
      search(next.get(), deadline);
    }
  }

  private void search(double alpha, Deadline deadline) {
    CostSubproblem level = new CostSubproblem(box.at(alpha));
    Optional<End> known = reached(alpha, level.box());
    if (known.isEmpty() && BoxSolver.best(level, deadline).isEmpty()) {
      confirmation.add(alpha, Double.NEGATIVE_INFINITY, false);
      return;
    }
    End worst =
        known
            .map(start -> BoxSolver.worst(level, start, deadline))
            .orElseGet(() -> BoxSolver.worst(level, deadline));
    if (known.filter(start -> start.witness().equals(worst.witness())).isEmpty()) {
      extend(alpha, worst.witness(), deadline);
    }
    if (worst.proven() || !deadline.hasPassed()) {
      confirmation.add(alpha, worst.value(), worst.proven());
    }
  }

  /** Returns the envelope's scenario at the level, if that passes the witness check. */
  private Optional<End> reached(double alpha, Box level) {
    return envelope.stretches().stream()
        .filter(piece -> alpha <= piece.levels().to())
        .findFirst()
        .map(Stretch::plan)
        .map(plan -> plan.at(alpha, level))
        .filter(witness -> WitnessCheck.faultOf(witness, level).isEmpty())
        .map(witness -> new End(witness.objective(), Double.POSITIVE_INFINITY, witness));
  }
}
