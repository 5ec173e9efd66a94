package org.trapeze.methods;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;

/** Says why a method does not apply to a problem, naming the first entry that is in the way. */
final class Applicability {
  private Applicability() {}

  static Optional<String> obstacle(Method method, Problem problem) {
    return switch (method) {
      case EXTENSION_PRINCIPLE, LIU_KAO -> Optional.empty();
      case EBRAHIMNEJAD_VERDEGAY -> linear(problem).or(() -> ordered(problem));
      case MAHMOODIRAD -> linear(problem).or(() -> triangular(problem)).or(() -> ordered(problem));
      case KUMAR_HUSSAIN -> linear(problem).or(() -> triangular(problem));
    };
  }

  private static Optional<String> linear(Problem problem) {
    return problem.objective() == Objective.RATIO
        ? Optional.of("it applies to a cost or a profit, and not to a ratio")
        : Optional.empty();
  }

  private static Optional<String> triangular(Problem problem) {
    return first(problem, number -> number.nonMembership().t2() < number.nonMembership().t3())
        .map(entry -> "it needs triangles or crisp numbers, and " + entry + " is neither");
  }

  private static Optional<String> ordered(Problem problem) {
    return first(problem, number -> number.nonMembership().t1() < 0)
        .map(entry -> "it allows no negative number, and " + entry + " can be negative")
        .or(
            () ->
                first(problem, number -> !Component.areOrdered(number))
                    .map(entry -> "it needs t1 ≤ t′2 and t′3 ≤ t4, which fails for " + entry));
  }

  private static Optional<String> first(Problem problem, Predicate<FuzzyNumber> unfit) {
    return first("the supply of ", problem.sources(), unfit)
        .or(() -> first("the demand of ", problem.destinations(), unfit))
        .or(() -> firstRoute(problem, unfit));
  }

  private static Optional<String> first(
      String what, List<Place> places, Predicate<FuzzyNumber> unfit) {
    return places.stream()
        .filter(place -> unfit.test(place.quantity()))
        .findFirst()
        .map(place -> what + place.name());
  }

  private static Optional<String> firstRoute(Problem problem, Predicate<FuzzyNumber> unfit) {
    String what = problem.objective() == Objective.PROFIT ? "the profit from " : "the cost from ";
    for (int i = 0; i < problem.sources().size(); i++) {
      for (int j = 0; j < problem.destinations().size(); j++) {
        if (problem.costs().get(i, j).filter(unfit).isPresent()) {
          return Optional.of(
              what
                  + problem.sources().get(i).name()
                  + " to "
                  + problem.destinations().get(j).name());
        }
      }
    }
    return Optional.empty();
  }
}
