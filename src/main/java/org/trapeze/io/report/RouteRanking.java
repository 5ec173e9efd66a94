package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Datum;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.Proof;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.RouteUse;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedFlows;
import org.trapeze.wording.FormulaText;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Terms;

/** Tells the routes that matter from the rest, by how optimal plans use them on one curve. */
public final class RouteRanking {
  private static final List<RouteUse> ORDER =
      List.of(RouteUse.ALWAYS, RouteUse.SOMETIMES, RouteUse.UNDECIDED, RouteUse.NEVER);

  private final List<Level.Feasible> levels;
  private final Reading<Double> height;
  private final Optional<TracedFlows> traced;

  /** Ranks by the curve's traced exact envelope, or else by those of its levels. */
  public RouteRanking(Result result, Curve curve) {
    levels =
        result.feasibleLevels(curve).stream()
            .filter(level -> level.exactFlows().isPresent())
            .toList();
    height = ReadOuts.of(result, curve).heightReading();
    traced = result.trace(curve).flatMap(Trace::exactFlows);
  }

  /**
   * Returns the route's degree: the level above which no optimal plan was found to use it. Without
   * a trace that is the highest solved level, and is marked as interpolated.
   */
  public Optional<Reading<Double>> usedUpTo(Route route) {
    if (traced.isPresent()) {
      OptionalDouble level = traced.get().usedUpTo(route.source(), route.destination());
      return level.stream().mapToObj(alpha -> reading(alpha, !traced.get().refined())).findFirst();
    }
    for (int k = levels.size() - 1; k >= 0; k--) {
      Level.Feasible level = levels.get(k);
      if (level.exactFlows().orElseThrow().range(route.source(), route.destination()).max().value()
          > 0) {
        return Optional.of(
            reading(level.alpha(), height.interpolated() || level.alpha() < height.value()));
      }
    }
    return Optional.empty();
  }

  private static Reading<Double> reading(double alpha, boolean interpolated) {
    return new Reading<>(alpha, Proof.PROVEN, interpolated);
  }

  /** Returns the routes by their use at the level, then by degree, and then by greatest amount. */
  public List<Route> ranked(LevelRow level, List<Route> routes) {
    record Rank(Route route, int use, double degree, double amount) {}
    return routes.stream()
        .map(route -> new RouteFlow(level, route))
        .map(
            flow ->
                new Rank(
                    flow.route(),
                    ORDER.indexOf(flow.use()),
                    usedUpTo(flow.route()).map(Reading::value).orElse(-1.0),
                    flow.exact().map(range -> range.max().value()).orElse(0.0)))
        .sorted(
            Comparator.comparingInt(Rank::use)
                .thenComparingDouble(rank -> -rank.degree)
                .thenComparingDouble(rank -> -rank.amount))
        .map(Rank::route)
        .toList();
  }

  /** Writes a degree. Without a trace it is only known to reach a solved level. */
  Datum degree(Route route, Numerals numerals) {
    String doubt = traced.isPresent() ? "≈ " : "≥ ";
    return usedUpTo(route)
        .map(
            degree ->
                Datum.text(
                    (degree.interpolated() ? doubt : endsBelow(route) ? "< " : "")
                        + level(degree.value(), numerals)))
        .orElse(Datum.BLANK);
  }

  private boolean endsBelow(Route route) {
    return traced
        .filter(flows -> flows.refined() && Terms.isUnusedAtItsLimit(flows, route))
        .isPresent();
  }

  /** A page has 21/34 rather than 0.617647. The window sorts the column, so it has decimals. */
  private static String level(double alpha, Numerals numerals) {
    String decimal = numerals.number(alpha);
    return numerals == SCREEN || decimal.length() <= "0.625".length()
        ? decimal
        : FormulaText.PAGE.level(alpha);
  }

  /** Explains a column of these routes' degrees, if any has a mark. */
  List<String> notes(List<Route> routes) {
    boolean exact =
        routes.stream().flatMap(route -> usedUpTo(route).stream()).noneMatch(Reading::interpolated);
    if (exact) {
      return routes.stream().anyMatch(this::endsBelow)
          ? List.of(
              "< The route is used at every level below this one, where its amount falls to 0.")
          : List.of();
    }
    return List.of(
        traced.isPresent()
            ? "≈ Not exact: the envelope is not refined to the end."
            : "≥ The route is used at this solved level, and perhaps above it.");
  }
}
