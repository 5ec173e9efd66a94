package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.wording.Excerpt;

/** Reads and writes the key "options", which problem files and recovery copies share. */
final class OptionsJson {
  static final String KEY = "options";

  private StoredOptions found = StoredOptions.DEFAULT;

  private OptionsJson() {}

  /** Returns the oldest version of either file that holds the options. */
  static int version(StoredOptions options) {
    if (!options.budget().isEmpty()) {
      return 3;
    }
    return options.isDefault() ? 1 : 2;
  }

  /** Writes the key, unless the options are the default. */
  static void write(JsonGenerator json, StoredOptions options) throws IOException {
    if (!options.isDefault()) {
      json.writeObjectFieldStart(KEY);
      json.writeStringField("balance", options.balance().name().toLowerCase(Locale.ROOT));
      json.writeNumberField("levels", options.levels());
      OptionalDouble amount = options.budgetAmount();
      if (amount.isPresent() && Decimals.exact(amount.getAsDouble()).equals(options.budget())) {
        JsonOutput.number(json, "budget", amount.getAsDouble());
      } else if (!options.budget().isEmpty()) {
        json.writeStringField("budget", options.budget());
      }
      json.writeEndObject();
    }
  }

  /** Reads the key's value. What it leaves out is the default. */
  static StoredOptions read(JsonInput in) throws IOException {
    OptionsJson options = new OptionsJson();
    if (!in.isNull()) {
      in.object(
          "\"options\"", List.of("balance", "levels", "budget"), key -> options.take(key, in));
    }
    return options.found;
  }

  private void take(String key, JsonInput in) throws IOException {
    found =
        switch (key) {
          case "balance" -> found.withBalance(balance(in));
          case "levels" -> found.withLevels(levels(in));
          default -> found.withBudget(budget(in));
        };
  }

  private static String budget(JsonInput in) throws IOException {
    if (in.token().isStructStart() || in.token().isBoolean()) {
      throw in.fault("\"budget\" must be one number");
    }
    return in.isNull() ? "" : JsonCell.read(in).text();
  }

  private static BalanceRule balance(JsonInput in) throws IOException {
    for (BalanceRule rule : BalanceRule.values()) {
      if (rule.name().equalsIgnoreCase(PlainCharacters.trim(in.text()))) {
        return rule;
      }
    }
    throw in.fault(
        "\"balance\" must be \"either\", \"surplus\" or \"balanced\", not "
            + Excerpt.quoted(in.text()));
  }

  private static int levels(JsonInput in) throws IOException {
    String text = PlainCharacters.trim(in.text());
    int levels = text.matches("\\d{1,9}(\\.0+)?") ? (int) Double.parseDouble(text) : 0;
    if (levels < 2 || levels > SweepOptions.MAX_LEVELS) {
      throw in.fault(
          "\"levels\" must be a whole number from 2 to %s, not %s"
              .formatted(SweepOptions.MAX_LEVELS, Excerpt.quoted(text)));
    }
    return levels;
  }
}
