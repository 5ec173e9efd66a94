package org.trapeze.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Objective;
import org.trapeze.result.Proof;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;

/** The {@link ReadOuts} that the window and the reports list, in their order. */
public enum ReadOut {
  SUPPORT("support", "Support (α = 0)"),
  CORE("core", "Core (α = 1)"),
  HEIGHT("height", "Height (highest α)"),
  EXPECTED_VALUE("expectedValue", "Expected value"),

  POSSIBILITY("possibility", "Possibility"),
  NECESSITY("necessity", "Necessity"),
  JOINT_NECESSITY("jointNecessity", "Necessity"),
  SAFE_LEVEL("safeLevel", "Safe level (lowest α with no shortfall)");

  private final String key;
  private final String title;

  ReadOut(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** Warns that the height is only known to the nearest level, if the curve ends between two. */
  public static Optional<String> noteOnHeight(Result result, Curve curve, Numerals numerals) {
    return result
        .firstInfeasibleLevel(curve)
        .filter(
            level -> level.alpha() > 0 && ReadOuts.of(result, curve).heightReading().interpolated())
        .map(
            level ->
                "The curve %s ends between α = %s and α = %s. Its height, and a possibility that equals it, may be higher; more levels narrow this."
                    .formatted(
                        Terms.symbol(curve),
                        numerals.number(ReadOuts.of(result, curve).height()),
                        numerals.number(level.alpha())));
  }

  /**
   * Writes a reading, with ≈ before an interpolated one, † after a confirmed one, and * after an
   * unproven one.
   */
  public static String text(Reading<Interval> reading, Numerals numerals) {
    String figure = numerals.range(reading.value().low(), reading.value().high());
    String mark =
        switch (reading.proof()) {
          case PROVEN -> "";
          case CONFIRMED -> "†";
          case UNPROVEN -> "*";
        };
    return (reading.interpolated() ? "≈ " : "") + figure + mark;
  }

  /** Explains the marks that these readings have. */
  public static List<String> notes(List<? extends Reading<?>> readings) {
    List<String> notes = new ArrayList<>();
    if (readings.stream().anyMatch(Reading::interpolated)) {
      notes.add("≈ Not exact: interpolated from the levels that were solved.");
    }
    if (readings.stream().anyMatch(reading -> reading.proof() == Proof.CONFIRMED)) {
      notes.add("† Rests on a formula that is confirmed at points, but not proven throughout.");
    }
    if (readings.stream().anyMatch(reading -> reading.proof() == Proof.UNPROVEN)) {
      notes.add("* Rests on an unproven end.");
    }
    return notes;
  }

  /** Returns them all, but those of a budget only if there is one. */
  public static List<ReadOut> given(OptionalDouble budget) {
    return Stream.of(values())
        .filter(readOut -> budget.isPresent() || !readOut.needsBudget())
        .toList();
  }

  private boolean needsBudget() {
    return this == POSSIBILITY || this == NECESSITY || this == JOINT_NECESSITY;
  }

  /** Returns whether it has something to say only where demand can go short. */
  public boolean isOfShortfall() {
    return this == SAFE_LEVEL || this == JOINT_NECESSITY;
  }

  /** Returns its name in JSON and CSV. */
  public String key() {
    return key;
  }

  /** Returns whether it is a range by nature. Otherwise both ends of its reading are the same. */
  public boolean isRange() {
    return this == SUPPORT || this == CORE;
  }

  /** Returns its name for people, such as "Necessity of at most 3000". */
  public String label(Objective objective, OptionalDouble budget, Numerals numerals) {
    String claim = objective.isMaximised() ? " of at least " : " of at most ";
    String met = this == JOINT_NECESSITY ? ", with no shortfall" : "";
    return needsBudget() ? title + claim + numerals.number(budget.orElseThrow()) + met : title;
  }

  /** Reads it from a curve or its shortfall, if the curve has it. */
  public Optional<Reading<Interval>> from(
      ReadOuts curve, Optional<Shortfall> shortfall, OptionalDouble budget) {
    return switch (this) {
      case SUPPORT -> curve.support();
      case CORE -> curve.core();
      case HEIGHT -> Optional.of(point(curve.heightReading()));
      case EXPECTED_VALUE -> curve.expectedValue().map(ReadOut::point);
      case SAFE_LEVEL ->
          shortfall
              .flatMap(known -> known.safeLevel().stream().boxed().findFirst())
              .map(level -> point(new Reading<>(level, true)));
      case JOINT_NECESSITY -> curve.jointNecessity(budget.orElseThrow()).map(ReadOut::point);
      case POSSIBILITY -> curve.possibility(budget.orElseThrow()).map(ReadOut::point);
      case NECESSITY -> curve.necessity(budget.orElseThrow()).map(ReadOut::point);
    };
  }

  private static Reading<Interval> point(Reading<Double> reading) {
    return reading.map(value -> new Interval(value, value));
  }
}
