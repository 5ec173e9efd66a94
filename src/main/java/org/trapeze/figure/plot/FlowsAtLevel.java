package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Route;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Proof;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.RouteUse;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedFlows;
import org.trapeze.wording.Terms;

/**
 * What each route may carry at one level. That is the level asked for if it was solved or traced,
 * and otherwise the nearest that has flows. The level's name says which it is.
 */
record FlowsAtLevel(Curve curve, double alpha, Optional<Envelope> exact, Optional<Envelope> outer)
    implements HeatMap.Values {
  /** One envelope of every route. The caveat says why its values are not exact, if they are not. */
  record Envelope(Function<Route, Amounts> amounts, Optional<String> caveat) {}

  /** One route's range, and what that says of its use by optimal plans. */
  record Amounts(double least, double most, boolean proven, RouteUse use) {}

  /** Takes a result in which some level has flows. */
  static FlowsAtLevel of(Result result, double alpha) {
    Curve curve =
        result.problem().curves().stream()
            .filter(one -> result.feasibleLevels(one).stream().anyMatch(FlowsAtLevel::hasFlows))
            .findFirst()
            .orElseThrow();
    Level.Feasible nearest =
        result.feasibleLevels(curve).stream()
            .filter(FlowsAtLevel::hasFlows)
            .min(Comparator.comparingDouble(level -> Math.abs(level.alpha() - alpha)))
            .orElseThrow();
    Optional<Trace> trace =
        result.trace(curve).filter(t -> nearest.alpha() != alpha && alpha <= t.height());
    Optional<TracedFlows> exact = trace.flatMap(Trace::exactFlows);
    Optional<TracedFlows> outer = trace.flatMap(Trace::outerFlows);
    if ((nearest.exactFlows().isPresent() ? exact : outer)
        .filter(TracedFlows::refined)
        .isPresent()) {
      return new FlowsAtLevel(
          curve, alpha, exact.map(f -> traced(f, alpha)), outer.map(f -> traced(f, alpha)));
    }
    return new FlowsAtLevel(
        curve,
        nearest.alpha(),
        nearest.exactFlows().map(FlowsAtLevel::solved),
        nearest.outerFlows().map(FlowsAtLevel::solved));
  }

  static boolean hasFlows(Level.Feasible level) {
    return level.outerFlows().isPresent() || level.exactFlows().isPresent();
  }

  private static Envelope solved(ExactFlows flows) {
    return new Envelope(
        route -> {
          Range range = flows.range(route.source(), route.destination());
          return new Amounts(
              range.min().value(),
              range.max().value(),
              range.proven(),
              flows.use(route.source(), route.destination()));
        },
        Optional.of("unproven").filter(word -> !flows.proven()));
  }

  private static Envelope solved(OuterFlows flows) {
    return new Envelope(
        r ->
            new Amounts(
                flows.min().get(r.source(), r.destination()),
                flows.max().get(r.source(), r.destination()),
                flows.proven(),
                RouteUse.UNDECIDED),
        Optional.of("unproven").filter(word -> !flows.proven()));
  }

  private static Envelope traced(TracedFlows flows, double alpha) {
    return new Envelope(
        route -> {
          double least = flows.outline(route.source(), route.destination(), Side.MIN).at(alpha);
          double most = flows.outline(route.source(), route.destination(), Side.MAX).at(alpha);
          RouteUse unlessAlways = most > 0 ? RouteUse.SOMETIMES : RouteUse.NEVER;
          return new Amounts(
              least,
              most,
              flows.proof() != Proof.UNPROVEN,
              least > 0 ? RouteUse.ALWAYS : unlessAlways);
        },
        Optional.of(flows.proof() == Proof.UNPROVEN ? "unproven" : "interpolated"));
  }

  private Envelope leading() {
    return exact.or(() -> outer).orElseThrow();
  }

  String levelName() {
    return "α = " + SCREEN.number(alpha) + (curve == Curve.MEMBERSHIP ? "" : " of ν");
  }

  Optional<RouteUse> use(Route route) {
    return exact.map(envelope -> envelope.amounts().apply(route).use());
  }

  /** Returns whether the route's range is a single amount. */
  boolean isFixed(Route route) {
    Amounts amounts = leading().amounts().apply(route);
    return Tolerance.same(amounts.least(), amounts.most());
  }

  @Override
  public String name() {
    return (exact.isPresent() ? "Most in an optimal plan" : "Most in the outer envelope")
        + leading().caveat().map(word -> " (" + word + ")").orElse("")
        + " at "
        + levelName();
  }

  @Override
  public double at(Route route) {
    return leading().amounts().apply(route).most();
  }

  @Override
  public boolean isAlwaysUsed(Route route) {
    return use(route).equals(Optional.of(RouteUse.ALWAYS));
  }

  @Override
  public Optional<String> note() {
    return exact.isPresent() ? Optional.empty() : Optional.of(Footnotes.OUTER_ENVELOPE);
  }

  @Override
  public List<String> describe(Route route) {
    List<String> lines = new ArrayList<>();
    lines.add("At " + levelName() + use(route).map(use -> ", " + Terms.use(use)).orElse(""));
    exact.ifPresent(envelope -> lines.add("In an optimal plan: " + range(envelope, route)));
    outer.ifPresent(envelope -> lines.add("Outer, a looser range: " + range(envelope, route)));
    return lines;
  }

  private static String range(Envelope envelope, Route route) {
    Amounts amounts = envelope.amounts().apply(route);
    return Terms.flagged(SCREEN.range(amounts.least(), amounts.most()), amounts.proven());
  }
}
