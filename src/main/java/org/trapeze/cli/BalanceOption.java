package org.trapeze.cli;

import org.trapeze.problem.BalanceRule;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Option;

/** The option that says which scenarios count. */
final class BalanceOption {
  @Option(
      names = "--balance",
      paramLabel = "RULE",
      converter = OptionValues.Balance.class,
      description =
          "Which scenarios count: either (all; the default), surplus (supply covers demand) or"
              + " balanced (equal totals).")
  private BalanceRule rule = SweepOptions.defaults().balance();

  BalanceRule rule() {
    return rule;
  }
}
