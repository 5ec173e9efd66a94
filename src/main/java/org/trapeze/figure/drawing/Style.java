package org.trapeze.figure.drawing;

import java.util.List;
import org.trapeze.fuzzy.Curve;

/**
 * How a mark looks. Styles differ by more than their hue, so that a figure survives greyscale.
 *
 * @param hue the colour
 * @param width of the line, or 0 for none
 * @param dash of the line
 * @param fill the opacity of the area, or 0 for none
 * @param marker drawn at each point
 */
public record Style(Hue hue, double width, Dash dash, double fill, Marker marker) {
  /** A line's pattern. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED;

    public List<Double> pattern(double width) {
      return switch (this) {
        case SOLID -> List.of();
        case DASHED -> List.of(3 + 2 * width, 2 + width);
        case DOTTED -> List.of(width, 2 + width);
      };
    }
  }

  /** What is drawn at a point. */
  public enum Marker {
    NONE(0),
    SMALL_DOT(1.1),
    SMALL_CROSS(1.9),
    DOT(2.4),
    RING(3.2),
    LARGE_DOT(3.8),
    CROSS(3.5),
    TRIANGLE(4.8),
    /** A pale disc, which no other marker resembles. A ring would say that an end is unproven. */
    HALO(10);

    private final double radius;

    Marker(double radius) {
      this.radius = radius;
    }

    public double radius() {
      return radius;
    }

    public double opacity() {
      return this == HALO ? 0.35 : 1;
    }
  }

  /** µ is always solid, and ν always dashed. */
  public static Style line(Hue hue, double width, Curve curve) {
    Dash dash = curve == Curve.MEMBERSHIP ? Dash.SOLID : Dash.DASHED;
    return new Style(hue, width, dash, 0, Marker.NONE);
  }

  public static Style solid(Hue hue, double width) {
    return new Style(hue, width, Dash.SOLID, 0, Marker.NONE);
  }

  public static Style dotted(Hue hue, double width) {
    return new Style(hue, width, Dash.DOTTED, 0, Marker.NONE);
  }

  public static Style area(Hue hue, double opacity) {
    return new Style(hue, 0, Dash.SOLID, opacity, Marker.NONE);
  }

  public static Style points(Hue hue, Marker marker) {
    return new Style(hue, 0, Dash.SOLID, 0, marker);
  }

  public Style filled(double opacity) {
    return new Style(hue, width, dash, opacity, marker);
  }

  public Style unmarked() {
    return new Style(hue, width, dash, fill, Marker.NONE);
  }
}
