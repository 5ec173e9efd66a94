package org.trapeze.ui;

import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;

/**
 * A robot that waits for the next frame after each gesture. TestFX's own sleeps for 50 ms after
 * every press and release, and moves the mouse in up to 200 steps, which took most of a test's
 * time. The keys and clicks still enter through the toolkit.
 */
public final class QuickRobot extends FxRobot {
  private static final int DRAG_STEPS = 4;

  @Override
  public FxRobot interact(Runnable action) {
    Fx.onFx(action);
    return afterFrame();
  }

  @Override
  public FxRobot clickOn(PointQuery point, Motion motion, MouseButton... buttons) {
    moveMouse(point.query());
    click(buttons);
    return afterFrame();
  }

  /** Queues both clicks at once, so that no load can part them. */
  @Override
  public FxRobot doubleClickOn(PointQuery point, Motion motion, MouseButton... buttons) {
    moveMouse(point.query());
    Fx.onFx(
        () -> {
          click(buttons);
          click(buttons);
        });
    return afterFrame();
  }

  @Override
  public FxRobot drag(PointQuery point, MouseButton... buttons) {
    moveMouse(point.query());
    robotContext().getMouseRobot().pressNoWait(buttons);
    return afterFrame();
  }

  @Override
  public FxRobot dropTo(PointQuery point) {
    Point2D from = robotContext().getBaseRobot().retrieveMouse();
    Point2D to = point.query();
    for (int step = 1; step <= DRAG_STEPS; step++) {
      moveMouse(from.interpolate(to, (double) step / DRAG_STEPS));
    }
    robotContext().getMouseRobot().releaseNoWait();
    return afterFrame();
  }

  @Override
  public FxRobot push(KeyCode... keys) {
    for (KeyCode key : keys) {
      robotContext().getKeyboardRobot().pressNoWait(key);
      Fx.awaitEvents();
    }
    for (int k = keys.length - 1; k >= 0; k--) {
      robotContext().getKeyboardRobot().releaseNoWait(keys[k]);
      Fx.awaitEvents();
    }
    return afterFrame();
  }

  @Override
  public FxRobot type(KeyCode... keys) {
    Stream.of(keys).forEach(this::push);
    return this;
  }

  @Override
  public FxRobot write(String text) {
    Scene scene =
        Fx.call(
            () ->
                Window.getWindows().stream()
                    .filter(Window::isFocused)
                    .reduce((owner, dialog) -> dialog)
                    .orElseGet(this::targetWindow)
                    .getScene());
    for (char typed : text.toCharArray()) {
      robotContext().getBaseRobot().typeKeyboard(scene, KeyCode.UNDEFINED, String.valueOf(typed));
      Fx.awaitEvents();
    }
    return afterFrame();
  }

  private void moveMouse(Point2D point) {
    robotContext().getMouseRobot().moveNoWait(point);
    Fx.awaitEvents();
  }

  private void click(MouseButton... buttons) {
    robotContext().getMouseRobot().pressNoWait(buttons);
    robotContext().getMouseRobot().releaseNoWait(buttons);
  }

  private FxRobot afterFrame() {
    Fx.awaitFrame();
    return this;
  }
}
