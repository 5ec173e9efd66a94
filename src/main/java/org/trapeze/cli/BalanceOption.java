package org.trapeze.cli;

import java.util.Optional;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;
import picocli.CommandLine.Option;

/** The option that says which scenarios count. */
final class BalanceOption {
  @Option(
      names = "--balance",
      paramLabel = "RULE",
      description =
          "Which scenarios count: either (all; the default), surplus (supply covers demand) or"
              + " balanced (equal totals). It overrides the file's own rule.")
  private Optional<BalanceRule> rule = Optional.empty();

  /** Returns the rule that the user gave, or else the file's. */
  BalanceRule rule(StoredOptions stored) {
    return rule.orElse(stored.balance());
  }
}
