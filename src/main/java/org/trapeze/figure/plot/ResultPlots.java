package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Style;
import org.trapeze.fuzzy.Curve;
import org.trapeze.methods.Sample;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.wording.Terms;

/** Plots the objective or one route of a result, with whatever is laid over it. */
record ResultPlots(Result result, Overlays overlays) {
  /** An outer envelope more than so many times as wide would squeeze the exact one out of sight. */
  private static final double WIDEST_OUTER = 4;

  private static final double ROOM_PAST_EXACT = 1.5;

  CurvePlotBuilder objective() {
    CurvePair pair = ResultCurves.objective(result);
    CurvePlotBuilder builder = new CurvePlotBuilder().quantity(pair, true);
    builder.hoverLine("", pair, List.of());
    overlays
        .pinnedBeside(result)
        .ifPresent(
            earlier -> builder.reference(overlays.pinnedName(), ResultCurves.objective(earlier)));
    samples(builder, Sample::value);
    return builder;
  }

  /** Draws the exact envelope bold and filled, inside the thinner outline of the outer one. */
  CurvePlotBuilder route(Route route, boolean pickable) {
    CurvePlotBuilder builder = new CurvePlotBuilder();
    CurvePair exact = ResultCurves.exact(result, route);
    List<LegendEntry> entries = new ArrayList<>();
    for (CurveOutline outline : exact.outlines()) {
      LegendEntry entry =
          entry("Exact", outline.curve(), 2, outline.curve() == Curve.MEMBERSHIP ? 0.35 : 0.08);
      builder.curve(outline, entry.style(), List.of(entry));
      if (pickable) {
        builder.ends(outline, entry);
      }
      entries.add(entry);
    }
    builder.hoverLine("Exact", exact, List.copyOf(entries));
    entries.clear();
    CurvePair outer = outer(route);
    for (CurveOutline outline : outer.outlines()) {
      LegendEntry entry = entry("Outer", outline.curve(), exact.isEmpty() ? 2 : 1, 0);
      builder.curve(outline, entry.style(), List.of(entry));
      entries.add(entry);
    }
    builder.hoverLine("Outer", outer, entries);
    builder.reference(overlays.pinnedName(), pinnedFlow(route));
    samples(builder, sample -> sample.plan().amount(route.source(), route.destination()));
    return builder;
  }

  /**
   * Returns the axes that these routes share. They fit the exact envelope, and may cut off an outer
   * one that is much wider.
   */
  Extent scale(List<Route> routes) {
    double exact = most(routes, route -> ResultCurves.exact(result, route));
    double outer = mostOuter(routes);
    double own =
        exact > 0 && outer > WIDEST_OUTER * exact
            ? ROOM_PAST_EXACT * exact
            : Math.max(exact, outer);
    return CurvePlotBuilder.amountsUpTo(Math.max(own, most(routes, this::pinnedFlow)));
  }

  /**
   * Returns the amount that is proven at every level, if there is nothing else to draw beside it.
   */
  OptionalDouble onlyAmount(Route route) {
    double[] amounts = ResultCurves.exact(result, route).values().distinct().toArray();
    boolean alone =
        outer(route).isEmpty()
            && pinnedFlow(route).isEmpty()
            && result.status() != Result.Status.RUNNING;
    return alone && amounts.length == 1 ? OptionalDouble.of(amounts[0]) : OptionalDouble.empty();
  }

  private CurvePair outer(Route route) {
    boolean hidden =
        !overlays.outer()
            && result.allFeasibleLevels().stream()
                .anyMatch(level -> level.exactFlows().isPresent());
    return hidden ? new CurvePair(List.of()) : ResultCurves.outer(result, route);
  }

  double mostOuter(List<Route> routes) {
    return most(routes, this::outer);
  }

  /** Says what the reader of a route's plot must know of its lines. */
  List<String> notesOnLines(Route route) {
    CurvePair exact = ResultCurves.exact(result, route);
    CurvePair outer = outer(route);
    List<String> notes = new ArrayList<>();
    if (exact.accuracy() == outer.accuracy()) {
      Footnotes.onAccuracy(exact.accuracy(), "the envelopes are").ifPresent(notes::add);
    } else {
      Footnotes.onAccuracy(exact.accuracy(), "the exact envelope is").ifPresent(notes::add);
      Footnotes.onAccuracy(outer.accuracy(), "the outer envelope is").ifPresent(notes::add);
    }
    Footnotes.onAccuracy(pinnedFlow(route).accuracy(), overlays.pinnedName() + " is")
        .ifPresent(notes::add);
    if (!outer.isEmpty()) {
      notes.add(Footnotes.OUTER_ENVELOPE);
    }
    return notes;
  }

  private static double most(List<Route> routes, Function<Route, CurvePair> curves) {
    return routes.stream().map(curves).flatMapToDouble(CurvePair::values).max().orElse(0);
  }

  private static LegendEntry entry(String envelope, Curve curve, double width, double fill) {
    Style style = Style.line(CurvePlotBuilder.hueOf(curve), width, curve).filled(fill);
    return new LegendEntry(envelope + " " + Terms.symbol(curve), style);
  }

  private CurvePair pinnedFlow(Route route) {
    return overlays
        .pinnedBeside(result)
        .flatMap(
            earlier -> sameRoute(route, earlier.problem()).map(same -> envelope(earlier, same)))
        .orElse(new CurvePair(List.of()));
  }

  private static CurvePair envelope(Result result, Route route) {
    CurvePair exact = ResultCurves.exact(result, route);
    return exact.isEmpty() ? ResultCurves.outer(result, route) : exact;
  }

  private Optional<Route> sameRoute(Route route, Problem then) {
    Problem now = result.problem();
    int i = find(route.source(), now::sourceName, then::sourceName, then.network().rows());
    int j =
        find(
            route.destination(),
            now::destinationName,
            then::destinationName,
            then.network().columns());
    return i >= 0 && j >= 0 ? Optional.of(new Route(i, j)) : Optional.empty();
  }

  /**
   * Returns a place's row or column in the pinned problem, or −1. It goes by name, as they may have
   * moved.
   */
  private static int find(int index, IntFunction<String> now, IntFunction<String> then, int count) {
    return IntStream.concat(IntStream.of(index), IntStream.range(0, count))
        .filter(k -> k < count && then.apply(k).equals(now.apply(index)))
        .findFirst()
        .orElse(-1);
  }

  /**
   * Marks each sample at its µ, unless that is 0, and in an intuitionistic problem also at its ν.
   * Dark dots and pale crosses keep the two apart in greyscale.
   */
  private void samples(CurvePlotBuilder builder, ToDoubleFunction<Sample> value) {
    for (Curve curve : result.problem().curves()) {
      boolean member = curve == Curve.MEMBERSHIP;
      List<Point2D> points =
          overlays.samples().stream()
              .filter(sample -> !member || sample.membership() > 0)
              .map(
                  s ->
                      new Point2D(
                          value.applyAsDouble(s), member ? s.membership() : s.nonMembership()))
              .toList();
      if (!points.isEmpty()) {
        Style style =
            member
                ? Style.points(Hue.FOREGROUND, Style.Marker.SMALL_DOT)
                : Style.points(Hue.PINK, Style.Marker.SMALL_CROSS);
        builder.add(
            points, style, List.of(new LegendEntry("Samples at " + Terms.symbol(curve), style)));
      }
    }
  }
}
