package org.trapeze.methods;

import java.util.Random;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** Small seeded problems with whole corners, ties and zeros. */
final class RandomProblems {
  private RandomProblems() {}

  /** Returns an ordered intuitionistic trapezoid or triangle, with no corner below the least. */
  static FuzzyNumber number(Random random, int least, boolean triangle) {
    double[] c = random.ints(8, least, least + 12).sorted().asDoubleStream().toArray();
    return triangle
        ? new FuzzyNumber(Trapezoid.of(c[1], c[3], c[6]), Trapezoid.of(c[0], c[3], c[7]))
        : new FuzzyNumber(
            Trapezoid.of(c[1], c[3], c[4], c[6]), Trapezoid.of(c[0], c[2], c[5], c[7]));
  }

  static Problem problem(Random random, Objective objective, boolean triangles, double forbidden) {
    int sources = 1 + random.nextInt(3);
    int destinations = 1 + random.nextInt(3);
    Problem.Builder builder = Problem.builder().objective(objective);
    for (int j = 1; j <= destinations; j++) {
      builder.destination("D" + j, number(random, 0, triangles));
    }
    for (int i = 1; i <= sources; i++) {
      builder.source("S" + i, number(random, 0, triangles));
      builder.costRow(
          Stream.generate(
                  () -> random.nextDouble() < forbidden ? null : number(random, 0, triangles))
              .limit(destinations)
              .toArray(FuzzyNumber[]::new));
      if (objective == Objective.RATIO) {
        builder.denominatorRow(
            Stream.generate(() -> number(random, 1, triangles))
                .limit(destinations)
                .toArray(FuzzyNumber[]::new));
      }
    }
    return builder.fixedTerms(number(random, 0, triangles), number(random, 1, triangles)).build();
  }
}
