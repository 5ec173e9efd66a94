package org.trapeze.figure.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.trapeze.figure.surface.Pen;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;

/** Paints on a PDF page whose y runs downwards. A failure to write is thrown unchecked. */
final class PdfSurface implements Surface {
  private static final int ROUND_JOIN = 1;

  /** How far the control points of a quarter circle lie from its ends, for a radius of 1. */
  private static final double KAPPA = 4 * (Math.sqrt(2) - 1) / 3;

  private interface Painting {
    void run() throws IOException;
  }

  private final PDPageContentStream page;
  private final PdfText text;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  PdfSurface(PDPageContentStream page, PdfText text) {
    this.page = page;
    this.text = text;
  }

  @Override
  public void fill(Shape shape, Color colour) {
    inColour(
        colour,
        () -> {
          trace(shape);
          page.fillEvenOdd();
        });
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    float[] dashes = new float[pen.dashes().size()];
    IntStream.range(0, dashes.length).forEach(k -> dashes[k] = pen.dashes().get(k).floatValue());
    Color colour = pen.colour();
    inColour(
        colour,
        () -> {
          page.setStrokingColor(
              (float) colour.getRed(), (float) colour.getGreen(), (float) colour.getBlue());
          page.setLineWidth((float) pen.width());
          page.setLineJoinStyle(ROUND_JOIN);
          page.setLineDashPattern(dashes, 0);
          trace(shape);
          page.stroke();
        });
  }

  @Override
  public void write(TextLine line, Color colour) {
    inColour(colour, () -> text.show(line, page));
  }

  @Override
  public void clip(Shape.Box box, Consumer<Surface> painting) {
    isolated(
        () -> {
          trace(box);
          page.clip();
          painting.accept(this);
        });
  }

  private void inColour(Color colour, Painting painting) {
    isolated(
        () -> {
          page.setNonStrokingColor(
              (float) colour.getRed(), (float) colour.getGreen(), (float) colour.getBlue());
          if (!colour.isOpaque()) {
            page.setGraphicsStateParameters(
                opacities.computeIfAbsent(colour.getOpacity(), PdfSurface::opacity));
          }
          painting.run();
        });
  }

  private static PDExtendedGraphicsState opacity(Double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant(opacity.floatValue());
    state.setStrokingAlphaConstant(opacity.floatValue());
    return state;
  }

  private void isolated(Painting painting) {
    try {
      page.saveGraphicsState();
      painting.run();
      page.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void trace(Shape shape) throws IOException {
    if (shape instanceof Shape.Box box) {
      page.addRect(
          (float) box.left(), (float) box.top(), (float) box.width(), (float) box.height());
    } else if (shape instanceof Shape.Circle circle) {
      traceCircle(circle);
    } else if (shape instanceof Shape.Polyline line) {
      page.moveTo(x(line.points().get(0)), y(line.points().get(0)));
      for (Point2D point : line.points().subList(1, line.points().size())) {
        page.lineTo(x(point), y(point));
      }
    }
  }

  private void traceCircle(Shape.Circle circle) throws IOException {
    Point2D centre = circle.centre();
    Point2D from = new Point2D(circle.radius(), 0);
    page.moveTo(x(centre.add(from)), y(centre.add(from)));
    for (int quarter = 0; quarter < 4; quarter++) {
      Point2D to = new Point2D(-from.getY(), from.getX());
      Point2D first = centre.add(from).add(to.multiply(KAPPA));
      Point2D second = centre.add(to).add(from.multiply(KAPPA));
      page.curveTo(x(first), y(first), x(second), y(second), x(centre.add(to)), y(centre.add(to)));
      from = to;
    }
    page.closePath();
  }

  private static float x(Point2D point) {
    return (float) point.getX();
  }

  private static float y(Point2D point) {
    return (float) point.getY();
  }
}
