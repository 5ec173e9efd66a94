package org.trapeze.figure.drawing;

import java.util.List;
import java.util.Map;
import javafx.geometry.Dimension2D;
import javafx.geometry.Side;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.surface.Typography;

/** Says why there is nothing to draw. */
public record EmptyState(String text) implements Content, Drawing {
  private static final double WIDEST = 520;

  @Override
  public Extent extent() {
    return new Extent(0, 1, 0, 1);
  }

  @Override
  public Drawing drawing(Extent part, Dimension2D plotSize) {
    return this;
  }

  @Override
  public Map<Side, AxisSpec> axes() {
    return Map.of();
  }

  @Override
  public boolean fits(PlotArea area) {
    return lines(area).size() * Typography.LABEL.lineHeight() <= area.height();
  }

  @Override
  public void paint(Painter painter, Highlight highlight) {
    painter.write(
        lines(painter.area()),
        extent().centre(),
        Typography.LABEL,
        Hue.FOREGROUND,
        TextLine.Alignment.MIDDLE);
  }

  private List<String> lines(PlotArea area) {
    return LineBreaks.wrap(text, Typography.LABEL, Math.min(WIDEST, area.width()));
  }
}
