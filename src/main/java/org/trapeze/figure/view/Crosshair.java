package org.trapeze.figure.view;

import io.fair_acc.chartfx.plugins.CrosshairIndicator;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.input.MouseEvent;

/** ChartFX's crosshair. Its label is hidden, since the figure gives the curves' exact reading. */
final class Crosshair extends CrosshairIndicator {
  /** Where the chart stood when the lines were drawn. Wider labels move it under a still mouse. */
  private final DoubleProperty drawnAt = new SimpleDoubleProperty();

  Crosshair(CurveChart chart) {
    coordinatesLabel.setVisible(false);
    crosshairPath.setMouseTransparent(true);
    crosshairPath.visibleProperty().bind(chart.getPlotArea().hoverProperty());
    crosshairPath.translateXProperty().bind(drawnAt.subtract(chart.layoutXProperty()));
    chart.getPlotArea().addEventHandler(MouseEvent.ANY, event -> drawnAt.set(chart.getLayoutX()));
  }
}
