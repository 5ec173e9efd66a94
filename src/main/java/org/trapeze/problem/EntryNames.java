package org.trapeze.problem;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.FuzzyNumber;

/** Finds a number in a problem, and names it for a message. */
final class EntryNames {
  private EntryNames() {}

  static String of(Problem problem, Parameter parameter, int index) {
    return switch (parameter) {
      case SUPPLY -> "the supply of " + problem.sources().get(index).name();
      case DEMAND -> "the demand of " + problem.destinations().get(index).name();
      case DEPOT_CAPACITY -> "the capacity of " + problem.depots().get(index).name();
      case CAPACITY -> ofRoute(problem, "capacity", index);
      case MINIMUM -> ofRoute(problem, "minimum", index);
      case COST ->
          ofRoute(problem, problem.objective() == Objective.PROFIT ? "profit" : "cost", index);
      case PENALTY -> "the penalty of " + problem.destinations().get(index).name();
    };
  }

  static String ofRoute(Problem problem, String noun, int route) {
    Network network = problem.network();
    return "the "
        + noun
        + " from "
        + problem.sourceName(network.from(route))
        + " to "
        + problem.sourceName(network.to(route));
  }

  static Optional<String> first(Problem problem, Predicate<FuzzyNumber> wanted) {
    for (Parameter parameter : problem.parameters()) {
      OptionalInt found =
          first(problem.numbersOf(parameter), problem.network().count(parameter), wanted);
      if (found.isPresent()) {
        return Optional.of(of(problem, parameter, found.getAsInt()));
      }
    }
    return problem.ratio().flatMap(terms -> among(problem, terms, wanted));
  }

  private static Optional<String> among(
      Problem problem, RatioTerms<FuzzyTable, FuzzyNumber> terms, Predicate<FuzzyNumber> wanted) {
    OptionalInt route = first(terms.denominators()::at, problem.network().routes(), wanted);
    if (route.isPresent()) {
      return Optional.of(ofRoute(problem, "denominator", route.getAsInt()));
    }
    return wanted.test(terms.fixedCost())
        ? Optional.of("the fixed cost")
        : Optional.of("the fixed denominator")
            .filter(name -> wanted.test(terms.fixedDenominator()));
  }

  private static OptionalInt first(
      IntFunction<@Nullable FuzzyNumber> numbers, int count, Predicate<FuzzyNumber> wanted) {
    return IntStream.range(0, count)
        .filter(index -> Optional.ofNullable(numbers.apply(index)).filter(wanted).isPresent())
        .findFirst();
  }
}
