package org.trapeze.wording.decision;

import static org.trapeze.fuzzy.Curve.MEMBERSHIP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.trapeze.decision.plan.Improvement;
import org.trapeze.decision.plan.Misfit;
import org.trapeze.decision.plan.PlanAssessment;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Says in words how good a plan is on µ: where it does not fit, or how to improve it. */
public record PlanVerdict(Problem problem, PlanAssessment plan, Numerals numerals) {
  private static final int MOST_PLACES = 6;

  /** Returns the verdict, and then its details, a sentence each. */
  public List<String> sentences() {
    return sentences(Optional.empty());
  }

  /** Leads with the gap to the optimum. If the plan does not fit, the cause comes before that. */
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

  private String verdict() {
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
    String pattern =
        switch (misfit.kind()) {
          case EXCEEDS_SUPPLY -> "%s sends %s, but its supply is at most %s.";
          case LEAVES_SUPPLY -> "%s sends %s, but its supply is at least %s.";
          case EXCEEDS_DEMAND -> "%s gets %s, but its demand is at most %s.";
          case LEAVES_DEMAND -> "%s gets %s, but its demand is at least %s.";
        };
    List<Place> places =
        switch (misfit.kind()) {
          case EXCEEDS_SUPPLY, LEAVES_SUPPLY -> problem.sources();
          case EXCEEDS_DEMAND, LEAVES_DEMAND -> problem.destinations();
        };
    // A plan that misses by less than the rounding must not read as if it fitted.
    boolean close = numerals.number(misfit.shipped()).equals(numerals.number(misfit.limit()));
    return pattern.formatted(
        Excerpt.label(places.get(misfit.place()).name()),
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
    return "Ship " + moves(change, -1) + ", and " + moves(change, 1) + ". That " + effect + ".";
  }

  /** Lists the routes on which the change ships more, or less. */
  private String moves(Improvement change, int sign) {
    List<Shipment> steps = change.changes().stream().filter(s -> s.amount() * sign > 0).toList();
    return numerals.number(Math.abs(steps.get(0).amount()))
        + (sign > 0 ? " more " : " less ")
        + steps.stream()
            .map(step -> Terms.route(problem, new Route(step.source(), step.destination())))
            .collect(Collectors.joining(steps.size() > 2 ? ", " : " and "));
  }
}
