package org.trapeze.figure.drawing;

import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.paint.Color;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Pen;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.surface.Typography;

/**
 * One axis beside a plot area: its line, tick marks, labels and title.
 *
 * @param title its lines, which wrap to the length of the axis
 */
record AxisLayout(Side side, AxisSpec spec, AxisLabels labels, List<String> title) {
  private static final double TICK_LENGTH = 4;
  private static final double LABEL_GAP = 7;
  private static final double TITLE_GAP = 4;

  /** The names of columns may take this share of the figure's height. */
  private static final double TURNED_SHARE = 0.26;

  static AxisLayout of(Side side, AxisSpec spec, PlotArea area, Dimension2D figure) {
    Extent part = area.part();
    boolean horizontal = side.isHorizontal();
    double low = horizontal ? part.minX() : part.minY();
    double high = horizontal ? part.maxX() : part.maxY();
    double length = horizontal ? area.width() : area.height();
    AxisLabels labels;
    if (spec instanceof AxisSpec.Names names) {
      labels =
          horizontal
              ? AxisLabels.ofColumns(
                  names,
                  low,
                  high,
                  length,
                  Math.min(names.share() * figure.getWidth(), TURNED_SHARE * figure.getHeight()))
              : AxisLabels.ofRows(names, low, high, length, names.share() * figure.getWidth());
    } else {
      labels = AxisLabels.of(((AxisSpec.Numbers) spec).ticks().between(low, high, length));
    }
    List<String> title =
        spec.title().isEmpty()
            ? List.of()
            : LineBreaks.fit(spec.title(), Typography.LABEL, length + 2 * LABEL_GAP, 2);
    return new AxisLayout(side, spec, labels, title);
  }

  /** Returns how far the axis reaches away from the plot area. */
  double depth() {
    return labelDepth() + (title.isEmpty() ? 0 : TITLE_GAP + titleHeight());
  }

  /** Returns how far slanted labels reach past the right of the plot area. */
  double overhang(PlotArea area) {
    double cos = labels.degrees() == 0 ? 0 : Math.cos(Math.toRadians(labels.degrees()));
    return labels.labels().stream()
        .filter(label -> cos > 0)
        .mapToDouble(
            label -> area.x(label.value()) + cos * labels.width(label) - area.box().right())
        .max()
        .orElse(0);
  }

  void paint(Surface surface, PlotArea area, Background background, double figureWidth) {
    Color colour = Hue.FOREGROUND.on(background);
    Extent part = area.part();
    double low = side.isHorizontal() ? part.minX() : part.minY();
    double high = side.isHorizontal() ? part.maxX() : part.maxY();
    if (spec instanceof AxisSpec.Numbers) {
      Pen pen = Pen.solid(Hue.FAINT.on(background), 1);
      surface.stroke(
          new Shape.Polyline(List.of(pixel(area, low, 0.5), pixel(area, high, 0.5))), pen);
      for (AxisLabels.Label label : labels.labels()) {
        surface.stroke(
            new Shape.Polyline(
                List.of(
                    pixel(area, label.value(), 0), pixel(area, label.value(), TICK_LENGTH + 1))),
            pen);
      }
    }
    labels
        .labels()
        .forEach(
            label -> lines(label, area, figureWidth).forEach(line -> surface.write(line, colour)));
    paintTitle(surface, area, background);
  }

  void paintTitle(Surface surface, PlotArea area, Background background) {
    Color colour = Hue.FOREGROUND.on(background);
    Point2D centre = area.part().centre();
    Point2D middle =
        pixel(
            area, side.isHorizontal() ? centre.getX() : centre.getY(), depth() - titleHeight() / 2);
    TextLine.stacked(
            title,
            Typography.LABEL,
            middle,
            TextLine.Alignment.MIDDLE,
            side.isHorizontal() ? 0 : 90)
        .forEach(line -> surface.write(line, colour));
  }

  private List<TextLine> lines(AxisLabels.Label label, PlotArea area, double figureWidth) {
    double angle = Math.toRadians(labels.degrees());
    double away = side.isHorizontal() ? labels.height(label) / 2 * Math.cos(angle) - 1 : 0;
    Point2D at = pixel(area, label.value(), LABEL_GAP + away);
    TextLine.Alignment alignment =
        side == Side.LEFT ? TextLine.Alignment.END : TextLine.Alignment.START;
    if (side.isHorizontal() && angle == 0) {
      // A label at the very end of the axis moves inwards, so that the figure does not cut it.
      double half = labels.width(label) / 2 + 5;
      at = new Point2D(Math.max(half, Math.min(figureWidth - half, at.getX())), at.getY());
      alignment = TextLine.Alignment.MIDDLE;
    }
    return TextLine.stacked(label.lines(), labels.typography(), at, alignment, labels.degrees());
  }

  private double labelDepth() {
    return labels.labels().isEmpty() ? 0 : LABEL_GAP + labels.depth(side.isHorizontal());
  }

  private double titleHeight() {
    return title.size() * Typography.LABEL.lineHeight();
  }

  /** Returns the pixel at a value of the axis, so far outside the plot area. */
  private Point2D pixel(PlotArea area, double value, double away) {
    return switch (side) {
      case TOP -> new Point2D(area.x(value), area.top() - away);
      case BOTTOM -> new Point2D(area.x(value), area.box().bottom() + away);
      case LEFT -> new Point2D(area.left() - away, area.y(value));
      case RIGHT -> new Point2D(area.box().right() + away, area.y(value));
    };
  }
}
