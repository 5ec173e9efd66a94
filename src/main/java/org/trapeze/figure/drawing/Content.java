package org.trapeze.figure.drawing;

import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;

/** The body of a figure. How it is drawn may depend on the zoom and on the room that it has. */
public interface Content {
  /** A figure of this size needs no larger lettering, unless its body is unusually high. */
  Dimension2D USUAL_SIZE = new Dimension2D(760, 470);

  /** About what the title, the axes and the legend take from a figure, in each direction. */
  double MARGINS = 130;

  /** Returns the whole, in the units of the axes. */
  Extent extent();

  /** Returns how to draw a part in a plot area of about this size. */
  Drawing drawing(Extent part, Dimension2D plotSize);

  /** Returns the height of plot area at which the whole reads well, in a figure so wide. */
  default double comfortablePlotHeight(double width) {
    return 150;
  }

  /** Returns the size of figure past which an export enlarges its lettering too. */
  default Dimension2D comfortableSize() {
    double width = USUAL_SIZE.getWidth();
    return new Dimension2D(
        width, Math.max(USUAL_SIZE.getHeight(), comfortablePlotHeight(width) + MARGINS));
  }

  /** Returns the part after one step of zoom, which may reach outside the whole. */
  default Extent zoomed(Extent part, Point2D about, double factor, Dimension2D plotSize) {
    return part;
  }
}
