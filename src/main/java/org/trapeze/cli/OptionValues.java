package org.trapeze.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.io.lp.LpFile;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.problem.BalanceRule;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.Excerpt;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and words their refusals for people and not for programmers. */
final class OptionValues {
  private OptionValues() {}

  /** Returns the choice with this name, in any letter case. */
  static <E extends Enum<E>> E choice(String text, List<E> choices) {
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> refusal(text, "is not one of " + names(choices)));
  }

  private static String names(List<? extends Enum<?>> choices) {
    return choices.stream()
        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  private static TypeConversionException refusal(String text, String cause) {
    return new TypeConversionException(Excerpt.quoted(text) + " " + cause);
  }

  /** A crisp number in the typed notation, such as 0.5 or 1/3. */
  static final class Real implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Notation.crisp(text)
          .orElseThrow(() -> refusal(text, "is not a plain number such as 1200, 0.5 or 1/3"));
    }
  }

  /** A level, from 0 to 1. */
  static final class Alpha implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double alpha = new Real().convert(text);
      if (alpha < 0 || alpha > 1) {
        throw refusal(text, "is not a level from 0 to 1");
      }
      return alpha;
    }
  }

  /** A count. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      double count = new Real().convert(text);
      if (count != (int) count) {
        throw refusal(
            text, count == Math.rint(count) ? "is far too many" : "is not a whole number");
      }
      return (int) count;
    }
  }

  /** A seed, with all the digits of a long. */
  static final class Seed implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return Long.valueOf(text);
      } catch (NumberFormatException e) {
        throw refusal(text, "is not a whole number of up to 18 digits");
      }
    }
  }

  /** A length of time in seconds. */
  static final class Seconds implements ITypeConverter<Duration> {
    /** Thirty years, which is as good as no limit and still fits the clock's nanoseconds. */
    private static final double LONGEST = 1e9;

    @Override
    public Duration convert(String text) {
      double seconds = new Real().convert(text);
      if (seconds < 0) {
        throw refusal(text, "is negative");
      }
      return Duration.ofNanos(Math.round(Math.min(seconds, LONGEST) * 1e9));
    }
  }

  /** A balance rule. */
  static final class Balance implements ITypeConverter<BalanceRule> {
    @Override
    public BalanceRule convert(String text) {
      return choice(text, List.of(BalanceRule.values()));
    }
  }

  /** A choice of envelopes. */
  static final class Envelopes implements ITypeConverter<Flows> {
    @Override
    public Flows convert(String text) {
      return choice(text, List.of(Flows.values()));
    }
  }

  /** A choice of engine. */
  static final class Solver implements ITypeConverter<EngineChoice> {
    @Override
    public EngineChoice convert(String text) {
      return choice(text, List.of(EngineChoice.values()));
    }
  }

  /** The best or the worst case. */
  static final class Case implements ITypeConverter<LpFile.Case> {
    @Override
    public LpFile.Case convert(String text) {
      return choice(text, List.of(LpFile.Case.values()));
    }
  }

  /** A curve, by its name or its letter. */
  static final class CurveName implements ITypeConverter<Curve> {
    @Override
    public Curve convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT).replace("-", "")) {
        case "membership", "mu" -> Curve.MEMBERSHIP;
        case "nonmembership", "nu" -> Curve.NON_MEMBERSHIP;
        default -> throw refusal(text, "is not one of membership, non-membership");
      };
    }
  }

  /** The format of a report. */
  static final class Format implements ITypeConverter<ReportFormat> {
    @Override
    public ReportFormat convert(String text) {
      return choice(text, List.of(ReportFormat.values()));
    }
  }
}
