package org.trapeze.figure;

import javafx.scene.paint.Color;

/** Colours the amounts from 0 to the greatest. Lightness alone carries the order. */
record ColourScale(String name, double greatest) {
  static Color colour(double share, Paper paper) {
    boolean dark = paper == Paper.DARK;
    Color least = Color.web(dark ? "#16283a" : "#e4f0f8");
    return least.interpolate(Color.web(dark ? "#9ad8ff" : "#004a7c"), share);
  }

  double share(double amount) {
    return greatest > 0 ? amount / greatest : 0;
  }
}
