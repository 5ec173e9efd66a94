package org.trapeze.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that solve, plot and compare share. */
final class SweepArguments {

  @Option(
      names = "--levels",
      paramLabel = "N",
      description =
          "So many evenly spaced levels from 0 to 1 (default 11, or what the file stores).")
  private @Nullable Integer levels;

  @Option(
      names = "--alphas",
      paramLabel = "A",
      split = ",",
      converter = OptionValues.Alpha.class,
      description = "These levels instead, such as 0,1/3,1.")
  private @Nullable List<Double> alphas;

  @Mixin private final BalanceOption balance = new BalanceOption();

  @Option(
      names = "--flows",
      paramLabel = "KIND",
      description =
          "The range of each shipment: exact (over optimal plans; slower), outer (the paper's looser range), both or none."
              + " By default, JSON and CSV have outer, and a small problem's page has exact.")
  private @Nullable Flows flows;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "auto (the default), milp or network.")
  private EngineChoice engine = SweepOptions.defaults().engine();

  @Option(
      names = "--confirm",
      description =
          "Have ojAlgo check the answers, as the window does: the whole sweep up to 25 routes, and its linear programs up to 2,500.")
  private boolean confirm;

  @Mixin private final TimeLimitOption time = new TimeLimitOption();

  /** Returns the options that the user gave, and for the rest those that the file stores. */
  SweepOptions options(StoredOptions stored) {
    return options(stored, SweepOptions.defaults().flows());
  }

  /** Does the same, with these envelopes unless the user chose others. */
  SweepOptions options(StoredOptions stored, Flows otherwise) {
    if (levels != null && alphas != null) {
      throw new UsageException("give --levels or --alphas, not both");
    }
    SweepOptions options =
        stored
            .applyTo(SweepOptions.defaults())
            .withBalance(balance.rule(stored))
            .withFlows(flows == null ? otherwise : flows)
            .withEngine(engine)
            .withConfirmation(confirm)
            .withTimeLimit(time.limit());
    try {
      if (levels != null) {
        return options.withLevels(levels);
      }
      return alphas == null ? options : options.withAlphas(alphas);
    } catch (IllegalArgumentException e) {
      String option = levels != null ? "--levels: " : "--alphas: ";
      throw new UsageException(option + e.getMessage());
    }
  }

  /** Returns the envelopes that the user named, if any. */
  Optional<Flows> flows() {
    return Optional.ofNullable(flows);
  }
}
