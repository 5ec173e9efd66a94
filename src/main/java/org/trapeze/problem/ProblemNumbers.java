package org.trapeze.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.FuzzyNumber;

/**
 * The places of a problem with all its numbers but those of a ratio, found by their kind and index.
 */
record ProblemNumbers(
    Network network,
    List<Place> sources,
    List<Depot> depots,
    List<Place> destinations,
    List<Optional<FuzzyNumber>> penalties,
    FuzzyTable costs,
    FuzzyTable capacities,
    FuzzyTable minimums) {

  /** Returns each number of one kind by its index, or null where none is given. */
  IntFunction<@Nullable FuzzyNumber> of(Parameter parameter) {
    return switch (parameter) {
      case SUPPLY -> source -> sources.get(source).quantity();
      case DEMAND -> destination -> destinations.get(destination).quantity();
      case DEPOT_CAPACITY -> depot -> depots.get(depot).capacity().orElse(null);
      case CAPACITY -> capacities::at;
      case MINIMUM -> minimums::at;
      case COST -> costs::at;
      case PENALTY -> destination -> penalties.get(destination).orElse(null);
    };
  }

  Stream<FuzzyNumber> given(Parameter parameter) {
    return switch (parameter) {
      case SUPPLY -> sources.stream().map(Place::quantity);
      case DEMAND -> destinations.stream().map(Place::quantity);
      case DEPOT_CAPACITY -> depots.stream().flatMap(depot -> depot.capacity().stream());
      case CAPACITY -> capacities.numbers();
      case MINIMUM -> minimums.numbers();
      case COST -> costs.numbers();
      case PENALTY -> penalties.stream().flatMap(Optional::stream);
    };
  }

  /** Returns the name of a place, by its number in the {@link Network}. */
  String placeName(int place) {
    int depot = place - sources.size();
    if (depot < 0) {
      return sources.get(place).name();
    }
    return depot < depots.size()
        ? depots.get(depot).name()
        : destinations.get(depot - depots.size()).name();
  }

  /** Returns one crisp value for each number of a kind, in the order of the indexes. */
  Scenario.Values crisp(Parameter parameter, ToDoubleFunction<FuzzyNumber> value) {
    IntFunction<@Nullable FuzzyNumber> numbers = of(parameter);
    double[] values = new double[network.count(parameter)];
    for (int index = 0; index < values.length; index++) {
      FuzzyNumber number = numbers.apply(index);
      values[index] = number == null ? parameter.absent() : value.applyAsDouble(number);
    }
    return Scenario.Values.of(index -> values[index]);
  }

  /** Returns the same places and routes with each number replaced. */
  ProblemNumbers replaced(Parameter.Replacement replacement) {
    return new ProblemNumbers(
        network,
        places(sources, Parameter.SUPPLY, replacement),
        IntStream.range(0, depots.size())
            .mapToObj(
                k ->
                    new Depot(
                        depots.get(k).name(), replaced(Parameter.DEPOT_CAPACITY, k, replacement)))
            .toList(),
        places(destinations, Parameter.DEMAND, replacement),
        IntStream.range(0, penalties.size())
            .mapToObj(k -> replaced(Parameter.PENALTY, k, replacement))
            .toList(),
        table(Parameter.COST, replacement),
        table(Parameter.CAPACITY, replacement),
        table(Parameter.MINIMUM, replacement));
  }

  private List<Place> places(
      List<Place> places, Parameter parameter, Parameter.Replacement replacement) {
    return IntStream.range(0, places.size())
        .mapToObj(
            k -> new Place(places.get(k).name(), replaced(parameter, k, replacement).orElseThrow()))
        .toList();
  }

  private FuzzyTable table(Parameter parameter, Parameter.Replacement replacement) {
    List<@Nullable FuzzyNumber> cells = new ArrayList<>();
    int routes = given(parameter).findAny().isPresent() ? network.routes() : 0;
    for (int route = 0; route < routes; route++) {
      cells.add(replaced(parameter, route, replacement).orElse(null));
    }
    return new FuzzyTable(network, cells);
  }

  private Optional<FuzzyNumber> replaced(
      Parameter parameter, int index, Parameter.Replacement replacement) {
    return Optional.ofNullable(of(parameter).apply(index))
        .map(number -> replacement.of(parameter, index, number));
  }
}
