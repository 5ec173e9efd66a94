package org.trapeze.wording;

import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.result.Proof;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;

/** Answers a budget, or a profit's target, in a sentence or two. */
public final class BudgetWords {
  /** Says what a certainty is, for someone who has not met one. */
  public static final String CERTAINTY =
      "A certainty is no probability. It is 1 if no scenario fails, 0 if a most plausible one does, and 0.7 if only those with a plausibility below 0.3 do.";

  private BudgetWords() {}

  /**
   * Gives the certainty on µ that the budget holds and all demand is met. It is absent while the
   * sweep lacks what that takes, and if no scenario counts.
   */
  public static Optional<String> sentence(Result result, double budget, Numerals numerals) {
    Problem problem = result.problem();
    ReadOuts readOuts = ReadOuts.of(result, Curve.MEMBERSHIP);
    Optional<Reading<Double>> possible = readOuts.possibility(budget);
    if (possible.isEmpty()
        || readOuts.support().isEmpty()
        || result.shortfall(Curve.MEMBERSHIP).isEmpty()) {
      return Optional.empty();
    }
    boolean profit = problem.objective().isMaximised();
    String noun = Terms.noun(problem.objective());
    String amount = numerals.number(budget);
    String holds = "the " + noun + (profit ? " reaches " : " stays within ") + amount;
    String alone = problem.objective() == Objective.COST ? "the budget" : "the target";
    Optional<Reading<Double>> certain = readOuts.necessity(budget);
    Optional<Reading<Double>> joint = readOuts.jointNecessity(budget);
    if (certain.isEmpty() || joint.isEmpty()) {
      return readOuts.core().isPresent() || readOuts.expectedValue().isEmpty()
          ? Optional.empty()
          : Optional.of(
              "The possibility that %s is %s. It has no certainty, since the curve ends below 1."
                  .formatted(holds, degree(possible.get(), numerals)));
    }
    if (problem.isCrisp() && certain.get().proven()) {
      return Optional.of(
          certain.get().value() == 0
              ? "The " + noun + (profit ? " falls short of " : " is more than ") + amount + "."
              : Sentence.of(
                  holds
                      + (joint.get().value() == 0
                          ? ", but not all demand is met"
                          : ", and " + met(problem))));
    }
    String sentence =
        "The certainty that %s and %s is %s."
            .formatted(holds, met(problem), degree(joint.get(), numerals));
    if (joint.get().value() < certain.get().value()) {
      return Optional.of(
          sentence + " For %s alone it is %s.".formatted(alone, degree(certain.get(), numerals)));
    }
    if (certain.get().value() > 0) {
      return Optional.of(sentence);
    }
    return Optional.of(
        sentence
            + " The possibility of meeting %s is %s."
                .formatted(alone, degree(possible.get(), numerals)));
  }

  /** Where unmet demand has a price, a plan may pay it although it could deliver. */
  private static String met(Problem problem) {
    if (LeftOver.hasPenaltySource(problem)) {
      return "all demand is met or paid for";
    }
    return problem.has(Parameter.PENALTY) ? "all demand can be met" : "all demand is met";
  }

  private static String degree(Reading<Double> reading, Numerals numerals) {
    return (reading.interpolated() ? "about " : "")
        + numerals.degree(reading.value())
        + (reading.proof() == Proof.UNPROVEN ? " (unproven)" : "");
  }
}
