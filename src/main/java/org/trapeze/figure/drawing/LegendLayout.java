package org.trapeze.figure.drawing;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.surface.Typography;

/** The legend in centred rows: the colour scale if there is one, and then the entries. */
public final class LegendLayout {
  private static final double ROW = 18;
  private static final double PADDING = 5;
  private static final double SYMBOL = 24;
  private static final double MARKER = 10;
  private static final double BAR = 80;
  private static final int BAR_STEPS = 40;

  /** An entry and the box that it takes, from the top left of the legend. */
  public record Item(LegendEntry entry, Shape.Box box) {}

  private final List<Item> items = new ArrayList<>();
  private final Optional<ColourScale> scale;
  private final double width;
  private final List<String> scaleName;
  private final double scaleHeight;
  private final double scaleLeft;
  private final double height;

  LegendLayout(List<LegendEntry> entries, Optional<ColourScale> scale, double width) {
    this.scale = scale;
    this.width = width;
    scaleName =
        scale
            .map(s -> LineBreaks.fit(s.name() + ":", Typography.TICK, width - barWidth(s), 3))
            .orElse(List.of());
    scaleHeight = scaleName.isEmpty() ? 0 : 4 + scaleName.size() * Typography.TICK.lineHeight();
    double scaleWidth = scale.map(s -> Typography.TICK.widest(scaleName) + barWidth(s)).orElse(0.0);
    boolean oneRow = scaleName.size() == 1 && scaleWidth + PADDING + widthOf(entries) <= width;
    double indent = oneRow ? scaleWidth + PADDING : 0;
    scaleLeft = (width - scaleWidth - (oneRow ? PADDING + widthOf(entries) : 0)) / 2;
    double top = oneRow ? 0 : scaleHeight;
    for (int next = 0; next < entries.size(); top += ROW) {
      int end = next + 1;
      while (end < entries.size() && widthOf(entries.subList(next, end + 1)) <= width) {
        end++;
      }
      double left = (width + indent - widthOf(entries.subList(next, end))) / 2;
      for (; next < end; next++) {
        LegendEntry entry = entries.get(next);
        items.add(new Item(entry, new Shape.Box(left, top, widthOf(entry), ROW)));
        left += widthOf(entry);
      }
    }
    height = Math.max(top, scaleHeight);
  }

  double height() {
    return height;
  }

  /** Returns the entries in their places, for a legend with this top left corner. */
  List<Item> items(Point2D corner) {
    return items.stream()
        .map(
            item -> {
              Shape.Box box = item.box();
              return new Item(
                  item.entry(),
                  new Shape.Box(
                      corner.getX() + box.left(), corner.getY() + box.top(), box.width(), ROW));
            })
        .toList();
  }

  /** Paints the entries that are switched off faintly. */
  void paint(Surface surface, Point2D corner, Background background, Set<String> hidden) {
    scale.ifPresent(colours -> paintScale(surface, corner, background, colours));
    for (Item item : items(corner)) {
      Shape.Box box = item.box();
      Style style = item.entry().style();
      PlotArea symbol =
          new PlotArea(
              new Extent(-1, 1, -1, 1),
              box.left() + PADDING,
              box.top() + 3.5,
              symbolWidth(style),
              ROW - 7);
      paintSymbol(new Painter(surface, symbol, background, Set.of(), 1), style);
      write(
          surface,
          List.of(label(item.entry())),
          symbol.box().right() + PADDING,
          box.top() + ROW / 2,
          background);
      if (hidden.contains(item.entry().label())) {
        surface.fill(box, Hue.BACKGROUND.on(background).deriveColor(0, 1, 1, 0.6));
      }
    }
  }

  private static void paintSymbol(Painter painter, Style style) {
    Style plain = style.unmarked();
    if (style.fill() > 0) {
      painter.rectangle(painter.area().part(), plain);
    } else {
      painter.horizontal(0, plain);
    }
    // Small markers are shown as a cloud, in which their shape and shade can be told.
    boolean small =
        style.marker() == Style.Marker.SMALL_DOT || style.marker() == Style.Marker.SMALL_CROSS;
    painter.paint(
        small
            ? List.of(new Point2D(-0.7, -0.5), new Point2D(0, 0.6), new Point2D(0.7, -0.3))
            : List.of(Point2D.ZERO),
        style);
  }

  private void paintScale(
      Surface surface, Point2D corner, Background background, ColourScale colours) {
    double name = Typography.TICK.widest(scaleName);
    double left = corner.getX() + scaleLeft;
    double y = corner.getY() + scaleHeight / 2;
    double bar = left + name + 3 * PADDING + Typography.TICK.widthOf("0");
    write(surface, scaleName, left, y, background);
    write(surface, List.of("0"), left + name + 2 * PADDING, y, background);
    for (int step = 0; step < BAR_STEPS; step++) {
      // Each step reaches the far end, so that no seam shows between two.
      double from = BAR * step / BAR_STEPS;
      surface.fill(
          new Shape.Box(bar + from, y - 5, BAR - from, 10),
          ColourScale.colour(step / (BAR_STEPS - 1.0), background));
    }
    write(surface, List.of(SCREEN.number(colours.greatest())), bar + BAR + PADDING, y, background);
  }

  private static void write(
      Surface surface, List<String> lines, double x, double y, Background background) {
    TextLine.stacked(lines, Typography.TICK, new Point2D(x, y), TextLine.Alignment.START, 0)
        .forEach(line -> surface.write(line, Hue.FOREGROUND.on(background)));
  }

  private static double barWidth(ColourScale colours) {
    return BAR + 4 * PADDING + Typography.TICK.widthOf("0" + SCREEN.number(colours.greatest()));
  }

  private String label(LegendEntry entry) {
    return LineBreaks.shorten(entry.label(), Typography.TICK, width - SYMBOL - 3 * PADDING);
  }

  private static double symbolWidth(Style style) {
    return style.width() > 0 || style.fill() > 0 ? SYMBOL : MARKER;
  }

  private double widthOf(LegendEntry entry) {
    return symbolWidth(entry.style()) + 3 * PADDING + Typography.TICK.widthOf(label(entry));
  }

  private double widthOf(List<LegendEntry> row) {
    return row.stream().mapToDouble(this::widthOf).sum();
  }
}
