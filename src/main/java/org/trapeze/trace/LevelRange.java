package org.trapeze.trace;

/** The levels from one to another. There are none if the ends are out of order. */
record LevelRange(double from, double to) {
  /** Levels this close are one. A shorter piece of a curve goes to its neighbour. */
  static final double RESOLUTION = 1e-9;

  double length() {
    return to - from;
  }

  /** Returns whether it is longer than the resolution. */
  boolean hasLength() {
    return length() > RESOLUTION;
  }

  /** Returns whether it has levels that are clearly apart from both of its ends. */
  boolean isWorthSolving() {
    return length() > 4 * RESOLUTION;
  }

  /** Returns whether the level lies in it, to within the resolution. */
  boolean contains(double alpha) {
    return from - RESOLUTION <= alpha && alpha <= to + RESOLUTION;
  }

  LevelRange intersection(LevelRange other) {
    return new LevelRange(Math.max(from, other.from), Math.min(to, other.to));
  }

  /** Returns the part on which the function is not negative. One as small as the noise is 0. */
  LevelRange whereNotNegative(Linear function, double noise) {
    if (function.at(from) >= -noise && function.at(to) >= -noise) {
      return this;
    }
    if (Math.abs(function.slope()) <= noise) {
      return new LevelRange(1, 0);
    }
    double root = -function.constant() / function.slope();
    return function.slope() > 0
        ? new LevelRange(Math.max(from, root), to)
        : new LevelRange(from, Math.min(to, root));
  }

  /** Returns a level near the middle at which nothing special is likely to happen. */
  double genericMiddle() {
    return SimpleLevels.genericNear(from + length() / 2, length() / 8);
  }
}
