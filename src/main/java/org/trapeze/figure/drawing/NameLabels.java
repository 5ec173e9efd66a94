package org.trapeze.figure.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Typography;

/**
 * Fits the names of rows and columns. A name is wrapped, turned, set smaller or shortened, in that
 * order. Names are left out only when the smallest type would not fit between two of them.
 */
final class NameLabels {

  private static final double GAP = 6;
  private static final int MOST_LINES = 3;

  private NameLabels() {}

  /** Labels the rows between two heights, each name in at most that width. */
  static AxisLabels ofRows(
      AxisSpec.Names names, double low, double high, double length, double widest) {
    double pitch = length / (high - low);
    int every = every(pitch);
    Typography largest = Typography.within(pitch * every);
    int lines = linesIn(pitch * every, largest);
    List<String> shown = inView(names, -high, -low, every).mapToObj(names.name()).toList();
    Typography type = lines > 1 ? largest : largest.reducedToFit(largest.widest(shown), widest);
    List<AxisLabels.Label> labels =
        inView(names, -high, -low, every)
            .mapToObj(
                k ->
                    new AxisLabels.Label(
                        -k - 0.5, LineBreaks.fit(names.name().apply(k), type, widest, lines)))
            .toList();
    return new AxisLabels(labels, type, 0, every == 1 || names.count() == 0);
  }

  /** Labels the columns between two values, in a band that is at most that deep. */
  static AxisLabels ofColumns(
      AxisSpec.Names names, double low, double high, double length, double deepest) {
    double pitch = length / (high - low);
    int every = every(pitch);
    double room = pitch * every;
    int[] columns = inView(names, low, high, every).toArray();
    List<AxisLabels.Label> level = fitted(names, columns, Typography.TICK, room - GAP, MOST_LINES);
    boolean whole =
        IntStream.range(0, columns.length)
            .allMatch(k -> isWhole(level.get(k).lines(), names.name().apply(columns[k])));
    if (whole || room - GAP >= deepest) {
      return new AxisLabels(level, Typography.TICK, 0, every == 1);
    }
    double degrees = room >= 1.5 * Typography.NOTE.size() ? 45 : 90;
    double sin = Math.sin(Math.toRadians(degrees));
    Typography type = Typography.within(room * sin);
    return new AxisLabels(
        fitted(names, columns, type, deepest / sin, linesIn(room * sin, type)),
        type,
        degrees,
        every == 1);
  }

  private static List<AxisLabels.Label> fitted(
      AxisSpec.Names names, int[] columns, Typography type, double width, int lines) {
    return Arrays.stream(columns)
        .mapToObj(
            k ->
                new AxisLabels.Label(
                    k + 0.5, LineBreaks.fit(names.name().apply(k), type, width, lines)))
        .toList();
  }

  private static boolean isWhole(List<String> lines, String name) {
    return name.endsWith(lines.get(lines.size() - 1));
  }

  /** Returns the rows or columns whose middles are in view. */
  private static IntStream inView(AxisSpec.Names names, double from, double to, int every) {
    int first = Math.max(0, (int) Math.ceil(from - 0.5));
    return IntStream.rangeClosed(first, Math.min(names.count() - 1, (int) Math.floor(to - 0.5)))
        .filter(k -> k % every == 0);
  }

  private static int every(double pitch) {
    return pitch >= Typography.SMALLEST ? 1 : (int) Math.ceil(Typography.TICK.lineHeight() / pitch);
  }

  private static int linesIn(double room, Typography type) {
    return Math.max(1, Math.min(MOST_LINES, (int) ((room - 2) / type.lineHeight())));
  }
}
