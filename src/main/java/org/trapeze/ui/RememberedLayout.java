package org.trapeze.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.trapeze.ui.document.Settings;

/** The window's place, size and dividers, kept between runs and always brought back on screen. */
final class RememberedLayout {
  private static final double WIDTH = 1440;
  private static final double HEIGHT = 860;
  private static final double LEAST_WIDTH = 800;
  private static final double LEAST_HEIGHT = 520;
  private static final double LEAST_SHARE = 0.1;

  /** What the window manager's frame may add to a width. */
  private static final double FRAME = 20;

  private static final double APPEARING_SECONDS = 4;

  /** A divider, and the share that the user wants. A small window may force it to another share. */
  private static final class Divider {
    private final String key;
    private final DoubleProperty position;
    private final double usual;
    private double wanted;
    private double atPress;

    Divider(String key, DoubleProperty position) {
      this.key = key;
      this.position = position;
      usual = position.get();
    }

    void want(double share) {
      wanted = share;
      position.set(share);
    }
  }

  private final Stage stage;
  private final Settings settings;
  private final List<Divider> dividers = new ArrayList<>();
  private @Nullable Bounds laidOut;

  RememberedLayout(Stage stage, Settings settings) {
    this.stage = stage;
    this.settings = settings;
  }

  /** Restores a divider, and remembers it from now on. */
  void keep(String name, DoubleProperty position) {
    Divider divider = new Divider("divider." + name, position);
    dividers.add(divider);
    divider.want(
        clamp(settings.number(divider.key).orElse(divider.usual), LEAST_SHARE, 1 - LEAST_SHARE));
  }

  void resetDividers() {
    dividers.forEach(divider -> divider.want(divider.usual));
  }

  /** Lets only the mouse move the dividers. Resizing would shift them for good. */
  private void keepDividersOnResize(Scene scene) {
    scene.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> dividers.forEach(divider -> divider.atPress = divider.position.get()));
    scene.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event ->
            dividers.stream()
                .filter(divider -> divider.position.get() != divider.atPress)
                .forEach(divider -> divider.want(divider.position.get())));
    scene.addPostLayoutPulseListener(
        () -> {
          Bounds size = scene.getRoot().getLayoutBounds();
          if (!size.equals(laidOut)) {
            laidOut = size;
            dividers.forEach(divider -> divider.want(divider.wanted));
            Platform.requestNextPulse();
          }
        });
  }

  void showStage() {
    keepDividersOnResize(stage.getScene());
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
    stage.setWidth(width);
    stage.setHeight(height);
    stage.show();
    restoreSizeIfShrunk(width, height);
    stage.setMinWidth(Math.min(LEAST_WIDTH, width));
    stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
    stage.setMaximized(settings.flag("window.maximised", false));
  }

  /** Under some X11 window managers, a new window falls back to its least size as it appears. */
  private void restoreSizeIfShrunk(double width, double height) {
    Runnable restore =
        () -> {
          if (stage.getWidth() < Math.min(width, LEAST_WIDTH + FRAME) && !stage.isMaximized()) {
            stage.setWidth(width);
            stage.setHeight(height);
          }
        };
    ChangeListener<Number> watch = (property, old, now) -> Platform.runLater(restore);
    stage.widthProperty().addListener(watch);
    PauseTransition appearing = new PauseTransition(Duration.seconds(APPEARING_SECONDS));
    appearing.setOnFinished(event -> stage.widthProperty().removeListener(watch));
    appearing.play();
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
    dividers.forEach(divider -> layout.put(divider.key, divider.wanted));
    settings.put(layout);
  }

  private static double within(Optional<Double> wanted, double least, double most) {
    return clamp(wanted.orElse((least + most) / 2), least, most);
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(value, most));
  }
}
