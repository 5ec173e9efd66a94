package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Style;
import org.trapeze.figure.surface.Typography;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;

/**
 * One shipment in a flow diagram: a band that is S-shaped from each column to the next. Lengths are
 * in pixels, and y runs downwards.
 *
 * @param stops its middle at each column, from left to right
 * @param thickness in proportion to the amount
 */
record FlowBand(FlowDiagram.Flow flow, List<Point2D> stops, double thickness) {
  /** A band is drawn at least this thick, so that a small shipment is not lost. */
  static final double THINNEST = 1;

  private static final int CURVE_STEPS = 24;
  private static final double REACH = 3;

  /** With more bands in view, their amounts could not be told apart. */
  private static final int MOST_BANDS = 300;

  Shipment shipment() {
    return flow.shipment();
  }

  Route route() {
    return new Route(shipment().source(), shipment().destination());
  }

  Point2D from() {
    return stops.get(0);
  }

  Point2D to() {
    return stops.get(stops.size() - 1);
  }

  /** Returns its middle at a share of the way. */
  Point2D middle(double share) {
    double x = from().getX() + share * (to().getX() - from().getX());
    return new Point2D(x, heightAt(x));
  }

  private double heightAt(double x) {
    int next = 1;
    while (next < stops.size() - 1 && stops.get(next).getX() < x) {
      next++;
    }
    Point2D start = stops.get(next - 1);
    Point2D step = stops.get(next).subtract(start);
    double share = (x - start.getX()) / step.getX();
    return start.getY() + step.getY() * share * share * (3 - 2 * share);
  }

  boolean contains(Point2D point) {
    return point.getX() >= from().getX()
        && point.getX() <= to().getX()
        && Math.abs(heightAt(point.getX()) - point.getY()) <= Math.max(REACH, thickness / 2);
  }

  /** Returns whether some of it lies between two heights. */
  boolean reaches(double top, double bottom) {
    return stops.stream().anyMatch(stop -> stop.getY() + thickness >= top)
        && stops.stream().anyMatch(stop -> stop.getY() - thickness <= bottom);
  }

  /** It is a pixel thinner than its amount, so that neighbouring bands can be told apart. */
  List<Point2D> outline() {
    Deque<Point2D> points = new ArrayDeque<>();
    int steps = CURVE_STEPS * (stops.size() - 1);
    for (int step = 0; step <= steps; step++) {
      Point2D middle = middle((double) step / steps);
      double slope = heightAt(middle.getX() + 0.5) - heightAt(middle.getX() - 0.5);
      double half = Math.max(thickness - 1, THINNEST * Math.hypot(1, slope)) / 2;
      points.addFirst(middle.subtract(0, half));
      points.addLast(middle.add(0, half));
    }
    return List.copyOf(points);
  }

  /** Returns the places on it where its amount could stand, from the middle outwards. */
  private Stream<Rectangle2D> placesForAmount(double width, double height) {
    return DoubleStream.of(0.5, 0.3, 0.7, 0.15, 0.85)
        .mapToObj(this::middle)
        .map(at -> new Rectangle2D(at.getX() - width / 2, at.getY() - height / 2, width, height))
        .filter(box -> box.getMinX() >= from().getX() && box.getMaxX() <= to().getX());
  }

  /**
   * Writes each band's amount where it covers the fewest other bands, and none of these labels. A
   * thin band needs none if it is the only one at either of its places, and is not full.
   */
  static void writeAmounts(List<FlowBand> bands, List<Rectangle2D> labels, Painter painter) {
    if (bands.size() > MOST_BANDS) {
      return;
    }
    Typography type = Typography.NOTE;
    List<Rectangle2D> taken = new ArrayList<>(labels);
    for (FlowBand band : bands) {
      boolean thick = band.thickness() > type.size();
      if (thick
          || band.flow().full()
          || (isShared(band, bands, Route::source) && isShared(band, bands, Route::destination))) {
        String amount =
            SCREEN.number(band.shipment().amount()) + (band.flow().full() ? ", full" : "");
        band.placesForAmount(type.widthOf(amount) + 4, type.size())
            .filter(box -> taken.stream().noneMatch(box::intersects))
            .min(
                Comparator.comparingLong(
                    box -> bands.stream().filter(other -> other.touches(box)).count()))
            .ifPresent(
                box -> {
                  taken.add(box);
                  Extent place =
                      new Extent(box.getMinX(), box.getMaxX(), -box.getMaxY(), -box.getMinY());
                  if (!thick) {
                    painter.rectangle(place, Style.area(Hue.BACKGROUND, 0.85));
                  }
                  painter.write(amount, place.centre(), type, Hue.FOREGROUND);
                });
      }
    }
  }

  private static boolean isShared(FlowBand band, List<FlowBand> bands, ToIntFunction<Route> end) {
    return bands.stream()
            .filter(other -> end.applyAsInt(other.route()) == end.applyAsInt(band.route()))
            .count()
        > 1;
  }

  private boolean touches(Rectangle2D box) {
    double x = box.getMinX() + box.getWidth() / 2;
    return DoubleStream.of(0.1, 0.5, 0.9)
        .anyMatch(share -> contains(new Point2D(x, box.getMinY() + share * box.getHeight())));
  }
}
