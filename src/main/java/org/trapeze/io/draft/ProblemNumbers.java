package org.trapeze.io.draft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;

/** A problem's numbers, each in the field that it has in the problem's draft. */
public final class ProblemNumbers {
  private final Problem problem;
  private final Draft blank;

  /** Takes the problem. */
  public ProblemNumbers(Problem problem) {
    this.problem = problem;
    Places places =
        new Places(
            problem.sources().stream().map(Place::name).toList(),
            List.of(),
            problem.destinations().stream().map(Place::name).toList());
    blank =
        new Draft(
            problem.name(),
            problem.objective(),
            places,
            Draft.tableOf(places),
            Map.of(),
            StoredOptions.DEFAULT);
  }

  /** Returns a field's number, unless it has none or its route is forbidden. */
  public Optional<FuzzyNumber> in(Field field) {
    int i = field.source();
    int j = field.destination();
    return switch (field.kind()) {
      case COST -> problem.costs().get(i, j);
      case SUPPLY -> Optional.of(problem.sources().get(i).quantity());
      case DEMAND -> Optional.of(problem.destinations().get(j).quantity());
      case DENOMINATOR -> problem.ratio().flatMap(r -> r.denominators().get(i, j));
      case FIXED_COST -> problem.ratio().map(RatioTerms::fixedCost);
      case FIXED_DENOMINATOR -> problem.ratio().map(RatioTerms::fixedDenominator);
      case DEPOT_CAPACITY, PENALTY, CAPACITY, MINIMUM -> Optional.empty();
    };
  }

  /** Returns the problem's draft, with each number written in this way. */
  public Draft draft(Function<FuzzyNumber, String> print) {
    Draft draft =
        Draft.of(
            blank.name(),
            blank.objective(),
            blank.places(),
            blank.routes(),
            field -> in(field).map(print).orElse(Notation.FORBIDDEN));
    for (Field.Kind kind : Field.Kind.values()) {
      if (kind.isOptional()) {
        draft = draft.withColumn(kind, field -> in(field).map(print).orElse(""));
      }
    }
    return draft;
  }
}
