package org.trapeze.wording;

import java.util.Optional;
import java.util.stream.Collectors;
import org.trapeze.problem.NameList;
import org.trapeze.result.EngineUse;

/** Says which engines worked on a result, and what ojAlgo has confirmed. */
public final class Engines {
  private Engines() {}

  /** Returns a few words, such as "engine: network" or "engines: network and MILP agree". */
  public static String label(EngineUse use) {
    String names = use.ran().stream().map(Engines::name).collect(Collectors.joining(" and "));
    return switch (use.agreement()) {
      case NOT_COMPARED -> "engine: " + String.join(" and ", use.ran());
      case AGREED, INCOMPLETE ->
          isWhole(use)
              ? "engines: " + names + " agree"
              : use.confirmed().isEmpty()
                  ? "engines: " + names + " agree as far as both got"
                  : "engine: network; ojAlgo confirmed " + parts(use);
      case DISAGREED -> "engines: " + names + " disagree";
    };
  }

  private static boolean isWhole(EngineUse use) {
    return use.agreement() == EngineUse.Agreement.AGREED
        && (use.confirmed().contains(EngineUse.Confirmed.WORST_CASES)
            || !use.confirmed().contains(EngineUse.Confirmed.WORST_SCENARIOS));
  }

  /**
   * Returns the window's one mark of agreement, which is empty if there is nothing to mark. A
   * difference is a warning.
   */
  public static String mark(EngineUse use) {
    if (use.agreement() == EngineUse.Agreement.DISAGREED || use.confirmed().isEmpty()) {
      return "";
    }
    return isWhole(use) ? "✓ Confirmed by ojAlgo" : "✓ Checked by ojAlgo";
  }

  /** Names the engine that gave the flows, if there is a choice of two and there are flows. */
  public static Optional<String> flows(EngineUse use) {
    return use.flows().filter(any -> use.ran().size() > 1).map(engine -> "flows: " + name(engine));
  }

  /** Returns the same in whole sentences. */
  public static String sentences(EngineUse use) {
    String first = "The " + name(use.ran().get(0)) + " engine ";
    String second =
        first
            + "ran first, and the "
            + name(use.ran().get(use.ran().size() - 1))
            + " engine, on ojAlgo, then ";
    String confirmed = second + "confirmed " + parts(use) + " at every level.";
    String objective =
        switch (use.agreement()) {
          case NOT_COMPARED -> first + "worked alone.";
          case AGREED ->
              confirmed
                  + (isWhole(use)
                      ? ""
                      : " The problem is too large for it to search for a worse scenario.");
          case INCOMPLETE ->
              use.confirmed().isEmpty()
                  ? second + "found no difference, but has not proven all of its own answers."
                  : confirmed + " It found no difference in the rest, but did not finish.";
          case DISAGREED -> second + "found different answers; see the warnings.";
        };
    return objective
        + use.flows()
            .map(engine -> " The flows come from the " + name(engine) + " engine.")
            .orElse("");
  }

  private static String parts(EngineUse use) {
    return NameList.of(
        use.confirmed().stream()
            .filter(
                part ->
                    part != EngineUse.Confirmed.WORST_SCENARIOS
                        || !use.confirmed().contains(EngineUse.Confirmed.WORST_CASES))
            .map(
                part ->
                    switch (part) {
                      case BEST_CASES -> "the best case";
                      case WORST_SCENARIOS -> "the scenario behind the worst case";
                      case WORST_CASES -> "the worst case";
                      case OUTER_FLOWS -> "the outer flows";
                    })
            .toList());
  }

  private static String name(String engine) {
    return engine.equals("milp") ? "MILP" : engine;
  }
}
