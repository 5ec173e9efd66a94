package org.trapeze.figure.surface;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.QuadCurveTo;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;

/**
 * One step along the outline of some text: a move, a straight line or a cubic curve.
 *
 * @param points where it ends, after the two control points if it is a curve
 */
public record OutlineStep(boolean startsContour, List<Point2D> points) {
  /**
   * Returns the outline of a whole line, through JavaFX's public API alone. It is in pixels right
   * of and below the start of the baseline. It must run on the JavaFX thread.
   */
  public static List<OutlineStep> of(TextLine line) {
    Text text = new Text(line.text());
    text.setFont(line.typography().font());
    List<OutlineStep> steps = new ArrayList<>();
    // The union of two shapes is always a path.
    for (PathElement element : ((Path) Shape.union(text, new Path())).getElements()) {
      if (element instanceof MoveTo move) {
        steps.add(new OutlineStep(true, List.of(new Point2D(move.getX(), move.getY()))));
      } else if (element instanceof LineTo to) {
        steps.add(through(new Point2D(to.getX(), to.getY())));
      } else if (element instanceof QuadCurveTo to) {
        Point2D control = new Point2D(to.getControlX(), to.getControlY());
        steps.add(quadratic(steps, control, new Point2D(to.getX(), to.getY())));
      } else if (element instanceof CubicCurveTo to) {
        steps.add(
            through(
                new Point2D(to.getControlX1(), to.getControlY1()),
                new Point2D(to.getControlX2(), to.getControlY2()),
                new Point2D(to.getX(), to.getY())));
      }
    }
    return steps;
  }

  static OutlineStep through(Point2D... points) {
    return new OutlineStep(false, List.of(points));
  }

  /** Returns the cubic curve that equals a quadratic one from where the steps so far end. */
  static OutlineStep quadratic(List<OutlineStep> before, Point2D control, Point2D to) {
    List<Point2D> last = before.get(before.size() - 1).points;
    Point2D from = last.get(last.size() - 1);
    return through(from.interpolate(control, 2.0 / 3), to.interpolate(control, 2.0 / 3), to);
  }
}
