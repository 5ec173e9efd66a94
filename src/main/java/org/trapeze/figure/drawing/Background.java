package org.trapeze.figure.drawing;

import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** What a figure is drawn on. */
public enum Background {
  /** Dark lines on white. */
  WHITE,
  /** Dark lines on nothing. */
  TRANSPARENT,
  /** Light lines on near black. */
  DARK;

  /** Returns the one whose colours suit what the theme put behind a node. */
  public static Background behind(javafx.scene.layout.@Nullable Background background) {
    boolean dark =
        background != null
            && background.getFills().stream()
                .anyMatch(f -> f.getFill() instanceof Color colour && colour.getBrightness() < 0.5);
    return dark ? DARK : WHITE;
  }

  public Color colour() {
    return this == TRANSPARENT ? Color.TRANSPARENT : Hue.BACKGROUND.on(this);
  }
}
