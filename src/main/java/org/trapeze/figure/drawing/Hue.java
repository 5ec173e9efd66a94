package org.trapeze.figure.drawing;

import javafx.scene.paint.Color;

/** The colours of every figure, after Okabe and Ito's colour-blind-safe set. */
public enum Hue {
  BACKGROUND("#ffffff", "#0d1117"),
  FOREGROUND("#1f2328", "#dce3ea"),
  FAINT("#59636e", "#9aa4af"),
  PALE("#b3bac2", "#57606b"),
  GRID("#e3e6ea", "#2a313a"),
  BLUE("#0072b2", "#56b4e9"),
  VERMILION("#d55e00", "#ff9248"),
  GREEN("#009e73", "#2fd0a2"),
  PINK("#cc79a7", "#a8648a"),
  AMBER("#c98a00", "#f0d542");

  private final String onLight;
  private final String onDark;

  Hue(String onLight, String onDark) {
    this.onLight = onLight;
    this.onDark = onDark;
  }

  public Color on(Background background) {
    return Color.web(background == Background.DARK ? onDark : onLight);
  }
}
