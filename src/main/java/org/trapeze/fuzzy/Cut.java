package org.trapeze.fuzzy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.trapeze.Internal;

/**
 * One level, ready to cut many shapes. It holds α as a fraction where it is one, so that whole
 * corners are cut with a single rounding, and a level such as 1/3 gives whole ends where it should.
 */
@Internal
public final class Cut {
  /** Large enough for a level such as 0.9999999, where 1 − α in doubles would lose seven digits. */
  private static final long MAX_DENOMINATOR = 10_000_000_000L;

  /** What is left of a sum that should cancel, relative to its terms: a few roundings. */
  private static final double CANCELLATION = 1e-15;

  private static final Cut BOTTOM = new Cut(0);
  private static final Cut HALF = new Cut(0.5);
  private static final Cut TOP = new Cut(1);

  private final double alpha;
  private final double numerator;
  private final double denominator;
  private final boolean fromAbove;

  /** The straight piece of a shape that a level crosses. At a corner, both ends are that corner. */
  public record Edge(FuzzyShape.Corner lower, FuzzyShape.Corner upper) {}

  /** A division that has not been carried out, and so is not rounded. */
  public record Quotient(BigDecimal dividend, BigDecimal divisor) {}

  /** Prepares the level alpha, from 0 to 1. */
  public Cut(double alpha) {
    this(alpha, false);
  }

  private Cut(double alpha, boolean fromAbove) {
    requireLevel(alpha);
    this.fromAbove = fromAbove;
    this.alpha = alpha;
    Optional<Fraction> fraction = Fraction.near(alpha, 0, MAX_DENOMINATOR);
    numerator = fraction.isPresent() ? (double) fraction.get().numerator() : alpha;
    denominator = fraction.isPresent() ? (double) fraction.get().denominator() : 1;
  }

  /** Prepares a level, with one object for each of the levels that most corners have. */
  static Cut shared(double alpha) {
    return alpha == 0 ? BOTTOM : alpha == 0.5 ? HALF : alpha == 1 ? TOP : new Cut(alpha);
  }

  /** Prepares the limit of the levels just above alpha, which differs from alpha at a ledge. */
  public static Cut justAbove(double alpha) {
    return new Cut(alpha, true);
  }

  /** Refuses what is not a level. */
  public static void requireLevel(double alpha) {
    if (!(alpha >= 0 && alpha <= 1)) {
      throw new IllegalArgumentException(
          "a level must be from 0 to 1, not " + Decimals.exact(alpha));
    }
  }

  double alpha() {
    return alpha;
  }

  /** Walks inwards from a foot, and returns the first corner that reaches this level. */
  int firstReaching(List<FuzzyShape.Corner> corners, int foot, int step) {
    int k = foot;
    while (corners.get(k).degree() < alpha || (fromAbove && corners.get(k).degree() == alpha)) {
      k += step;
    }
    return k;
  }

  /** Returns the edge on which the lower end of the shape's cut lies. */
  public Edge lowEdge(FuzzyShape shape) {
    return edge(shape.corners(), 0, 1);
  }

  /** Returns the edge on which the upper end of the shape's cut lies. */
  public Edge highEdge(FuzzyShape shape) {
    List<FuzzyShape.Corner> corners = shape.corners();
    return edge(corners, corners.size() - 1, -1);
  }

  private Edge edge(List<FuzzyShape.Corner> corners, int foot, int step) {
    int k = firstReaching(corners, foot, step);
    FuzzyShape.Corner upper = corners.get(k);
    FuzzyShape.Corner lower = upper.degree() == alpha ? upper : corners.get(k - step);
    return new Edge(lower, lower.degree() == alpha ? lower : upper);
  }

  /** Returns exactly where this level crosses an edge that is not a single corner. */
  public Quotient crossing(Edge edge) {
    Cut lowerLevel = shared(edge.lower.degree());
    Cut upperLevel = shared(edge.upper.degree());
    BigDecimal toUpper = decimal(upperLevel.excessOver(this) * lowerLevel.denominator);
    BigDecimal toLower = decimal(excessOver(lowerLevel) * upperLevel.denominator);
    BigDecimal total = toUpper.add(toLower);
    return total.signum() == 0
        ? new Quotient(decimal(edge.upper.value()), BigDecimal.ONE)
        : new Quotient(
            decimal(edge.lower.value())
                .multiply(toUpper)
                .add(decimal(edge.upper.value()).multiply(toLower)),
            total);
  }

  private static BigDecimal decimal(double value) {
    return value == (double) (long) value
        ? BigDecimal.valueOf((long) value)
        : BigDecimal.valueOf(value);
  }

  /** Returns the lower end of the shape's cut, or throws if the level is above its height. */
  public double low(FuzzyShape shape) {
    return shape instanceof Trapezoid t ? between(t.t1(), t.t2()) : ((Polyline) shape).low(this);
  }

  /** Returns the upper end of the shape's cut, or throws if the level is above its height. */
  public double high(FuzzyShape shape) {
    return shape instanceof Trapezoid t ? between(t.t4(), t.t3()) : ((Polyline) shape).high(this);
  }

  /** Returns where this level crosses the edge from a foot at level 0 to a shoulder at level 1. */
  private double between(double foot, double shoulder) {
    if (numerator == 0) {
      return foot;
    }
    return numerator == denominator
        ? shoulder
        : weighted(foot, denominator - numerator, shoulder, numerator, denominator);
  }

  /** Returns where this level crosses the edge from a corner below it to a corner above it. */
  double between(double lower, Cut lowerLevel, double upper, Cut upperLevel) {
    // Both distances are multiplied by all three denominators, which makes them whole numbers.
    double toUpper = upperLevel.excessOver(this) * lowerLevel.denominator;
    double toLower = excessOver(lowerLevel) * upperLevel.denominator;
    return toUpper + toLower > 0
        ? weighted(lower, toUpper, upper, toLower, toUpper + toLower)
        : upper;
  }

  /** Returns the difference of the two levels, times both their denominators. */
  private double excessOver(Cut other) {
    return Math.max(0, numerator * other.denominator - other.numerator * denominator);
  }

  private static double weighted(
      double one, double oneWeight, double other, double otherWeight, double totalWeight) {
    if (one == other) {
      return one;
    }
    double first = one * oneWeight;
    double sum = first + other * otherWeight;
    double end = Math.abs(sum) <= CANCELLATION * Math.abs(first) ? 0 : sum / totalWeight;
    return Math.max(Math.min(one, other), Math.min(Math.max(one, other), end));
  }
}
