package org.trapeze.trace;

import java.util.List;
import java.util.stream.Stream;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Tolerance;

/** A sampler whose ranges are the amounts on a problem's routes, in their order. */
abstract class FlowSampler implements Sampler {
  private final Problem problem;

  FlowSampler(Problem problem) {
    this.problem = problem;
  }

  @Override
  public final int ends() {
    return 2 * problem.network().routes();
  }

  /**
   * Rounding to whole units can move an amount by this much. It is far below the smallest quantity,
   * however large the others are.
   */
  @Override
  public final double noise() {
    double smallest =
        Stream.concat(problem.sources().stream(), problem.destinations().stream())
            .mapToDouble(place -> place.quantity().support().high())
            .filter(size -> size > 0)
            .min()
            .orElse(0);
    return Math.min(Tolerance.SUMS * volume(), Tolerance.HELD * smallest);
  }

  /** Returns the most that a plan ships in all. An unlimited supply does not add to it. */
  final double volume() {
    return Math.min(greatestTotal(problem.sources()), greatestTotal(problem.destinations()));
  }

  private static double greatestTotal(List<Place> places) {
    return places.stream().mapToDouble(place -> place.quantity().support().high()).sum();
  }
}
