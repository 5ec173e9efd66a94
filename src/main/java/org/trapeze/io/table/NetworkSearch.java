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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/**
 * Finds the networks in a file: it chooses the legs that hold costs, and joins those that share
 * places.
 */
final class NetworkSearch {

  private final SheetContents survey;
  private final SolverModels solver;
  private final GivenRanges given;
  private final NotationChoices choices;
  private final List<Leg> pointedAt = new ArrayList<>();

  /** For a leg that was chosen, another between the same places that is just as likely. */
  private final Map<CellRange, Leg> ties = new HashMap<>();

  /** Legs that join by their names, and why they make no network. */
  record Fault(List<Leg> legs, FileException cause) {}

  NetworkSearch(
      SheetContents survey, SolverModels solver, GivenRanges given, NotationChoices choices) {
    this.survey = survey;
    this.solver = solver;
    this.given = given;
    this.choices = choices;
  }

  /**
   * Adds a reading for each network, and returns the faults of those that are surely meant as one.
   *
   * @param standards the standard tables, each of which keeps its meaning if it is alone
   */
  List<Fault> addTo(Interpretations readings, StandardTables standards) {
    boolean asked = given.has(ProblemPart.PLACES) || given.has(ProblemPart.LEGS);
    List<Fault> faults = new ArrayList<>();
    for (List<Leg> joined : components(chosenLegs())) {
      if (!asked
          && joined.size() == 1
          && !Names.meet(joined.get(0).starts(), joined.get(0).ends())
          && readings.hasTableAt(joined.get(0).range())
          && survey.frames().stream().noneMatch(HeadedBlock::statesRoles)) {
        continue;
      }
      boolean meant = asked;
      List<Leg> legs = joined;
      try {
        List<PlaceList> lists = PlaceList.of(joined, survey, given);
        legs = anchored(joined, lists);
        Optional<Layout> table =
            legs.size() == 1 && legs.get(0).matrix().isPresent() && !given.has(ProblemPart.PLACES)
                ? standards.at(legs.get(0).range())
                : Optional.empty();
        if (legs.isEmpty() || table.filter(Layout::isFilled).isPresent()) {
          continue;
        }
        LegDirections directions = new LegDirections(legs, lists);
        RouteGraph network =
            new RouteGraph(
                legs,
                directions.turned(),
                choices
                    .answerTo(NotationQuestion.BLANK)
                    .equals(Optional.of(NotationAnswer.BLANK_CLOSED)));
        NetworkPlaces places = new NetworkPlaces(network, survey.frames(), given.positive());
        meant |=
            network.passesGoodsOn()
                && !lists.isEmpty()
                && (legs.size() > 1 || legs.get(0).list().isPresent());
        places.take(legs.size() == joined.size() ? lists : PlaceList.of(legs, survey, given));
        Optional<Interpretation.Basis> basis = basis(legs, network, places, asked);
        // With blank costs alone, a standard table is still a table.
        if (basis.isPresent()
            && (table.isEmpty()
                || (places.haveDepot()
                    && (places.areSigned() || table.get().supplies().anyMatch(Cell::isEmpty))))) {
          requireOneMeaning(legs);
          Layout layout =
              network.pricesALoop()
                  ? places
                      .layout()
                      .withWarning(
                          "the costs from a place to itself are left out; if one name stands for two places, give each its own")
                  : places.layout();
          readings.addGiven(
              Interpretation.of(
                  directions.doubt().map(layout::withWarning).orElse(layout),
                  basis.get(),
                  Interpretation.Standing.COSTS));
        }
      } catch (FileException e) {
        if (meant || e.isBeyondLimit()) {
          faults.add(new Fault(legs, e));
          readings.addFirst(e);
        }
      }
    }
    return faults;
  }

  private static Optional<Interpretation.Basis> basis(
      List<Leg> legs, RouteGraph network, NetworkPlaces places, boolean asked) {
    if (asked || places.haveStatedRoles()) {
      return Optional.of(Interpretation.Basis.LEGS);
    }
    if (network.passesGoodsOn() && places.haveDepot()) {
      return Optional.of(legs.size() > 1 ? Interpretation.Basis.LEGS : Interpretation.Basis.DEPOT);
    }
    if (places.areSigned() && !network.pricesALoop()) {
      return Optional.of(Interpretation.Basis.DEPOT);
    }
    boolean sparse = legs.get(0).list().isPresent() || legs.get(0).cells().anyMatch(Cell::isEmpty);
    return Optional.of(Interpretation.Basis.NAMES)
        .filter(
            any ->
                !network.pricesALoop() && (sparse || legs.size() > 1 || network.passesGoodsOn()));
  }

  private void requireOneMeaning(List<Leg> legs) {
    Grid home = legs.get(0).grid();
    for (Leg leg : legs) {
      Leg other = ties.get(leg.range());
      if (other != null) {
        throw new FileException(
            leg.describe(home)
                + " and "
                + other.describe(home)
                + " could both be the costs of the same routes; point at the right one with --costs or --leg");
      }
    }
    Map<Boolean, Leg> byGain = new HashMap<>();
    for (Leg leg : legs) {
      String caption = Captions.telling(leg.grid(), leg.captions());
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
        List<Leg> found = pointer.legs(survey);
        List<Leg> own = pointer.range().isPresent() ? found : withoutRivals(List.of(), found);
        if (own.isEmpty()
            && (part == ProblemPart.LEGS
                || given.has(ProblemPart.LEGS)
                || given.has(ProblemPart.PLACES))) {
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
            given.leavesOut(ProblemPart.LEGS) && !pointedAt.isEmpty() ? List.of() : survey.legs());
    // The first leg is the problem's own.
    return all.stream()
        .sorted(
            Comparator.comparing(
                leg ->
                    !given.has(ProblemPart.COSTS)
                        && (pointedAt.contains(leg) || !given.allowsCostsOn(leg.grid()))))
        .toList();
  }

  private List<Leg> withoutRivals(List<Leg> fixed, List<Leg> legs) {
    Map<CellRange, Interpretation.Standing> standings = new HashMap<>();
    legs.forEach(leg -> standings.put(leg.range(), standing(leg)));
    List<CellRange> shipments =
        standings.keySet().stream()
            .filter(range -> standings.get(range) == Interpretation.Standing.SHIPMENTS)
            .toList();
    Comparator<Leg> order =
        Comparator.<Leg, Boolean>comparing(leg -> given.allowsCostsOn(leg.grid()))
            .thenComparing(leg -> solver.isInObjective(leg.range()))
            .thenComparing(
                leg -> standings.getOrDefault(leg.range(), Interpretation.Standing.SHIPMENTS));
    List<Leg> chosen = new ArrayList<>(fixed);
    for (Leg leg : legs.stream().sorted(order.reversed()).toList()) {
      boolean limit =
          given
              .all()
              .anyMatch(pointer -> pointer.range().filter(leg.range()::overlaps).isPresent());
      if (standings
                  .getOrDefault(leg.range(), Interpretation.Standing.SHIPMENTS)
                  .compareTo(Interpretation.Standing.LIMITS)
              > 0
          && !limit
          && !solver.formulas().derives(leg.range(), shipments)) {
        Optional<Leg> rival = chosen.stream().filter(leg::rivals).findFirst();
        if (rival.isEmpty()) {
          chosen.add(leg);
        } else if (!fixed.contains(rival.get())
            && order.compare(rival.get(), leg) == 0
            && !leg.cells()
                .map(Cell::text)
                .toList()
                .equals(rival.get().cells().map(Cell::text).toList())) {
          ties.put(rival.get().range(), leg);
        }
      }
    }
    chosen.subList(fixed.size(), chosen.size()).sort(Comparator.comparingInt(legs::indexOf));
    return chosen;
  }

  private Interpretation.Standing standing(Leg leg) {
    String caption = Captions.telling(leg.grid(), leg.captions());
    boolean own = leg.captions().contains(caption) && !caption.equals(ProblemTitle.of(leg.grid()));
    if (leg.limit().isPresent()) {
      return Interpretation.Standing.LIMITS;
    }
    if (solver.isOutput(leg.range())
        || (own && Label.SHIPMENTS.occursIn(caption) && !Label.namesRates(caption))
        || (!Label.namesRates(caption)
            && leg.cells().allMatch(cell -> !PlaceList.isAmount(cell))
            && leg.matrix().isPresent())) {
      return Interpretation.Standing.SHIPMENTS;
    }
    if (solver.isBound(leg.range())) {
      return Interpretation.Standing.LIMITS;
    }
    return leg.hasTotals()
        ? Interpretation.Standing.SECONDARY
        : own || Label.namesRates(caption)
            ? Interpretation.Standing.of(leg.grid(), leg.captions())
            : Interpretation.Standing.UNCAPTIONED;
  }

  /** Groups the legs that share places. A group must have the legs that the user pointed at. */
  private List<List<Leg>> components(List<Leg> legs) {
    List<List<Leg>> groups = new ArrayList<>();
    List<Set<String>> keys = new ArrayList<>();
    for (Leg leg : legs) {
      List<Leg> group = new ArrayList<>(List.of(leg));
      Set<String> own = new HashSet<>(Names.positions(leg.names().toList()).keySet());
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
  private List<Leg> anchored(List<Leg> legs, List<PlaceList> lists) {
    List<String> listed = lists.stream().flatMap(list -> list.names().stream()).toList();
    List<Leg> kept =
        legs.stream()
            .filter(
                leg ->
                    leg.list().isPresent()
                        || pointedAt.contains(leg)
                        || Stream.of(true, false)
                            .allMatch(rows -> isAnchored(leg, rows, legs, listed)))
            .toList();
    return kept.size() == legs.size() ? kept : anchored(kept, lists);
  }

  private static boolean isAnchored(Leg leg, boolean rows, List<Leg> legs, List<String> listed) {
    List<String> side = rows ? leg.starts() : leg.ends();

    return Names.meet(side, listed)
        || legs.stream()
            .filter(other -> !other.range().equals(leg.range()))
            .anyMatch(
                other ->
                    Names.meet(side, rows ? other.ends() : other.starts())
                        || ((isCaptioned(leg)
                                || isCaptioned(other)
                                || rows
                                || other.list().isPresent())
                            && Names.meet(side, rows ? other.starts() : other.ends())));
  }

  /** Returns whether a caption speaks of costs or of a leg, or the columns are called depots. */
  private static boolean isCaptioned(Leg leg) {
    return Label.namesRates(Captions.telling(leg.grid(), leg.captions()))
        || Label.LEG.occursIn(leg.ends().get(0).replaceAll("\\d", ""))
        || Stream.concat(leg.captions().stream(), Stream.of(leg.grid().info().name()))
            .anyMatch(text -> Label.LEG.occursIn(text) && Label.TO.occursIn(text));
  }
}
