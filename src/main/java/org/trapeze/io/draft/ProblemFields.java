package org.trapeze.io.draft;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.problem.Depot;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;

/** A problem's numbers, each in the field that it has in the problem's draft. */
public final class ProblemFields {
  private final Problem problem;
  private final Draft blank;

  /** Takes the problem. */
  public ProblemFields(Problem problem) {
    this.problem = problem;
    Places places =
        new Places(
            problem.sources().stream().map(Place::name).toList(),
            problem.depots().stream().map(Depot::name).toList(),
            problem.destinations().stream().map(Place::name).toList());
    Network network = problem.network();
    RouteEnds routes =
        network.isListed()
            ? new RouteEnds.Listed(
                IntStream.range(0, network.routes()).map(network::from).toArray(),
                IntStream.range(0, network.routes()).map(network::to).toArray())
            : Draft.tableOf(places);
    blank =
        new Draft(
            problem.name(), problem.objective(), places, routes, Map.of(), StoredOptions.DEFAULT);
  }

  /** Returns a field's number, unless it has none or its route is forbidden. */
  public Optional<FuzzyNumber> in(Field field) {
    int index = blank.indexOf(field);
    if (index < 0) {
      return Optional.empty();
    }
    return switch (field.kind()) {
      case COST -> problem.number(Parameter.COST, index);
      case SUPPLY -> problem.number(Parameter.SUPPLY, index);
      case DEMAND -> problem.number(Parameter.DEMAND, index);
      case DEPOT_CAPACITY -> problem.number(Parameter.DEPOT_CAPACITY, index);
      case PENALTY -> problem.number(Parameter.PENALTY, index);
      case CAPACITY -> problem.number(Parameter.CAPACITY, index);
      case MINIMUM -> problem.number(Parameter.MINIMUM, index);
      case DENOMINATOR ->
          problem.ratio().flatMap(r -> r.denominators().get(field.source(), field.destination()));
      case FIXED_COST -> problem.ratio().map(RatioTerms::fixedCost);
      case FIXED_DENOMINATOR -> problem.ratio().map(RatioTerms::fixedDenominator);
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
      if (kind.isOptional() && problem.isNetwork()) {
        draft = draft.withColumn(kind, field -> in(field).map(print).orElse(""));
      }
    }
    return draft;
  }
}
