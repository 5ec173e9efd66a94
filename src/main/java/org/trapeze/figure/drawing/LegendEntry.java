package org.trapeze.figure.drawing;

/**
 * An entry of the legend.
 *
 * @param label its text, which also names its switch
 * @param switchable whether the user can hide its marks; otherwise it only explains them
 */
public record LegendEntry(String label, Style style, boolean switchable) {
  /** Takes an entry that is a switch. */
  public LegendEntry(String label, Style style) {
    this(label, style, true);
  }
}
