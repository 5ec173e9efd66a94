package org.trapeze.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trapeze.io.report.LevelRow;
import org.trapeze.io.report.RouteFlow;
import org.trapeze.io.report.RouteRanking;
import org.trapeze.io.report.Routes;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.RouteUse;
import org.trapeze.result.Side;

/**
 * What the list of routes is sorted and filtered by.
 *
 * @param degree the highest level at which an optimal plan uses the route, or −1 if none does
 * @param amount the most that it carries: in the exact envelope, or failing that in the outer
 */
record RouteFacts(
    Route route, String source, String destination, RouteUse use, double degree, double amount) {
  /** Returns the open routes at a level, those that matter most first. */
  static List<RouteFacts> ranked(Result result, LevelRow level) {
    Problem problem = result.problem();
    RouteRanking ranking = new RouteRanking(result, level.curve());
    List<RouteFacts> facts = new ArrayList<>();
    for (Route route : ranking.ranked(level, new Routes(problem).open())) {
      RouteFlow flow = new RouteFlow(level, route);
      facts.add(
          new RouteFacts(
              route,
              problem.sourceName(route.source()),
              problem.destinationName(route.destination()),
              flow.use(),
              ranking.usedUpTo(route).map(Reading::value).orElse(-1.0),
              flow.exact()
                  .map(range -> range.max().value())
                  .or(() -> flow.outer(Side.MAX))
                  .orElse(0.0)));
    }
    return facts;
  }

  /** Returns whether the name of one of its ends has the text, in any letter case. */
  boolean hasInName(String text) {
    String sought = text.strip().toLowerCase(Locale.ROOT);
    return Stream.of(source, destination)
        .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(sought));
  }

  /** Which uses pass. */
  enum UseFilter {
    ANY("All routes", EnumSet.allOf(RouteUse.class)),
    POSSIBLE("May be used", EnumSet.complementOf(EnumSet.of(RouteUse.NEVER))),
    ALWAYS("Always used", EnumSet.of(RouteUse.ALWAYS)),
    SOMETIMES("Sometimes used", EnumSet.of(RouteUse.SOMETIMES)),
    NEVER("Never used", EnumSet.of(RouteUse.NEVER)),
    UNDECIDED("Not yet decided", EnumSet.of(RouteUse.UNDECIDED));

    final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<RouteUse> uses;

    UseFilter(String title, Set<RouteUse> uses) {
      this.title = title;
      this.uses = uses;
    }

    boolean passes(RouteFacts route) {
      return uses.contains(route.use());
    }
  }

  /** The orders of the list of routes. Ties keep the order of their use. */
  enum Order {
    USE,
    DEGREE,
    AMOUNT,
    SOURCE,
    DESTINATION;

    /** Returns the order that a click on a heading asks for. */
    static Optional<Order> ofHeading(String heading) {
      return Optional.ofNullable(
          switch (heading) {
            case "From" -> SOURCE;
            case "To" -> DESTINATION;
            case "Used" -> USE;
            case "Up to α" -> DEGREE;
            default -> heading.endsWith("envelope") ? AMOUNT : null;
          });
    }

    /** Compares routes that are already ranked by their use. Greater numbers come first. */
    Comparator<RouteFacts> comparator() {
      return switch (this) {
        case USE -> Comparator.comparingInt(route -> 0);
        case DEGREE -> Comparator.comparingDouble(route -> -route.degree());
        case AMOUNT -> Comparator.comparingDouble(route -> -route.amount());
        case SOURCE -> Comparator.comparingInt(route -> route.route().source());
        case DESTINATION -> Comparator.comparingInt(route -> route.route().destination());
      };
    }
  }
}
