package org.trapeze.fuzzy.notation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.Degrees;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.FuzzyShape.Slice;
import org.trapeze.fuzzy.Interval;

/**
 * Prints a number that is not trapezoidal. It takes the shortest spelling that gives exactly the
 * same shape, and a polyline if there is no other.
 */
final class ShapePrinter {
  private ShapePrinter() {}

  static String print(FuzzyNumber number) {
    FuzzyShape inner = number.membershipShape();
    FuzzyShape outer = number.nonMembershipShape();
    Optional<NumberList> innerList = list(inner);
    String membership =
        innerList.map(list -> text(list, inner.height(), 1)).orElseGet(() -> polyline(inner));
    if (!number.isIntuitionistic()) {
      return membership;
    }
    double leastNu = Degrees.complement(outer.height());
    Optional<NumberList> outerList = list(outer).filter(list -> givesHeight(leastNu, number));
    if (innerList.isEmpty() || outerList.isEmpty()) {
      return membership + polyline(outer);
    }
    String corners = text(innerList.get(), 1, 1);
    return corners.equals(text(outerList.get(), 1, 1))
        ? "<%s; %s>".formatted(corners, NumberList.bare(inner.height(), leastNu).listed())
        : membership + text(outerList.get(), leastNu, 0);
  }

  /** A height with all 17 digits may not come back from the degree of non-membership. */
  private static boolean givesHeight(double leastNu, FuzzyNumber number) {
    double height = number.nonMembershipShape().height();
    return Degrees.complement(leastNu) == height
        && Degrees.outerHeight(number.membershipShape().height(), leastNu) == height;
  }

  /** Returns the triangle, trapezoid or polygon that gives the shape at the shape's height. */
  private static Optional<NumberList> list(FuzzyShape shape) {
    Interval foot = shape.support();
    Interval top = shape.core();
    Interval half = shape.cut(shape.height() / 2);
    List<Slice> slices = shape.slices();
    Slice ledge = slices.get(slices.size() - 2);
    double a = foot.low();
    double b = top.low();
    double c = top.high();
    double d = foot.high();
    return Stream.of(
            NumberList.bare(a, b, d),
            NumberList.bare(a, b, c, d),
            new NumberList(NumberList.Kind.PENT, a, half.low(), b, half.high(), d),
            new NumberList(NumberList.Kind.HEX, a, half.low(), b, c, half.high(), d),
            new NumberList(
                NumberList.Kind.OCT,
                a,
                half.low(),
                ledge.low(),
                b,
                c,
                ledge.high(),
                half.high(),
                d))
        .filter(list -> list.rises() && list.shape().withHeight(shape.height()).equals(shape))
        .findFirst();
  }

  /** Prints the list, with the degree after it unless that is the usual one. */
  private static String text(NumberList list, double degree, double usual) {
    return (list.isBare() ? "" : list.kind.keyword())
        + "("
        + list.listed()
        + (degree == usual ? "" : "; " + Decimals.exact(degree))
        + ")";
  }

  private static String polyline(FuzzyShape shape) {
    return shape.corners().stream()
        .map(corner -> Decimals.exact(corner.value()) + ": " + Decimals.exact(corner.degree()))
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
