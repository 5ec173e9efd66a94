package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.table.Interpretation.Basis;
import org.trapeze.io.table.Interpretation.Meaning;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.RoughValues;

/**
 * Finds the networks in a file: it chooses the legs that hold costs, and joins those that share
 * places.
 */
final class NetworkSearch {

  private final SheetContents contents;
  private final SolverEvidence solver;
  private final GivenRanges given;
  private final NotationChoices choices;
  private final Interpretations found;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Leg> pointedAt = new ArrayList<>();

  /** For a leg that was chosen, another between the same places that is just as likely. */
  private final Map<CellRange, Leg> ties = new HashMap<>();

  /** Legs that join by their names, and why they make no network. */
  record Fault(List<Leg> legs, FileException cause) {}

  NetworkSearch(
      SheetContents contents,
      SolverEvidence solver,
      GivenRanges given,
      NotationChoices choices,
      Interpretations found) {
    this.found = found;
    this.contents = contents;
    this.solver = solver;
    this.given = given;
    this.choices = choices;
  }

  /**
   * Adds an interpretation for each network, and returns the faults of those that are surely meant
   * as one.
   *
   * @param standards the standard tables, each of which stays a table if no other leg joins it
   */
  List<Fault> run(List<StandardTable> standards) {
    for (List<Leg> joined : components(chosenLegs())) {
      Leg first = joined.get(0);
      boolean plainTable =
          !given.asksForNetwork()
              && joined.size() == 1
              && !Names.meet(first.starts(), first.ends())
              && found.hasTableAt(first.range())
              && contents.listsOfRoles().isEmpty();
      if (!plainTable) {
        add(joined, standards);
      }
    }
    return faults;
  }

  private void add(List<Leg> joined, List<StandardTable> standards) {
    boolean meant = given.asksForNetwork();
    List<Leg> legs = joined;
    try {
      List<PlaceList> lists = PlaceList.of(joined, contents, given);
      legs = withKnownSides(joined, lists);
      Optional<Layout> table = standardTable(legs, standards);
      if (legs.isEmpty() || table.filter(Layout::isFilled).isPresent()) {
        return;
      }
      LegDirections directions = new LegDirections(legs, lists);
      RouteGraph graph =
          new RouteGraph(legs, directions.turned(), choices.has(NotationAnswer.BLANK_CLOSED));
      NetworkPlaces places = new NetworkPlaces(graph, contents.listsOfRoles(), given.positive());
      meant |=
          graph.passesGoodsOn() && !lists.isEmpty() && (legs.size() > 1 || !legs.get(0).isMatrix());
      places.take(legs.size() == joined.size() ? lists : PlaceList.of(legs, contents, given));
      Optional<Basis> basis = basis(graph, places);
      // With blank costs alone, a standard table is still a table.
      boolean outgrowsTable =
          table.isEmpty()
              || (places.haveDepot()
                  && (places.areSigned() || table.get().supplies().anyMatch(Cell::isEmpty)));
      if (basis.isPresent() && outgrowsTable) {
        requireOneMeaning(legs);
        List<String> warnings = new ArrayList<>();
        if (graph.pricesALoop()) {
          warnings.add(
              "the costs from a place to itself are left out; if one name stands for two places, give each its own");
        }
        directions.doubt().ifPresent(warnings::add);
        found.addCertain(places.layout().withWarnings(warnings), basis.get());
      }
    } catch (FileException e) {
      if (meant || e.isBeyondLimit()) {
        faults.add(new Fault(legs, e));
        found.addNetworkFault(e);
      }
    }
  }

  /** Returns the labelled standard table whose costs are the only leg. */
  private Optional<Layout> standardTable(List<Leg> legs, List<StandardTable> standards) {
    if (legs.size() != 1 || !legs.get(0).isMatrix() || given.has(ProblemPart.PLACES)) {
      return Optional.empty();
    }
    return standards.stream()
        .filter(StandardTable::isLabelled)
        .map(StandardTable::layout)
        .filter(layout -> layout.costRange().overlaps(legs.get(0).range()))
        .findFirst();
  }

  /** Returns what shows that the legs are a network, unless they are just a table. */
  private Optional<Basis> basis(RouteGraph graph, NetworkPlaces places) {
    List<Leg> legs = graph.legs();
    if (given.asksForNetwork() || places.haveStatedRoles()) {
      return Optional.of(Basis.LEGS);
    }
    if (graph.pricesALoop()) {
      return Optional.empty();
    }
    if (places.haveDepot()) {
      return Optional.of(legs.size() > 1 ? Basis.LEGS : Basis.DEPOT);
    }
    if (places.areSigned()) {
      return Optional.of(Basis.DEPOT);
    }
    boolean sparse = !legs.get(0).isMatrix() || legs.get(0).cells().anyMatch(Cell::isEmpty);
    return sparse || legs.size() > 1 || graph.passesGoodsOn()
        ? Optional.of(Basis.NAMES)
        : Optional.empty();
  }

  private void requireOneMeaning(List<Leg> legs) {
    Grid home = legs.get(0).grid();
    for (Leg leg : legs) {
      Leg other = ties.get(leg.range());
      if (other != null) {
        throw new FileException(
            "%s and %s could both be the costs of the same routes; point at the right one with --costs or --leg"
                .formatted(leg.describe(home), other.describe(home)));
      }
    }
    Map<Boolean, Leg> byGain = new HashMap<>();
    for (Leg leg : legs) {
      String caption = leg.captions().subject();
      if (Label.namesRates(caption)) {
        byGain.putIfAbsent(!Label.COST.occursIn(caption), leg);
      }
    }
    if (byGain.size() == 2) {
      throw new FileException(
          byGain.values().stream()
                  .map(leg -> leg.describe(home))
                  .collect(Collectors.joining(" and "))
              + " are legs of one network, but only one holds costs; write every leg as profits, with its costs negative");
    }
  }

  /**
   * Returns the legs that were given, and for all other routes the likeliest to hold their costs.
   */
  private List<Leg> chosenLegs() {
    for (ProblemPart part : List.of(ProblemPart.COSTS, ProblemPart.LEGS)) {
      for (GivenRange pointer : given.of(part)) {
        List<Leg> held = pointer.legs(contents);
        List<Leg> own = pointer.isFile() ? withoutRivals(List.of(), held) : held;
        if (own.isEmpty() && given.asksForNetwork()) {
          throw new FileException(
              pointer.name()
                  + " needs a matrix of costs with names along both sides, or a list of routes");
        }
        if (own.isEmpty()) {
          return List.of();
        }
        pointedAt.addAll(own);
      }
    }
    List<Leg> all =
        withoutRivals(
            pointedAt,
            given.leavesOut(ProblemPart.LEGS) && !pointedAt.isEmpty()
                ? List.of()
                : contents.legs());
    // The problem's own costs come first, and then the legs that were added to them.
    if (!given.has(ProblemPart.COSTS)) {
      all.sort(
          Comparator.comparing(leg -> pointedAt.contains(leg) || !given.allowsCostsOn(leg.grid())));
    }
    return all;
  }

  /** Returns the fixed legs, and of the others the likeliest costs between each set of places. */
  private List<Leg> withoutRivals(List<Leg> fixed, List<Leg> legs) {
    Map<CellRange, Meaning> meanings = new HashMap<>();
    Function<Leg, Meaning> meaning =
        leg -> meanings.computeIfAbsent(leg.range(), range -> meaning(leg));
    List<CellRange> shipments =
        legs.stream()
            .filter(leg -> meaning.apply(leg) == Meaning.SHIPMENTS)
            .map(Leg::range)
            .toList();
    Comparator<Leg> order =
        Comparator.<Leg, Boolean>comparing(leg -> given.allowsCostsOn(leg.grid()))
            .thenComparing(leg -> solver.isInObjective(leg.range()))
            .thenComparing(meaning);
    List<CellRange> taken = given.all().flatMap(pointer -> pointer.range().stream()).toList();
    List<Leg> chosen = new ArrayList<>(fixed);
    for (Leg leg : legs.stream().sorted(order.reversed()).toList()) {
      if (meaning.apply(leg).compareTo(Meaning.LIMITS) > 0
          && taken.stream().noneMatch(leg.range()::overlaps)
          && !solver.formulas().derives(leg.range(), shipments)) {
        Leg rival = chosen.stream().filter(leg::rivals).findFirst().orElse(null);
        if (rival == null) {
          chosen.add(leg);
        } else if (!fixed.contains(rival)
            && order.compare(rival, leg) == 0
            && !Layout.haveSameTexts(leg.cells(), rival.cells())) {
          ties.put(rival.range(), leg);
        }
      }
    }
    chosen.subList(fixed.size(), chosen.size()).sort(Comparator.comparingInt(legs::indexOf));
    return chosen;
  }

  private Meaning meaning(Leg leg) {
    String subject = leg.captions().subject();
    boolean own =
        leg.captions().texts().contains(subject) && !subject.equals(Captions.titleOf(leg.grid()));
    boolean rates = Label.namesRates(subject);
    if (leg.limit().isPresent()) {
      return Meaning.LIMITS;
    }
    if (solver.isOutput(leg.range())
        || (!rates && own && Label.SHIPMENTS.occursIn(subject))
        || (!rates && leg.isMatrix() && leg.cells().noneMatch(RoughValues::isAmount))) {
      return Meaning.SHIPMENTS;
    }
    if (solver.isBound(leg.range())) {
      return Meaning.LIMITS;
    }
    if (leg.hasTotals()) {
      return Meaning.SECONDARY;
    }
    return own || rates ? Meaning.of(leg.captions()) : Meaning.UNCAPTIONED;
  }

  /** Groups the legs that share places. A group must have the legs that the user pointed at. */
  private List<List<Leg>> components(List<Leg> legs) {
    List<List<Leg>> groups = new ArrayList<>();
    List<Set<String>> keys = new ArrayList<>();
    for (Leg leg : legs) {
      List<Leg> group = new ArrayList<>(List.of(leg));
      Set<String> own = new HashSet<>(Names.keys(leg.names().toList()));
      for (int k = groups.size() - 1; k >= 0 && !given.leavesOut(ProblemPart.LEGS); k--) {
        if (!Collections.disjoint(keys.get(k), own)
            || (pointedAt.contains(leg) && !Collections.disjoint(groups.get(k), pointedAt))) {
          group.addAll(groups.remove(k));
          own.addAll(keys.remove(k));
        }
      }
      group.sort(Comparator.comparingInt(legs::indexOf));
      groups.add(group);
      keys.add(own);
    }
    return groups.stream()
        .filter(
            group ->
                group.containsAll(pointedAt)
                    && (given.has(ProblemPart.COSTS) || given.allowsCostsOn(group.get(0).grid())))
        .toList();
  }

  /**
   * Drops each matrix that has a side which nothing else knows as places, as the heads of a table
   * of coordinates are. Two such tables must not join by their heads alone.
   */
  private List<Leg> withKnownSides(List<Leg> legs, List<PlaceList> lists) {
    List<String> listed = lists.stream().flatMap(list -> list.names().stream()).toList();
    Predicate<Leg> known =
        leg -> isKnown(leg, true, legs, listed) && isKnown(leg, false, legs, listed);
    List<Leg> kept =
        legs.stream()
            .filter(leg -> !leg.isMatrix() || pointedAt.contains(leg) || known.test(leg))
            .toList();
    return kept.size() == legs.size() ? kept : withKnownSides(kept, lists);
  }

  /**
   * Returns whether a list of places or another leg has any name of a leg's rows, or of its
   * columns.
   */
  private static boolean isKnown(Leg leg, boolean rows, List<Leg> legs, List<String> listed) {
    List<String> side = rows ? leg.starts() : leg.ends();
    for (Leg other : legs) {
      boolean sameSideCounts = rows || !other.isMatrix() || isCaptioned(leg) || isCaptioned(other);
      if (!other.range().equals(leg.range())
          && (Names.meet(side, rows ? other.ends() : other.starts())
              || (sameSideCounts && Names.meet(side, rows ? other.starts() : other.ends())))) {
        return true;
      }
    }
    return Names.meet(side, listed);
  }

  /** Returns whether a caption speaks of costs or of a leg, or the columns are called depots. */
  private static boolean isCaptioned(Leg leg) {
    return leg.captions().nameRates()
        || Label.LEG.occursIn(leg.ends().get(0).replaceAll("\\d", ""))
        || leg.captions()
            .withSheet()
            .anyMatch(text -> Label.LEG.occursIn(text) && Label.TO.occursIn(text));
  }
}
