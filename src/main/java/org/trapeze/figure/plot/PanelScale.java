package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.RoundTicks;
import org.trapeze.figure.surface.Typography;

/**
 * The scale of one small plot along one axis of a figure that holds several.
 *
 * @param from where the plot starts, in the figure's units
 * @param to where it ends
 * @param low its own value at the start
 * @param high its own value at the end
 */
record PanelScale(double from, double to, double low, double high) {
  private static final double LABEL_GAP = 6;
  private static final double ROOM_FOR_HALF = 70;

  /** Returns the figure's value for one of the plot's own. */
  private double outer(double value) {
    return from + (value - low) / (high - low) * (to - from);
  }

  /**
   * Returns a tick at one of the plot's own values, with the figure's label there if it has one.
   */
  AxisSpec.Tick tickAt(double value, List<AxisSpec.Tick> ofFigure) {
    return new AxisSpec.Tick(
        value,
        ofFigure.stream()
            .filter(tick -> tick.value() == outer(value))
            .map(AxisSpec.Tick::label)
            .findFirst()
            .orElse(""));
  }

  /** Labels plots from left to right, and leaves out a label that would touch the next plot's. */
  static AxisSpec.Ticks values(List<PanelScale> columns) {
    return (low, high, length) -> {
      double pitch = length / (high - low);
      List<AxisSpec.Tick> ticks = new ArrayList<>();
      double taken = Double.POSITIVE_INFINITY;
      for (int k = columns.size() - 1; k >= 0; k--) {
        PanelScale column = columns.get(k);
        List<AxisSpec.Tick> own =
            RoundTicks.dense(column.low, column.high, (column.to - column.from) * pitch);
        for (int n = own.size() - 1; n >= 0; n--) {
          double x = column.outer(own.get(n).value());
          double half = (Typography.TICK.widthOf(own.get(n).label()) + LABEL_GAP) / 2 / pitch;
          if (x >= low && x <= high && x + half <= taken) {
            ticks.add(new AxisSpec.Tick(x, own.get(n).label()));
            taken = x - half;
          }
        }
      }
      return ticks;
    };
  }

  /**
   * Labels the degrees 0 and 1 of plots from the bottom up, as far as there is room between them.
   */
  static AxisSpec.Ticks degrees(List<PanelScale> rows) {
    return (low, high, length) -> {
      double pitch = length / (high - low);
      List<AxisSpec.Tick> ticks = new ArrayList<>();
      double taken = Double.NEGATIVE_INFINITY;
      for (PanelScale row : rows) {
        double height = (row.outer(1) - row.outer(0)) * pitch;
        double line = Typography.TICK.size();
        if (row.outer(0) >= low && (row.outer(0) - taken) * pitch >= line && height >= line) {
          DoubleStream.iterate(0, d -> d <= 1, d -> d + (height > ROOM_FOR_HALF ? 0.5 : 1))
              .filter(d -> row.outer(d) <= high)
              .forEach(d -> ticks.add(new AxisSpec.Tick(row.outer(d), SCREEN.number(d))));
          taken = row.outer(1);
        }
      }
      return ticks;
    };
  }
}
