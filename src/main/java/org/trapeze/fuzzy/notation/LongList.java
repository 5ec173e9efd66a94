package org.trapeze.fuzzy.notation;

import java.util.List;
import java.util.Optional;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.Trapezoid;

/**
 * Reads a bare list of more than four numbers. If it rises, some authors mean a polygon and others
 * an intuitionistic number with its corners sorted, so the user must say which.
 */
final class LongList {
  private LongList() {}

  static Parsed read(NumberList list, NotationChoices choices) throws CellSyntaxException {
    if (list.rises() && list.polygonKind().isPresent()) {
      return rising(list, choices);
    }
    Optional<FuzzyNumber> halves = list.size() % 2 == 0 ? halves(list) : Optional.empty();
    if (halves.isPresent()) {
      return new Parsed.Value(halves.get());
    }
    NumberList corners = list.range(0, list.size() - 1);
    double last = list.values[list.size() - 1];
    if (list.size() == 5 && corners.rises() && last > 0 && last <= 1) {
      String meant = "(" + corners.listed() + "; " + Decimals.exact(last) + ")";
      throw CellSyntaxException.recognised(
          new Parsed.Refused("if the last number is a height, write " + meant));
    }
    throw new CellSyntaxException(noShape(list));
  }

  /** Returns whether a list with degrees after it is one that the user must call a polygon. */
  static boolean needsKeyword(NumberList list, NotationChoices choices) {
    return list.isBare()
        && list.size() > 4
        && list.polygonKind().isPresent()
        && list.rises()
        && !choices.has(NotationAnswer.POLYGON);
  }

  static Parsed askForPolygon(NumberList list) {
    return new Parsed.Refused(
        "a bare list of %s has several readings; if it is a polygon, write %s before its bracket"
            .formatted(list.size(), keyword(list)),
        List.of(NotationAnswer.POLYGON));
  }

  private static String keyword(NumberList list) {
    return list.polygonKind().orElseThrow().keyword();
  }

  /** Reads a list that has degrees or a second list beside it. */
  static FuzzyShape polygon(NumberList list) {
    if (list.polygonKind().isEmpty()) {
      throw new IllegalArgumentException(noShape(list));
    }
    return FuzzyShape.polygon(list.values);
  }

  private static String noShape(NumberList list) {
    if (list.polygonKind().isEmpty()) {
      return "a list has 1 to 6 corners, or 8, but this one has "
          + list.size()
          + "; give another shape its degrees, as in {5: 0, 10: 0.4, 16: 1, 26: 0}";
    }
    return "the corners are out of order: a list of "
        + list.size()
        + " must rise"
        + (list.size() == 5 ? "" : ", or its second half must enclose its first");
  }

  private static Optional<FuzzyNumber> halves(NumberList list) {
    int half = list.size() / 2;
    try {
      return Optional.of(
          new FuzzyNumber(list.range(0, half).shape(), list.range(half, list.size()).shape()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Parsed rising(NumberList list, NotationChoices choices) {
    FuzzyNumber polygon = FuzzyNumber.of(FuzzyShape.polygon(list.values));
    FuzzyNumber intuitionistic = interleaved(list);
    if (choices.has(NotationAnswer.POLYGON) || polygon.equals(intuitionistic)) {
      return new Parsed.Value(polygon);
    }
    if (choices.has(NotationAnswer.INTUITIONISTIC)) {
      return new Parsed.Value(intuitionistic);
    }
    return new Parsed.Refused(
        "it could mean the polygon %s(%s) or the intuitionistic number %s; write the one you mean"
            .formatted(keyword(list), list.listed(), Notation.print(intuitionistic)),
        List.of(NotationAnswer.INTUITIONISTIC, NotationAnswer.POLYGON));
  }

  /**
   * Takes sorted corners for an intuitionistic number. With t for membership and t′ for
   * non-membership, five are (t′1, t1, t2, t3, t′3), six are (t′1, t1, t2, t3, t4, t′4), and eight
   * are (t′1, t1, t′2, t2, t3, t′3, t4, t′4).
   */
  private static FuzzyNumber interleaved(NumberList list) {
    double[] v = list.values;
    return switch (v.length) {
      case 5 -> new FuzzyNumber(Trapezoid.of(v[1], v[2], v[3]), Trapezoid.of(v[0], v[2], v[4]));
      case 6 ->
          new FuzzyNumber(
              Trapezoid.of(v[1], v[2], v[3], v[4]), Trapezoid.of(v[0], v[2], v[3], v[5]));
      default ->
          new FuzzyNumber(
              Trapezoid.of(v[1], v[3], v[4], v[6]), Trapezoid.of(v[0], v[2], v[5], v[7]));
    };
  }
}
