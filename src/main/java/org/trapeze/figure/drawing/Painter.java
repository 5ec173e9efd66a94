package org.trapeze.figure.drawing;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.trapeze.figure.surface.Pen;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.surface.Typography;

/**
 * Paints marks on a surface, in the units of the axes.
 *
 * @param hidden the legend entries that are switched off
 * @param weight scales lines and markers, which small plots need thinner
 */
public record Painter(
    Surface surface, PlotArea area, Background background, Set<String> hidden, double weight) {
  private static final double RING_WIDTH = 1.3;
  public static final double CROSS_WIDTH = 0.7;

  /** Returns a painter that shows other units inside one rectangle of this one. */
  public Painter inset(Extent place, Extent units, double lineWeight) {
    return new Painter(surface, area.inset(place, units), background, hidden, lineWeight);
  }

  /** Hides whatever the painting puts outside the area. */
  public void clipped(Consumer<Painter> painting) {
    surface.clip(
        area.box(),
        inside -> painting.accept(new Painter(inside, area, background, hidden, weight)));
  }

  public void paint(Mark mark) {
    if (mark.isShown(hidden)) {
      paint(mark.points(), mark.style());
    }
  }

  public void paint(List<Point2D> points, Style style) {
    List<Point2D> pixels = points.stream().map(area::pixelOf).toList();
    if (style.marker() != Style.Marker.NONE) {
      pixels.forEach(pixel -> marker(surface, pixel, style, weight, background));
    } else if (pixels.size() > 1) {
      paint(new Shape.Polyline(pixels), style);
    }
  }

  public void rectangle(Extent place, Style style) {
    paint(area.inset(place, place).box(), style);
  }

  public void horizontal(double y, Style style) {
    paint(Shape.line(area.left(), area.y(y), area.left() + area.width(), area.y(y)), style);
  }

  public void vertical(double x, Style style) {
    paint(Shape.line(area.x(x), area.top(), area.x(x), area.top() + area.height()), style);
  }

  /** Fills whole pixels, so that neighbouring rectangles leave no seam. */
  public void fill(Extent place, Color colour) {
    double x = Math.rint(area.x(place.minX()));
    double y = Math.rint(area.y(place.maxY()));
    double width = Math.rint(area.x(place.maxX())) - x;
    surface.fill(new Shape.Box(x, y, width, Math.rint(area.y(place.minY())) - y), colour);
  }

  /** Outlines the area from the inside. */
  public void border(Hue hue) {
    surface.stroke(
        new Shape.Box(area.left() + 0.5, area.top() + 0.5, area.width() - 1, area.height() - 1),
        Pen.solid(hue.on(background), 1));
  }

  /** Centres the text on a point. */
  public void write(String text, Point2D point, Typography typography, Hue hue) {
    write(List.of(text), point, typography, hue, TextLine.Alignment.MIDDLE);
  }

  public void write(
      List<String> lines,
      Point2D point,
      Typography typography,
      Hue hue,
      TextLine.Alignment alignment) {
    TextLine.stacked(lines, typography, area.pixelOf(point), alignment, 0)
        .forEach(line -> surface.write(line, hue.on(background)));
  }

  private void paint(Shape shape, Style style) {
    Color colour = style.hue().on(background);
    if (style.fill() > 0) {
      surface.fill(shape, colour.deriveColor(0, 1, 1, style.fill()));
    }
    if (style.width() > 0) {
      double width = style.width() * weight;
      surface.stroke(shape, new Pen(colour, width, style.dash().pattern(width)));
    }
  }

  /** Draws the style's marker at a pixel. */
  public static void marker(
      Surface surface, Point2D at, Style style, double weight, Background background) {
    Style.Marker marker = style.marker();
    Color colour = style.hue().on(background).deriveColor(0, 1, 1, marker.opacity());
    double r = marker.radius() * weight;
    switch (marker) {
      case RING -> {
        surface.fill(new Shape.Circle(at, r), Hue.BACKGROUND.on(background));
        surface.stroke(new Shape.Circle(at, r), Pen.solid(colour, RING_WIDTH * weight));
      }
      case CROSS, SMALL_CROSS ->
          surface.stroke(
              new Shape.Polyline(
                  List.of(at.add(-r, -r), at.add(r, r), at, at.add(-r, r), at.add(r, -r))),
              Pen.solid(colour, CROSS_WIDTH * weight));
      case TRIANGLE ->
          surface.fill(
              new Shape.Polyline(
                  List.of(at.add(0, r), at.add(-0.87 * r, -r / 2), at.add(0.87 * r, -r / 2))),
              colour);
      default -> surface.fill(new Shape.Circle(at, r), colour);
    }
  }
}
