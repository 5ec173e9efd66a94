package org.trapeze.figure.drawing;

import static org.trapeze.wording.Numerals.SCREEN;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trapeze.figure.surface.Typography;

/** Puts ticks at multiples of 1, 2 or 5 times a power of ten, as densely as their labels allow. */
public final class RoundTicks {
  private static final int MOST = 10;
  private static final double LARGEST_PLAIN = 1e9;
  private static final double SMALLEST_PLAIN = 1e-4;

  /** From here on, thousands are set apart by a space, which no reader takes for a decimal mark. */
  private static final double LEAST_GROUPED = 1e5;

  private static final String GROUP_MARK = Character.toString(0xa0);
  private static final double LABEL_GAP = 14;

  /** The fewest pixels between the ticks of a vertical, a horizontal and a small plot's axis. */
  private static final double LINE_PITCH = 26;

  private static final double NUMBER_PITCH = 50;
  private static final double DENSE_PITCH = 24;

  private RoundTicks() {}

  /** Returns the ticks of a horizontal axis. */
  public static List<AxisSpec.Tick> horizontal(double low, double high, double length) {
    return choose(
        low, high, length, NUMBER_PITCH, label -> Typography.TICK.widthOf(label) + LABEL_GAP);
  }

  /** Returns the ticks of a vertical axis of degrees. */
  public static List<AxisSpec.Tick> vertical(double low, double high, double length) {
    return choose(low, high, length, LINE_PITCH, label -> 0);
  }

  /** Returns the ticks of a small plot, which may stand closer. */
  public static List<AxisSpec.Tick> dense(double low, double high, double length) {
    return choose(
        low, high, length, DENSE_PITCH, label -> Typography.TICK.widthOf(label) + LABEL_GAP / 2);
  }

  private static List<AxisSpec.Tick> choose(
      double low, double high, double length, double pitch, ToDoubleFunction<String> room) {
    double width = high - low;
    double finest = width / Math.min(MOST, Math.max(1, length / pitch));
    if (!(finest > 0 && Double.isFinite(finest) && length > 0)) {
      return List.of();
    }
    for (int exponent = (int) Math.floor(Math.log10(finest)); ; exponent++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        if (step.doubleValue() >= finest) {
          List<AxisSpec.Tick> ticks = multiples(step, low, high);
          double apart = step.doubleValue() / width * length;
          if (ticks.size() < 2
              || ticks.stream().allMatch(tick -> room.applyAsDouble(tick.label()) <= apart)) {
            return ticks;
          }
        }
      }
    }
  }

  private static List<AxisSpec.Tick> multiples(BigDecimal step, double low, double high) {
    BigDecimal first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    BigDecimal last = BigDecimal.valueOf(high);
    double size = Math.max(Math.abs(low), Math.abs(high));
    int exponent =
        size >= LARGEST_PLAIN || size < SMALLEST_PLAIN ? (int) Math.floor(Math.log10(size)) : 0;
    return Stream.iterate(first, tick -> tick.compareTo(last) <= 0, tick -> tick.add(step))
        .map(
            tick ->
                new AxisSpec.Tick(tick.doubleValue(), label(tick, exponent, size >= LEAST_GROUPED)))
        .toList();
  }

  /** All ticks of an axis share one power of ten. */
  private static String label(BigDecimal value, int exponent, boolean grouped) {
    String digits = SCREEN.unrounded(value.scaleByPowerOfTen(-exponent).doubleValue());
    if (exponent == 0 || value.signum() == 0) {
      return grouped
          ? digits.replaceAll("(?<=\\d)(?<!\\.\\d{1,20})(?=(\\d{3})+(?!\\d))", GROUP_MARK)
          : digits;
    }
    StringBuilder label = new StringBuilder(digits).append("×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> label.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return label.toString();
  }
}
