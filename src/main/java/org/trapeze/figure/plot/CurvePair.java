package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trapeze.figure.plot.CurveOutline.Slice;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.Interval;
import org.trapeze.methods.Estimate;

/** One quantity's µ curve and, if it has one of its own, its ν curve. Either may be missing. */
public record CurvePair(List<CurveOutline> outlines) {
  static CurvePair of(Estimate estimate) {
    return through(
        List.of(Curve.values()),
        curve ->
            estimate.outline(curve).stream()
                .flatMap(outline -> outline.slices().stream())
                .map(s -> Slice.of(s.alpha(), s.low(), s.high(), s.proven())));
  }

  public static CurvePair of(FuzzyNumber number) {
    return of(
        number.isIntuitionistic() ? List.of(Curve.values()) : List.of(Curve.MEMBERSHIP),
        curve -> number.shapeOf(curve).slices());
  }

  /** Takes curves that run straight from each of their slices to the next. */
  static CurvePair of(List<Curve> curves, Function<Curve, List<FuzzyShape.Slice>> slicesOf) {
    return through(
        curves,
        curve ->
            slicesOf.apply(curve).stream().map(s -> Slice.of(s.alpha(), s.low(), s.high(), true)));
  }

  private static CurvePair through(List<Curve> curves, Function<Curve, Stream<Slice>> slicesOf) {
    List<CurveOutline> outlines = new ArrayList<>();
    for (Curve curve : curves) {
      List<Slice> slices = slicesOf.apply(curve).toList();
      if (!slices.isEmpty()) {
        double height = slices.get(slices.size() - 1).alpha();
        outlines.add(CurveOutline.through(curve, slices, height, CurveOutline.Accuracy.EXACT));
      }
    }
    return new CurvePair(outlines);
  }

  /** Returns the highest level that its first curve is known to reach. */
  double height() {
    return outlines.get(0).highestLevel();
  }

  /** Returns whether that level is its very height, and not just the last that was solved. */
  boolean reachesHeight() {
    return height() == outlines.get(0).ceiling();
  }

  /** Returns the worse accuracy of its curves. */
  CurveOutline.Accuracy accuracy() {
    return outlines.stream()
        .map(CurveOutline::accuracy)
        .max(Comparator.naturalOrder())
        .orElse(CurveOutline.Accuracy.EXACT);
  }

  boolean isEmpty() {
    return outlines.isEmpty();
  }

  Optional<CurveOutline> on(Curve curve) {
    return outlines.stream().filter(outline -> outline.curve() == curve).findFirst();
  }

  public DoubleStream values() {
    return outlines.stream().flatMapToDouble(CurveOutline::values);
  }

  /** Gives µ, ν and the hesitation at a value. A plain fuzzy number has ν = 1 − µ. */
  String readOut(double value) {
    Optional<Interval> member = on(Curve.MEMBERSHIP).map(outline -> outline.levelOf(value));
    Optional<Interval> other = on(Curve.NON_MEMBERSHIP).map(outline -> outline.levelOf(value));
    List<String> parts = new ArrayList<>();
    member.ifPresent(mu -> parts.add("µ " + degrees(mu.low(), mu.high())));
    other.ifPresent(level -> parts.add("ν " + degrees(1 - level.high(), 1 - level.low())));
    if (member.isPresent() && other.isPresent()) {
      Interval mu = member.get();
      Interval level = other.get();
      parts.add("hesitation " + degrees(level.low() - mu.high(), level.high() - mu.low()));
    }
    return String.join(",  ", parts);
  }

  private static String degrees(double low, double high) {
    return SCREEN.range(degree(low), degree(high));
  }

  private static double degree(double value) {
    return Math.rint(1000 * Math.max(0, value)) / 1000;
  }
}
