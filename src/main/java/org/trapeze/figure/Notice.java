package org.trapeze.figure;

import java.util.Map;
import javafx.geometry.Dimension2D;
import javafx.geometry.Side;

/** Says why there is nothing to draw. */
record Notice(String text) implements Content, Drawing {
  @Override
  public Extent extent() {
    return new Extent(0, 1, 0, 1);
  }

  @Override
  public Drawing drawing(Extent part, Dimension2D size) {
    return this;
  }

  @Override
  public Map<Side, Ruler> rulers() {
    return Map.of();
  }

  @Override
  public void paint(Brush brush, Highlight highlight) {
    // The view sets the text itself, so that it wraps.
  }
}
