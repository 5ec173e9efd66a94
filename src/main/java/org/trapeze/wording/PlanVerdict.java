package org.trapeze.wording;

import static org.trapeze.fuzzy.Curve.MEMBERSHIP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.decision.plan.Improvement;
import org.trapeze.decision.plan.Misfit;
import org.trapeze.decision.plan.PlanAssessment;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;

/** Says in words how good a plan is on µ: where it does not fit, or how to improve it. */
public record PlanVerdict(Problem problem, PlanAssessment plan, Numerals numerals) {
  private static final int MOST_PLACES = 6;

  /**
   * Returns the verdict and its details, a sentence each. The gap to the optimum comes first, or
   * last if the plan does not fit.
   */
  public List<String> sentences(Optional<String> gap) {
    List<String> sentences = new ArrayList<>(List.of(verdict()));
    List<Misfit> misfits = plan.misfits();
    misfits.stream().limit(MOST_PLACES).map(this::misfit).forEach(sentences::add);
    if (misfits.size() > MOST_PLACES) {
      int more = misfits.size() - MOST_PLACES;
      sentences.add("It also fails at " + Sentence.count(more, "more place") + ".");
    }
    gap.ifPresent(text -> sentences.add(misfits.isEmpty() ? 0 : sentences.size(), text));
    plan.improvement().map(this::improvement).ifPresent(sentences::add);
    return sentences;
  }

  /** Says up to which level the plan is feasible, and optimal. */
  public String verdict() {
    OptionalDouble feasible = plan.feasibleUpTo(MEMBERSHIP);
    OptionalDouble optimal = plan.optimalUpTo(MEMBERSHIP);
    String ofCurve = problem.isIntuitionistic() ? " of µ" : "";
    if (feasible.isEmpty()) {
      return problem.isCrisp()
          ? "The plan does not fit."
          : "The plan fits no scenario" + ofCurve + ".";
    }
    String fits = "The plan is feasible" + upTo(feasible.getAsDouble()) + ofCurve;
    if (problem.ratio().isPresent()) {
      return fits + ".";
    }
    if (optimal.isEmpty()) {
      return fits + (problem.isCrisp() ? ", but not optimal." : ", but never optimal.");
    }
    return fits + ", and optimal" + upTo(optimal.getAsDouble()) + ".";
  }

  private String upTo(double level) {
    return problem.isCrisp() ? "" : " up to α = " + Numerals.SCREEN.number(level);
  }

  private String misfit(Misfit misfit) {
    int k = misfit.index();
    String pattern =
        switch (misfit.kind()) {
          case UNCONSERVED -> "%s sends %s, but it gets %s.";
          case EXCEEDS_SUPPLY -> "%s sends %s, but its supply is at most %s.";
          case LEAVES_SUPPLY ->
              "%s sends %s, but its supply is at least %s, and all must be shipped.";
          case EXCEEDS_DEMAND -> "%s gets %s, but its demand is at most %s.";
          case LEAVES_DEMAND -> "%s gets %s, but its demand is at least %s.";
          case EXCEEDS_DEPOT_CAPACITY -> "%s handles %s, but its capacity is at most %s.";
          case EXCEEDS_CAPACITY -> "The route %s carries %s, but its capacity is at most %s.";
          case BELOW_MINIMUM -> "The route %s carries %s, but its minimum is %s.";
        };
    String where =
        switch (misfit.kind()) {
          case UNCONSERVED, EXCEEDS_SUPPLY, LEAVES_SUPPLY -> Excerpt.label(problem.sourceName(k));
          case EXCEEDS_DEMAND, LEAVES_DEMAND -> Excerpt.label(problem.destinationName(k));
          case EXCEEDS_DEPOT_CAPACITY -> Excerpt.label(problem.depots().get(k).name());
          case EXCEEDS_CAPACITY, BELOW_MINIMUM -> Terms.route(problem, problem.routes().get(k));
        };
    // A plan that misses by less than the rounding must not read as if it fitted.
    boolean close = numerals.number(misfit.shipped()).equals(numerals.number(misfit.limit()));
    return pattern.formatted(
        where,
        close ? numerals.unrounded(misfit.shipped()) : numerals.number(misfit.shipped()),
        close ? numerals.unrounded(misfit.limit()) : numerals.number(misfit.limit()));
  }

  private String improvement(Improvement change) {
    String gain = problem.objective().isMaximised() ? "earns" : "saves";
    String saving = numerals.number(change.saving());
    String effect =
        problem.isCrisp()
            ? gain + " " + saving
            : gain
                + " at least "
                + saving
                + " in every scenario"
                + (change.alpha() > 0 ? " of α = " + Numerals.SCREEN.number(change.alpha()) : "")
                + " that the plan fits";
    String moves =
        Stream.of(moves(change, -1), moves(change, 1))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", and "));
    return "Ship "
        + moves
        + ". That "
        + effect
        + (problem.has(Parameter.PENALTY) ? ", penalties included." : ".");
  }

  /** Lists the routes on which the change ships more, or less. */
  private Optional<String> moves(Improvement change, int sign) {
    List<Shipment> steps = change.changes().stream().filter(s -> s.amount() * sign > 0).toList();
    String routes =
        steps.stream()
            .map(step -> Terms.route(problem, new Route(step.source(), step.destination())))
            .collect(Collectors.joining(steps.size() > 2 ? ", " : " and "));
    return steps.stream()
        .findFirst()
        .map(
            step ->
                numerals.number(Math.abs(step.amount()))
                    + (sign > 0 ? " more " : " less ")
                    + routes);
  }
}
