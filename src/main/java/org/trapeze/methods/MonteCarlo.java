package org.trapeze.methods;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.ParallelJobs;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;

/**
 * Samples the extension principle, after Stanojević and Stanojević 2020: draws a level up to the
 * height, then a scenario of that level's box, and solves it. An intuitionistic problem's two
 * curves take turns.
 *
 * <p>Each sample has a generator of its own, so the seed alone fixes it, whatever the number of
 * threads or of samples.
 */
public final class MonteCarlo {
  /** The most samples that a run takes. */
  static final int MAX_SAMPLES = 1_000_000;

  /** The most shipments that all the samples' plans may hold: about 400 MB. */
  private static final int MAX_SHIPMENTS = 10_000_000;

  private MonteCarlo() {}

  /**
   * Returns the samples. There are fewer if the run is cancelled, and none if no scenario counts.
   *
   * @throws IllegalArgumentException with a line for the user, if the count is out of range
   * @throws InvalidProblemException if a sweep would refuse the problem
   */
  public static Simulation run(
      Problem problem, BalanceRule rule, int count, long seed, BooleanSupplier cancelled) {
    requireRoom(count, problem.network().places());
    ParallelJobs jobs = new ParallelJobs(cancelled);
    Deadline deadline = Deadline.onCancelling(jobs::isCancelled);
    Result widest = Sweep.run(problem, widestLevel(rule), progress -> {}, deadline::isCancelled);
    // Full routes make a plan longer than its places are many.
    widest
        .allFeasibleLevels()
        .forEach(
            level ->
                requireRoom(count, level.objective().max().witness().plan().shipments().size()));
    List<ScenarioSampler> samplers =
        problem.curves().stream()
            .filter(curve -> !widest.feasibleLevels(curve).isEmpty())
            .map(curve -> new ScenarioSampler(problem, curve, rule, deadline))
            .toList();
    if (samplers.isEmpty()) {
      return new Simulation(List.of(), causes(widest));
    }
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    Map<Integer, String> refusals = new ConcurrentSkipListMap<>();
    AtomicReferenceArray<@Nullable Sample> drawn = new AtomicReferenceArray<>(count);
    try {
      jobs.run(
          count,
          k -> {
            try {
              samplers
                  .get(k % samplers.size())
                  .draw(new SplittableRandom(seeds[k]))
                  .ifPresent(sample -> drawn.set(k, sample));
            } catch (InvalidProblemException e) {
              // One draw whose answer fails its check is counted in a warning, and spoils no other.
              refusals.put(k, String.valueOf(e.getMessage()));
            }
          });
    } catch (CancellationException e) {
      return new Simulation(samples(drawn), List.of());
    }
    List<Sample> samples = samples(drawn);
    String cause = refusals.values().stream().findFirst().map(first -> ": " + first).orElse("");
    return new Simulation(
        samples,
        samples.size() == count
            ? List.of()
            : List.of(
                (count - samples.size()) + " of " + count + " draws gave no checked plan" + cause));
  }

  private static List<Sample> samples(AtomicReferenceArray<@Nullable Sample> drawn) {
    return IntStream.range(0, drawn.length())
        .boxed()
        .flatMap(k -> Stream.ofNullable(drawn.get(k)))
        .toList();
  }

  private static void requireRoom(int count, int shipments) {
    int most = Math.min(MAX_SAMPLES, MAX_SHIPMENTS / Math.max(1, shipments));
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(
          "the number of samples must be from 1 to " + most + " for this problem, not " + count);
    }
  }

  private static SweepOptions widestLevel(BalanceRule rule) {
    return SweepOptions.defaults()
        .withAlphas(List.of(0.0))
        .withBalance(rule)
        .withFlows(Flows.NONE)
        .withEngine(EngineChoice.NETWORK)
        .withTimeLimit(Duration.ZERO);
  }

  private static List<String> causes(Result widest) {
    return widest.firstInfeasibleLevel(Curve.MEMBERSHIP).stream()
        .map(level -> "there is no scenario to draw: " + level.cause())
        .toList();
  }
}
