package org.trapeze.figure.drawing;

import javafx.geometry.Point2D;
import org.trapeze.figure.surface.Shape;

/** Maps a rectangle in the units of the axes onto a rectangle of pixels. */
public record PlotArea(Extent part, double left, double top, double width, double height) {
  /** An infinite value stands for the edge of the area. */
  public double x(double value) {
    if (Double.isInfinite(value)) {
      return value < 0 ? left : left + width;
    }
    return left + (value - part.minX()) / part.width() * width;
  }

  public double y(double value) {
    return top + (part.maxY() - value) / part.height() * height;
  }

  public Point2D pixelOf(Point2D point) {
    return new Point2D(x(point.getX()), y(point.getY()));
  }

  public Point2D pointAt(Point2D pixel) {
    return new Point2D(
        part.minX() + (pixel.getX() - left) / width * part.width(),
        part.maxY() - (pixel.getY() - top) / height * part.height());
  }

  public Shape.Box box() {
    return new Shape.Box(left, top, width, height);
  }

  /** Returns the area that shows other units inside one rectangle of this one. */
  public PlotArea inset(Extent place, Extent units) {
    double x = x(place.minX());
    double y = y(place.maxY());
    return new PlotArea(units, x, y, x(place.maxX()) - x, y(place.minY()) - y);
  }
}
