package org.trapeze.figure.surface;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;

/**
 * One line of text in its place.
 *
 * @param anchor a point half way up the line, at its start, middle or end as the alignment says
 * @param degrees how far it is turned about the anchor, anticlockwise
 */
public record TextLine(
    String text, Typography typography, Point2D anchor, Alignment alignment, double degrees) {
  /** How far the middle of a line lies above its baseline, as a share of the type size. */
  private static final double MIDDLE = 0.35;

  /** Which part of a line stands at its anchor. */
  public enum Alignment {
    START,
    MIDDLE,
    END
  }

  /** Stacks lines, so that the middle of the stack is at the anchor. */
  public static List<TextLine> stacked(
      List<String> lines,
      Typography typography,
      Point2D anchor,
      Alignment alignment,
      double degrees) {
    Point2D step = turned(0, typography.lineHeight(), degrees);
    return IntStream.range(0, lines.size())
        .mapToObj(
            k -> {
              Point2D at = anchor.add(step.multiply(k - (lines.size() - 1) / 2.0));
              return new TextLine(lines.get(k), typography, at, alignment, degrees);
            })
        .toList();
  }

  /** Returns the point of the baseline that is below the anchor. */
  public Point2D baselineAnchor() {
    return anchor.add(turned(0, MIDDLE * typography.size(), degrees));
  }

  /** Returns the left end of the baseline. */
  public Point2D baselineStart() {
    double before =
        switch (alignment) {
          case START -> 0;
          case MIDDLE -> typography.widthOf(text) / 2;
          case END -> typography.widthOf(text);
        };
    return baselineAnchor().subtract(turned(before, 0, degrees));
  }

  private static Point2D turned(double along, double down, double degrees) {
    double sin = Math.sin(Math.toRadians(degrees));
    double cos = Math.cos(Math.toRadians(degrees));
    return new Point2D(along * cos + down * sin, down * cos - along * sin);
  }
}
