package org.trapeze.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.Objective;
import picocli.CommandLine.Option;

/** The options that say how a table is read. */
final class InputOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet to read, if several hold a table.")
  private Optional<String> sheet = Optional.empty();

  @Option(
      names = "--costs",
      paramLabel = "RANGE",
      description = "Where the costs are, such as B2:D4 or 'My sheet'!B2:D4.")
  private Optional<String> costs = Optional.empty();

  @Option(
      names = "--supplies",
      paramLabel = "RANGE|FILE",
      description = "Where the supplies are, or a file that lists them by name.")
  private Optional<String> supplies = Optional.empty();

  @Option(
      names = "--demands",
      paramLabel = "RANGE|FILE",
      description = "Where the demands are, or a file that lists them by name.")
  private Optional<String> demands = Optional.empty();

  @Option(
      names = "--places",
      paramLabel = "RANGE|FILE",
      description =
          "One list of a network's places, with supplies and demands or one signed column.")
  private Optional<String> places = Optional.empty();

  @Option(
      names = "--leg",
      paramLabel = "RANGE|FILE",
      description =
          "More costs, joined to the rest by their names. It may be repeated, or be none.")
  private List<String> legs = new ArrayList<>();

  @Option(
      names = "--capacities",
      paramLabel = "RANGE|FILE",
      description = "The most that routes carry. It may be repeated, or be none.")
  private List<String> capacities = new ArrayList<>();

  @Option(
      names = "--minimums",
      paramLabel = "RANGE|FILE",
      description = "The least that routes carry. It may be repeated, or be none.")
  private List<String> minimums = new ArrayList<>();

  @Option(
      names = "--positive",
      paramLabel = "MEANING",
      description = "What the positive numbers of a signed column are: supplies or demands.")
  private Optional<ProblemPart> positive = Optional.empty();

  @Option(
      names = "--objective",
      paramLabel = "KIND",
      description = "cost or profit, whatever the file says.")
  private Optional<Objective> objective = Optional.empty();

  @Option(
      names = "--comma",
      paramLabel = "MEANING",
      converter = OptionValues.Comma.class,
      description = "What a doubtful comma means: thousands, decimal or corners.")
  private Optional<NotationAnswer> comma = Optional.empty();

  @Option(
      names = "--dash",
      paramLabel = "MEANING",
      converter = OptionValues.Dash.class,
      description = "What a lone dash means: closed or zero.")
  private Optional<NotationAnswer> dash = Optional.empty();

  @Option(
      names = "--blank",
      paramLabel = "MEANING",
      converter = OptionValues.Blank.class,
      description = "What a blank cost means: closed or zero.")
  private Optional<NotationAnswer> blank = Optional.empty();

  @Option(
      names = "--lists",
      paramLabel = "MEANING",
      converter = OptionValues.Lists.class,
      description = "What a bare list with two readings is: intuitionistic, polygon or spreads.")
  private Optional<NotationAnswer> lists = Optional.empty();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text file, such as windows-1251 or Shift_JIS.")
  private Optional<Charset> encoding = Optional.empty();

  TableOptions options() {
    NotationChoices notation = NotationChoices.NONE;
    for (NotationAnswer answer :
        Stream.of(comma, dash, lists, blank).flatMap(Optional::stream).toList()) {
      notation = notation.with(answer);
    }
    return new TableOptions(sheet, Map.of(), positive, objective, notation, encoding)
        .with(ProblemPart.COSTS, costs.stream().toList())
        .with(ProblemPart.SUPPLIES, supplies.stream().toList())
        .with(ProblemPart.DEMANDS, demands.stream().toList())
        .with(ProblemPart.PLACES, places.stream().toList())
        .with(ProblemPart.LEGS, legs)
        .with(ProblemPart.CAPACITIES, capacities)
        .with(ProblemPart.MINIMUMS, minimums);
  }

  /** Reads a problem, and prints how its table was read and what was doubtful in it. */
  Imported open(Path file, Terminal terminal) {
    Imported imported = ProblemFiles.open(file, options());
    if (!imported.summary().isEmpty()) {
      terminal.warn(imported.summary());
    }
    imported.problem(); // Refuses a table with errors, before its warnings are printed.
    imported.warnings().forEach(terminal::warn);
    return imported;
  }
}
