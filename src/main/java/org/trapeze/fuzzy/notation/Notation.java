package org.trapeze.fuzzy.notation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Trapezoid;

/** Reads and prints one cell by itself. {@link Conventions} reads a cell as part of a table. */
public final class Notation {
  /** How a forbidden route is printed. */
  public static final String FORBIDDEN = "M";

  private static final Pattern GROUPED =
      Pattern.compile("\\h*[-−]?[1-9]\\d{0,2}((\\h\\d{3}){1,9}|(,\\d{3}){2,9})(\\.\\d+)?\\h*");
  private static final Pattern GROUP_MARK = Pattern.compile("[\\h,]");

  private Notation() {}

  /** Reads the text with no other cell to settle a doubt. */
  public static Parsed parse(String text) {
    return Conventions.of(List.of(text), Dialect.TYPED).parse(text);
  }

  /**
   * Reads the text as one real number, such as 0.5 or 1/3, if that is what it is. Since one number
   * is wanted, 52 500 and 1,234,567 are no lists of corners.
   */
  public static OptionalDouble crisp(String text) {
    return parse(GROUPED.matcher(text).matches() ? GROUP_MARK.matcher(text).replaceAll("") : text)
                instanceof Parsed.Value value
            && value.number().isCrisp()
        ? OptionalDouble.of(value.number().middle())
        : OptionalDouble.empty();
  }

  /** Returns whether the text means the same in every table. */
  public static boolean standsAlone(String text) {
    List<Parse> candidates = CandidateParses.of(text, Dialect.TYPED, NotationChoices.NONE);
    return candidates.size() == 1
        && NumberFormatHint.ORDINARY.containsAll(candidates.get(0).hints());
  }

  /** Returns text that reads back as exactly this number, whatever the cells around it hold. */
  public static String print(FuzzyNumber number) {
    if (number.isCrisp()) {
      String text = Decimals.exact(number.middle());
      return SpreadsheetDamage.typedAs(text).isPresent() ? "[" + text + "]" : text;
    }
    if (!number.isTrapezoidal()) {
      return ShapePrinter.print(number);
    }
    Trapezoid inner = number.membership();
    Trapezoid outer = number.nonMembership();
    if (!number.isIntuitionistic()) {
      return print(List.of(NumberList.bare(fewestCorners(inner))));
    }
    boolean triangles = outer.t2() == outer.t3();
    return print(
        List.of(
            NumberList.bare(corners(inner, triangles)),
            NumberList.bare(corners(outer, triangles))));
  }

  /** Prints one list of corners, or the two lists of an intuitionistic number. */
  static String print(List<NumberList> parts) {
    String text = parts.stream().map(NumberList::listed).collect(Collectors.joining("; "));
    if (parts.size() > 1 || parts.get(0).size() > 2) {
      return "(" + text + ")";
    }
    return parts.get(0).size() == 2 ? "[" + text + "]" : text;
  }

  /** Returns the shortest list of corners that {@link Trapezoid#of} turns into this shape. */
  public static double[] fewestCorners(Trapezoid shape) {
    if (shape.t1() == shape.t4()) {
      return new double[] {shape.t1()};
    }
    return shape.t1() == shape.t2() && shape.t3() == shape.t4()
        ? new double[] {shape.t1(), shape.t4()}
        : corners(shape, shape.t2() == shape.t3());
  }

  private static double[] corners(Trapezoid shape, boolean triangle) {
    return triangle
        ? new double[] {shape.t1(), shape.t2(), shape.t4()}
        : new double[] {shape.t1(), shape.t2(), shape.t3(), shape.t4()};
  }
}
