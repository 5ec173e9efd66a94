package org.trapeze.sweep;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.problem.Box;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Omission;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;

/** The outer and exact flows of one box so far. One thread adds to them, and any may read. */
final class LevelFlows {
  private final Box box;

  private volatile @Nullable Outer outer;
  private volatile @Nullable Omission outerFailure;
  private volatile @Nullable ExactFlows exact;

  /** The search for the exact flows, while it is paused. */
  private volatile @Nullable FlowEnvelope paused;

  /** The exact flows of the next lower and the next higher level, to start the search from. */
  private Optional<ExactFlows> wider = Optional.empty();

  private Optional<ExactFlows> narrower = Optional.empty();

  /** Outer flows, with the values of the objective that they were found for. */
  private record Outer(OuterFlows flows, double min, double max) {
    boolean fits(Range range) {
      return Tolerance.same(min, range.min().value()) && Tolerance.same(max, range.max().value());
    }
  }

  LevelFlows(Box box) {
    this.box = box;
  }

  /** Returns the outer flows, if they were found for the values of this range. */
  Optional<OuterFlows> outerFor(Range range) {
    return Optional.ofNullable(outer)
        .filter(found -> found.fits(range))
        .map(Outer::flows)
        .map(flows -> new OuterFlows(flows.min(), flows.max(), flows.proven() && range.proven()));
  }

  /** Returns why the engine gave no outer flows, if more time would not help. */
  Optional<Omission> outerFailure() {
    return Optional.ofNullable(outerFailure);
  }

  Optional<ExactFlows> exact() {
    return Optional.ofNullable(exact);
  }

  boolean canFindOuter(Range range) {
    return outerFailure == null && outerFor(range).isEmpty();
  }

  boolean canFindMoreExact() {
    return exact == null || paused != null;
  }

  void findOuter(Engine engine, Range range, Deadline deadline) {
    // The flows depend on the values alone, and stay right if those are proven later.
    Range values =
        new Range(End.provenBy(range.min().witness()), End.provenBy(range.max().witness()));
    OuterFlowsAnswer answer = engine.findOuterFlows(box, values, deadline);
    answer
        .found()
        .ifPresent(flows -> outer = new Outer(flows, range.min().value(), range.max().value()));
    if (answer instanceof OuterFlowsAnswer.Missing missing) {
      outerFailure =
          switch (missing) {
            case OUT_OF_TIME -> null;
            case PRECISION -> Omission.PRECISION;
            case SOLVER_FAILED -> Omission.SOLVER_FAILURE;
          };
    }
  }

  /** Notes the exact flows of its neighbours, which save about a quarter of its own search. */
  void startBetween(Optional<ExactFlows> lowerLevel, Optional<ExactFlows> higherLevel) {
    wider = lowerLevel;
    narrower = higherLevel;
  }

  private void takeFromNeighbours(FlowEnvelope envelope) {
    narrower.ifPresent(flows -> flows.ends().map(End::witness).distinct().forEach(envelope::offer));
    for (int route = 0; wider.isPresent() && route < envelope.routes(); route++) {
      Range range = wider.get().range(route);
      envelope.limit(route, Side.MIN, range.min().bound());
      envelope.limit(route, Side.MAX, range.max().bound());
    }
    startBetween(Optional.empty(), Optional.empty());
  }

  void findExact(Engine engine, Range range, Deadline deadline) {
    FlowEnvelope envelope = paused == null ? new FlowEnvelope(box, range.min().witness()) : paused;
    paused = envelope;
    envelope.offer(range.max().witness());
    outerFor(range).filter(OuterFlows::proven).ifPresent(envelope::limit);
    takeFromNeighbours(envelope);
    try {
      if (envelope.hasOpenEnds()) {
        engine.exactFlows(box, envelope, deadline);
      }
    } finally {
      exact = envelope.toFlows();
    }
    paused = envelope.hasOpenEnds() && deadline.hasPassed() ? envelope : null;
  }

  /** Marks the outer flows as unproven, and drops the exact ones, which they may have bounded. */
  void doubtOuter() {
    Outer found = Objects.requireNonNull(outer);
    outer =
        new Outer(
            new OuterFlows(found.flows().min(), found.flows().max(), false),
            found.min(),
            found.max());
    forgetExact();
  }

  /** Drops exact flows that may have been bounded by the outer flows of a refuted proof. */
  void forgetExactUnlessOuterFit(Range range) {
    if (outer != null && !outer.fits(range)) {
      forgetExact();
    }
  }

  private void forgetExact() {
    exact = null;
    paused = null;
  }
}
