package org.trapeze.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trapeze.result.Outline;
import org.trapeze.result.Outline.Point;

/** The solved points of one end, and how they become a line. Any thread may add points. */
final class EndLine {
  /** A point this near to the line between its neighbours, as a share of the width, is left out. */
  private static final double NEGLIGIBLE = 0.00015;

  /** A step of this share of the width across the shortest segment is a jump, and no slope. */
  private static final double SMALLEST_JUMP = 0.0001;

  private final double width;
  private double[] alphas = new double[4];
  private double[] values = new double[4];
  private int size;

  /** Takes the width of the end's range at α = 0. */
  EndLine(double width) {
    this.width = width;
  }

  synchronized void add(double alpha, double value) {
    if (size == alphas.length) {
      alphas = Arrays.copyOf(alphas, size + size / 2);
      values = Arrays.copyOf(values, alphas.length);
    }
    int place = size++;
    for (; place > 0 && alphas[place - 1] > alpha; place--) {
      alphas[place] = alphas[place - 1];
      values[place] = values[place - 1];
    }
    alphas[place] = alpha;
    values[place] = value;
  }

  /** Draws each jump at the simplest level of its segment, and keeps where the end reaches 0. */
  synchronized Outline toOutline(boolean simplified) {
    double[] levels = Arrays.copyOf(alphas, size);
    List<Point> points = new ArrayList<>();
    int start = 0;
    for (int k = 1; k <= size; k++) {
      boolean jumps =
          k < size
              && alphas[k] - alphas[k - 1] <= Segment.SHORTEST
              && Math.abs(values[k] - values[k - 1]) > SMALLEST_JUMP * width;
      if (jumps) {
        levels[k - 1] =
            start == k - 1 && k > 1
                ? levels[k - 1]
                : SimpleLevels.simplestFrom(alphas[k - 1], alphas[k]);
        levels[k] = levels[k - 1];
      }
      if (k == size || jumps || (values[k - 1] != 0 && values[k] == 0)) {
        points.add(new Point(levels[start], values[start]));
        int first = points.size() - 1;
        addUpTo(start, k - 1, levels, simplified ? NEGLIGIBLE * width : -1, points);
        if (start < k - 1 && levels[start] < alphas[start]) {
          points.set(first, extendedDown(start, points.get(first + 1), levels[start]));
        }
        start = k;
      }
    }
    if (levels[size - 1] < alphas[size - 1]) {
      points.add(new Point(alphas[size - 1], values[size - 1]));
    }
    return new Outline(points);
  }

  /** The far side of a jump was solved a little above it, so its first segment is extended. */
  private Point extendedDown(int solved, Point next, double alpha) {
    double slope = (next.value() - values[solved]) / (next.alpha() - alphas[solved]);
    return new Point(
        alpha, values[solved] - (Double.isFinite(slope) ? slope : 0) * (alphas[solved] - alpha));
  }

  /** Adds the points after the first that matter, by Douglas and Peucker's (1973) recursion. */
  private void addUpTo(
      int first, int last, double[] levels, double negligible, List<Point> points) {
    double slope = (values[last] - values[first]) / (levels[last] - levels[first]);
    int furthest = -1;
    double distance = negligible;
    for (int k = first + 1; k < last; k++) {
      double off = Math.abs(values[first] + slope * (levels[k] - levels[first]) - values[k]);
      if (off > distance) {
        furthest = k;
        distance = off;
      }
    }
    if (furthest >= 0) {
      addUpTo(first, furthest, levels, negligible, points);
      addUpTo(furthest, last, levels, negligible, points);
    } else if (last > first) {
      points.add(new Point(levels[last], values[last]));
    }
  }
}
