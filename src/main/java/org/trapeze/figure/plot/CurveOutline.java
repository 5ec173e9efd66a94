package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.result.Outline;
import org.trapeze.result.Side;

/**
 * The nested ranges of one quantity on one curve, from any source.
 *
 * @param curve µ or ν
 * @param slices the levels that were solved, in rising α, which are dotted and can be picked
 * @param low the line of the least values, in rising α; a jump is two points at one level
 * @param high the line of the greatest values, likewise
 * @param ceiling the level that the curve cannot pass, which is its height if the lines reach it
 * @param accuracy how far the lines can be trusted between the slices
 */
record CurveOutline(
    Curve curve,
    List<Slice> slices,
    List<Outline.Point> low,
    List<Outline.Point> high,
    double ceiling,
    Accuracy accuracy) {
  /** What is known of the lines between the solved levels, from the best to the worst. */
  enum Accuracy {
    EXACT,
    INTERPOLATED,
    UNPROVEN
  }

  /**
   * One end of a slice. An unproven end whose gap is not known has its value as its bound.
   *
   * @param unmetDemand what the plan behind it leaves unmet, if the end is a cost or a profit
   */
  record SliceEnd(double value, double bound, boolean proven, double unmetDemand) {
    static SliceEnd at(double value, boolean proven) {
      return new SliceEnd(value, value, proven, 0);
    }
  }

  /** The range at one level. */
  record Slice(double alpha, SliceEnd low, SliceEnd high) {
    static Slice of(double alpha, double low, double high, boolean proven) {
      return new Slice(alpha, SliceEnd.at(low, proven), SliceEnd.at(high, proven));
    }

    SliceEnd end(Side side) {
      return side == Side.MIN ? low : high;
    }
  }

  /** Joins at least one slice by straight lines. */
  static CurveOutline through(Curve curve, List<Slice> slices, double ceiling, Accuracy accuracy) {
    return new CurveOutline(
        curve,
        slices,
        line(slices, Side.MIN, SliceEnd::value),
        line(slices, Side.MAX, SliceEnd::value),
        ceiling,
        accuracy);
  }

  private static List<Outline.Point> line(
      List<Slice> slices, Side side, ToDoubleFunction<SliceEnd> which) {
    return slices.stream()
        .map(s -> new Outline.Point(s.alpha(), which.applyAsDouble(s.end(side))))
        .toList();
  }

  private List<Outline.Point> bounds(Side side) {
    return line(slices, side, SliceEnd::bound);
  }

  double lowestLevel() {
    return low.get(0).alpha();
  }

  double highestLevel() {
    return low.get(low.size() - 1).alpha();
  }

  /** Returns whether it has one and the same value at every level. */
  boolean isSingleValue() {
    return Stream.concat(low.stream(), high.stream())
        .allMatch(point -> point.value() == low.get(0).value());
  }

  Point2D point(double value, double alpha) {
    return new Point2D(value, curve.degreeAt(alpha));
  }

  Point2D pointAt(Side side, double alpha) {
    return point(new Outline(side == Side.MIN ? low : high).at(alpha), alpha);
  }

  /** Returns one side's line from the lowest level to the highest. */
  List<Point2D> points(Side side) {
    return (side == Side.MIN ? low : high).stream().map(p -> point(p.value(), p.alpha())).toList();
  }

  /** Returns one point for each slice. */
  List<Point2D> slicePoints(Side side, ToDoubleFunction<SliceEnd> which) {
    return slices.stream().map(s -> point(which.applyAsDouble(s.end(side)), s.alpha())).toList();
  }

  /** Returns the points up the left side and down the right. */
  List<Point2D> polygon() {
    return upAndDown(points(Side.MIN), points(Side.MAX));
  }

  static List<Point2D> upAndDown(List<Point2D> up, List<Point2D> down) {
    List<Point2D> points = new ArrayList<>(down);
    Collections.reverse(points);
    points.addAll(0, up);
    return points;
  }

  /** Returns every value and every finite bound. */
  DoubleStream values() {
    return Stream.of(low, high, bounds(Side.MIN), bounds(Side.MAX))
        .flatMap(List::stream)
        .mapToDouble(Outline.Point::value)
        .filter(Double::isFinite);
  }

  /**
   * Returns the highest level whose range holds the value. It is a range where ends are unproven,
   * and beyond the levels that were computed.
   */
  Interval levelOf(double value) {
    OptionalDouble reached = reach(value, low, high);
    boolean open =
        slices.stream().anyMatch(slice -> !slice.low().proven() || !slice.high().proven());
    OptionalDouble allowed = open ? reach(value, bounds(Side.MIN), bounds(Side.MAX)) : reached;
    double least = reached.orElse(0);
    double most = allowed.orElse(lowestLevel());
    return new Interval(
        least, Math.max(least, allowed.isPresent() && most == highestLevel() ? ceiling : most));
  }

  private static OptionalDouble reach(
      double value, List<Outline.Point> low, List<Outline.Point> high) {
    double level = Math.min(reach(value, low, Side.MIN), reach(value, high, Side.MAX));
    return level < 0 ? OptionalDouble.empty() : OptionalDouble.of(level);
  }

  /** Returns the level at which one side's line passes the value, or −1 if it starts beyond. */
  private static double reach(double value, List<Outline.Point> line, Side side) {
    for (int k = 0; k < line.size(); k++) {
      Outline.Point above = line.get(k);
      if (side.isBeyond(value, above.value())) {
        if (k == 0) {
          return -1;
        }
        Outline.Point below = line.get(k - 1);
        double share =
            Double.isFinite(below.value())
                ? (value - below.value()) / (above.value() - below.value())
                : 1;
        return below.alpha() + share * (above.alpha() - below.alpha());
      }
    }
    return line.get(line.size() - 1).alpha();
  }
}
