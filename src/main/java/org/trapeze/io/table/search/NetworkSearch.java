package org.trapeze.io.table.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;

/**
 * Finds the networks in a file: it chooses the legs that hold costs, joins those that share places,
 * and works out which way each of them runs.
 */
final class NetworkSearch {
  private static final int FAR = Integer.MAX_VALUE / 2;

  private final Survey survey;
  private final SolverEvidence solver;
  private final GivenRanges given;
  private final NotationChoices choices;
  private final List<Leg> pointedAt = new ArrayList<>();

  /** For a leg that was chosen, another between the same places that is just as likely. */
  private final Map<CellRange, Leg> ties = new HashMap<>();

  /** Legs that join by their names, and why they make no network. */
  record Fault(List<Leg> legs, FileException cause) {}

  NetworkSearch(Survey survey, SolverEvidence solver, GivenRanges given, NotationChoices choices) {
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
  List<Fault> addTo(Readings readings, StandardTables standards) {
    boolean asked = given.has(Part.PLACES) || given.has(Part.LEGS);
    List<Fault> faults = new ArrayList<>();
    for (List<Leg> joined : components(chosenLegs())) {
      boolean meant = asked;
      List<Leg> legs = joined;
      try {
        List<PlaceList> lists = PlaceList.of(joined, survey, given);
        legs = anchored(joined, lists);
        Optional<Layout> table =
            legs.size() == 1 && legs.get(0).matrix().isPresent() && !given.has(Part.PLACES)
                ? standards.at(legs.get(0).range())
                : Optional.empty();
        if (legs.isEmpty() || table.filter(Layout::isFilled).isPresent()) {
          continue;
        }
        Network network =
            new Network(
                legs,
                turned(legs, lists),
                choices
                    .answerTo(NotationQuestion.BLANK)
                    .equals(Optional.of(NotationAnswer.BLANK_CLOSED)));
        NetworkPlaces places = new NetworkPlaces(network, survey.frames(), given.positive());
        meant |=
            network.passesGoodsOn()
                && !lists.isEmpty()
                && (legs.size() > 1 || legs.get(0).list().isPresent());
        places.take(legs.size() == joined.size() ? lists : PlaceList.of(legs, survey, given));
        Optional<Reading.Basis> basis = basis(legs, network, places, asked);
        // With blank costs alone, a standard table is still a table.
        if (basis.isPresent()
            && (table.isEmpty()
                || (places.haveDepot()
                    && (places.areSigned() || table.get().supplies().anyMatch(Cell::isEmpty))))) {
          requireOneMeaning(legs);
          readings.addGiven(Reading.of(places.layout(), basis.get(), Reading.Standing.COSTS));
        }
      } catch (FileException e) {
        if (meant || e.isBeyondLimit()) {
          faults.add(new Fault(legs, e));
          readings.add(e);
        }
      }
    }
    return faults;
  }

  private static Optional<Reading.Basis> basis(
      List<Leg> legs, Network network, NetworkPlaces places, boolean asked) {
    if (asked || places.haveStatedRoles()) {
      return Optional.of(Reading.Basis.LEGS);
    }
    if (network.passesGoodsOn() && places.haveDepot()) {
      return Optional.of(legs.size() > 1 ? Reading.Basis.LEGS : Reading.Basis.DEPOT);
    }
    if (places.areSigned() && !network.pricesALoop()) {
      return Optional.of(Reading.Basis.DEPOT);
    }
    boolean sparse = legs.get(0).list().isPresent() || legs.get(0).cells().anyMatch(Cell::isEmpty);
    return Optional.of(Reading.Basis.NAMES)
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
    for (Part part : List.of(Part.COSTS, Part.LEGS)) {
      for (GivenRange pointer : given.of(part)) {
        List<Leg> found = pointer.legs(survey);
        List<Leg> own = pointer.range().isPresent() ? found : withoutRivals(List.of(), found);
        if (own.isEmpty()
            && (part == Part.LEGS || given.has(Part.LEGS) || given.has(Part.PLACES))) {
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
            given.leavesOut(Part.LEGS) && !pointedAt.isEmpty() ? List.of() : survey.legs());
    // The first leg is the problem's own.
    return all.stream()
        .sorted(
            Comparator.comparing(
                leg ->
                    !given.has(Part.COSTS)
                        && (pointedAt.contains(leg) || !given.allowsCostsOn(leg.grid()))))
        .toList();
  }

  private List<Leg> withoutRivals(List<Leg> fixed, List<Leg> legs) {
    List<CellRange> shipments =
        legs.stream()
            .filter(leg -> standing(leg) == Reading.Standing.SHIPMENTS)
            .map(Leg::range)
            .toList();
    Map<CellRange, Reading.Standing> standings = new HashMap<>();
    legs.forEach(leg -> standings.put(leg.range(), standing(leg)));
    Comparator<Leg> order =
        Comparator.<Leg, Boolean>comparing(leg -> given.allowsCostsOn(leg.grid()))
            .thenComparing(leg -> solver.isInObjective(leg.range()))
            .thenComparing(leg -> standings.getOrDefault(leg.range(), Reading.Standing.SHIPMENTS));
    List<Leg> chosen = new ArrayList<>(fixed);
    for (Leg leg : legs.stream().sorted(order.reversed()).toList()) {
      boolean limit =
          given
              .all()
              .anyMatch(pointer -> pointer.range().filter(leg.range()::overlaps).isPresent());
      if (standing(leg).compareTo(Reading.Standing.LIMITS) > 0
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

  private Reading.Standing standing(Leg leg) {
    String caption = Captions.telling(leg.grid(), leg.captions());
    boolean own = leg.captions().contains(caption) && !caption.equals(ProblemTitle.of(leg.grid()));
    if (leg.limit().isPresent()) {
      return Reading.Standing.LIMITS;
    }
    if (solver.isOutput(leg.range())
        || (own && Label.SHIPMENTS.occursIn(caption) && !Label.namesRates(caption))
        || (!Label.namesRates(caption)
            && leg.cells().allMatch(cell -> !PlaceList.isAmount(cell))
            && leg.matrix().isPresent())) {
      return Reading.Standing.SHIPMENTS;
    }
    if (solver.isBound(leg.range())) {
      return Reading.Standing.LIMITS;
    }
    return leg.hasTotals()
        ? Reading.Standing.SECONDARY
        : own || Label.namesRates(caption)
            ? Reading.Standing.of(leg.grid(), leg.captions())
            : Reading.Standing.UNCAPTIONED;
  }

  /** Groups the legs that share places. A group must have the legs that the user pointed at. */
  private List<List<Leg>> components(List<Leg> legs) {
    List<List<Leg>> groups = new ArrayList<>();
    List<Set<String>> keys = new ArrayList<>();
    for (Leg leg : legs) {
      List<Leg> group = new ArrayList<>(List.of(leg));
      Set<String> own = new HashSet<>(Names.positions(leg.names().toList()).keySet());
      for (int k = groups.size() - 1; k >= 0 && !given.leavesOut(Part.LEGS); k--) {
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
                    && (given.has(Part.COSTS) || given.allowsCostsOn(group.get(0).grid())))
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
    boolean captioned =
        Label.namesRates(Captions.telling(leg.grid(), leg.captions()))
            || Stream.concat(
                    leg.captions().stream(),
                    Stream.concat(Stream.of(leg.grid().info().name()), side.stream().limit(1)))
                .anyMatch(Label.LEG::occursIn);
    return Names.meet(side, listed)
        || legs.stream()
            .filter(other -> !other.range().equals(leg.range()))
            .anyMatch(
                other ->
                    Names.meet(side, rows ? other.ends() : other.starts())
                        || ((captioned || rows || other.list().isPresent())
                            && Names.meet(side, rows ? other.starts() : other.ends())));
  }

  /**
   * Returns the matrices whose columns send. Goods go toward the demands, and away from supplies.
   */
  private static BitSet turned(List<Leg> legs, List<PlaceList> lists) {
    Map<String, Integer> steps = new HashMap<>();
    Set<String> supplied = new HashSet<>();
    for (PlaceList list : lists) {
      Optional<Label> positive =
          list.label() == Label.CAPACITY || list.label() == Label.PENALTY
              ? Optional.empty()
              : list.positiveByHead();
      for (int k = 0;
          k < list.names().size()
              && positive.isPresent()
              && (list.label() != Label.NET || list.isSigned());
          k++) {
        if (PlaceList.isAmount(list.cell(k))
            && (RoughValues.of(list.cell(k)) < 0) == (positive.get() == Label.SUPPLY)) {
          steps.put(Names.key(list.names().get(k)), 0);
        } else if (PlaceList.isAmount(list.cell(k))) {
          supplied.add(Names.key(list.names().get(k)));
        }
      }
    }
    List<Set<String>> sides =
        legs.stream()
            .flatMap(leg -> Stream.of(leg.starts(), leg.ends()))
            .map(names -> Names.positions(names).keySet())
            .toList();
    IntUnaryOperator distance =
        side ->
            sides.get(side).stream()
                .mapToInt(key -> steps.getOrDefault(key, FAR))
                .min()
                .orElse(FAR);
    for (int round = 0; round < legs.size() * sides.size(); round++) {
      int further = distance.applyAsInt(round % sides.size()) + 1;
      sides
          .get((round % sides.size()) ^ 1)
          .forEach(key -> steps.merge(key, Math.min(FAR, further), Math::min));
    }
    int[] votes = new int[legs.size()];
    for (int k = 0; k < legs.size(); k++) {
      int bySupply =
          Boolean.compare(
              Collections.disjoint(sides.get(2 * k), supplied),
              Collections.disjoint(sides.get(2 * k + 1), supplied));
      int byDemand = Integer.compare(distance.applyAsInt(2 * k + 1), distance.applyAsInt(2 * k));
      votes[k] =
          legs.get(k).list().isPresent()
              ? 0
              : bySupply != 0
                  ? bySupply
                  : byDemand != 0 ? byDemand : legs.get(k).saysTurned() ? 1 : 0;
    }
    BitSet turned = new BitSet();
    for (int k = 0; k < legs.size(); k++) {
      turned.set(
          k,
          legs.get(k).matrix().isPresent()
              && (votes[k] == 0 ? IntStream.of(votes).sum() : votes[k]) > 0);
    }
    return turned;
  }
}
