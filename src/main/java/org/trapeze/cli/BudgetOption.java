package org.trapeze.cli;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.wording.Excerpt;
import picocli.CommandLine.Option;

/** The option that gives a budget, or a profit's target. */
final class BudgetOption {
  @Option(
      names = "--budget",
      paramLabel = "B",
      description =
          "How certain it is that the cost stays within B, or profit reaches it, and that all"
              + " demand is met. It overrides the file's own budget.")
  private @Nullable Double budget;

  /**
   * Returns the budget that the user gave, or else the file's. It warns of one that is no number.
   */
  OptionalDouble amount(StoredOptions stored, Terminal terminal) {
    if (budget != null) {
      return OptionalDouble.of(budget);
    }
    if (stored.budgetAmount().isEmpty() && !stored.budget().isBlank()) {
      terminal.warn(
          "the file's budget "
              + Excerpt.quoted(stored.budget())
              + " is not one number, so it is not answered");
    }
    return stored.budgetAmount();
  }
}
