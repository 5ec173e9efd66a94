package org.trapeze.figure.drawing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Dimension2D;
import javafx.geometry.Side;
import org.trapeze.figure.surface.Shape;

/** A plot area with its axes round it. */
record PlotLayout(PlotArea area, List<AxisLayout> axes) {
  /** Room for half of a label at the end of an axis. */
  private static final double BARE_SIDE = 6;

  /**
   * The labels depend on the size of the plot area, and that depends on the labels. The margins
   * only grow from pass to pass, so they settle at once or after a few.
   */
  private static final int MOST_PASSES = 6;

  static PlotLayout within(
      Shape.Box room, Map<Side, AxisSpec> specs, Extent part, Dimension2D figure) {
    Map<Side, Double> margins = new EnumMap<>(Side.class);
    for (int pass = 1; ; pass++) {
      PlotArea area = inside(room, margins, part);
      List<AxisLayout> axes =
          specs.entrySet().stream()
              .sorted(Map.Entry.comparingByKey())
              .map(axis -> AxisLayout.of(axis.getKey(), axis.getValue(), area, figure))
              .toList();
      for (AxisLayout axis : axes) {
        margins.merge(axis.side(), axis.depth(), Math::max);
        margins.merge(Side.RIGHT, axis.overhang(area), Math::max);
      }
      if (pass == MOST_PASSES || inside(room, margins, part).equals(area)) {
        return new PlotLayout(area, axes);
      }
    }
  }

  private static PlotArea inside(Shape.Box room, Map<Side, Double> margins, Extent part) {
    ToDoubleFunction<Side> margin = side -> Math.max(BARE_SIDE, margins.getOrDefault(side, 0.0));
    double left = Math.ceil(room.left() + margin.applyAsDouble(Side.LEFT));
    double top = Math.ceil(room.top() + margin.applyAsDouble(Side.TOP));
    double right = Math.floor(room.right() - margin.applyAsDouble(Side.RIGHT));
    double bottom = Math.floor(room.bottom() - margin.applyAsDouble(Side.BOTTOM));
    return new PlotArea(part, left, top, Math.max(1, right - left), Math.max(1, bottom - top));
  }

  Dimension2D size() {
    return new Dimension2D(area.width(), area.height());
  }
}
