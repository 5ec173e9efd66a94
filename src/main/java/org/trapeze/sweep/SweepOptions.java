package org.trapeze.sweep;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Cut;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;

/** The immutable settings of a sweep. Each {@code with} method returns a changed copy. */
public final class SweepOptions {
  /** The most levels that a sweep takes. */
  public static final int MAX_LEVELS = 1001;

  private static final int DEFAULT_LEVELS = 11;
  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(60);

  private final List<Double> alphas;
  private final BalanceRule balance;
  private final Flows flows;
  private final EngineChoice engine;
  private final Duration timeLimit;
  private final boolean confirms;

  private SweepOptions(
      List<Double> alphas,
      BalanceRule balance,
      Flows flows,
      EngineChoice engine,
      Duration timeLimit,
      boolean confirms) {
    this.confirms = confirms;
    this.alphas = alphas;
    this.balance = balance;
    this.flows = flows;
    this.engine = engine;
    this.timeLimit = timeLimit;
  }

  /** {@return 11 levels, either balance, outer flows, the automatic engine and 60 seconds} */
  public static SweepOptions defaults() {
    return new SweepOptions(
        evenly(DEFAULT_LEVELS),
        BalanceRule.EITHER,
        Flows.OUTER,
        EngineChoice.AUTO,
        DEFAULT_LIMIT,
        false);
  }

  private static List<Double> evenly(int count) {
    if (count < 2 || count > MAX_LEVELS) {
      throw new IllegalArgumentException(
          "the number of levels must be from 2 to " + MAX_LEVELS + ", not " + count);
    }
    return IntStream.range(0, count).mapToObj(k -> k / (count - 1.0)).toList();
  }

  /** Sets so many evenly spaced levels from 0 to 1. */
  public SweepOptions withLevels(int count) {
    return new SweepOptions(evenly(count), balance, flows, engine, timeLimit, confirms);
  }

  /** Sets the levels, each from 0 to 1, in any order. */
  public SweepOptions withAlphas(List<Double> levels) {
    List<Double> sorted = levels.stream().map(alpha -> alpha + 0.0).distinct().sorted().toList();
    if (sorted.isEmpty() || sorted.size() > MAX_LEVELS) {
      throw new IllegalArgumentException(
          "a sweep takes from 1 to " + MAX_LEVELS + " levels, not " + sorted.size());
    }
    sorted.forEach(Cut::requireLevel);
    return new SweepOptions(sorted, balance, flows, engine, timeLimit, confirms);
  }

  /** Sets which scenarios count. */
  public SweepOptions withBalance(BalanceRule rule) {
    return new SweepOptions(alphas, rule, flows, engine, timeLimit, confirms);
  }

  /** Sets which envelopes of the shipments are computed. */
  public SweepOptions withFlows(Flows envelopes) {
    return new SweepOptions(alphas, balance, envelopes, engine, timeLimit, confirms);
  }

  /** Sets the engine. */
  public SweepOptions withEngine(EngineChoice choice) {
    return new SweepOptions(alphas, balance, flows, choice, timeLimit, confirms);
  }

  /**
   * Sets whether ojAlgo checks the network engine's answers. Up to 25 routes it solves every level
   * again as a MILP. Up to 2,500 it solves each best case, and the scenario behind each worst case,
   * as a linear program.
   */
  public SweepOptions withConfirmation(boolean wanted) {
    return new SweepOptions(alphas, balance, flows, engine, timeLimit, wanted);
  }

  /** Returns whether the problem is small enough for {@link #withConfirmation}. */
  @Internal
  public static boolean canConfirm(Problem problem) {
    return problem.network().routes() <= CrossCheck.LP_ROUTES;
  }

  /** Sets the time for the whole sweep. Every level gets a witness and a bound even if it is 0. */
  public SweepOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("the time limit cannot be negative");
    }
    return new SweepOptions(alphas, balance, flows, engine, Deadline.bounded(limit), confirms);
  }

  /** {@return the levels in rising order} */
  public List<Double> alphas() {
    return alphas;
  }

  /** {@return which scenarios count} */
  public BalanceRule balance() {
    return balance;
  }

  /** {@return which envelopes of the shipments are computed} */
  public Flows flows() {
    return flows;
  }

  /** {@return the engine that was asked for} */
  public EngineChoice engine() {
    return engine;
  }

  /** {@return whether ojAlgo's check was asked for} */
  public boolean confirms() {
    return confirms;
  }

  /** {@return the time for the whole sweep} */
  public Duration timeLimit() {
    return timeLimit;
  }
}
