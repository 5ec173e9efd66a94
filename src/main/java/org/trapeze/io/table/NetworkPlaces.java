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
  private final RouteGraph network;
  private final Grid home;
  private final Optional<ProblemPart> positive;
  private final Map<RouteGraph.Node, Places.Role> roles = new LinkedHashMap<>();
  private final boolean stated;
  private final String title;
  private final Map<Cell, Integer> ranks = new HashMap<>();
  private final Set<Cell> negated = new HashSet<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Ranges ranges = Ranges.NONE;
  private Optional<String> signDoubt = Optional.empty();

  NetworkPlaces(RouteGraph network, List<HeadedBlock> frames, Optional<ProblemPart> positive) {
    this.network = network;
    this.positive = positive;
    home = network.legs().get(0).grid();
    network
        .legs()
        .forEach(
            leg ->
                ranges =
                    ranges.plus(
                        ranges.costs().isEmpty() ? ProblemPart.COSTS : ProblemPart.LEGS,
                        leg.range()));
    frames.stream()
        .filter(frame -> frame.statesRoles())
        .flatMap(HeadedBlock::namesBeforeRoles)
        .forEach(
            name ->
                Stream.of(Places.Role.values())
                    .filter(
                        role -> role.noun().equalsIgnoreCase(Direction.ROW.step(name, 1).text()))
                    .forEach(role -> roles.put(network.node(name.name()), role)));
    stated = !roles.isEmpty();
    title =
        stated
            ? frames.stream()
                .filter(HeadedBlock::statesRoles)
                .flatMap(frame -> frame.title().stream())
                .findFirst()
                .orElse("")
            : ProblemTitle.of(home);
  }

  boolean haveStatedRoles() {
    return stated;
  }

  boolean areSigned() {
    return !negated.isEmpty();
  }

  /** Returns whether some place receives and sends, and has no supply of its own. */
  boolean haveDepot() {
    return network.nodes().stream()
        .anyMatch(node -> node.sends && node.receives && !node.has(Label.SUPPLY));
  }

  /** Takes the lists, the highest rank first. One that a higher contradicts is left out. */
  void take(List<PlaceList> lists) {
    for (PlaceList list : lists) {
      Optional<Label> plus =
          !stated && list.isSigned() ? Optional.of(positiveIn(list)) : Optional.empty();
      List<Runnable> steps = new ArrayList<>();
      boolean outranked = false;
      for (int k = 0; k < list.names().size(); k++) {
        String name = list.names().get(k);
        Cell cell = list.cell(k);
        Optional<RouteGraph.Node> known = network.find(name);
        if (cell.isEmpty()
            || name.isEmpty()
            || (known.isEmpty() && (!PlaceList.isAmount(cell) || Label.TOTAL.occursIn(name)))) {
          continue;
        }
        Label label = labelOf(list, cell, known, plus, lists);
        Cell earlier = known.map(node -> node.cells.get(label)).orElse(null);
        outranked |=
            earlier != null
                && ranks.getOrDefault(earlier, 0) > list.rank()
                && RoughValues.of(earlier) != RoughValues.of(cell);
        steps.add(() -> put(network.node(name), label, cell, list.rank(), plus.isPresent()));
      }
      if (!outranked && !steps.isEmpty()) {
        steps.forEach(Runnable::run);
        ranges = ranges.plus(partOf(list, plus.isPresent()), list.range());
      }
    }
  }

  private ProblemPart partOf(PlaceList list, boolean signed) {
    boolean supplies =
        list.label() == Label.SUPPLY
            || (list.label() == Label.CAPACITY
                && list.filledKeys()
                    .allMatch(key -> network.find(key).filter(node -> !node.receives).isPresent()));
    ProblemPart part =
        supplies
            ? ProblemPart.SUPPLIES
            : list.label() == Label.DEMAND ? ProblemPart.DEMANDS : ProblemPart.PLACES;
    return signed || !ranges.of(part).isEmpty() ? ProblemPart.PLACES : part;
  }

  private Label labelOf(
      PlaceList list,
      Cell cell,
      Optional<RouteGraph.Node> node,
      Optional<Label> plus,
      List<PlaceList> lists) {
    if (plus.isPresent()) {
      return !PlaceList.isAmount(cell)
          ? Label.NET
          : (RoughValues.of(cell) < 0) == (plus.get() == Label.SUPPLY)
              ? Label.DEMAND
              : Label.SUPPLY;
    }
    if (stated || (list.label() != Label.NET && list.label() != Label.CAPACITY)) {
      return list.label();
    }
    boolean receives = node.filter(some -> some.receives).isPresent();
    boolean sends = node.filter(some -> some.sends).isPresent();
    if (list.label() == Label.CAPACITY) {
      // Where every place receives, nothing else could be the supplies.
      boolean only =
          lists.stream()
                  .noneMatch(other -> other.label() == Label.SUPPLY || other.label() == Label.NET)
              && network.nodes().stream().noneMatch(some -> some.sends && !some.receives);
      return (sends && (!receives || only)) ? Label.SUPPLY : Label.CAPACITY;
    }
    if (sends != receives || !PlaceList.isAmount(cell)) {
      return sends == receives ? Label.NET : sends ? Label.SUPPLY : Label.DEMAND;
    }
    Cell sign = list.source().line().direction().across().step(cell, -1);
    if (sends && sign.kind() == CellKind.SIGN && sign.text().matches(".*[<≤≦⩽].*")) {
      return Label.CAPACITY;
    }
    throw new FileException(
        Captions.describe(cell, home)
            + ", but nothing says whether that is a supply, a demand or a capacity; head its column with one of those words");
  }

  private void put(RouteGraph.Node node, Label label, Cell cell, int rank, boolean signed) {
    node.listed = true;
    if (label == Label.CAPACITY && RouteLimits.isNoLimit(cell, Label.CAPACITY)) {
      return;
    }
    Cell earlier = node.cells.putIfAbsent(label, cell);
    if (earlier != null) {
      RouteListPlaces.requireAgreement(
          earlier, cell, label.noun() + " of " + Excerpt.of(node.name), home);
    }
    ranks.putIfAbsent(cell, rank);
    if (signed && RoughValues.of(cell) < 0) {
      negated.add(cell);
    }
  }

  /** Returns what the positive numbers of a signed list are, by its head and by the routes. */
  private Label positiveIn(PlaceList list) {
    Optional<Label> byRoutes = list.positiveByRoutes(network);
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

  private Places.Role roleOf(RouteGraph.Node node) {
    if (node.has(Label.SUPPLY) || node.has(Label.DEMAND)) {
      return node.has(Label.SUPPLY) ? Places.Role.SOURCE : Places.Role.DESTINATION;
    }
    if (node.sends != node.receives
        && node.cells.containsKey(node.sends ? Label.SUPPLY : Label.DEMAND)) {
      return node.sends ? Places.Role.SOURCE : Places.Role.DESTINATION;
    }
    if (!(node.sends && node.receives)
        && (!node.listed || node.cells.containsKey(Label.CAPACITY))
        && (node.sends || node.receives || node.listed)) {
      throw new FileException(
          node.sends || node.receives
              ? "no "
                  + (node.sends ? "supply" : "demand")
                  + " is given for "
                  + Excerpt.quoted(node.name)
                  + ", which only "
                  + (node.sends ? "sends" : "receives")
                  + "; list it with the "
                  + (node.sends ? "supplies" : "demands")
                  + ", or give those with "
                  + (node.sends ? "--supplies" : "--demands")
              : "a capacity is given for " + Excerpt.quoted(node.name) + ", which no route names");
    }
    return Places.Role.DEPOT;
  }

  private void assignRoles() {
    for (RouteGraph.Node node : List.copyOf(network.nodes())) {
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
      node.cells.forEach(
          (label, cell) -> {
            if (!own.contains(label) && node.has(label)) {
              throw new FileException(
                  Captions.describe(cell, home)
                      + ", the "
                      + label.noun()
                      + " of "
                      + Excerpt.of(node.name)
                      + ", but that is a "
                      + role.noun()
                      + ", which has none; delete it, or make it a place of its own");
            }
          });
    }
  }

  /** A place has one role, so its own demand is another place, reached at no cost. */
  private void splitOffDemand(RouteGraph.Node node) {
    RouteGraph.Node market = network.add(node.name + " (demand)");
    for (Label label : List.of(Label.DEMAND, Label.PENALTY)) {
      Optional.ofNullable(node.cells.remove(label))
          .ifPresent(cell -> market.cells.put(label, cell));
    }
    roles.put(market, Places.Role.DESTINATION);
    network.routes().add(new RouteGraph.Route(node, market, Grid.cellOf("0")));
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
    Function<Places.Role, List<RouteGraph.Node>> having =
        role -> roles.keySet().stream().filter(node -> roles.get(node) == role).toList();
    List<List<RouteGraph.Node>> groups = Stream.of(Places.Role.values()).map(having).toList();
    if (groups.get(0).isEmpty() || groups.get(2).isEmpty()) {
      throw new FileException(
          "no "
              + (groups.get(0).isEmpty() ? "supplies" : "demands")
              + " were found for the places of its routes; give a list of them with --places");
    }
    List<RouteGraph.Node> ordered = groups.stream().flatMap(List::stream).toList();
    IntFunction<List<String>> names =
        group -> groups.get(group).stream().map(node -> node.name).toList();
    groups.forEach(group -> Limits.requirePlaces(group.size()));
    Places places = new Places(names.apply(0), names.apply(1), names.apply(2));
    int[] numbers = new int[ordered.size()];
    IntStream.range(0, ordered.size()).forEach(place -> numbers[ordered.get(place).index] = place);
    List<RouteGraph.Route> routes = distinctRoutes();
    RouteEnds ends = ends(routes, node -> numbers[node.index]);
    Cell absent = home.cell(home.height(), home.width());
    Function<Field, Optional<Cell>> cells =
        field ->
            Optional.ofNullable(
                switch (field.kind()) {
                  case COST -> routes.get(ends.find(field.source(), places.end(field))).cost();
                  case SUPPLY ->
                      ordered.get(field.source()).cells.getOrDefault(Label.SUPPLY, absent);
                  case DEMAND ->
                      ordered.get(places.end(field)).cells.getOrDefault(Label.DEMAND, absent);
                  case PENALTY -> ordered.get(places.end(field)).cells.get(Label.PENALTY);
                  case DEPOT_CAPACITY ->
                      ordered
                          .get(places.first(Places.Role.DEPOT) + field.source())
                          .cells
                          .get(Label.CAPACITY);
                  default -> null;
                });
    List<String> captions =
        network.legs().stream().flatMap(leg -> leg.captions().stream()).toList();
    return new Layout(
        home,
        places,
        ends,
        cells,
        ranges,
        new Layout.Context(title, captions, !stated, remarks, warnings, negated, signDoubt));
  }

  private static RouteEnds ends(
      List<RouteGraph.Route> routes, ToIntFunction<RouteGraph.Node> number) {
    return new RouteEnds.Listed(
        routes.stream().map(RouteGraph.Route::from).mapToInt(number).toArray(),
        routes.stream().map(RouteGraph.Route::to).mapToInt(number).toArray());
  }

  private List<RouteGraph.Route> distinctRoutes() {
    List<RouteGraph.Route> all = network.routes();
    RouteEnds ends = ends(all, node -> node.index);
    List<RouteGraph.Route> distinct = new ArrayList<>();
    for (int r = 0; r < all.size(); r++) {
      RouteGraph.Route route = all.get(r);
      int first = ends.find(ends.from(r), ends.to(r));
      if (first == r) {
        distinct.add(route);
      } else {
        RouteListPlaces.requireAgreement(
            all.get(first).cost(),
            route.cost(),
            "cost from " + Excerpt.of(route.from().name) + " to " + Excerpt.of(route.to().name),
            home);
      }
    }
    return distinct;
  }
}
