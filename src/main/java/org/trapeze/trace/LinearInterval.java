package org.trapeze.trace;

import java.util.List;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.FuzzyShape.Slice;
import org.trapeze.result.Side;

/** An interval whose ends are linear in α. */
record LinearInterval(Linear low, Linear high) {
  static final LinearInterval FREE = point(Linear.ZERO);

  /** Returns the shape's cuts just above a level, as they run up to its next kink. */
  static LinearInterval above(FuzzyShape shape, double alpha) {
    List<Slice> slices = shape.slices();
    int next = 1;
    while (slices.get(next).alpha() <= alpha) {
      next++;
    }
    Slice lower = slices.get(next - 1);
    Slice upper = slices.get(next);
    return new LinearInterval(
        Linear.through(lower.alpha(), lower.low(), upper.alpha(), upper.low()),
        Linear.through(lower.alpha(), lower.high(), upper.alpha(), upper.high()));
  }

  static LinearInterval point(Linear value) {
    return new LinearInterval(value, value);
  }

  Linear end(Side side) {
    return side == Side.MIN ? low : high;
  }

  boolean isPoint() {
    return low.equals(high);
  }

  LinearInterval negated() {
    return new LinearInterval(high.times(-1), low.times(-1));
  }
}
