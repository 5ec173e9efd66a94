package org.trapeze.figure.surface;

import java.text.Normalizer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import javafx.scene.transform.Affine;

/** Paints on a JavaFX canvas: one in the window, or a tile of a PNG. */
public record CanvasSurface(GraphicsContext canvas) implements Surface {
  /**
   * A font may build a letter with two marks, such as ộ, of parts that both hold the dot. Where
   * JavaFX scales or turns text, it fills each glyph by the even-odd rule, and the two dots cancel.
   */
  private static final Pattern TWO_MARKS = Pattern.compile("\\p{M}{2}");

  @Override
  public void fill(Shape shape, Color colour) {
    canvas.setFill(colour);
    if (shape instanceof Shape.Box box) {
      canvas.fillRect(box.left(), box.top(), box.width(), box.height());
    } else if (shape instanceof Shape.Circle circle) {
      double r = circle.radius();
      canvas.fillOval(circle.centre().getX() - r, circle.centre().getY() - r, 2 * r, 2 * r);
    } else {
      trace(shape);
      canvas.setFillRule(FillRule.EVEN_ODD);
      canvas.fill();
    }
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    canvas.setStroke(pen.colour());
    canvas.setLineWidth(pen.width());
    canvas.setLineDashes(pen.dashes().stream().mapToDouble(Double::doubleValue).toArray());
    canvas.setLineCap(StrokeLineCap.BUTT);
    canvas.setLineJoin(StrokeLineJoin.ROUND);
    trace(shape);
    canvas.stroke();
  }

  @Override
  public void write(TextLine line, Color colour) {
    Point2D start = line.baselineStart();
    canvas.save();
    canvas.translate(start.getX(), start.getY());
    canvas.rotate(-line.degrees());
    canvas.setFill(colour);
    if (TWO_MARKS.matcher(Normalizer.normalize(line.text(), Normalizer.Form.NFD)).find()) {
      fillOutline(line);
    } else {
      canvas.setFont(line.typography().font());
      canvas.setTextAlign(TextAlignment.LEFT);
      canvas.setTextBaseline(VPos.BASELINE);
      canvas.fillText(line.text(), 0, 0);
    }
    canvas.restore();
  }

  private void fillOutline(TextLine line) {
    canvas.beginPath();
    for (OutlineStep step : OutlineStep.of(line)) {
      Point2D first = step.points().get(0);
      if (step.startsContour()) {
        canvas.moveTo(first.getX(), first.getY());
      } else if (step.points().size() == 1) {
        canvas.lineTo(first.getX(), first.getY());
      } else {
        Point2D second = step.points().get(1);
        Point2D end = step.points().get(2);
        canvas.bezierCurveTo(
            first.getX(), first.getY(), second.getX(), second.getY(), end.getX(), end.getY());
      }
    }
    canvas.fill();
  }

  @Override
  public void clip(Shape.Box box, Consumer<Surface> painting) {
    // JavaFX clips cheaply to whole pixels that are not negative. For any other box it blends every
    // shape through a mask of the whole canvas, which is far slower.
    Affine transform = canvas.getTransform();
    Bounds pixels =
        transform.transform(new BoundingBox(box.left(), box.top(), box.width(), box.height()));
    double left = Math.max(0, Math.rint(pixels.getMinX()));
    double top = Math.max(0, Math.rint(pixels.getMinY()));
    double right = Math.min(Math.ceil(canvas.getCanvas().getWidth()), Math.rint(pixels.getMaxX()));
    double bottom =
        Math.min(Math.ceil(canvas.getCanvas().getHeight()), Math.rint(pixels.getMaxY()));
    if (right <= left || bottom <= top) {
      return;
    }
    canvas.save();
    canvas.setTransform(new Affine());
    trace(new Shape.Box(left, top, right - left, bottom - top));
    canvas.clip();
    canvas.setTransform(transform);
    painting.accept(this);
    canvas.restore();
  }

  private void trace(Shape shape) {
    canvas.beginPath();
    if (shape instanceof Shape.Box box) {
      canvas.rect(box.left(), box.top(), box.width(), box.height());
    } else if (shape instanceof Shape.Circle circle) {
      Point2D centre = circle.centre();
      canvas.arc(centre.getX(), centre.getY(), circle.radius(), circle.radius(), 0, 360);
      canvas.closePath();
    } else if (shape instanceof Shape.Polyline line) {
      line.points().stream().limit(1).forEach(point -> canvas.moveTo(point.getX(), point.getY()));
      line.points().stream().skip(1).forEach(point -> canvas.lineTo(point.getX(), point.getY()));
    }
  }
}
