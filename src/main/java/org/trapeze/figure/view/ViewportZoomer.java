package org.trapeze.figure.view;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.plugins.Zoomer;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import org.trapeze.figure.drawing.Extent;

/**
 * ChartFX's zoomer, set to the gestures of every other figure: the wheel zooms and a drag pans. It
 * reports where it has moved the axes, so that the viewport can follow.
 */
final class ViewportZoomer extends Zoomer {
  /** A step zooms by a ninth. One notch of a wheel scrolls about 40 pixels, and makes two. */
  private static final double PIXELS_PER_STEP = 20;

  private final BooleanBinding inUse;
  private double unusedScroll;
  private boolean stepping;

  /** Adds itself to the chart. */
  ViewportZoomer(CurveChart chart, Consumer<Extent> onMove) {
    Node area = chart.getPlotArea();
    setAddButtonsToToolBar(false);
    setSliderVisible(false);
    setDragCursor(null);
    setZoomInMouseFilter(event -> false);
    setZoomOutMouseFilter(event -> false);
    setZoomOriginMouseFilter(event -> false);
    setPanMouseFilter(event -> area.equals(event.getSource()));
    setZoomScrollFilter(event -> area.equals(event.getSource()));
    chart.getPlugins().add(this);

    // Even a slider that is not shown would keep the axis within its own range.
    Axis values = chart.getXAxis();
    getRangeSlider().lowValueProperty().unbindBidirectional(values.minProperty());
    getRangeSlider().highValueProperty().unbindBidirectional(values.maxProperty());

    // The zoomer also listens to the whole scene, and takes a click for a pan that never ends. A
    // drag anywhere in the window would then move the axes.
    inUse = area.hoverProperty().or(area.pressedProperty());
    inUse.subscribe(
        used -> {
          chart.getAxes().forEach(axis -> setOmitZoom(axis, !used));
          clear();
        });

    area.addEventFilter(ScrollEvent.SCROLL, event -> scrollInSteps(area, event));
    area.addEventHandler(ScrollEvent.SCROLL, event -> onMove.accept(chart.axisRanges()));
    area.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> onMove.accept(chart.axisRanges()));
  }

  /** The zoomer takes a step for each event, however small, and a touchpad sends a great many. */
  private void scrollInSteps(Node area, ScrollEvent event) {
    if (stepping) {
      return;
    }
    double delta = event.getDeltaY();
    unusedScroll = unusedScroll * delta < 0 ? delta : unusedScroll + delta;
    stepping = true;
    try {
      while (delta != 0 && Math.abs(unusedScroll) >= PIXELS_PER_STEP) {
        unusedScroll -= Math.copySign(PIXELS_PER_STEP, delta);
        area.fireEvent(event.copyFor(area, area));
      }
    } finally {
      stepping = false;
    }
    event.consume();
  }

  /** The pane has its own buttons, and these would need an icon font. */
  @Override
  public HBox getZoomInteractorBar() {
    return new HBox();
  }
}
