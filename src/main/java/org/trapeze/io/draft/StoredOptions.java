package org.trapeze.io.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.problem.BalanceRule;
import org.trapeze.sweep.SweepOptions;

/**
 * The settings that change a problem's answer, and are therefore saved with it.
 *
 * @param balance which scenarios count
 * @param levels how many evenly spaced levels are solved
 * @param budget the budget, or a profit's target, as it was typed; empty if there is none
 */
public record StoredOptions(BalanceRule balance, int levels, String budget) {
  /** What a file means if it stores nothing. */
  public static final StoredOptions DEFAULT =
      new StoredOptions(SweepOptions.defaults().balance(), SweepOptions.defaults().alphas().size());

  /** Refuses a number of levels that a sweep would refuse. */
  public StoredOptions {
    if (levels < 2 || levels > SweepOptions.MAX_LEVELS) {
      throw new IllegalArgumentException(
          "the number of levels must be from 2 to " + SweepOptions.MAX_LEVELS + ", not " + levels);
    }
  }

  /** Takes options with no budget. */
  public StoredOptions(BalanceRule balance, int levels) {
    this(balance, levels, "");
  }

  /** Returns a copy with another balance rule. */
  public StoredOptions withBalance(BalanceRule other) {
    return new StoredOptions(other, levels, budget);
  }

  /** Returns a copy with another number of levels. */
  public StoredOptions withLevels(int other) {
    return new StoredOptions(balance, other, budget);
  }

  /** Returns a copy with another budget. */
  public StoredOptions withBudget(String other) {
    return new StoredOptions(balance, levels, other);
  }

  /** Returns the budget, if it is one crisp number. */
  public OptionalDouble budgetAmount() {
    return Notation.crisp(budget);
  }

  /** Returns whether a file need not store these. */
  public boolean isDefault() {
    return equals(DEFAULT);
  }

  /** Returns a sweep's settings with this balance rule and these levels. */
  public SweepOptions applyTo(SweepOptions options) {
    return options.withBalance(balance).withLevels(levels);
  }

  /** Names what differs from the default, as in: the balance rule "surplus" and the 21 levels. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (balance != DEFAULT.balance) {
      parts.add("the balance rule \"" + balance.name().toLowerCase(Locale.ROOT) + "\"");
    }
    if (levels != DEFAULT.levels) {
      parts.add("the " + levels + " levels");
    }
    if (!budget.isEmpty()) {
      parts.add("the budget");
    }
    return String.join(" and ", parts);
  }
}
