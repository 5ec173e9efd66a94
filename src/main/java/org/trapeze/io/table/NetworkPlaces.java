package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.io.table.RouteGraph.Node;
import org.trapeze.io.table.RouteGraph.Route;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.wording.Excerpt;

/**
 * Gives the places of a network their quantities and their roles. A place with a supply is a
 * source, one with a demand is a destination, and one that has neither passes goods on.
 */
final class NetworkPlaces {
  private final RouteGraph graph;
  private final Grid home;
  private final Optional<ProblemPart> positive;
  private final Map<Node, Places.Role> roles = new LinkedHashMap<>();
  private final boolean stated;
  private final String title;
  private final Map<Cell, Integer> ranks = new HashMap<>();
  private final Set<Cell> negated = new HashSet<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Ranges ranges = Ranges.NONE;
  private Optional<String> signDoubt = Optional.empty();

  /** Whether capacities must be the supplies, since no list gives any and every sender receives. */
  private boolean capacitiesSupply;

  /** Takes the routes, any lists that state the roles, and what a positive number means. */
  NetworkPlaces(RouteGraph graph, List<HeadedBlock> listsOfRoles, Optional<ProblemPart> positive) {
    this.graph = graph;
    this.positive = positive;
    home = graph.legs().get(0).grid();
    for (Leg leg : graph.legs()) {
      ranges =
          ranges.plus(ranges.costs().isEmpty() ? ProblemPart.COSTS : ProblemPart.LEGS, leg.range());
    }
    for (Cell name : listsOfRoles.stream().flatMap(HeadedBlock::names).toList()) {
      String word = Direction.ROW.step(name, 1).text();
      Stream.of(Places.Role.values())
          .filter(role -> role.noun().equalsIgnoreCase(word))
          .forEach(role -> roles.put(graph.node(name.name()), role));
    }
    stated = !roles.isEmpty();
    title =
        stated
            ? listsOfRoles.stream().flatMap(list -> list.title().stream()).findFirst().orElse("")
            : Captions.titleOf(home);
  }

  boolean haveStatedRoles() {
    return stated;
  }

  boolean areSigned() {
    return !negated.isEmpty();
  }

  /** Returns whether some place receives and sends, and has no supply of its own. */
  boolean haveDepot() {
    return graph.nodes().stream()
        .anyMatch(node -> node.sends && node.receives && !node.has(Label.SUPPLY));
  }

  /**
   * Takes the lists, which come with the highest rank first. One that contradicts a higher one is
   * left out.
   */
  void take(List<PlaceList> lists) {
    capacitiesSupply =
        lists.stream().noneMatch(list -> list.label() == Label.SUPPLY || list.label() == Label.NET)
            && graph.nodes().stream().noneMatch(node -> node.sends && !node.receives);
    for (PlaceList list : lists) {
      Optional<Label> plus =
          !stated && list.isSigned() ? Optional.of(positiveIn(list)) : Optional.empty();
      List<Runnable> steps = new ArrayList<>();
      boolean outranked = false;
      for (int k = 0; k < list.names().size(); k++) {
        String name = list.names().get(k);
        Cell cell = list.cell(k);
        Optional<Node> known = graph.find(name);
        if (cell.isEmpty()
            || name.isEmpty()
            || (known.isEmpty() && (!RoughValues.isAmount(cell) || Label.TOTAL.occursIn(name)))) {
          continue;
        }
        Label label = labelOf(list, cell, known, plus);
        Cell earlier = known.map(node -> node.cells.get(label)).orElse(null);
        outranked |=
            earlier != null
                && ranks.getOrDefault(earlier, 0) > list.rank()
                && RoughValues.of(earlier) != RoughValues.of(cell);
        steps.add(() -> put(graph.node(name), label, cell, list.rank(), plus.isPresent()));
      }
      if (!outranked && !steps.isEmpty()) {
        steps.forEach(Runnable::run);
        ranges = ranges.plus(partOf(list, plus.isPresent()), list.range());
      }
    }
  }

  /** Returns what the summary calls a list. Only one can be "the supplies" or "the demands". */
  private ProblemPart partOf(PlaceList list, boolean signed) {
    boolean supplies =
        list.label() == Label.SUPPLY
            || (list.label() == Label.CAPACITY
                && list.filledKeys()
                    .allMatch(key -> graph.find(key).filter(node -> !node.receives).isPresent()));
    ProblemPart part =
        supplies
            ? ProblemPart.SUPPLIES
            : list.label() == Label.DEMAND ? ProblemPart.DEMANDS : ProblemPart.PLACES;
    return signed || !ranges.of(part).isEmpty() ? ProblemPart.PLACES : part;
  }

  /**
   * Returns what one cell of a list gives, which may depend on its sign or on the routes of its
   * place.
   */
  private Label labelOf(PlaceList list, Cell cell, Optional<Node> node, Optional<Label> plus) {
    if (plus.isPresent()) {
      return PlaceList.bySign(cell, plus.get());
    }
    if (stated || (list.label() != Label.NET && list.label() != Label.CAPACITY)) {
      return list.label();
    }
    boolean receives = node.filter(some -> some.receives).isPresent();
    boolean sends = node.filter(some -> some.sends).isPresent();
    if (list.label() == Label.CAPACITY) {
      return sends && (!receives || capacitiesSupply) ? Label.SUPPLY : Label.CAPACITY;
    }
    if (sends != receives || !RoughValues.isAmount(cell)) {
      return sends == receives ? Label.NET : sends ? Label.SUPPLY : Label.DEMAND;
    }
    Cell sign = list.source().line().direction().across().step(cell, -1);
    if (sends && sign.kind() == CellKind.SIGN && sign.text().matches(".*[<≤≦⩽].*")) {
      return Label.CAPACITY;
    }
    throw new FileException(
        cell.describe(home)
            + ", but nothing says whether that is a supply, a demand or a capacity; head its column with one of those words");
  }

  private void put(Node node, Label label, Cell cell, int rank, boolean signed) {
    node.listed = true;
    if (label == Label.CAPACITY && RouteLimits.isNoLimit(cell, Label.CAPACITY)) {
      return;
    }
    Cell earlier = node.cells.putIfAbsent(label, cell);
    if (earlier != null) {
      earlier.requireAgreement(cell, label.noun() + " of " + Excerpt.of(node.name), home);
    }
    ranks.putIfAbsent(cell, rank);
    if (signed && RoughValues.of(cell) < 0) {
      negated.add(cell);
    }
  }

  /** Returns what the positive numbers of a signed list are, by its head and by the routes. */
  private Label positiveIn(PlaceList list) {
    Optional<Label> byRoutes = list.positiveByRoutes(graph);
    List<Label> said =
        Stream.of(list.positiveByHead(), byRoutes).flatMap(Optional::stream).distinct().toList();
    String where = Captions.describe(list.source().head(), list.range(), home);
    if (positive.isEmpty() && said.size() != 1) {
      signDoubt =
          Optional.of(
              (said.isEmpty()
                      ? "neither the head nor the routes say"
                      : "the head and the routes disagree on")
                  + " whether the positive numbers of "
                  + where
                  + " are supplies or demands; use --positive supplies or --positive demands");
    }
    Label label =
        positive
            .map(part -> part == ProblemPart.SUPPLIES ? Label.SUPPLY : Label.DEMAND)
            .or(() -> byRoutes)
            .or(list::positiveByHead)
            .orElse(Label.SUPPLY);
    remarks.add(
        "the negative numbers of "
            + where
            + " are "
            + (label == Label.SUPPLY ? "demands" : "supplies"));
    return label;
  }

  private Places.Role roleOf(Node node) {
    if (node.has(Label.SUPPLY) || node.has(Label.DEMAND)) {
      return node.has(Label.SUPPLY) ? Places.Role.SOURCE : Places.Role.DESTINATION;
    }
    if (node.sends != node.receives
        && node.cells.containsKey(node.sends ? Label.SUPPLY : Label.DEMAND)) {
      return node.sends ? Places.Role.SOURCE : Places.Role.DESTINATION;
    }
    String name = Excerpt.quoted(node.name);
    boolean limited = node.cells.containsKey(Label.CAPACITY);
    if (node.sends != node.receives && (limited || !node.listed)) {
      Label lacking = node.sends ? Label.SUPPLY : Label.DEMAND;
      throw new FileException(
          "no %s is given for %s, which only %s; list it with the %s, or give those with --%s"
              .formatted(
                  lacking.noun(),
                  name,
                  node.sends ? "sends" : "receives",
                  lacking.plural(),
                  lacking.plural()));
    }
    if (limited && !node.sends && !node.receives) {
      throw new FileException("a capacity is given for " + name + ", which no route names");
    }
    return Places.Role.DEPOT;
  }

  private void assignRoles() {
    for (Node node : List.copyOf(graph.nodes())) {
      if (stated && !roles.containsKey(node)) {
        throw new FileException(
            "a route names "
                + Excerpt.quoted(node.name)
                + ", which is not listed as a source, a depot or a destination");
      }
      Places.Role role = roles.computeIfAbsent(node, this::roleOf);
      if (!stated && role == Places.Role.SOURCE && node.has(Label.DEMAND)) {
        splitOffDemand(node);
      }
      if (!stated
          && !node.sends
          && !node.receives
          && role != Places.Role.DEPOT
          && warnings.isEmpty()) {
        warnings.add(
            "no open route leads to or from "
                + Excerpt.quoted(node.name)
                + "; check how its name is spelt");
      }
      Set<Label> own =
          switch (role) {
            case SOURCE -> Set.of(Label.SUPPLY);
            case DEPOT -> Set.of(Label.CAPACITY);
            case DESTINATION -> Set.of(Label.DEMAND, Label.PENALTY);
          };
      for (Map.Entry<Label, Cell> given : node.cells.entrySet()) {
        if (!own.contains(given.getKey()) && node.has(given.getKey())) {
          throw new FileException(
              "%s, the %s of %s, but that is a %s, which has none; delete it, or make it a place of its own"
                  .formatted(
                      given.getValue().describe(home),
                      given.getKey().noun(),
                      Excerpt.of(node.name),
                      role.noun()));
        }
      }
    }
  }

  /** A place has one role, so its own demand is another place, reached at no cost. */
  private void splitOffDemand(Node node) {
    Node market = graph.add(node.name + " (demand)");
    for (Label label : List.of(Label.DEMAND, Label.PENALTY)) {
      Optional.ofNullable(node.cells.remove(label))
          .ifPresent(cell -> market.cells.put(label, cell));
    }
    roles.put(market, Places.Role.DESTINATION);
    graph.routes().add(new Route(node, market, Grid.cellOf("0")));
    if (remarks.stream().noneMatch(remark -> remark.contains(" (demand)"))) {
      remarks.add(
          "the demand of a place that has a supply too is a destination of its own, such as "
              + Excerpt.quoted(market.name));
    }
  }

  /**
   * Returns the network as a layout.
   *
   * @throws FileException if a place lacks its quantity, or two cells give one route different
   *     costs
   */
  Layout layout() {
    assignRoles();
    if (!roles.containsValue(Places.Role.SOURCE) || !roles.containsValue(Places.Role.DESTINATION)) {
      throw new FileException(
          "no "
              + (roles.containsValue(Places.Role.SOURCE) ? "demands" : "supplies")
              + " were found for the places of its routes; give a list of them with --places");
    }
    List<Node> ordered = Stream.of(Places.Role.values()).flatMap(this::having).toList();
    Places places =
        new Places(
            names(Places.Role.SOURCE), names(Places.Role.DEPOT), names(Places.Role.DESTINATION));
    int[] numbers = new int[ordered.size()];
    IntStream.range(0, ordered.size()).forEach(place -> numbers[ordered.get(place).index] = place);
    List<Route> routes = distinctRoutes();
    RouteEnds ends = ends(routes, node -> numbers[node.index]);
    Cell absent = home.cell(home.height(), home.width());
    IntFunction<Map<Label, Cell>> of = place -> ordered.get(place).cells;
    int firstDepot = places.first(Places.Role.DEPOT);
    Function<Field, Optional<Cell>> cells =
        field ->
            Optional.ofNullable(
                switch (field.kind()) {
                  case COST -> routes.get(ends.find(field.source(), places.end(field))).cost();
                  case SUPPLY -> of.apply(field.source()).getOrDefault(Label.SUPPLY, absent);
                  case DEMAND -> of.apply(places.end(field)).getOrDefault(Label.DEMAND, absent);
                  case PENALTY -> of.apply(places.end(field)).get(Label.PENALTY);
                  case DEPOT_CAPACITY -> of.apply(firstDepot + field.source()).get(Label.CAPACITY);
                  default -> null;
                });
    Captions captions =
        new Captions(
            home, graph.legs().stream().flatMap(leg -> leg.captions().texts().stream()).toList());
    return new Layout(
        home,
        places,
        ends,
        cells,
        ranges,
        new Layout.Context(title, captions, !stated, remarks, warnings, negated, signDoubt));
  }

  private Stream<Node> having(Places.Role role) {
    return roles.keySet().stream().filter(node -> roles.get(node) == role);
  }

  private List<String> names(Places.Role role) {
    List<String> names = having(role).map(node -> node.name).toList();
    if (names.size() > Limits.PLACES) {
      throw Limits.exceeded(Limits.PLACES, "places of one role");
    }
    return names;
  }

  private static RouteEnds ends(List<Route> routes, ToIntFunction<Node> number) {
    return new RouteEnds.Listed(
        routes.stream().map(Route::from).mapToInt(number).toArray(),
        routes.stream().map(Route::to).mapToInt(number).toArray());
  }

  private List<Route> distinctRoutes() {
    List<Route> all = graph.routes();
    RouteEnds ends = ends(all, node -> node.index);
    List<Route> distinct = new ArrayList<>();
    for (int r = 0; r < all.size(); r++) {
      Route route = all.get(r);
      int first = ends.find(ends.from(r), ends.to(r));
      if (first == r) {
        distinct.add(route);
      } else {
        String what =
            "cost from " + Excerpt.of(route.from().name) + " to " + Excerpt.of(route.to().name);
        all.get(first).cost().requireAgreement(route.cost(), what, home);
      }
    }
    return distinct;
  }
}
