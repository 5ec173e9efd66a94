package org.trapeze.ui.controls;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Window;
import javafx.util.Duration;

/**
 * Keeps a dialog over its owner, at its proper size. Under some X11 window managers a new dialog
 * now and then falls back, as it appears, to the screen's corner or to GTK's default size.
 */
public final class DialogPlacement {
  private static final Duration APPEARING = Duration.seconds(5);

  /** GTK's default width and height. */
  private static final double FALLBACK = 200;

  /** What a frame may add to that. */
  private static final double FRAME = 40;

  private DialogPlacement() {}

  /** Gives the dialog its owner, and puts it right if it falls back while it appears. */
  public static void over(Window owner, Dialog<?> dialog) {
    dialog.initOwner(owner);
    List<ObservableValue<Number>> watched =
        List.of(dialog.yProperty(), dialog.widthProperty(), dialog.heightProperty());
    ChangeListener<Number> watch =
        (property, old, now) -> Platform.runLater(() -> putRight(dialog, owner));
    Runnable stopWatching = () -> watched.forEach(property -> property.removeListener(watch));
    PauseTransition appearing = new PauseTransition(APPEARING);
    appearing.setOnFinished(event -> stopWatching.run());
    dialog
        .showingProperty()
        .subscribe(
            showing -> {
              stopWatching.run();
              if (showing) {
                watched.forEach(property -> property.addListener(watch));
                appearing.playFromStart();
              }
            });
  }

  private static boolean hasShrunk(double size, double proper) {
    return size <= FALLBACK + FRAME && size < proper - 1;
  }

  private static void putRight(Dialog<?> dialog, Window owner) {
    DialogPane pane = dialog.getDialogPane();
    if (!dialog.isShowing()) {
      return;
    }
    double width = pane.prefWidth(-1);
    double x = owner.getX() + Math.max(0, owner.getWidth() - width) / 2;
    double y = owner.getY() + Math.max(0, owner.getHeight() - pane.prefHeight(width)) / 2;
    boolean shrunk =
        hasShrunk(dialog.getWidth(), width)
            || hasShrunk(dialog.getHeight(), pane.prefHeight(width));
    // A screen to the left of the first, or above it, has negative places of its own.
    boolean inCorner = dialog.getX() <= 0 && dialog.getY() <= 0 && x > 0 && y > 0;
    if (shrunk) {
      pane.getScene().getWindow().sizeToScene();
    }
    if (shrunk || inCorner) {
      dialog.setX(x);
      dialog.setY(y);
    }
  }
}
