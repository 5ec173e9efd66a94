package org.trapeze.io.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.problem.Objective;
import org.trapeze.wording.Excerpt;

/**
 * Collects the places and the routes that a file lists, in any order, and joins them by their
 * names. A null stands for a number that the file does not give.
 */
public final class WrittenNetwork {
  /** More lines than anyone reads. */
  private static final int MOST_LISTED = 20;

  private record Place(
      String name, String address, @Nullable WrittenCell quantity, @Nullable WrittenCell penalty) {}

  private record Route(
      String from,
      String to,
      WrittenCell cost,
      @Nullable WrittenCell capacity,
      @Nullable WrittenCell minimum) {}

  private final Map<Places.Role, List<Place>> places = new EnumMap<>(Places.Role.class);
  private final List<Route> routes = new ArrayList<>();

  /** One copy of each name, however many routes spell it out. */
  private final Map<String, String> spellings = new HashMap<>();

  private final List<String> faults = new ArrayList<>();
  private int faultCount;

  /**
   * Adds a place. An empty name becomes one such as S3.
   *
   * @param address where it is listed, such as "line 7"
   * @param quantity its supply, capacity or demand
   * @param penalty which only a destination can have
   */
  public void place(
      Places.Role role,
      String name,
      String address,
      @Nullable WrittenCell quantity,
      @Nullable WrittenCell penalty) {
    List<Place> others = places(role);
    if (others.size() == Limits.PLACES) {
      throw Limits.exceeded(Limits.PLACES, role.noun() + "s");
    }
    others.add(
        new Place(
            name.isEmpty() ? role.defaultName(others.size()) : name, address, quantity, penalty));
  }

  /** Adds a route. Its address is that of its cost. */
  public void route(
      String from,
      String to,
      WrittenCell cost,
      @Nullable WrittenCell capacity,
      @Nullable WrittenCell minimum) {
    if (routes.size() == Limits.ROUTES) {
      throw Limits.exceeded(Limits.ROUTES, "routes");
    }
    routes.add(new Route(shared(from), shared(to), cost, capacity, minimum));
  }

  private String shared(String name) {
    return spellings.computeIfAbsent(name, first -> first);
  }

  private List<Place> places(Places.Role role) {
    return places.computeIfAbsent(role, first -> new ArrayList<>());
  }

  /**
   * Returns the names.
   *
   * @throws FileException if there is no source or no destination
   */
  public Places names() {
    Function<Places.Role, List<String>> names =
        role -> {
          if (role != Places.Role.DEPOT && places(role).isEmpty()) {
            throw new FileException(
                "it has no " + role.noun() + ", but a problem needs at least one");
          }
          return places(role).stream().map(Place::name).toList();
        };
    return new Places(
        names.apply(Places.Role.SOURCE),
        names.apply(Places.Role.DEPOT),
        names.apply(Places.Role.DESTINATION));
  }

  /** Returns the cell of a place's field, if the file gives it. */
  public Optional<WrittenCell> cellOfPlace(Field field) {
    return Optional.ofNullable(
        switch (field.kind()) {
          case SUPPLY -> places(Places.Role.SOURCE).get(field.source()).quantity;
          case DEPOT_CAPACITY -> places(Places.Role.DEPOT).get(field.source()).quantity;
          case DEMAND -> places(Places.Role.DESTINATION).get(field.destination()).quantity;
          case PENALTY -> places(Places.Role.DESTINATION).get(field.destination()).penalty;
          default -> null;
        });
  }

  /**
   * Joins the routes to the places, and reads the cells.
   *
   * @throws FileException with a line for each unknown or repeated name, and each route that is
   *     listed twice or ends where it starts
   */
  public Imported read(String name, Objective objective, StoredOptions options, Dialect dialect) {
    Places names = names();
    RouteEnds ends = join(names);
    Draft blank = new Draft(name, objective, names, ends, Map.of(), options);
    Function<Field, Optional<WrittenCell>> cell =
        field -> field.kind().isOfRoute() ? cellOfRoute(field, blank) : cellOfPlace(field);
    return Imported.of(blank, EnumSet.allOf(Field.Kind.class), cell, dialect);
  }

  private Optional<WrittenCell> cellOfRoute(Field field, Draft draft) {
    Route route = routes.get(draft.indexOf(field));
    return Optional.ofNullable(
        switch (field.kind()) {
          case COST -> route.cost;
          case CAPACITY -> route.capacity;
          case MINIMUM -> route.minimum;
          default -> null;
        });
  }

  private RouteEnds join(Places names) {
    faults.clear();
    faultCount = 0;
    Map<String, Integer> numbers = names.byName();
    refuseRepeatedNames(names, numbers);
    Set<String> unknown = new HashSet<>();
    for (Route route : routes) {
      for (String end : List.of(route.from, route.to)) {
        if (!numbers.containsKey(end) && unknown.add(end)) {
          refuse(
              route,
              () ->
                  "names "
                      + Excerpt.quoted(end)
                      + ", which is no place"
                      + hint(end, numbers.keySet()));
        }
      }
    }
    requireNoFault();
    RouteEnds ends =
        new RouteEnds.Listed(
            routes.stream().mapToInt(route -> numbers.getOrDefault(route.from, 0)).toArray(),
            routes.stream().mapToInt(route -> numbers.getOrDefault(route.to, 0)).toArray());
    for (int r = 0; r < ends.size(); r++) {
      int first = ends.find(ends.from(r), ends.to(r));
      if (ends.from(r) == ends.to(r)) {
        refuse(routes.get(r), () -> "ends where it starts");
      } else if (first != r) {
        refuse(
            routes.get(r), () -> "is listed twice, first at " + routes.get(first).cost.address());
      }
    }
    requireNoFault();
    return ends;
  }

  private void refuseRepeatedNames(Places names, Map<String, Integer> numbers) {
    IntFunction<Place> listed = place -> places(names.role(place)).get(names.index(place));
    for (int place = 0; place < names.size(); place++) {
      Place again = listed.apply(place);
      int first = numbers.getOrDefault(again.name, place);
      if (first != place && ++faultCount <= MOST_LISTED) {
        faults.add(
            "%s: the name %s is already that of the %s at %s, and each place needs its own"
                .formatted(
                    again.address,
                    Excerpt.quoted(again.name),
                    names.role(first).noun(),
                    listed.apply(first).address));
      }
    }
  }

  private static String hint(String unknown, Set<String> known) {
    return known.stream()
        .filter(name -> name.strip().equalsIgnoreCase(unknown.strip()))
        .findFirst()
        .map(name -> "; did you mean " + Excerpt.quoted(name) + "?")
        .orElse("; list it as a source, a depot or a destination");
  }

  private void refuse(Route route, Supplier<String> cause) {
    if (++faultCount <= MOST_LISTED) {
      faults.add(
          "%s: the route from %s to %s %s"
              .formatted(
                  route.cost.address(), Excerpt.of(route.from), Excerpt.of(route.to), cause.get()));
    }
  }

  private void requireNoFault() {
    if (faultCount > MOST_LISTED) {
      faults.add("and " + (faultCount - MOST_LISTED) + " more such faults");
    }
    if (faultCount > 0) {
      throw new FileException(String.join("\n", faults));
    }
  }
}
