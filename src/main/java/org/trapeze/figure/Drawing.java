package org.trapeze.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Side;

/** One way to draw a figure's body, with the axes and the legend that belong to it. */
interface Drawing {
  /** Returns the axes. A side that is left out has none. */
  Map<Side, Ruler> rulers();

  void paint(Brush brush, Highlight highlight);

  default List<Key> legend() {
    return List.of();
  }

  default Optional<ColourScale> colourScale() {
    return Optional.empty();
  }

  /** Returns a note that only this way of drawing needs. */
  default Optional<String> note() {
    return Optional.empty();
  }

  /** Says what lies at a point, in the units of the axes, one line for each visible curve. */
  default List<String> readOut(Point2D at, Set<String> hidden) {
    return List.of();
  }

  /** Returns what a click on the pixel chooses. */
  default Optional<Pick> pick(Frame frame, Point2D pixel, Set<String> hidden) {
    return Optional.empty();
  }
}
