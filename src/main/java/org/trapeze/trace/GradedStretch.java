package org.trapeze.trace;

import java.util.List;
import org.trapeze.result.End;
import org.trapeze.result.Proof;
import org.trapeze.trace.UpperEnvelope.Stretch;

/** A stretch of a cost curve with its proof, before it is joined to its neighbours. */
record GradedStretch(LevelRange levels, Quadratic cost, Proof proof) {
  static List<GradedStretch> all(List<Stretch> stretches, Proof proof) {
    return stretches.stream()
        .map(found -> new GradedStretch(found.levels(), found.cost(), proof))
        .toList();
  }

  /** Returns the stretch that is α = 0 alone. */
  static GradedStretch atZero(End end) {
    return new GradedStretch(
        new LevelRange(0, 0), Quadratic.constant(end.value()), Proof.of(end.proven()));
  }
}
