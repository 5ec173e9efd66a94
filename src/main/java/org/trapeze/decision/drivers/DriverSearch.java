package org.trapeze.decision.drivers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.ParallelJobs;
import org.trapeze.engine.SpreadException;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.LevelSubproblem;
import org.trapeze.sweep.RatioSubproblem;
import org.trapeze.sweep.ReportPace;
import org.trapeze.sweep.SweepOptions;

/**
 * The order of the work on the drivers, and how its time is shared out. A round works on the whole
 * range, and then gives each input that is still open a fair share of the time. Most inputs need
 * less than their share, so a later round has more for those that remain.
 */
final class DriverSearch {
  /** The most that the whole range may take of the time. Every driver rests on its proof. */
  private static final double WHOLE_RANGE_SHARE = 0.5;

  private static final int ROUNDS = 3;

  /** A listener hears of progress this often at most, since each report sorts all drivers. */
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(200);

  private final Problem problem;
  private final SweepOptions options;
  private final double alpha;
  private final Consumer<DriverRanking> listener;
  private final ParallelJobs jobs;
  private final Deadline deadline;
  private final ReportPace pace = new ReportPace(REPORT_INTERVAL);

  DriverSearch(
      Problem problem,
      SweepOptions options,
      double alpha,
      Consumer<DriverRanking> listener,
      BooleanSupplier cancelled) {
    this.problem = problem;
    this.options = options;
    Cut.requireLevel(alpha);
    this.alpha = alpha + 0.0;
    this.listener = listener;
    jobs = new ParallelJobs(cancelled);
    deadline = Deadline.after(options.timeLimit(), jobs::isCancelled);
  }

  DriverRanking run() {
    try {
      return rank();
    } catch (SpreadException spread) {
      throw spread.named(problem::nameOf);
    }
  }

  private DriverRanking rank() {
    Level level = wholeRange();
    if (!(level instanceof Level.Feasible feasible)) {
      return new DriverRanking(
          problem, options.balance(), level, List.of(), List.of(), 0, Result.Status.FINISHED);
    }
    Pinching pinching = new Pinching(problem);
    List<Input> inputs = pinching.uncertainAt(alpha);
    DriverTally tally = new DriverTally(problem, options.balance(), feasible, inputs);
    try {
      for (int round = 0;
          round == 0 || (round < ROUNDS && tally.hasOpen() && !deadline.hasPassed());
          round++) {
        if (round > 0) {
          tally.improveWhole(proveWhole(tally.whole()));
        }
        examine(
            new PinchedRanges(pinching, alpha, options.balance(), tally.whole()), inputs, tally);
      }
      return tally.ranking(Result.Status.FINISHED);
    } catch (CancellationException e) {
      return tally.ranking(Result.Status.STOPPED);
    }
  }

  private Level wholeRange() {
    RatioSubproblem.requirePositiveDenominator(problem, options.balance(), deadline);
    return BoxSolver.level(
        problem, Curve.MEMBERSHIP, alpha, options.balance(), deadline.share(WHOLE_RANGE_SHARE));
  }

  private End proveWhole(Range known) {
    LevelSubproblem level = LevelSubproblem.of(problem, Curve.MEMBERSHIP, alpha, options.balance());
    return BoxSolver.worst(level, known.max(), deadline.share(WHOLE_RANGE_SHARE));
  }

  /** Settles the inputs that need no search, and searches the others until the time is up. */
  private void examine(PinchedRanges ranges, List<Input> inputs, DriverTally tally) {
    List<Input> singles = new ArrayList<>();
    for (Input input : inputs) {
      deadline.throwIfCancelled();
      if (tally.isOpen(input)) {
        ranges
            .unmoved(input)
            .ifPresentOrElse(range -> tally.put(input, range), () -> singles.add(input));
      }
    }
    Map<Input, Double> effects = new HashMap<>();
    singles.forEach(input -> effects.put(input, ranges.likelyEffect(input)));
    singles.sort(Comparator.comparingDouble(input -> -effects.getOrDefault(input, 0.0)));
    List<Input> open =
        Stream.concat(tally.groups().stream().filter(tally::isOpen), singles.stream()).toList();
    jobs.run(
        open.size(),
        index -> {
          if (!deadline.hasPassed()) {
            Input input = open.get(index);
            double share = Math.min(1, (double) ParallelJobs.threads() / (open.size() - index));
            ranges
                .search(input, deadline.share(share))
                .ifPresentOrElse(range -> tally.put(input, range), () -> tally.putNone(input));
            report(tally);
          }
        });
  }

  private synchronized void report(DriverTally tally) {
    if (pace.isDue()) {
      listener.accept(pace.timed(() -> tally.ranking(Result.Status.RUNNING)));
    }
  }
}
