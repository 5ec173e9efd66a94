package org.trapeze.methods;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SpreadException;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;

/** Sets the published methods side by side on one problem, within one time limit. */
public final class Methods {
  /** A sweep gives every level a witness even after its time limit. It gets this long for that. */
  private static final Duration GRACE = Duration.ofMillis(800);

  /**
   * The order in which the methods run. Each may take half the time that is left, so the quick ones
   * go first.
   */
  private static final List<Method> ORDER =
      Stream.of(Method.values()).sorted(Comparator.comparingInt(Methods::turn)).toList();

  private static final int SHOWN_DIGITS = 7;

  private Methods() {}

  /** Returns a number as a note shows it. */
  static String shown(double value) {
    return Decimals.rounded(value, SHOWN_DIGITS);
  }

  private static int turn(Method method) {
    return switch (method) {
      case KUMAR_HUSSAIN, EXPECTED_VALUE, FUZZY_MODI -> 0;
      case EBRAHIMNEJAD_VERDEGAY, MAHMOODIRAD -> 1;
      case EXTENSION_PRINCIPLE, LIU_KAO -> 2;
    };
  }

  /** Returns every method's outcome. */
  public static Comparison compare(Problem problem, SweepOptions options) {
    return compare(problem, options, comparison -> {}, () -> false);
  }

  /**
   * Returns every method's outcome. One that is stopped, or runs out of time, says so.
   *
   * @param problem the problem
   * @param options the settings of the two sweeps, to which level 0 and the heights are added.
   *     Their flows are the outer ones, unless only the exact ones or none are asked for.
   * @param progress called after each method
   * @param cancelled polled often, from any thread
   * @throws InvalidProblemException if a sweep refuses the problem
   */
  public static Comparison compare(
      Problem problem,
      SweepOptions options,
      Consumer<Comparison> progress,
      BooleanSupplier cancelled) {
    Thread caller = Thread.currentThread();
    Deadline limit =
        Deadline.after(
            options.timeLimit(), () -> caller.isInterrupted() || cancelled.getAsBoolean());
    Deadline cutOff = Deadline.after(limit.remaining().plus(GRACE), limit::isCancelled);
    List<Outcome> outcomes = new ArrayList<>();
    for (Method method : ORDER) {
      double share = outcomes.size() == ORDER.size() - 1 ? 1 : 0.5;
      Deadline stop = Deadline.onCancelling(cutOff.share(share)::hasPassed);
      try {
        stop.throwIfCancelled();
        SweepOptions own = options.withTimeLimit(inTenths(limit.share(share).remaining()));
        outcomes.add(outcome(method, problem, own, stop));
      } catch (SpreadException spread) {
        outcomes.add(
            new Outcome.NoAnswer(
                method, String.valueOf(spread.named(problem::nameOf).getMessage())));
      } catch (CancellationException e) {
        String reason = limit.isCancelled() ? "it was stopped" : "it ran out of time";
        outcomes.add(new Outcome.NoAnswer(method, reason));
      }
      progress.accept(new Comparison(problem, outcomes));
    }
    return new Comparison(problem, outcomes);
  }

  /**
   * Compares, and then traces the two sweeps between their levels in the time that is left, so that
   * a figure can draw their true curves. Progress is also reported after each trace.
   */
  public static Comparison compareAndTrace(
      Problem problem,
      SweepOptions options,
      Consumer<Comparison> progress,
      BooleanSupplier cancelled) {
    Deadline limit = Deadline.after(options.timeLimit(), cancelled);
    Comparison comparison = compare(problem, options, progress, cancelled);
    List<Outcome> outcomes = new ArrayList<>(comparison.outcomes());
    List<Outcome.Answer> swept =
        comparison.answers().stream().filter(answer -> answer.sweep().isPresent()).toList();
    for (int k = 0; k < swept.size() && !limit.hasPassed(); k++) {
      SweepOptions own = options.withTimeLimit(limit.share(1.0 / (swept.size() - k)).remaining());
      Outcome.Answer answer = swept.get(k);
      outcomes.replaceAll(
          other ->
              other.method() == answer.method()
                  ? SweptMethod.traced(answer, own, cancelled)
                  : other);
      progress.accept(new Comparison(problem, outcomes));
    }
    return new Comparison(problem, outcomes);
  }

  /** A sweep names its time limit when it meets it, so that should be a round number. */
  private static Duration inTenths(Duration time) {
    return Duration.ofMillis(Math.round((double) time.toMillis() / 100) * 100);
  }

  private static Outcome outcome(
      Method method, Problem problem, SweepOptions options, Deadline stop) {
    Optional<String> obstacle = Applicability.obstacle(method, problem);
    if (obstacle.isPresent()) {
      return new Outcome.NoAnswer(method, obstacle.get());
    }
    boolean flows = options.flows() != Flows.NONE;
    return switch (method) {
      case EXTENSION_PRINCIPLE -> SweptMethod.run(method, problem, options, stop);
      case LIU_KAO ->
          SweptMethod.run(method, problem, options.withBalance(BalanceRule.SURPLUS), stop);
      case EBRAHIMNEJAD_VERDEGAY, MAHMOODIRAD ->
          new ComponentwiseMethod(method, problem).run(flows, stop);
      case KUMAR_HUSSAIN ->
          RankingMethod.run(method, problem, CentroidRank.of(problem), flows, stop);
      case EXPECTED_VALUE ->
          RankingMethod.run(method, problem, FuzzyNumber::expectedValue, flows, stop);
      case FUZZY_MODI -> FuzzyModi.run(problem, flows, stop);
    };
  }
}
