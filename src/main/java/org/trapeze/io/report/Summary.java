package org.trapeze.io.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Drivers;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.decision.plan.Plans;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Page;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Proof;
import org.trapeze.result.Range;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Result;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.wording.Answer;

/**
 * All that a report tells: a result, and the plans and drivers that go with it.
 *
 * @param answer the most plausible value and the range
 * @param plans absent if there was no time for them
 * @param drivers absent if the objective has no range to narrow, or there was no time
 * @param leftOut sentences on what is missing, beyond what the result and the drivers tell
 */
public record Summary(
    Result result,
    OptionalDouble budget,
    Answer answer,
    Optional<PlanComparison> plans,
    Optional<DriverRanking> drivers,
    List<String> leftOut) {
  /** The time that the plans and the drivers get together, unless the user gives another. */
  public static final Duration USUAL_TIME = Duration.ofSeconds(5);

  /** The parts of the page, in their order. */
  public enum Section {
    ANSWER,
    CURVE,
    BUDGET,
    SHORTAGE,
    PLANS,
    GIVEN_PLAN,
    DRIVERS,
    ASSUMPTIONS,
    LEFT_OUT
  }

  /**
   * Finds the plans and then the drivers, within about the time limit. Only the plausible plan may
   * overrun it.
   *
   * @param findPlans throws a {@code CancellationException} if its deadline is cancelled
   * @param given the user's own plan
   */
  public static Summary of(
      Result result,
      OptionalDouble budget,
      Function<Deadline, PlanComparison> findPlans,
      Optional<Plan> given,
      Duration limit) {
    Problem problem = result.problem();
    Optional<Range> support =
        result.feasibleLevel(Curve.MEMBERSHIP, 0).map(Level.Feasible::objective);

    Deadline all = Deadline.after(limit, () -> false);
    List<String> leftOut = new ArrayList<>();
    Deadline cancelling = Deadline.onCancelling(all::hasPassed);
    Optional<PlanComparison> plans = unlessCancelled(() -> findPlans.apply(cancelling));
    if (plans.isEmpty()) {
      leftOut.add(
          "The time ran out before the risks of the plan, and the safest plan, were found.");
    }
    if (given.isPresent()) {
      Optional<PlanComparison> checked =
          plans.flatMap(others -> unlessCancelled(() -> others.withGiven(given.get(), cancelling)));
      if (checked.isEmpty()) {
        leftOut.add("The time ran out before your plan was checked.");
      } else {
        plans = checked;
      }
    }
    Recommendation plausible =
        plans
            .flatMap(others -> others.plan(PlanKind.PLAUSIBLE))
            .<Recommendation>map(
                plan -> new Recommendation.Found(plan.inScenario(), plan.totalsMoved()))
            .orElseGet(() -> Plans.plausible(problem, result.balance()));
    Optional<DriverRanking> drivers = Optional.empty();
    if (!problem.isCrisp() && support.isPresent()) {
      SweepOptions options =
          SweepOptions.defaults().withBalance(result.balance()).withTimeLimit(all.remaining());
      drivers = all.hasPassed() ? drivers : Optional.of(Drivers.rank(problem, options, 0));
      if (drivers.isEmpty()) {
        leftOut.add("The time ran out before the drivers were ranked.");
      }
    }
    return new Summary(
        result,
        budget,
        new Answer(problem, plausible, support),
        plans,
        drivers,
        List.copyOf(leftOut));
  }

  /**
   * Returns whether a result has all that a report takes from it, so that no more work could add to
   * that.
   */
  public static boolean isSettled(Result result) {
    return result.problem().curves().stream()
        .allMatch(
            curve ->
                result.shortfall(curve).isPresent()
                    && ReadOuts.of(result, curve)
                        .expectedValue()
                        .filter(mean -> !mean.interpolated() && mean.proof() != Proof.UNPROVEN)
                        .isPresent());
  }

  private static <T> Optional<T> unlessCancelled(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (CancellationException late) {
      return Optional.empty();
    }
  }

  /** Returns the same with one more sentence on what is missing. */
  public Summary leavingOut(String sentence) {
    List<String> more = Stream.concat(leftOut.stream(), Stream.of(sentence)).toList();
    return new Summary(result, budget, answer, plans, drivers, more);
  }

  /** Returns the problem that was solved. */
  public Problem problem() {
    return result.problem();
  }

  /** Returns the page. Each section starts with a table of its {@link #title}. */
  public Page page() {
    return new SummaryPage(this).page();
  }

  /** Returns a section's heading. */
  public String title(Section section) {
    return new SummaryPage(this).title(section);
  }
}
