package org.trapeze.wording;

import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.problem.Problem;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * The answer to a problem in a sentence or two. {@link ShortfallWords} and {@link BudgetWords} say
 * the rest.
 *
 * @param problem the problem
 * @param plausible its plausible plan
 * @param support the objective's range at α = 0 of µ, if that is known
 */
public record Answer(Problem problem, Recommendation plausible, Optional<Range> support) {
  /** Gives the most plausible value and the range, or says why there is no such value. */
  public String sentence(Numerals numerals) {
    String noun = Terms.noun(problem.objective());
    Optional<String> range =
        support
            .filter(
                ends -> !ends.proven() || Side.MAX.passes(ends.max().value(), ends.min().value()))
            .map(ends -> between(ends, numerals));
    if (plausible instanceof Recommendation.Unavailable none) {
      return range.map(text -> "The optimal " + noun + " can run " + text + ". ").orElse("")
          + (problem.isCrisp()
              ? "There is no plan. "
              : "The most plausible numbers allow no plan. ")
          + Sentence.of(none.cause());
    }
    String value = numerals.number(witness().orElseThrow().objective());
    return (problem.isCrisp() ? "The optimal " : "The most plausible ")
        + noun
        + " is "
        + value
        + range.map(text -> ", and it can run " + text).orElse("")
        + ".";
  }

  private static String between(Range ends, Numerals numerals) {
    return "from " + end(ends, Side.MIN, numerals) + " to " + end(ends, Side.MAX, numerals);
  }

  private static String end(Range ends, Side side, Numerals numerals) {
    String further = side == Side.MIN ? " or less (unproven)" : " or more (unproven)";
    return numerals.number(ends.end(side).value()) + (ends.end(side).proven() ? "" : further);
  }

  /** Says what else is behind the value: totals that the rule moved, or a penalty. */
  public Optional<String> remark(Numerals numerals) {
    boolean moved = plausible instanceof Recommendation.Found found && found.totalsMoved();
    return Stream.concat(
            witness().flatMap(witness -> penalty(witness, numerals)).stream(),
            moved ? Stream.of(PlanWords.TOTALS_MOVED) : Stream.empty())
        .reduce((first, second) -> first + " " + second);
  }

  private Optional<String> penalty(Witness witness, Numerals numerals) {
    Deliveries deliveries = new Deliveries(problem, witness);
    double unmet = deliveries.penalisedDemand();
    return unmet == 0
        ? Optional.empty()
        : Optional.of(
            "The plan leaves %s of demand unmet, at a penalty of %s."
                .formatted(numerals.number(unmet), numerals.number(deliveries.penalties())));
  }

  /** Returns the plausible plan with its scenario, if there is one. */
  public Optional<Witness> witness() {
    return plausible instanceof Recommendation.Found found
        ? Optional.of(found.witness())
        : Optional.empty();
  }
}
