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
    SvgWriter writer =
        new SvgWriter("")
            .open("svg")
            .with("xmlns", "http://www.w3.org/2000/svg")
            .with("version", "1.1");
    String file =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + writer.finish(page, page.title());
    out.write(file.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the element for an HTML page, in which each figure needs ids of its own. */
  static String inline(PageLayout page, String title, String idPrefix) {
    return new SvgWriter(idPrefix).open("svg").with("role", "img").finish(page, title);
  }

  /** Completes the root element that has been opened, and returns all of it. */
  private String finish(PageLayout page, String title) {
    String family =
        JavaFxRuntime.call(FontInternals::systemFamily)
            .map(name -> "'" + name.replace("'", "") + "', ")
            .orElse("");
    int width = page.size().width();
    int height = page.size().height();
    with("width", width).with("height", height).with("viewBox", "0 0 " + width + " " + height);
    with("xml:space", "preserve").then(">\n<title>" + escaped(title) + "</title>\n");
    open("g").with("transform", "scale(" + rounded(page.magnification(), 6) + ")");
    with("font-family", family + "sans-serif");
    with("fill-rule", "evenodd").with("stroke-linejoin", "round").then(">\n");
    page.recording().replay(this);
    return svg + "</g>\n</svg>\n";
  }

  @Override
  public void fill(Shape shape, Color colour) {
    open(shape).with("fill", colour).then("/>\n");
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    open(shape).with("stroke", pen.colour()).with("fill", "none").with("stroke-width", pen.width());
    if (!pen.dashes().isEmpty()) {
      with(
          "stroke-dasharray",
          pen.dashes().stream().map(SvgWriter::number).collect(Collectors.joining(" ")));
    }
    then("/>\n");
  }

  @Override
  public void write(TextLine line, Color colour) {
    Point2D at = line.baselineAnchor();
    open("text").with("x", at.getX()).with("y", at.getY());
    with("font-size", line.typography().size());
    with("text-anchor", line.alignment().name().toLowerCase(Locale.ROOT)).with("fill", colour);
    if (line.typography().bold()) {
      with("font-weight", "bold");
    }
    if (line.degrees() != 0) {
      with("transform", "rotate(" + number(-line.degrees()) + " " + point(at) + ")");
    }
    then(">" + escaped(line.text()) + "</text>\n");
  }

  @Override
  public void clip(Shape.Box box, Consumer<Surface> painting) {
    String id = idPrefix + "clip" + ++clips;
    open("clipPath").with("id", id).then(">");
    open(box).then("/></clipPath>\n");
    open("g").with("clip-path", "url(#" + id + ")").then(">\n");
    painting.accept(this);
    then("</g>\n");
  }

  private SvgWriter open(Shape shape) {
    if (shape instanceof Shape.Box box) {
      open("rect").with("x", box.left()).with("y", box.top());
      with("width", Math.max(0, box.width())).with("height", Math.max(0, box.height()));
    } else if (shape instanceof Shape.Circle circle) {
      Point2D centre = circle.centre();
      open("circle").with("cx", centre.getX()).with("cy", centre.getY()).with("r", circle.radius());
    } else if (shape instanceof Shape.Polyline line) {
      String points = line.points().stream().map(SvgWriter::point).collect(Collectors.joining(" "));
      open("polyline").with("points", points);
    }
    return this;
  }

  private SvgWriter open(String element) {
    return then("<" + element);
  }

  private SvgWriter then(String markup) {
    svg.append(markup);
    return this;
  }

  /** Adds an attribute to the tag that is open. */
  private SvgWriter with(String attribute, String value) {
    return then(" " + attribute + "=\"" + escaped(value) + "\"");
  }

  private SvgWriter with(String attribute, double value) {
    return then(" " + attribute + "=\"" + number(value) + "\"");
  }

  private SvgWriter with(String attribute, Color colour) {
    long red = Math.round(255 * colour.getRed());
    long green = Math.round(255 * colour.getGreen());
    long blue = Math.round(255 * colour.getBlue());
    with(attribute, String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue));
    return colour.isOpaque() ? this : with(attribute + "-opacity", colour.getOpacity());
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
