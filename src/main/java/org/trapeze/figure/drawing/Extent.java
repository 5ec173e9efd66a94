package org.trapeze.figure.drawing;

import javafx.geometry.Point2D;
import org.trapeze.problem.Tolerance;

/** A rectangle in the units of a figure's axes. */
public record Extent(double minX, double maxX, double minY, double maxY) {
  /** The room left beside the curves, as a share of their width. */
  private static final double MARGIN = 0.05;

  /** Frames degrees from 0 to 1 over the values. A single value gets room on both sides. */
  public static Extent ofDegrees(double low, double high) {
    double margin = MARGIN * high - MARGIN * low;
    if (Tolerance.same(low, high)) {
      margin = low == 0 ? 1 : Math.abs(low) * 2 * MARGIN;
    }
    return new Extent(low - margin, high + margin, -MARGIN, 1 + MARGIN);
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public Point2D centre() {
    return new Point2D(minX + width() / 2, minY + height() / 2);
  }

  /** Magnifies each direction by its factor, and keeps the point where it is. */
  public Extent zoomed(Point2D about, double across, double up) {
    double x = about.getX();
    double y = about.getY();
    return new Extent(
        x - (x - minX) / across, x + (maxX - x) / across, y - (y - minY) / up, y + (maxY - y) / up);
  }

  /** Moves by shares of the width and the height. */
  public Extent moved(double right, double up) {
    double dx = right * width();
    double dy = up * height();
    return new Extent(minX + dx, maxX + dx, minY + dy, maxY + dy);
  }

  /** Moves into the whole, and shrinks only where it does not fit. */
  public Extent inside(Extent whole) {
    double left = Math.max(whole.minX, Math.min(minX, whole.maxX - width()));
    double bottom = Math.max(whole.minY, Math.min(minY, whole.maxY - height()));
    return new Extent(
        left,
        Math.min(whole.maxX, left + width()),
        bottom,
        Math.min(whole.maxY, bottom + height()));
  }
}
