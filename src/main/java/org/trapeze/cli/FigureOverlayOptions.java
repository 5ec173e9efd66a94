package org.trapeze.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.TableOptions;
import org.trapeze.methods.MonteCarlo;
import org.trapeze.methods.Sample;
import org.trapeze.methods.Simulation;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.wording.Terms;
import picocli.CommandLine.Option;

/** The options of {@code plot} that lay another problem's curves or samples over a result. */
final class FigureOverlayOptions {
  private static final long SEED = 1;

  @Option(
      names = "--pin",
      paramLabel = "FILE",
      description = "Another problem, read and solved alike, whose curves are drawn in grey.")
  private Optional<Path> pin = Optional.empty();

  @Option(
      names = "--pin-name",
      paramLabel = "TEXT",
      description = "What the legend calls it (default: its own name).")
  private Optional<String> pinName = Optional.empty();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Lays so many Monte Carlo samples over the curves.")
  private @Nullable Integer samples;

  void check() {
    if (pinName.isPresent() && pin.isEmpty()) {
      throw new UsageException("--pin-name needs --pin");
    }
  }

  /** Returns what each problem gets of the time limit. */
  Duration shareOf(Duration limit) {
    return pin.isPresent() ? limit.dividedBy(2) : limit;
  }

  /** Reads the pinned problem as the other was read, and has it solved. */
  Overlays overlays(
      Problem problem,
      BalanceRule rule,
      TableOptions tables,
      Function<Imported, Result> solve,
      Terminal terminal) {
    List<Sample> drawn = samples == null ? List.of() : sampled(problem, rule, samples, terminal);
    if (pin.isEmpty()) {
      return new Overlays(Optional.empty(), "", drawn);
    }
    Imported imported = ProblemFiles.open(pin.get(), tables);
    Problem other = imported.problem();
    imported.warnings().forEach(terminal::warn);
    if (other.objective() != problem.objective()) {
      throw new UsageException(
          "--pin: a "
              + Terms.noun(other.objective())
              + " cannot be drawn beside a "
              + Terms.noun(problem.objective()));
    }
    String name = pinName.orElse(other.name().equals(problem.name()) ? "" : other.name());
    return new Overlays(Optional.of(solve.apply(imported)), name, drawn);
  }

  private List<Sample> sampled(Problem problem, BalanceRule rule, int count, Terminal terminal) {
    try {
      Simulation simulation = MonteCarlo.run(problem, rule, count, SEED, () -> false);
      simulation.warnings().forEach(terminal::warn);
      return simulation.samples();
    } catch (InvalidProblemException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new UsageException("--samples: " + e.getMessage());
    }
  }
}
