package org.trapeze.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.trapeze.figure.surface.FontInternals;
import org.trapeze.figure.surface.OutlineStep;
import org.trapeze.figure.surface.Pen;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.view.JavaFxRuntime;

/**
 * Writes a PDF 1.4 of one page, which is exactly as large as the figure. As a surface, its y runs
 * downwards, and it throws a failure to write unchecked.
 *
 * <p>Text is set in embedded fonts. Where JavaFX does not give its glyphs, text is drawn as
 * outlines instead, which look the same but cannot be searched or copied.
 */
final class PdfWriter implements Surface {
  private static final int ROUND_JOIN = 1;

  /** How far the control points of a quarter circle lie from its ends, for a radius of 1. */
  private static final double KAPPA = 4 * (Math.sqrt(2) - 1) / 3;

  private static final float POINTS_PER_PIXEL = 72f / 96;

  private interface Painting {
    void run() throws IOException;
  }

  private final PDPageContentStream page;
  private final Optional<PdfText> text;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfWriter(PDPageContentStream page, Optional<PdfText> text) {
    this.page = page;
    this.text = text;
  }

  static void write(PageLayout layout, OutputStream out) throws IOException {
    var shaped = JavaFxRuntime.call(() -> FontInternals.shape(layout.recording().lines()));
    float height = layout.size().height() * POINTS_PER_PIXEL;
    float scale = (float) layout.magnification() * POINTS_PER_PIXEL;
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(layout.size().width() * POINTS_PER_PIXEL, height));
      document.addPage(page);
      document.getDocumentInformation().setTitle(layout.title());
      document.getDocumentInformation().setCreator("Trapeze");
      // The clock would otherwise seed the identifier, and the same figure give other bytes.
      document.setDocumentId(0L);
      Optional<PdfText> text =
          shaped.isPresent() ? Optional.of(new PdfText(shaped.get(), document)) : Optional.empty();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(new Matrix(scale, 0, 0, -scale, 0, height));
        layout.recording().replay(new PdfWriter(content, text));
      }
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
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
    inColour(
        colour,
        () -> {
          if (text.isPresent()) {
            text.get().show(line, page);
          } else {
            fillOutline(line);
          }
        });
  }

  private void fillOutline(TextLine line) throws IOException {
    List<OutlineStep> steps = JavaFxRuntime.call(() -> OutlineStep.of(line));
    page.transform(PdfText.placeOf(line));
    for (OutlineStep step : steps) {
      List<Point2D> points = step.points();
      if (step.startsContour()) {
        page.moveTo(x(points.get(0)), y(points.get(0)));
      } else if (points.size() == 1) {
        page.lineTo(x(points.get(0)), y(points.get(0)));
      } else {
        curve(points.get(0), points.get(1), points.get(2));
      }
    }
    if (!steps.isEmpty()) {
      page.fill();
    }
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
                opacities.computeIfAbsent(colour.getOpacity(), PdfWriter::opacity));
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
      curve(
          centre.add(from).add(to.multiply(KAPPA)),
          centre.add(to).add(from.multiply(KAPPA)),
          centre.add(to));
      from = to;
    }
    page.closePath();
  }

  private void curve(Point2D first, Point2D second, Point2D end) throws IOException {
    page.curveTo(x(first), y(first), x(second), y(second), x(end), y(end));
  }

  private static float x(Point2D point) {
    return (float) point.getX();
  }

  private static float y(Point2D point) {
    return (float) point.getY();
  }
}
