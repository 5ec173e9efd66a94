package org.trapeze.engine.milp;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ojalgo.concurrent.DaemonPoolExecutor;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.Tolerance;

/**
 * Runs ojAlgo repeatably, and no longer than a deadline allows. It prints nothing, and reports each
 * failure as a warning.
 */
final class OjAlgo {
  /** An LP's quantities are scaled to this size, at which rounding stays below the tolerances. */
  static final double QUANTITY = 1e3;

  /** Numbers further apart than this in one model can fall below the pivot tolerance. */
  static final double RANGE = 1 / Tolerance.LP_ANSWER;

  /** How often a waiting caller looks at its deadline. */
  private static final long POLL_MILLIS = 5;

  static {
    OjAlgoLogFilter.impose();
  }

  /** What a run established. */
  sealed interface Verdict {}

  /** An optimal point of the model. */
  record Optimum(ExpressionsBasedModel model, Optimisation.Result point) implements Verdict {
    double value() {
      return point.getValue();
    }

    double of(Variable variable) {
      return point.doubleValue(model.indexOf(variable));
    }
  }

  /** The verdicts without a point. */
  enum NoPoint implements Verdict {
    INFEASIBLE,
    OUT_OF_TIME,
    /** ojAlgo crashed or failed numerically, and a warning has said so. */
    FAILED
  }

  private final Consumer<String> warn;
  private final UnaryOperator<Optimisation.Result> lpResults;

  /** Sends its warnings there, from any thread. */
  OjAlgo(Consumer<String> warn) {
    this(warn, UnaryOperator.identity());
  }

  /** Also passes the result of every LP through a function, by which a test can make it fail. */
  OjAlgo(Consumer<String> warn, UnaryOperator<Optimisation.Result> lpResults) {
    this.warn = warn;
    this.lpResults = lpResults;
  }

  /** Every model starts here, so that ojAlgo is silenced before it loads. */
  static ExpressionsBasedModel newModel() {
    return new ExpressionsBasedModel();
  }

  /** Adds a constraint on a sum, which has no terms yet. An infinite limit is left out. */
  static Expression between(ExpressionsBasedModel model, double low, double high) {
    Expression sum = model.addExpression();
    if (Double.isFinite(low)) {
      sum.lower(low);
    }
    return Double.isFinite(high) ? sum.upper(high) : sum;
  }

  /**
   * Maximises on one of ojAlgo's daemon threads, so that the caller can leave at its deadline even
   * while ojAlgo is in a step that it cannot break off. A result that comes after an abort is never
   * read: ojAlgo takes an aborted branch for an infeasible one.
   */
  Verdict maximise(ExpressionsBasedModel model, Deadline deadline) {
    if (deadline.hasPassed()) {
      return NoPoint.OUT_OF_TIME;
    }
    LpWatch watch = LpWatch.of(model, lpResults);
    Future<Optimisation.Result> run = DaemonPoolExecutor.invoke(model::maximise);
    try {
      while (true) {
        try {
          Optimisation.Result result = run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          return watch.sawFailure()
              ? failed("failed numerically on a model")
              : verdict(model, result);
        } catch (TimeoutException stillRunning) {
          if (deadline.hasPassed()) {
            return NoPoint.OUT_OF_TIME;
          }
        }
      }
    } catch (ExecutionException crash) {
      return failed("crashed with " + rootCause(crash).getClass().getSimpleName());
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return NoPoint.OUT_OF_TIME;
    } finally {
      model.options.iterations_abort = 0;
    }
  }

  private static Throwable rootCause(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootCause(cause);
  }

  private Verdict verdict(ExpressionsBasedModel model, Optimisation.Result result) {
    if (result.getState().isOptimal()) {
      return new Optimum(model, result);
    }
    return result.getState() == Optimisation.State.INFEASIBLE
        ? NoPoint.INFEASIBLE
        : failed("failed numerically on a model");
  }

  /** Warns of what ojAlgo did, such as "gave an answer that fails its check". */
  Verdict failed(String deed) {
    warn.accept("ojAlgo " + deed + "; nothing that is called proven rests on that run");
    return NoPoint.FAILED;
  }
}
