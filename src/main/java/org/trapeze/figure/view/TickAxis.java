package org.trapeze.figure.view;

import io.fair_acc.chartfx.axes.AxisLabelOverlapPolicy;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.List;
import javafx.collections.ObservableList;
import javafx.scene.canvas.GraphicsContext;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.surface.Typography;

/** A ChartFX axis that is given its range and its ticks, which are those of an exported figure. */
final class TickAxis extends DefaultNumericAxis {
  /** How far an axis may reach from its plot. It is clear where nothing is written. */
  static final double DEPTH = 110;

  /** How far a label may reach past an end of the axis. */
  private static final double OVERHANG = 60;

  private List<AxisSpec.Tick> ticks = List.of();

  TickAxis(Typography labels) {
    super("", 0, 1, 1);
    setUnit(null);
    setMinorTickCount(0);
    setOverlapPolicy(AxisLabelOverlapPolicy.DO_NOTHING);
    setAxisPadding(OVERHANG);
    getTickLabelStyle().setStyle("-fx-font-size: " + labels.size() + "px");
    getAxisLabel().setStyle("-fx-font-size: " + Typography.LABEL.size() + "px");
    getCanvas().setCache(false);
    setMouseTransparent(true);
  }

  void show(List<AxisSpec.Tick> next, List<String> title, Background behind) {
    ticks = next;
    setName(String.join("\n", title));
    boolean labelled = ticks.stream().anyMatch(tick -> !tick.label().isEmpty());
    setTickLength(labelled ? 4 : 2);
    getMajorTickStyle().setStroke((labelled ? Hue.FAINT : Hue.PALE).on(behind));
    getTickLabelStyle().setFill(Hue.FOREGROUND.on(behind));
    getAxisLabel().setFill(Hue.FOREGROUND.on(behind));
    invalidateTickLabels.run();
    requestAxisLayout();
  }

  @Override
  protected void calculateMajorTickValues(AxisRange range, DoubleArrayList tickValues) {
    ticks.forEach(tick -> tickValues.add(tick.value()));
  }

  @Override
  public String getTickMarkLabel(double value) {
    return ticks.stream()
        .filter(tick -> tick.value() == value)
        .map(AxisSpec.Tick::label)
        .findFirst()
        .orElse("");
  }

  /** The ticks are given, so no unit is searched for. */
  @Override
  public double computePreferredTickUnit(double length) {
    return 1;
  }

  /** ChartFX renews the scale once a pulse, which is too seldom for several steps of a wheel. */
  @Override
  public void updateCachedTransforms() {
    setScale(calculateNewScale(getLength(), getMin(), getMax()));
    super.updateCachedTransforms();
  }

  /** Moves a label inwards if the figure would cut it, where ChartFX would drop it. */
  @Override
  protected void drawTickLabels(
      GraphicsContext canvas,
      double width,
      double height,
      ObservableList<TickMark> marks,
      double tickLength) {
    marks.forEach(mark -> mark.setVisible(true));
    if (getSide().isHorizontal() && getParent().getParent() instanceof CurveChart chart) {
      double left = -chart.area().left();
      double right = left + chart.getParent().getLayoutBounds().getWidth();
      for (TickMark mark : marks) {
        double half = mark.getWidth() / 2 + 2;
        mark.setPosition(Math.max(left + half, Math.min(right - half, mark.getPosition())));
      }
    }
    super.drawTickLabels(canvas, width, height, marks, tickLength);
    updateTickMarkPositions(marks);
  }

  /** Measuring is also where ChartFX places the labels and the title. */
  @Override
  protected double computePrefWidth(double height) {
    super.computePrefWidth(height);
    return DEPTH;
  }

  @Override
  protected double computePrefHeight(double width) {
    super.computePrefHeight(width);
    return DEPTH;
  }
}
