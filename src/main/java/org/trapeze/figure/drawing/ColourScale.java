package org.trapeze.figure.drawing;

import javafx.scene.paint.Color;

/** Colours the amounts from 0 to the greatest. Lightness alone carries the order. */
public record ColourScale(String name, double greatest) {
  public static Color colour(double share, Background background) {
    boolean dark = background == Background.DARK;
    Color least = Color.web(dark ? "#1d3650" : "#c9dff0");
    return least.interpolate(Color.web(dark ? "#9ad8ff" : "#004a7c"), share);
  }

  public double share(double amount) {
    return greatest > 0 ? amount / greatest : 0;
  }
}
