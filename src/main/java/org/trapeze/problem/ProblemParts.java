package org.trapeze.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.FuzzyNumber;

/**
 * What a {@link Problem.Builder} has been given, and how that becomes a network with a number of
 * each kind.
 */
final class ProblemParts {
  /** A route between two places, which are known by their names until all have been added. */
  record NamedRoute(
      String from, String to, FuzzyNumber cost, @Nullable FuzzyNumber capacity, double minimum) {}

  final List<Place> sources = new ArrayList<>();
  final List<Depot> depots = new ArrayList<>();
  final List<Place> destinations = new ArrayList<>();
  final List<@Nullable FuzzyNumber> penalties = new ArrayList<>();
  final List<NamedRoute> routes = new ArrayList<>();
  final List<List<@Nullable FuzzyNumber>> costs = new ArrayList<>();
  final List<List<@Nullable FuzzyNumber>> capacities = new ArrayList<>();
  final List<List<@Nullable FuzzyNumber>> minimums = new ArrayList<>();
  final List<List<@Nullable FuzzyNumber>> denominators = new ArrayList<>();
  FuzzyNumber fixedCost = FuzzyNumber.of(0);
  FuzzyNumber fixedDenominator = FuzzyNumber.of(0);

  /** A minimum of 0 is none. */
  static @Nullable FuzzyNumber minimum(double amount) {
    return amount == 0 ? null : FuzzyNumber.of(amount);
  }

  ProblemNumbers numbers() {
    Network network = network();
    return new ProblemNumbers(
        network,
        List.copyOf(sources),
        List.copyOf(depots),
        List.copyOf(destinations),
        penalties.stream().map(Optional::ofNullable).toList(),
        network.isListed() ? listed(network, NamedRoute::cost) : table(network, costs, "costs"),
        capacities.isEmpty()
            ? listed(network, NamedRoute::capacity)
            : table(network, capacities, "capacities"),
        minimums.isEmpty()
            ? listed(network, route -> minimum(route.minimum))
            : table(network, minimums, "minimums"));
  }

  Optional<RatioTerms<FuzzyTable, FuzzyNumber>> ratioTerms(Objective objective, Network network) {
    if (objective != Objective.RATIO && !denominators.isEmpty()) {
      throw new IllegalArgumentException(
          "denominators belong to a ratio, which is always minimised");
    }
    return objective == Objective.RATIO && !network.isListed()
        ? Optional.of(
            new RatioTerms<>(
                table(network, denominators, "denominators"), fixedCost, fixedDenominator))
        : Optional.empty();
  }

  private Network network() {
    if (sources.isEmpty() || destinations.isEmpty()) {
      throw new IllegalArgumentException("a problem needs at least one source and one destination");
    }
    if (routes.isEmpty() && depots.isEmpty()) {
      return Network.table(sources.size(), destinations.size());
    }
    if (Stream.of(costs, capacities, minimums).anyMatch(rows -> !rows.isEmpty())) {
      throw new IllegalArgumentException(
          "a problem with depots or a list of routes cannot have a table of routes too");
    }
    if (routes.isEmpty()) {
      throw new IllegalArgumentException("a network needs at least one route");
    }
    Map<String, Integer> places = new HashMap<>();
    Stream.of(
            sources.stream().map(Place::name),
            depots.stream().map(Depot::name),
            destinations.stream().map(Place::name))
        .flatMap(names -> names)
        .forEach(
            name -> {
              if (places.putIfAbsent(name, places.size()) != null) {
                throw new IllegalArgumentException(
                    "two places are named " + name + ", so a route cannot tell them apart");
              }
            });
    return Network.listed(
        sources.size(),
        depots.size(),
        destinations.size(),
        ends(places, NamedRoute::from),
        ends(places, NamedRoute::to));
  }

  private int[] ends(Map<String, Integer> places, Function<NamedRoute, String> end) {
    return routes.stream()
        .mapToInt(
            route -> {
              Integer place = places.get(end.apply(route));
              if (place == null) {
                throw new IllegalArgumentException(
                    "the route from "
                        + route.from
                        + " to "
                        + route.to
                        + ": there is no place named "
                        + end.apply(route));
              }
              return place;
            })
        .toArray();
  }

  private FuzzyTable listed(Network network, Function<NamedRoute, @Nullable FuzzyNumber> number) {
    List<@Nullable FuzzyNumber> cells = new ArrayList<>(routes.size());
    routes.forEach(route -> cells.add(number.apply(route)));
    return new FuzzyTable(network, cells);
  }

  private static FuzzyTable table(
      Network network, List<List<@Nullable FuzzyNumber>> rows, String what) {
    if (rows.size() != network.sources()) {
      throw new IllegalArgumentException(
          "the " + what + " have " + rows.size() + " rows for " + network.sources() + " sources");
    }
    List<@Nullable FuzzyNumber> cells = new ArrayList<>(network.routes());
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() != network.destinations()) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "row %d of the %s has %d entries for %d destinations",
                i + 1,
                what,
                rows.get(i).size(),
                network.destinations()));
      }
      cells.addAll(rows.get(i));
    }
    return new FuzzyTable(network, cells);
  }
}
