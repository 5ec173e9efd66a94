package org.trapeze.figure.export;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.fuzzy.Decimals;

/**
 * The size of an exported figure. It has width × scale by height × scale pixels.
 *
 * @param width in pixels at 96 dpi
 * @param height likewise
 * @param scale 1 for 96 dpi
 */
public record ImageSize(int width, int height, double scale) {
  /** The resolution at scale 1. */
  public static final double BASE_DPI = 96;

  /** What is exported unless the user chooses otherwise. */
  public static final ImageSize DEFAULT = new ImageSize(1000, 620, 2);

  private static final double MILLIMETRES_PER_INCH = 25.4;
  private static final Pattern LENGTH = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) *(mm|cm|in|px)");
  private static final int LEAST_SIDE = 50;
  private static final int MOST_SIDE = 20_000;
  private static final double LEAST_DPI = 24;
  private static final double MOST_DPI = 2400;
  private static final long MOST_PIXELS = 100_000_000;

  /** Refuses a size that cannot be drawn, with one line for the user. */
  public ImageSize {
    requireSide("width", width);
    requireSide("height", height);
    if (!(scale * BASE_DPI >= LEAST_DPI && scale * BASE_DPI <= MOST_DPI)) {
      throw new IllegalArgumentException(
          "the resolution must be from 24 to 2400 dpi (scale 0.25 to 25), not "
              + Decimals.rounded(scale * BASE_DPI, 6)
              + " dpi");
    }
    long across = Math.round(width * scale);
    long down = Math.round(height * scale);
    if (across * down > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "an image of "
              + across
              + " × "
              + down
              + " pixels is past the limit of 100 million pixels");
    }
  }

  /** Reads a length such as "85 mm", "8.5cm" or "3.3 in" as pixels at 96 dpi. */
  public static OptionalInt pixelsOf(String length) {
    Matcher match = LENGTH.matcher(length.strip().toLowerCase(Locale.ROOT));
    if (!match.matches()) {
      return OptionalInt.empty();
    }
    double inchesEach =
        switch (match.group(2)) {
          case "mm" -> 1 / MILLIMETRES_PER_INCH;
          case "cm" -> 10 / MILLIMETRES_PER_INCH;
          case "in" -> 1;
          default -> 1 / BASE_DPI;
        };
    return OptionalInt.of(
        (int) Math.round(Double.parseDouble(match.group(1)) * inchesEach * BASE_DPI));
  }

  /** Returns a length in pixels at 96 dpi as whole millimetres. */
  public static long millimetres(int pixels) {
    return Math.round(pixels / BASE_DPI * MILLIMETRES_PER_INCH);
  }

  private static void requireSide(String name, int pixels) {
    if (pixels < LEAST_SIDE || pixels > MOST_SIDE) {
      throw new IllegalArgumentException(
          "the "
              + name
              + " must be from "
              + LEAST_SIDE
              + " to "
              + MOST_SIDE
              + " pixels, not "
              + pixels);
    }
  }

  /** Returns the image's width. */
  public int pixelsAcross() {
    return (int) Math.round(width * scale);
  }

  /** Returns the image's height. */
  public int pixelsDown() {
    return (int) Math.round(height * scale);
  }

  /** Returns the resolution that the file records. */
  double dpi() {
    return scale * BASE_DPI;
  }
}
