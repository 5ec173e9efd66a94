package org.trapeze.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.trapeze.ui.settings.Settings;

/** The window's place, size and dividers, kept between runs and always brought back on screen. */
final class RememberedLayout {
  private static final double WIDTH = 1440;
  private static final double HEIGHT = 860;
  private static final double LEAST_WIDTH = 800;
  private static final double LEAST_HEIGHT = 520;
  private static final double LEAST_SHARE = 0.1;

  private record Divider(String key, DoubleProperty position, double usual) {}

  private final Stage stage;
  private final Settings settings;
  private final List<Divider> dividers = new ArrayList<>();

  RememberedLayout(Stage stage, Settings settings) {
    this.stage = stage;
    this.settings = settings;
  }

  /** Restores a divider, and remembers it from now on. */
  void keep(String name, DoubleProperty position) {
    Divider divider = new Divider("divider." + name, position, position.get());
    dividers.add(divider);
    settings
        .number(divider.key())
        .ifPresent(share -> position.set(clamp(share, LEAST_SHARE, 1 - LEAST_SHARE)));
  }

  void resetDividers() {
    dividers.forEach(divider -> divider.position().set(divider.usual()));
  }

  void showStage() {
    Optional<Double> x = settings.number("window.x");
    Optional<Double> y = settings.number("window.y");
    double width = Math.max(LEAST_WIDTH, settings.number("window.width").orElse(WIDTH));
    double height = Math.max(LEAST_HEIGHT, settings.number("window.height").orElse(HEIGHT));
    Rectangle2D screen =
        Screen.getScreensForRectangle(x.orElse(0.0) + width / 2, y.orElse(0.0) + height / 2, 1, 1)
            .stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();
    width = Math.min(width, screen.getWidth());
    height = Math.min(height, screen.getHeight());
    stage.setX(within(x, screen.getMinX(), screen.getMaxX() - width));
    stage.setY(within(y, screen.getMinY(), screen.getMaxY() - height));
    // Some X11 window managers lose the first size, but heed a change made after showing.
    stage.setWidth(width - 1);
    stage.setHeight(height - 1);
    stage.show();
    stage.setWidth(width);
    stage.setHeight(height);
    stage.setMinWidth(Math.min(LEAST_WIDTH, width));
    stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
    stage.setMaximized(settings.flag("window.maximised", false));
  }

  void remember() {
    Map<String, Object> layout = new HashMap<>();
    layout.put("window.maximised", stage.isMaximized());
    if (!stage.isMaximized() && !stage.isIconified()) {
      layout.putAll(
          Map.of(
              "window.x",
              stage.getX(),
              "window.y",
              stage.getY(),
              "window.width",
              stage.getWidth(),
              "window.height",
              stage.getHeight()));
    }
    dividers.forEach(divider -> layout.put(divider.key(), divider.position().get()));
    settings.put(layout);
  }

  private static double within(Optional<Double> wanted, double least, double most) {
    return clamp(wanted.orElse((least + most) / 2), least, most);
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(value, most));
  }
}
