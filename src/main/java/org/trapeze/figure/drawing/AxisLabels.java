package org.trapeze.figure.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Typography;

/**
 * The labels of one axis, as they fit its length. The name of a row or a column is wrapped, turned,
 * set smaller or shortened, in that order. Names are left out only when the smallest type would not
 * fit between two of them.
 *
 * @param degrees how far they are turned
 * @param complete whether every name in view has its label
 */
record AxisLabels(List<Label> labels, Typography typography, double degrees, boolean complete) {
  private static final double GAP = 6;
  private static final int MOST_LINES = 3;

  /** In narrower columns, names are turned by 90 degrees and not by 45. */
  private static final double LEAST_ROOM_TO_SLANT = 1.5 * Typography.NOTE.size();

  /** The lines of text that stand at one value of the axis. */
  record Label(double value, List<String> lines) {}

  static AxisLabels of(List<AxisSpec.Tick> ticks) {
    List<Label> labels =
        ticks.stream().map(tick -> new Label(tick.value(), List.of(tick.label()))).toList();
    return new AxisLabels(labels, Typography.TICK, 0, true);
  }

  double width(Label label) {
    return typography.widest(label.lines());
  }

  double height(Label label) {
    return label.lines().size() * typography.lineHeight();
  }

  /** Returns how far the labels reach away from the plot area. */
  double depth(boolean horizontalAxis) {
    double angle = Math.toRadians(horizontalAxis ? degrees : 90);
    return labels.stream()
        .mapToDouble(label -> width(label) * Math.sin(angle) + height(label) * Math.cos(angle))
        .max()
        .orElse(0);
  }

  /** Labels the rows between two heights, each name in at most that width. */
  static AxisLabels ofRows(
      AxisSpec.Names names, double low, double high, double length, double widest) {
    double pitch = length / (high - low);
    int every = every(pitch);
    Typography largest = Typography.within(pitch * every);
    int lines = linesIn(pitch * every, largest);
    List<String> shown = inView(names, -high, -low, every).mapToObj(names.name()).toList();
    Typography type = lines > 1 ? largest : largest.reducedToFit(largest.widest(shown), widest);
    List<Label> labels =
        inView(names, -high, -low, every)
            .mapToObj(
                k ->
                    new Label(-k - 0.5, LineBreaks.fit(names.name().apply(k), type, widest, lines)))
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
    List<Label> upright = fitted(names, columns, Typography.TICK, room - GAP, MOST_LINES);
    boolean whole =
        IntStream.range(0, columns.length)
            .allMatch(k -> isWhole(upright.get(k).lines(), names.name().apply(columns[k])));
    if (whole || room - GAP >= deepest) {
      return new AxisLabels(upright, Typography.TICK, 0, every == 1);
    }
    double degrees = room >= LEAST_ROOM_TO_SLANT ? 45 : 90;
    double sin = Math.sin(Math.toRadians(degrees));
    Typography type = Typography.within(room * sin);
    return new AxisLabels(
        fitted(names, columns, type, deepest / sin, linesIn(room * sin, type)),
        type,
        degrees,
        every == 1);
  }

  private static List<Label> fitted(
      AxisSpec.Names names, int[] columns, Typography type, double width, int lines) {
    return Arrays.stream(columns)
        .mapToObj(
            k -> new Label(k + 0.5, LineBreaks.fit(names.name().apply(k), type, width, lines)))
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

  /** Returns n, if there is room only for every nth name when they lie so many pixels apart. */
  private static int every(double pitch) {
    return pitch >= Typography.SMALLEST ? 1 : (int) Math.ceil(Typography.TICK.lineHeight() / pitch);
  }

  private static int linesIn(double room, Typography type) {
    return Math.max(1, Math.min(MOST_LINES, (int) ((room - 2) / type.lineHeight())));
  }
}
