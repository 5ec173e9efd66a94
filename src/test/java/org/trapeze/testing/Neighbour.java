package org.trapeze.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Quantity;

/** What is put beside a small problem, and changes none of its answers but by a fixed cost. */
public enum Neighbour {
  /** A supply that is the floating-point sum of full-precision demands, with no route in or out. */
  CLOSED_REGION,
  /** The same, a hundred thousand times as large or as small. */
  REGION_OF_ANOTHER_SIZE,
  /** A supply and a demand of the same huge whole number. */
  HUGE_PAIR,
  /** The same, one unit apart, with a second supply that makes up the unit. */
  HUGE_TRIPLE;

  /** Returns the supplies, and then the demands. */
  public double[][] region(SplittableRandom random) {
    double huge = Math.floor(Math.pow(2, random.nextDouble(30, 53)));
    double size = this == CLOSED_REGION ? 100 : random.nextBoolean() ? 1e7 : 1e-3;
    double[] demands =
        random.doubles(random.nextInt(2, 5)).map(share -> size * (0.1 + share)).toArray();
    // A sum whose terms all happen to have 15 digits would be exact, and need not balance.
    demands[0] = Quantity.of(demands[0]).slack() > 0 ? demands[0] : Math.nextUp(demands[0]);
    return switch (this) {
      case CLOSED_REGION, REGION_OF_ANOTHER_SIZE ->
          new double[][] {{Arrays.stream(demands).reduce(0, Double::sum)}, demands};
      case HUGE_PAIR -> new double[][] {{huge}, {huge}};
      case HUGE_TRIPLE -> new double[][] {{huge - 1, 1}, {huge}};
    };
  }

  /** Returns the problem with a region added, and routes across at one cost, or none for null. */
  public static Problem beside(
      Problem small, double[] supplies, double[] demands, double price, FuzzyNumber across) {
    Problem.Builder builder = Problem.builder();
    small.sources().forEach(place -> builder.source(place.name(), place.quantity()));
    small.destinations().forEach(place -> builder.destination(place.name(), place.quantity()));
    Arrays.stream(supplies).forEach(supply -> builder.source("Own", FuzzyNumber.of(supply)));
    Arrays.stream(demands).forEach(demand -> builder.destination("Own", FuzzyNumber.of(demand)));
    int m = small.sources().size();
    int n = small.destinations().size();
    for (int i = 0; i < m + supplies.length; i++) {
      FuzzyNumber[] row = new FuzzyNumber[n + demands.length];
      for (int j = 0; j < row.length; j++) {
        row[j] =
            (i < m) != (j < n)
                ? across
                : i < m ? small.costs().get(i, j).orElse(null) : FuzzyNumber.of(price);
      }
      builder.costRow(row);
    }
    return builder.build();
  }
}
