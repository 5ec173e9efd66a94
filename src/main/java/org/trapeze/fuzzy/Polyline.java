package org.trapeze.fuzzy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every shape that is not a trapezoid of height 1. {@link PolylineCorners} checks the corners and
 * puts them in a normal form.
 */
final class Polyline implements FuzzyShape {
  private final List<Corner> corners;

  /** Each corner's degree as a fraction, so that whole corners are cut with a single rounding. */
  private final Cut[] degrees;

  private final double height;

  Polyline(List<Corner> corners) {
    this.corners = List.copyOf(corners);
    degrees = corners.stream().map(corner -> Cut.shared(corner.degree())).toArray(Cut[]::new);
    height = corners.stream().mapToDouble(Corner::degree).max().orElseThrow();
  }

  @Override
  public List<Corner> corners() {
    return corners;
  }

  @Override
  public double height() {
    return height;
  }

  @Override
  public Interval support() {
    return new Interval(corners.get(0).value(), corners.get(corners.size() - 1).value());
  }

  @Override
  public Interval core() {
    return cut(height);
  }

  @Override
  public Interval cut(double alpha) {
    Cut cut = new Cut(alpha);
    return new Interval(low(cut), high(cut));
  }

  double low(Cut cut) {
    return end(cut, 0, 1);
  }

  double high(Cut cut) {
    return end(cut, corners.size() - 1, -1);
  }

  /** Walks inwards from a foot to the first point that reaches the level. */
  private double end(Cut cut, int foot, int step) {
    if (cut.alpha() > height) {
      throw new IllegalArgumentException(
          "there is no cut at "
              + Decimals.exact(cut.alpha())
              + ", above the height "
              + Decimals.exact(height));
    }
    int k = cut.firstReaching(corners, foot, step);
    Corner upper = corners.get(k);
    return upper.degree() == cut.alpha()
        ? upper.value()
        : cut.between(corners.get(k - step).value(), degrees[k - step], upper.value(), degrees[k]);
  }

  @Override
  public double degreeOf(double value) {
    double degree = 0;
    for (int k = 0; k < corners.size(); k++) {
      Corner right = corners.get(k);
      if (right.value() == value) {
        // A vertical edge has several corners at one value, and the highest counts.
        degree = Math.max(degree, right.degree());
      } else if (k > 0 && corners.get(k - 1).value() < value && value < right.value()) {
        Corner left = corners.get(k - 1);
        double share = (value - left.value()) / (right.value() - left.value());
        return Math.min(height, left.degree() + share * (right.degree() - left.degree()));
      }
    }
    return degree;
  }

  @Override
  public List<Slice> slices() {
    List<Slice> slices = new ArrayList<>();
    for (double alpha : corners.stream().map(Corner::degree).distinct().sorted().toList()) {
      Interval cut = cut(alpha);
      Slice slice = new Slice(alpha, cut.low(), cut.high());
      slices.add(slice);
      Slice above = alpha < height ? pastLedges(slice) : slice;
      if (!above.equals(slice)) {
        slices.add(above);
      }
    }
    return List.copyOf(slices);
  }

  /** Moves each end of a slice below the height to the inner end of a ledge at its level. */
  private Slice pastLedges(Slice slice) {
    double low = slice.low();
    double high = slice.high();
    for (int k = 0; corners.get(k).degree() <= slice.alpha(); k++) {
      low = Math.max(low, corners.get(k).value());
    }
    for (int k = corners.size() - 1; corners.get(k).degree() <= slice.alpha(); k--) {
      high = Math.min(high, corners.get(k).value());
    }
    return new Slice(slice.alpha(), low, high);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polyline polyline && corners.equals(polyline.corners);
  }

  @Override
  public int hashCode() {
    return corners.hashCode();
  }

  @Override
  public String toString() {
    return "Polyline" + corners;
  }
}
