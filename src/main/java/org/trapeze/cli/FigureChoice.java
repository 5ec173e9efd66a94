package org.trapeze.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.wording.Terms;
import picocli.CommandLine.ITypeConverter;

/** The figure that {@code --figure} names, with the route or the plan that follows the name. */
record FigureChoice(Kind kind, Optional<Route> route, Optional<PlanKind> plan) {
  static final FigureChoice COST = new FigureChoice(Kind.COST, Optional.empty(), Optional.empty());

  /** What is drawn. */
  enum Kind {
    COST,
    SHORTFALL,
    ROUTES,
    COMPARE,
    DRIVERS,
    PLAN,
    PLAN_COST
  }

  boolean isMatrix() {
    return kind == Kind.ROUTES && route.isEmpty();
  }

  boolean isOfPlan() {
    return kind == Kind.PLAN || kind == Kind.PLAN_COST;
  }

  boolean needsFlows() {
    return kind == Kind.ROUTES || route.isPresent();
  }

  /** Says why this figure cannot be drawn for the problem. */
  Optional<String> refusal(Problem problem, SweepOptions options) {
    if (needsFlows() && !problem.objective().hasFlows()) {
      return Optional.of(Terms.NO_RATIO_FLOWS + "; use cost or compare");
    }
    if (needsFlows() && options.flows() == Flows.NONE) {
      return Optional.of("routes cannot be drawn with --flows none");
    }
    if (needsFlows() && options.flows().definedFor(problem) == Flows.NONE) {
      return Optional.of("the outer envelope is defined for plain tables only; use --flows exact");
    }
    return route
        .filter(r -> !problem.routes().contains(r))
        .map(r -> "there is no route " + typed(r) + "; " + howRoutesAreCounted(problem));
  }

  private static String howRoutesAreCounted(Problem problem) {
    if (!problem.network().isListed()) {
      return "the sources run from 1 to "
          + problem.sources().size()
          + " and the destinations from 1 to "
          + problem.destinations().size();
    }
    Optional<String> example =
        problem.routes().stream()
            .findFirst()
            .map(r -> ", so " + typed(r) + " is the route " + Terms.route(problem, r));
    return "I counts the sources and then the depots, and J the destinations and then the depots"
        + example.orElse("");
  }

  private static String typed(Route route) {
    return (route.source() + 1) + "," + (route.destination() + 1);
  }

  /** Reads the option's value. */
  static final class Converter implements ITypeConverter<FigureChoice> {
    private static final Pattern OF_ROUTE =
        Pattern.compile("(route|compare):(\\d{1,9}),(\\d{1,9})");

    @Override
    public FigureChoice convert(String text) {
      String name = text.toLowerCase(Locale.ROOT).replaceAll(" *([:,]) *", "$1");
      for (Kind kind : Kind.values()) {
        String own = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        if (name.equals(own)) {
          return new FigureChoice(kind, Optional.empty(), Optional.empty());
        }
        for (PlanKind plan :
            List.of(PlanKind.PLAUSIBLE, PlanKind.EXPECTED, PlanKind.CAUTIOUS, PlanKind.SAFEST)) {
          if (own.startsWith("plan") && name.equalsIgnoreCase(own + ":" + plan)) {
            return new FigureChoice(kind, Optional.empty(), Optional.of(plan));
          }
        }
      }
      Matcher match = OF_ROUTE.matcher(name);
      if (!match.matches()) {
        throw OptionValues.refusal(
            text,
            "is not one of cost, shortfall, routes, route:I,J, compare, compare:I,J, drivers, plan, plan-cost, plan:safest, plan:expected, plan:cautious");
      }
      Route route =
          new Route(Integer.parseInt(match.group(2)) - 1, Integer.parseInt(match.group(3)) - 1);
      if (route.source() < 0 || route.destination() < 0) {
        throw OptionValues.refusal(text, "is no route, since routes are counted from 1");
      }
      return new FigureChoice(
          match.group(1).equals("route") ? Kind.ROUTES : Kind.COMPARE,
          Optional.of(route),
          Optional.empty());
    }
  }
}
