package org.trapeze.methods;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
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
    Thread caller = Thread.currentThread();
    Deadline stop = Deadline.onCancelling(() -> caller.isInterrupted() || cancelled.getAsBoolean());
    Result feet = Sweep.run(problem, widestLevel(rule), progress -> {}, stop::isCancelled);
    // Full routes make a plan longer than its places are many.
    feet.allFeasibleLevels()
        .forEach(
            foot -> requireRoom(count, foot.objective().max().witness().plan().shipments().size()));
    List<ScenarioSampler> samplers =
        problem.curves().stream()
            .filter(curve -> !feet.feasibleLevels(curve).isEmpty())
            .map(curve -> new ScenarioSampler(problem, curve, rule, stop))
            .toList();
    if (samplers.isEmpty()) {
      return new Simulation(List.of(), causes(feet));
    }
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    Map<Integer, String> refusals = new ConcurrentSkipListMap<>();
    List<Sample> samples =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                k ->
                    draw(
                        samplers.get(k % samplers.size()),
                        seeds[k],
                        stop,
                        cause -> refusals.put(k, cause)))
            .flatMap(Optional::stream)
            .toList();
    return new Simulation(
        samples,
        samples.size() == count || stop.isCancelled()
            ? List.of()
            : List.of(
                (count - samples.size())
                    + " of "
                    + count
                    + " draws gave no checked plan"
                    + refusals.values().stream()
                        .findFirst()
                        .map(cause -> ": " + cause)
                        .orElse("")));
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

  private static List<String> causes(Result feet) {
    return feet.firstInfeasibleLevel(Curve.MEMBERSHIP).stream()
        .map(level -> "there is no scenario to draw: " + level.cause())
        .toList();
  }

  private static Optional<Sample> draw(
      ScenarioSampler sampler, long seed, Deadline stop, Consumer<String> refused) {
    try {
      return stop.isCancelled() ? Optional.empty() : sampler.draw(new SplittableRandom(seed));
    } catch (CancellationException e) {
      return Optional.empty();
    } catch (InvalidProblemException e) {
      // One draw whose answer fails its check is counted in a warning, and spoils no other.
      refused.accept(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
