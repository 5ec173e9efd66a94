package org.trapeze.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.trapeze.fuzzy.Curve;
import org.trapeze.methods.Sample;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.wording.Terms;

/** Sketches the objective or one route of a result, with whatever is laid over it. */
record ResultSketches(Result result, Overlays overlays) {

  private static final Key PINNED = new Key("Pinned", Style.line(Hue.FAINT, 1.2, Curve.MEMBERSHIP));

  Sketch objective() {
    Profile profile = Profile.objective(result);
    Sketch sketch = new Sketch().plain(profile, true);
    sketch.read("", profile, List.of());
    overlays.pinnedBeside(result).ifPresent(earlier -> pin(sketch, Profile.objective(earlier)));
    samples(sketch, Sample::value);
    return sketch;
  }

  /** Draws the exact envelope filled, inside the outline of the outer one. */
  Sketch route(Route route, boolean choosable) {
    Sketch sketch = new Sketch();
    Profile outer = Profile.outer(result, route);
    List<Key> outerKeys = new ArrayList<>();
    for (Contour contour : outer.contours()) {
      Key key = key("Outer", contour.curve(), 2, 0);
      sketch.curve(contour, key.style(), List.of(key));
      outerKeys.add(key);
    }
    sketch.read("Outer", outer, outerKeys);
    Profile exact = Profile.exact(result, route);
    List<Key> exactKeys = new ArrayList<>();
    for (Contour contour : exact.contours()) {
      Key key = key("Exact", contour.curve(), 1, contour.curve() == Curve.MEMBERSHIP ? 0.45 : 0.09);
      sketch.curve(contour, key.style(), List.of(key));
      if (choosable) {
        sketch.ends(contour, key);
      }
      exactKeys.add(key);
    }
    sketch.read("Exact", exact, exactKeys);
    pin(sketch, pinnedFlow(route));
    samples(sketch, sample -> sample.plan().amount(route.source(), route.destination()));
    return sketch;
  }

  /** Returns the amounts that a route's sketch reaches, without drawing it. */
  DoubleStream amounts(Route route) {
    return Stream.of(Profile.outer(result, route), Profile.exact(result, route), pinnedFlow(route))
        .flatMapToDouble(Profile::values);
  }

  private static Key key(String envelope, Curve curve, double width, double fill) {
    Style style = Style.line(Sketch.hueOf(curve), width, curve).filled(fill);
    return new Key(envelope + " " + Terms.symbol(curve), style);
  }

  private Profile pinnedFlow(Route route) {
    Problem now = result.problem();
    for (Result earlier : overlays.pinnedBeside(result).stream().toList()) {
      int i = find(now.sources(), route.source(), earlier.problem().sources());
      int j = find(now.destinations(), route.destination(), earlier.problem().destinations());
      if (i >= 0 && j >= 0) {
        Profile exact = Profile.exact(earlier, new Route(i, j));
        return exact.isEmpty() ? Profile.outer(earlier, new Route(i, j)) : exact;
      }
    }
    return new Profile(List.of());
  }

  /** Follows a place by its name, since rows and columns may have moved since the pin. */
  private static int find(List<Place> now, int index, List<Place> earlier) {
    String name = now.get(index).name();
    if (index < earlier.size() && earlier.get(index).name().equals(name)) {
      return index;
    }
    return earlier.stream().map(Place::name).toList().indexOf(name);
  }

  private static void pin(Sketch sketch, Profile profile) {
    for (Contour contour : profile.contours()) {
      Style style = Style.line(Hue.FAINT, PINNED.style().width(), contour.curve());
      sketch.curve(contour, style, List.of(PINNED));
    }
    sketch.read(PINNED.label(), profile, List.of(PINNED));
  }

  /**
   * A sample of an intuitionistic problem stands at its ν too, and at its µ only if that is not 0.
   */
  private void samples(Sketch sketch, ToDoubleFunction<Sample> value) {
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
        Style style = Style.points(member ? Hue.GREEN : Hue.PURPLE, Style.Marker.SPECK);
        Key key = new Key("Samples at " + Terms.symbol(curve), style);
        sketch.add(points, style, List.of(key));
      }
    }
  }
}
