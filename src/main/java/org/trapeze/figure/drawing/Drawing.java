package org.trapeze.figure.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Side;

/** One way to draw a figure's body, with the axes and the legend that belong to it. */
public interface Drawing {
  /** Returns the axes. A side that is left out has none. */
  Map<Side, AxisSpec> axes();

  void paint(Painter painter, Highlight highlight);

  /** Returns whether the area is large enough for all that must be drawn in it. */
  default boolean fits(PlotArea area) {
    return true;
  }

  /** Returns whether it has room for all names that it writes itself. */
  default boolean showsEveryName() {
    return true;
  }

  default List<LegendEntry> legend() {
    return List.of();
  }

  default Optional<ColourScale> colourScale() {
    return Optional.empty();
  }

  /** Returns the notes that only this way of drawing needs. */
  default List<String> notes() {
    return List.of();
  }

  /** Says what lies at a point, in the units of the axes, one line for each visible curve. */
  default List<String> readOut(Point2D at, Set<String> hidden) {
    return List.of();
  }

  /** Returns what a click on the pixel chooses. */
  default Optional<Pick> pick(PlotArea area, Point2D pixel, Set<String> hidden) {
    return Optional.empty();
  }

  /** Says more of what a click would choose, and what the click does. */
  default List<String> explain(Pick pick) {
    return List.of();
  }
}
