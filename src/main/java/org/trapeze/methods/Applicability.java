package org.trapeze.methods;

import java.util.Optional;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** Says why a method does not apply to a problem, naming the first entry that is in the way. */
final class Applicability {
  private Applicability() {}

  static Optional<String> obstacle(Method method, Problem problem) {
    return switch (method) {
      case EXTENSION_PRINCIPLE, LIU_KAO -> Optional.empty();
      case EBRAHIMNEJAD_VERDEGAY ->
          linearTable(problem).or(() -> trapezoidal(problem)).or(() -> ordered(problem));
      case MAHMOODIRAD ->
          linearTable(problem).or(() -> triangular(problem)).or(() -> ordered(problem));
      case KUMAR_HUSSAIN -> linear(problem).or(() -> triangular(problem));
      case EXPECTED_VALUE -> linear(problem);
      case FUZZY_MODI -> linearTable(problem).or(() -> trapezoidal(problem));
    };
  }

  private static Optional<String> linearTable(Problem problem) {
    return problem.isNetwork()
        ? Optional.of("it is defined only for a plain table, and not for a network")
        : linear(problem);
  }

  private static Optional<String> linear(Problem problem) {
    return problem.objective() == Objective.RATIO
        ? Optional.of("it applies to a cost or a profit, and not to a ratio")
        : Optional.empty();
  }

  private static Optional<String> trapezoidal(Problem problem) {
    return fullHeight(problem)
        .or(
            () ->
                problem
                    .nameOfFirst(number -> !number.isTrapezoidal())
                    .map(
                        entry ->
                            "it needs trapezoids, triangles or crisp numbers, and "
                                + entry
                                + " has more corners"));
  }

  private static Optional<String> triangular(Problem problem) {
    return fullHeight(problem)
        .or(
            () ->
                problem
                    .nameOfFirst(number -> !isTriangular(number))
                    .map(
                        entry ->
                            "it needs triangles or crisp numbers, and " + entry + " is neither"));
  }

  private static boolean isTriangular(FuzzyNumber number) {
    Interval core = number.nonMembershipShape().core();
    return number.isTrapezoidal() && core.low() == core.high();
  }

  private static Optional<String> fullHeight(Problem problem) {
    return problem
        .nameOfFirst(number -> number.membershipShape().height() < 1)
        .map(entry -> "it needs numbers of height 1, and " + entry + " is lower");
  }

  private static Optional<String> ordered(Problem problem) {
    return problem
        .nameOfFirst(number -> number.support().low() < 0)
        .map(entry -> "it allows no negative number, and " + entry + " can be negative")
        .or(
            () ->
                problem
                    .nameOfFirst(number -> !Component.areOrdered(number))
                    .map(entry -> "it needs t1 ≤ t′2 and t′3 ≤ t4, which fails for " + entry));
  }
}
