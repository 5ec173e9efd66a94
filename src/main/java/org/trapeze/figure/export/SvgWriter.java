package org.trapeze.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.trapeze.figure.surface.FontInternals;
import org.trapeze.figure.surface.Pen;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.view.JavaFxRuntime;

/**
 * Writes a page as SVG 1.1. Text stays text, which the viewer shapes with its own fonts. Each line
 * hangs from its anchor, so it stays aligned in a font of other widths.
 */
final class SvgWriter implements Surface {
  private final StringBuilder svg = new StringBuilder();
  private final String idPrefix;
  private int clips;

  private SvgWriter(String idPrefix) {
    this.idPrefix = idPrefix;
  }

  static void write(PageLayout page, OutputStream out) throws IOException {
    String svg =
        element(page, page.title(), "", "xmlns", "http://www.w3.org/2000/svg", "version", "1.1");
    out.write(
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg).getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the element for an HTML page, in which each figure needs ids of its own. */
  static String inline(PageLayout page, String title, String idPrefix) {
    return element(page, title, idPrefix, "role", "img");
  }

  private static String element(
      PageLayout page, String title, String idPrefix, Object... firstAttributes) {
    String family =
        JavaFxRuntime.call(FontInternals::systemFamily)
            .map(name -> "'" + name.replace("'", "") + "', ")
            .orElse("");
    int width = page.size().width();
    int height = page.size().height();
    SvgWriter writer = new SvgWriter(idPrefix);
    writer.open("svg", firstAttributes);
    writer.attributes(
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "xml:space",
        "preserve");
    writer.svg.append(">\n<title>").append(escaped(title)).append("</title>\n");
    writer
        .open(
            "g",
            "transform",
            "scale(" + rounded(page.magnification(), 6) + ")",
            "font-family",
            family + "sans-serif",
            "fill-rule",
            "evenodd",
            "stroke-linejoin",
            "round")
        .append(">\n");
    page.recording().replay(writer);
    return writer.svg.append("</g>\n</svg>\n").toString();
  }

  @Override
  public void fill(Shape shape, Color colour) {
    open(shape);
    paint("fill", colour);
    svg.append("/>\n");
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    open(shape);
    paint("stroke", pen.colour());
    attributes("fill", "none", "stroke-width", pen.width());
    if (!pen.dashes().isEmpty()) {
      attributes(
          "stroke-dasharray",
          pen.dashes().stream().map(SvgWriter::number).collect(Collectors.joining(" ")));
    }
    svg.append("/>\n");
  }

  @Override
  public void write(TextLine line, Color colour) {
    Point2D at = line.baselineAnchor();
    open(
        "text",
        "x",
        at.getX(),
        "y",
        at.getY(),
        "font-size",
        line.typography().size(),
        "text-anchor",
        line.alignment().name().toLowerCase(Locale.ROOT));
    paint("fill", colour);
    if (line.typography().bold()) {
      attributes("font-weight", "bold");
    }
    if (line.degrees() != 0) {
      attributes("transform", "rotate(" + number(-line.degrees()) + " " + point(at) + ")");
    }
    svg.append('>').append(escaped(line.text())).append("</text>\n");
  }

  @Override
  public void clip(Shape.Box box, Consumer<Surface> painting) {
    String id = idPrefix + "clip" + ++clips;
    open("clipPath", "id", id).append('>');
    open(box);
    svg.append("/></clipPath>\n");
    open("g", "clip-path", "url(#" + id + ")").append(">\n");
    painting.accept(this);
    svg.append("</g>\n");
  }

  private void open(Shape shape) {
    if (shape instanceof Shape.Box box) {
      open(
          "rect",
          "x",
          box.left(),
          "y",
          box.top(),
          "width",
          Math.max(0, box.width()),
          "height",
          Math.max(0, box.height()));
    } else if (shape instanceof Shape.Circle circle) {
      open(
          "circle",
          "cx",
          circle.centre().getX(),
          "cy",
          circle.centre().getY(),
          "r",
          circle.radius());
    } else if (shape instanceof Shape.Polyline line) {
      open(
          "polyline",
          "points",
          line.points().stream().map(SvgWriter::point).collect(Collectors.joining(" ")));
    }
  }

  private StringBuilder open(String element, Object... namesAndValues) {
    svg.append('<').append(element);
    attributes(namesAndValues);
    return svg;
  }

  private void attributes(Object... namesAndValues) {
    for (int k = 0; k < namesAndValues.length; k += 2) {
      Object value = namesAndValues[k + 1];
      String text = value instanceof Double length ? number(length) : escaped(value.toString());
      svg.append(' ').append(namesAndValues[k]).append("=\"").append(text).append('"');
    }
  }

  private void paint(String attribute, Color colour) {
    attributes(
        attribute,
        String.format(
            Locale.ROOT,
            "#%02x%02x%02x",
            Math.round(255 * colour.getRed()),
            Math.round(255 * colour.getGreen()),
            Math.round(255 * colour.getBlue())));
    if (!colour.isOpaque()) {
      attributes(attribute + "-opacity", colour.getOpacity());
    }
  }

  private static String point(Point2D point) {
    return number(point.getX()) + "," + number(point.getY());
  }

  private static String number(double value) {
    return rounded(value, 2);
  }

  private static String rounded(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Keeps a user's text from being read as markup, and drops what XML cannot hold. */
  private static String escaped(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
