package org.trapeze.fuzzy.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.FuzzyShape.Corner;
import org.trapeze.fuzzy.Trapezoid;

/** One list of numbers in a cell. The cell {@code pent(1, 2, 4, 7, 9; 0.8)} has two parts. */
final class NumberList {
  /** What the cell calls the list. */
  enum Kind {
    /** Nothing: they are corners, or degrees. */
    BARE(0),
    PENT(5),
    HEX(6),
    OCT(8),
    /** A middle, or the two ends of a core, and then the left and right spreads. */
    LR(0),
    /** Values and their degrees in turn. */
    POLYLINE(0);

    /** How many corners a polygon has, and 0 for the other kinds. */
    final int corners;

    Kind(int corners) {
      this.corners = corners;
    }

    String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  final Kind kind;
  final double[] values;

  NumberList(Kind kind, double... values) {
    this.kind = kind;
    this.values = values;
  }

  static NumberList bare(double... values) {
    return new NumberList(Kind.BARE, values);
  }

  int size() {
    return values.length;
  }

  boolean isBare() {
    return kind == Kind.BARE;
  }

  /** Returns the polygon that has as many corners as this list, if there is one. */
  Optional<Kind> polygonKind() {
    return Arrays.stream(Kind.values()).filter(other -> other.corners == size()).findFirst();
  }

  boolean rises() {
    return IntStream.range(1, size()).allMatch(k -> values[k - 1] <= values[k]);
  }

  /** Returns whether every number is from 0 to 1. */
  boolean couldBeDegrees() {
    return isBare() && Arrays.stream(values).allMatch(value -> value >= 0 && value <= 1);
  }

  /** Returns the bare list of the numbers from one position up to, but without, another. */
  NumberList range(int from, int to) {
    return bare(Arrays.copyOfRange(values, from, to));
  }

  /**
   * Returns the shape that the list describes.
   *
   * @throws IllegalArgumentException with the cause, if there is none
   */
  FuzzyShape shape() {
    if (kind.corners > 0 && kind.corners != size()) {
      throw new IllegalArgumentException(
          kind.keyword() + " takes " + kind.corners + " corners, but this one has " + size());
    }
    return switch (kind) {
      case BARE -> Trapezoid.of(values);
      case PENT, HEX, OCT -> FuzzyShape.polygon(values);
      case LR -> FuzzyShape.spreads(values);
      case POLYLINE -> FuzzyShape.polyline(corners());
    };
  }

  private List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (int k = 0; k < size(); k += 2) {
      corners.add(new Corner(values[k], values[k + 1]));
    }
    return corners;
  }

  /** Returns the numbers with commas between them, and no brackets. */
  String listed() {
    return Arrays.stream(values).mapToObj(Decimals::exact).collect(Collectors.joining(", "));
  }
}
