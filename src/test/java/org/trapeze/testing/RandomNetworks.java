package org.trapeze.testing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** Seeded networks for property tests. */
public final class RandomNetworks {
  private RandomNetworks() {}

  /**
   * Returns a network that is small enough for {@link NetworkBruteForce}, with whole ends at α = 0.
   * Routes may lead anywhere, but no cycle is free or gains.
   */
  public static Problem tiny(SplittableRandom random) {
    return network(
        random,
        random.nextInt(1, 3),
        random.nextInt(3),
        random.nextInt(1, 3),
        random.nextInt(3, 7),
        3);
  }

  /**
   * Returns a network with so many places and at most so many routes, whose quantities are about so
   * large.
   */
  public static Problem network(
      SplittableRandom random, int sources, int depots, int destinations, int routes, int size) {
    boolean priced = random.nextInt(3) == 0;
    boolean profit = random.nextInt(5) == 0;
    boolean forward = profit || random.nextInt(3) > 0;
    boolean negative = forward && random.nextInt(4) == 0;
    int minimums = random.nextBoolean() ? 6 : Integer.MAX_VALUE;
    Problem.Builder builder =
        Problem.builder().objective(profit ? Objective.PROFIT : Objective.COST);
    int places = sources + depots + destinations;
    for (int k = 0; k < places; k++) {
      FuzzyNumber quantity = triangle(random, random.nextInt(size), size - 1);
      if (k < sources) {
        builder.source("P" + k, quantity);
      } else if (k < sources + depots) {
        builder.depot(
            "P" + k,
            random.nextBoolean() ? triangle(random, 1 + random.nextInt(size), size / 2) : null);
      } else {
        builder.destination(
            "P" + k,
            quantity,
            priced && random.nextInt(3) > 0 ? triangle(random, random.nextInt(12), 1) : null);
      }
    }
    Set<List<Integer>> listed = new HashSet<>();
    for (int tries = 0; tries < 10 * routes && listed.size() < routes; tries++) {
      int from = random.nextInt(random.nextInt(4) == 0 ? places : sources + depots);
      int to = random.nextInt(random.nextInt(4) == 0 ? 0 : sources, places);
      if ((forward ? from < to : from != to) && listed.add(List.of(from, to))) {
        FuzzyNumber capacity =
            random.nextInt(3) == 0 ? triangle(random, random.nextInt(size), size / 2) : null;
        boolean minimum =
            random.nextInt(minimums) == 0 && (capacity == null || capacity.support().high() >= 1);
        builder.route(
            "P" + from,
            "P" + to,
            triangle(random, random.nextInt(negative ? -4 : 1, 8), random.nextInt(3)),
            capacity,
            minimum ? 1 : 0);
      }
    }
    return listed.isEmpty()
        ? builder.route("P0", "P" + (places - 1), FuzzyNumber.of(1)).build()
        : builder.build();
  }

  private static FuzzyNumber triangle(SplittableRandom random, int low, int greatestWidth) {
    int width = random.nextInt(greatestWidth + 1);
    return FuzzyNumber.of(low, low + random.nextInt(width + 1), low + width);
  }
}
