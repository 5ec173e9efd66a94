package org.trapeze.figure.drawing;

import java.util.List;
import org.trapeze.figure.surface.Typography;

/**
 * The labels of one axis, as they fit its length.
 *
 * @param degrees how far they are turned
 * @param complete whether every name in view has its label
 */
record AxisLabels(List<Label> labels, Typography typography, double degrees, boolean complete) {
  /** The lines of text that stand at one value of the axis. */
  record Label(double value, List<String> lines) {}

  static AxisLabels of(List<AxisSpec.Tick> ticks) {
    List<Label> labels =
        ticks.stream().map(tick -> new Label(tick.value(), List.of(tick.label()))).toList();
    return new AxisLabels(labels, Typography.TICK, 0, true);
  }

  double width(Label label) {
    return typography.widest(label.lines());
  }

  double height(Label label) {
    return label.lines().size() * typography.lineHeight();
  }

  /** Returns how far the labels reach away from the plot area. */
  double depth(boolean horizontalAxis) {
    double angle = Math.toRadians(horizontalAxis ? degrees : 90);
    return labels.stream()
        .mapToDouble(label -> width(label) * Math.sin(angle) + height(label) * Math.cos(angle))
        .max()
        .orElse(0);
  }
}
