package org.trapeze.figure.drawing;

import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;

/**
 * A line, an area or a set of points, as its style says.
 *
 * @param points in the units of the axes
 * @param style how it looks
 * @param entries the legend entries, any of which switches it off
 */
public record Mark(List<Point2D> points, Style style, List<LegendEntry> entries) {
  public boolean isShown(Set<String> hidden) {
    return entries.stream().noneMatch(entry -> hidden.contains(entry.label()));
  }

  /** From the bottom: areas, the pale lines of a reference, samples, lines and markers. */
  public int depth() {
    if (style.fill() > 0) {
      return 0;
    }
    if (style.hue() == Hue.PALE) {
      return 1;
    }
    return switch (style.marker()) {
      case SMALL_CROSS -> 2;
      case SMALL_DOT -> 3;
      case NONE -> 4;
      default -> 5;
    };
  }
}
