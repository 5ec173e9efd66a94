package org.trapeze.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.problem.Problem;

/**
 * The families of generated benchmark problems. Demands lie from 20 to 100, and supplies are drawn
 * alike and scaled to the same total. A map is a square of side 100, on which a route costs 10 plus
 * its length.
 */
public enum Family {
  /** Triangles on a map: quantities ±15% in µ and ±25% in ν, and costs ±9% and ±15%. */
  PLANNING(0.25),
  /**
   * Intervals of ±25% on a map, where each place has routes to its nearest quarter of the other
   * side.
   */
  LANES(0.25),
  /**
   * Triangles of ±20% on a map. Each destination has routes from its three nearest sources, and
   * each source to its two nearest destinations. A source has 5% more than its even share of their
   * demands.
   */
  NEAREST(0.2),
  /**
   * Triangles of ±20% on a map, with three depots for two sources. Each depot has routes from all
   * sources, and each destination from its three nearest depots. The depots can pass 140% of the
   * demand. A third of the routes can carry only 60% of their supply, or 70% of their demand.
   */
  NETWORK(0.2),
  /** Intervals of ±25%, and unrelated costs from 10 to 99. */
  RANDOM(0.25),
  /** Intervals of ±60%, and unrelated costs from 10 to 99. */
  RANDOM_WIDE(0.6),
  /** Intervals of ±25%, and unrelated costs from 1 to 5. */
  TIES(0.25),
  /** Intervals of ±60% on a map. */
  WIDE(0.6);

  private static final double COST_SPREAD = 0.15;
  private static final double MEMBERSHIP_SHARE = 0.6;

  private final double spread;

  Family(double spread) {
    this.spread = spread;
  }

  /** Returns a name such as random-wide-20x20. */
  public String label(int sources, int destinations) {
    String between = this == NETWORK ? "-" + depots(sources) + "-" : "x";
    return name().toLowerCase(Locale.ROOT).replace('_', '-')
        + "-"
        + sources
        + between
        + destinations;
  }

  private static int depots(int sources) {
    return (int) Math.rint(1.5 * sources);
  }

  /** Returns the same problem for the same size and seed. */
  public Problem generate(int sources, int destinations, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] supplies = random.ints(sources, 20, 101).toArray();
    int[] demands = random.ints(destinations, 20, 101).toArray();
    double balance = (double) IntStream.of(demands).sum() / IntStream.of(supplies).sum();
    double[] peaks =
        IntStream.of(supplies).mapToDouble(supply -> Math.rint(supply * balance)).toArray();
    double[][] origins = spots(random, sources);
    double[][] ends = spots(random, destinations);
    Problem.Builder builder = Problem.builder().name(label(sources, destinations));
    for (int j = 0; j < destinations; j++) {
      builder.destination("D" + (j + 1), around(demands[j], spread));
    }
    if (this == NETWORK) {
      return throughDepots(builder, random, peaks, demands, origins, ends);
    }
    double[][] lengths = lengths(origins, ends);
    for (int i = 0; i < sources; i++) {
      builder.source(
          "S" + (i + 1),
          around(this == NEAREST ? 1.05 * share(lengths, i, demands) : peaks[i], spread));
      FuzzyNumber[] costs = new FuzzyNumber[destinations];
      for (int j = 0; j < destinations; j++) {
        costs[j] = isOpen(lengths, i, j) ? cost(random, lengths[i][j]) : null;
      }
      builder.costRow(costs);
    }
    return builder.build();
  }

  private Problem throughDepots(
      Problem.Builder builder,
      SplittableRandom random,
      double[] supplies,
      int[] demands,
      double[][] origins,
      double[][] ends) {
    double[][] depots = spots(random, depots(supplies.length));
    int[] sizes = random.ints(depots.length, 30, 101).toArray();
    double scale = 1.4 * IntStream.of(demands).sum() / IntStream.of(sizes).sum();
    double[][] inward = lengths(origins, depots);
    double[][] outward = lengths(depots, ends);
    for (int i = 0; i < supplies.length; i++) {
      builder.source("S" + (i + 1), around(supplies[i], spread));
    }
    for (int k = 0; k < depots.length; k++) {
      String depot = "H" + (k + 1);
      builder.depot(depot, FuzzyNumber.of(Math.rint(scale * sizes[k])));
      for (int i = 0; i < supplies.length; i++) {
        builder.route(
            "S" + (i + 1),
            depot,
            cost(random, inward[i][k] / 2),
            capacity(random, 0.6 * supplies[i]),
            0);
      }
      for (int j = 0; j < demands.length; j++) {
        if (nearerSources(outward, k, j) < 3) {
          builder.route(
              depot,
              "D" + (j + 1),
              cost(random, outward[k][j]),
              capacity(random, 0.7 * demands[j]),
              0);
        }
      }
    }
    return builder.build();
  }

  private static FuzzyNumber capacity(SplittableRandom random, double amount) {
    return random.nextInt(3) == 0 ? FuzzyNumber.of(Math.floor(amount)) : null;
  }

  /** Returns what the source would ship if each demand were split evenly among its routes. */
  private double share(double[][] lengths, int source, int[] demands) {
    return IntStream.range(0, demands.length)
        .filter(j -> isOpen(lengths, source, j))
        .mapToDouble(
            j ->
                (double) demands[j]
                    / IntStream.range(0, lengths.length).filter(i -> isOpen(lengths, i, j)).count())
        .sum();
  }

  private static double[][] spots(SplittableRandom random, int count) {
    double[][] spots = new double[count][];
    Arrays.setAll(spots, k -> random.doubles(2, 0, 100).toArray());
    return spots;
  }

  private static double[][] lengths(double[][] origins, double[][] ends) {
    return Arrays.stream(origins)
        .map(
            from ->
                Arrays.stream(ends)
                    .mapToDouble(to -> Math.hypot(from[0] - to[0], from[1] - to[1]))
                    .toArray())
        .toArray(double[][]::new);
  }

  private boolean isOpen(double[][] lengths, int i, int j) {
    return switch (this) {
      case LANES ->
          nearerDestinations(lengths, i, j) < Math.max(3, lengths[i].length / 4)
              || nearerSources(lengths, i, j) < Math.max(3, lengths.length / 4);
      case NEAREST -> nearerDestinations(lengths, i, j) < 2 || nearerSources(lengths, i, j) < 3;
      default -> true;
    };
  }

  private static long nearerDestinations(double[][] lengths, int i, int j) {
    return Arrays.stream(lengths[i]).filter(length -> length < lengths[i][j]).count();
  }

  private static long nearerSources(double[][] lengths, int i, int j) {
    return Arrays.stream(lengths).filter(row -> row[j] < lengths[i][j]).count();
  }

  private FuzzyNumber cost(SplittableRandom random, double length) {
    double onMap = Math.rint(10 + length);
    return switch (this) {
      case PLANNING, NEAREST, NETWORK -> around(onMap, COST_SPREAD);
      case LANES, WIDE -> FuzzyNumber.of(onMap);
      case RANDOM, RANDOM_WIDE -> FuzzyNumber.of(random.nextInt(10, 100));
      case TIES -> FuzzyNumber.of(random.nextInt(1, 6));
    };
  }

  private FuzzyNumber around(double peak, double share) {
    double outer = Math.rint(peak * share);
    double inner = Math.rint(peak * share * MEMBERSHIP_SHARE);
    double middle = Math.rint(peak);
    return switch (this) {
      case PLANNING ->
          new FuzzyNumber(
              Trapezoid.of(middle - inner, middle, middle + inner),
              Trapezoid.of(middle - outer, middle, middle + outer));
      case NEAREST, NETWORK -> FuzzyNumber.of(middle - outer, middle, middle + outer);
      default -> FuzzyNumber.of(middle - outer, middle + outer);
    };
  }
}
