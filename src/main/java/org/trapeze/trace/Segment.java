package org.trapeze.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.trace.Sampler.Sample;

/** Two solved levels, with the ends that are not yet refined between them. */
final class Segment {
  /** A jump lies between two levels about this far apart. */
  private static final double JUMP_STEP = 1e-7;

  /** A segment this short is not split again. */
  static final double SHORTEST = 2.5 * JUMP_STEP;

  /** An end seems to jump if a part of a segment has this many times its share of the step. */
  private static final double ABRUPT = 1.7;

  /**
   * Guesses at a jump may advance very slowly, so after this many in a row the segment is divided
   * evenly.
   */
  private static final int MOST_GUESSES = 3;

  /** A curved end does not share its step evenly among the parts, so there are a few more. */
  private static final double SPARE_PARTS = 1.05;

  /** The share of its length by which a segment's division may move to a short decimal. */
  private static final double LEEWAY = 0.02;

  private static final int NONE = -1;

  private final int[] ends;
  private final Solved lower;
  private final Solved upper;

  /** An end that seems to jump here or must be located, or none. */
  private final int abrupt;

  private final int guessesBefore;

  /** A solved level, with a value for each of a segment's ends. */
  private static final class Solved {
    final double alpha;
    final double[] values;
    final IntToDoubleFunction holdsUpTo;

    Solved(double alpha, double[] values, IntToDoubleFunction holdsUpTo) {
      this.alpha = alpha;
      this.values = values;
      this.holdsUpTo = holdsUpTo;
    }

    Solved(double alpha, Sample sample) {
      this(alpha, sample.values(), sample.holdsUpTo());
    }

    Solved only(int[] positions) {
      return new Solved(
          alpha, Arrays.stream(positions).mapToDouble(k -> values[k]).toArray(), holdsUpTo);
    }
  }

  private Segment(int[] ends, Solved lower, Solved upper, int abrupt, int guessesBefore) {
    this.ends = ends;
    this.lower = lower;
    this.upper = upper;
    this.abrupt = abrupt;
    this.guessesBefore = guessesBefore;
  }

  /**
   * Returns the segment between two levels that are solved for all ends, unless all are refined.
   */
  static Optional<Segment> between(
      double from, Sample lower, double to, Sample upper, Sampler sampler, double[] tolerances) {
    int[] all = IntStream.range(0, sampler.ends()).toArray();
    return new Segment(all, new Solved(from, lower), new Solved(to, upper), NONE, 0)
        .unrefined(null, sampler, tolerances);
  }

  /** Returns a short decimal just above a level, for the far side of a jump there. */
  static double justAbove(double alpha) {
    double scale = Math.rint(1 / JUMP_STEP);
    return Math.ceil(alpha * scale + 0.5) / scale;
  }

  double from() {
    return lower.alpha;
  }

  int[] ends() {
    return ends;
  }

  /** Returns the values of its ends at the lower level. */
  double[] outerValues() {
    return lower.values;
  }

  private double length() {
    return upper.alpha - lower.alpha;
  }

  /** Returns by how much the k-th of its ends moves. */
  private double step(int k) {
    return Math.abs(upper.values[k] - lower.values[k]);
  }

  /**
   * Returns the level to solve next. Where an end seems to jump, that is the level up to which its
   * witness holds, and then one just above. Otherwise it divides the segment so that an end that
   * moves steadily needs the fewest levels in all.
   */
  double nextLevel(double[] tolerances) {
    double guess = abrupt == NONE ? Double.NaN : lower.holdsUpTo.applyAsDouble(abrupt);
    if (guess < upper.alpha + JUMP_STEP) {
      double level =
          SimpleLevels.atOrJustBelow(Math.min(guess, upper.alpha - JUMP_STEP), JUMP_STEP);
      return level < from() + JUMP_STEP ? justAbove(from()) : level;
    }
    double steps =
        IntStream.range(0, ends.length)
            .mapToDouble(k -> step(k) / tolerances[ends[k]])
            .max()
            .orElseThrow();

    double parts = Math.max(2, Math.ceil(SPARE_PARTS * steps));
    return SimpleLevels.genericNear(
        from() + length() * Math.floor(parts / 2) / parts, LEEWAY * length());
  }

  /**
   * Returns whether a level within it has each end between that end's two values. Otherwise
   * rounding has swamped the ends, and refining would chase noise for ever.
   */
  boolean encloses(Sample sample, double[] tolerances) {
    return IntStream.range(0, ends.length)
        .allMatch(
            k -> {
              double value = sample.values()[ends[k]];
              double detour =
                  Math.abs(value - lower.values[k]) + Math.abs(value - upper.values[k]) - step(k);
              return detour <= tolerances[ends[k]] / 2;
            });
  }

  /**
   * Returns the parts below and above a newly solved level on which some end is not yet refined.
   */
  List<Segment> splitAt(double alpha, Sample sample, Sampler sampler, double[] tolerances) {
    Solved middle = new Solved(alpha, sample).only(ends);
    int guesses = abrupt == NONE ? 0 : guessesBefore + 1;
    return Stream.of(
            new Segment(ends, lower, middle, NONE, guesses),
            new Segment(ends, middle, upper, NONE, guesses))
        .flatMap(part -> part.unrefined(this, sampler, tolerances).stream())
        .toList();
  }

  /** Returns this segment for only those ends that need more levels on it, if there are any. */
  private Optional<Segment> unrefined(
      @Nullable Segment whole, Sampler sampler, double[] tolerances) {
    IntPredicate toLocate = k -> sampler.mustLocate(ends[k], lower.values[k], upper.values[k]);
    int[] open =
        IntStream.range(0, ends.length)
            .filter(toLocate.or(k -> step(k) > tolerances[ends[k]]))
            .toArray();
    if (open.length == 0 || length() <= SHORTEST) {
      return Optional.empty();
    }
    IntPredicate jumps =
        k -> whole != null && step(k) / length() > ABRUPT * whole.step(k) / whole.length();
    int suspect =
        guessesBefore >= MOST_GUESSES
            ? NONE
            : Arrays.stream(open)
                .filter(toLocate.or(jumps))
                .map(k -> ends[k])
                .findFirst()
                .orElse(NONE);
    int[] openEnds = Arrays.stream(open).map(k -> ends[k]).toArray();
    return Optional.of(
        new Segment(openEnds, lower.only(open), upper.only(open), suspect, guessesBefore));
  }
}
