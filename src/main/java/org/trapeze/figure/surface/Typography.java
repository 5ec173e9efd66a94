package org.trapeze.figure.surface;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/**
 * A size and weight of the system's sans-serif type, which does not follow the theme. Measuring
 * needs the JavaFX toolkit.
 *
 * @param size in pixels
 */
public record Typography(double size, boolean bold) {
  public static final Typography TITLE = new Typography(14.5, true);
  public static final Typography LABEL = new Typography(13, false);
  public static final Typography TICK = new Typography(12, false);
  public static final Typography NOTE = new Typography(11, false);

  /** Below this size, names are left out rather than set smaller. */
  public static final double SMALLEST = 8;

  private static final double SMALLEST_FOR_WIDTH = 10;

  /** A live figure is laid out again at every change, mostly with the same words. */
  private static final Map<Measured, Double> WIDTHS = new ConcurrentHashMap<>();

  private static final int MOST_WIDTHS = 5000;

  private record Measured(Typography typography, String text) {}

  /**
   * Returns the type for names whose lines lie so far apart. Sizes go in steps of half a pixel, so
   * that resizing a window does not make a font for each.
   */
  public static Typography within(double pitch) {
    return new Typography(
        Math.min(TICK.size, Math.max(SMALLEST, Math.floor(2 * 0.95 * pitch) / 2)), false);
  }

  /** Returns this type, or one a little smaller if text of this width must fit that room. */
  public Typography reducedToFit(double width, double room) {
    return new Typography(
        Math.min(size, Math.max(SMALLEST_FOR_WIDTH, Math.floor(2 * size * room / width) / 2)),
        bold);
  }

  public Font font() {
    FontInternals.addFallbackFont();
    return Font.font(null, bold ? FontWeight.BOLD : FontWeight.NORMAL, size);
  }

  public double lineHeight() {
    return 1.2 * size;
  }

  public double widthOf(String text) {
    if (WIDTHS.size() > MOST_WIDTHS) {
      WIDTHS.clear();
    }
    return WIDTHS.computeIfAbsent(
        new Measured(this, text),
        key -> {
          Text node = new Text(text);
          node.setFont(font());
          return node.getLayoutBounds().getWidth();
        });
  }

  public double widest(List<String> lines) {
    return lines.stream().mapToDouble(this::widthOf).max().orElse(0);
  }
}
