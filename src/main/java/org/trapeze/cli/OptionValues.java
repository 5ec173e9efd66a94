package org.trapeze.cli;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.io.lp.LpFile;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.Excerpt;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and words their refusals for people and not for programmers. */
final class OptionValues {
  /** Thirty years, which is as good as no limit and still fits the clock's nanoseconds. */
  private static final double MOST_SECONDS = 1e9;

  private OptionValues() {}

  /**
   * Says how each type is read, in every command. Only an option whose type does not tell that
   * names a converter of its own.
   */
  static CommandLine register(CommandLine line) {
    read(line, Path.class, OptionValues::path);
    read(line, Double.class, OptionValues::real);
    read(line, Integer.class, OptionValues::count);
    read(line, int.class, OptionValues::count);
    read(line, long.class, OptionValues::seed);
    read(line, Duration.class, OptionValues::seconds);
    read(line, Charset.class, OptionValues::encoding);
    read(line, Curve.class, OptionValues::curve);
    read(line, BalanceRule.class, oneOf(BalanceRule.values()));
    read(line, Flows.class, oneOf(Flows.values()));
    read(line, EngineChoice.class, oneOf(EngineChoice.values()));
    read(line, LpFile.Case.class, oneOf(LpFile.Case.values()));
    read(line, ReportFormat.class, oneOf(ReportFormat.values()));
    read(line, Objective.class, oneOf(Objective.COST, Objective.PROFIT));
    read(line, ProblemPart.class, oneOf(ProblemPart.SUPPLIES, ProblemPart.DEMANDS));
    return line;
  }

  /** A class-data archive cannot hold a lambda of picocli's own type, so all share this one. */
  private static <T> void read(CommandLine line, Class<T> type, Function<String, T> reader) {
    line.registerConverter(type, reader::apply);
  }

  @SafeVarargs
  private static <E extends Enum<E>> Function<String, E> oneOf(E... choices) {
    return text -> choice(text, List.of(choices), choice -> choice.name().toLowerCase(Locale.ROOT));
  }

  /** Returns the choice with this name, in any letter case. */
  private static <T> T choice(String text, List<T> choices, Function<T, String> name) {
    String names = choices.stream().map(name).collect(Collectors.joining(", "));
    return choices.stream()
        .filter(choice -> name.apply(choice).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> refusal(text, "is not one of " + names));
  }

  static TypeConversionException refusal(String text, String cause) {
    return new TypeConversionException(Excerpt.quoted(text) + " " + cause);
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw refusal(text, "cannot be a file's name here; is the locale set to UTF-8?");
    }
  }

  /** Reads a crisp number in the typed notation, such as 0.5 or 1/3. */
  private static double real(String text) {
    return Notation.crisp(text)
        .orElseThrow(() -> refusal(text, "is not a plain number such as 1200, 0.5 or 1/3"));
  }

  static int count(String text) {
    double count = real(text);
    if (count != (int) count) {
      throw refusal(text, count == Math.rint(count) ? "is far too many" : "is not a whole number");
    }
    return (int) count;
  }

  /** A seed needs all the digits of a long, which a double would round. */
  private static long seed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw refusal(text, "is not a whole number of up to 18 digits");
    }
  }

  private static Duration seconds(String text) {
    double seconds = real(text);
    if (seconds < 0) {
      throw refusal(text, "is negative");
    }
    return Duration.ofNanos(Math.round(Math.min(seconds, MOST_SECONDS) * 1e9));
  }

  private static Charset encoding(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException unknown) {
      throw refusal(text, "is not an encoding such as UTF-8, windows-1251 or GBK");
    }
  }

  private static Curve curve(String text) {
    return switch (text.toLowerCase(Locale.ROOT).replace("-", "")) {
      case "membership", "mu" -> Curve.MEMBERSHIP;
      case "nonmembership", "nu" -> Curve.NON_MEMBERSHIP;
      default -> throw refusal(text, "is not one of membership, non-membership");
    };
  }

  /** A level, from 0 to 1. */
  static final class Alpha implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double alpha = real(text);
      if (alpha < 0 || alpha > 1) {
        throw refusal(text, "is not a level from 0 to 1");
      }
      return alpha;
    }
  }

  /** An answer about commas. */
  static final class Comma implements ITypeConverter<NotationAnswer> {
    @Override
    public NotationAnswer convert(String text) {
      return choice(text, NotationQuestion.COMMA.answers(), NotationAnswer::id);
    }
  }

  /** An answer about dashes. */
  static final class Dash implements ITypeConverter<NotationAnswer> {
    @Override
    public NotationAnswer convert(String text) {
      return choice(text, NotationQuestion.DASH.answers(), NotationAnswer::id);
    }
  }

  /** An answer about blank costs. */
  static final class Blank implements ITypeConverter<NotationAnswer> {
    @Override
    public NotationAnswer convert(String text) {
      return choice(text, NotationQuestion.BLANK.answers(), NotationAnswer::id);
    }
  }

  /** An answer about lists. */
  static final class Lists implements ITypeConverter<NotationAnswer> {
    @Override
    public NotationAnswer convert(String text) {
      return choice(text, NotationQuestion.LISTS.answers(), NotationAnswer::id);
    }
  }
}
