package org.trapeze.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.WholeQuantities;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.NameList;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.Side;

/** Says why no scenario of a box counts. */
@Internal
public final class InfeasibilityCause {

  private static final int DIGITS = 10;

  private InfeasibilityCause() {}

  /** Says why a level is infeasible, which it must be. */
  public static String of(Problem problem, Curve curve, double alpha, BalanceRule rule) {
    double height = problem.height(curve);
    if (alpha <= height) {
      return of(problem, Box.cut(problem, curve, alpha, rule));
    }
    String name =
        problem.nameOfFirst(number -> number.shapeOf(curve).height() == height).orElseThrow();
    return curve == Curve.MEMBERSHIP
        ? name + " has no value with a membership above " + text(height)
        : name + " has no value with a non-membership below " + text(1 - height);
  }

  /** Says why a box of the problem is infeasible, which it must be. */
  public static String of(Problem problem, Box box) {
    if (!box.isPriced() && box.rule() != BalanceRule.EITHER) {
      if (box.loosest().surplus() < 0) {
        return compared(
            "total supply is at most ",
            box.high().totalSupply(),
            ", but total demand is at least ",
            box.low().totalDemand());
      }
      if (box.rule() == BalanceRule.BALANCED && box.tightest().surplus() > 0) {
        return compared(
            "total supply is at least ",
            box.low().totalSupply(),
            ", but total demand is at most ",
            box.high().totalDemand());
      }
    }
    for (int route = 0;
        box.low().has(Parameter.MINIMUM) && route < box.network().routes();
        route++) {
      double minimum = box.low().get(Parameter.MINIMUM, route);
      if (Side.MAX.passes(minimum, box.high().get(Parameter.CAPACITY, route))) {
        return compared(
            problem.nameOf(Parameter.MINIMUM, route) + " is ",
            minimum,
            ", but the capacity is at most ",
            box.high().get(Parameter.CAPACITY, route));
      }
    }
    WholeQuantities quantities = WholeQuantities.of(box);
    List<Disjunct> sides =
        box.disjuncts().contains(Disjunct.BALANCED)
            ? List.of(Disjunct.SURPLUS, Disjunct.SHORTAGE)
            : box.disjuncts();
    List<String> causes =
        sides.stream()
            .flatMap(side -> cause(problem, box, quantities, side).stream())
            .distinct()
            .toList();
    if (causes.isEmpty()) {
      return cause(problem, box, quantities, Disjunct.BALANCED).orElse("the routes leave no plan");
    }
    boolean allClosed =
        Arrays.stream(box.lowCosts().toArray()).allMatch(c -> c == RouteTable.FORBIDDEN);
    return allClosed
        ? "every route is forbidden, so "
            + causes.get(0).substring(0, causes.get(0).lastIndexOf(':'))
        : String.join("; and ", causes);
  }

  /**
   * Names the smaller side of the cut that empties a disjunct: the places that get too little, or
   * those that are left with too much.
   */
  private static Optional<String> cause(
      Problem problem, Box box, WholeQuantities quantities, Disjunct disjunct) {
    Circulation circulation = new Circulation(box.network(), disjunct);
    return quantities
        .overflow(disjunct, Deadline.none())
        .map(
            cut -> {
              boolean starved = !cut.starved().get(circulation.hub());
              return describe(
                  problem, box, circulation, starved ? cut.starved() : cut.stranded(), starved);
            });
  }

  private static String describe(
      Problem problem, Box box, Circulation circulation, BitSet side, boolean starved) {
    Set<Integer> places = new TreeSet<>();
    double needed = 0;
    boolean minimums = false;
    for (int arc : circulation.crossing(side, /* entering= */ !starved, box.low())) {
      if (circulation.least(arc, box.low()) > 0) {
        needed += circulation.least(arc, box.low());
        places.add(circulation.placeAt(starved ? circulation.tail(arc) : circulation.head(arc)));
        minimums |= circulation.kind(arc) == Circulation.Kind.ROUTE;
      }
    }
    int[] relieving = circulation.crossing(side, /* entering= */ starved, box.low());
    double offered =
        Arrays.stream(relieving).mapToDouble(arc -> circulation.most(arc, box.high())).sum();
    String who =
        NameList.of(places.stream().filter(place -> place >= 0).map(problem::sourceName).toList());
    String need =
        minimums
            ? (starved
                ? "with the minimums of the routes, the need"
                : "with the minimums of the routes, what must leave")
            : starved ? "the demand" : "the supply";
    return who
        + (starved ? " cannot be served: " : " cannot ship everything: ")
        + (relieving.length > 0 || minimums
            ? compared(
                need + " is at least ",
                needed,
                ", but the open routes can " + (starved ? "bring" : "take") + " at most ",
                offered)
            : "no open route leads " + (starved ? "there" : "away"));
  }

  /** Shows enough digits to tell the two numbers apart. */
  private static String compared(String first, double one, String second, double other) {
    boolean alike = text(one).equals(text(other));
    return first
        + (alike ? Decimals.exact(one) : text(one))
        + second
        + (alike ? Decimals.exact(other) : text(other));
  }

  private static String text(double value) {
    return Decimals.rounded(value, DIGITS);
  }
}
