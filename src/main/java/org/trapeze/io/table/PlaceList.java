package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;

/**
 * A line of numbers that gives one thing for each of some places of a network.
 *
 * @param label which thing; {@code NET} is a supply or a demand, by its sign or by its place
 * @param names one for each cell
 * @param given whether the user pointed at it
 * @param rank which of two lists that disagree counts
 */
record PlaceList(Label label, QuantityLine source, List<String> names, boolean given, int rank) {
  /** Returns the lists that name the places of these legs, the highest rank first. */
  static List<PlaceList> of(List<Leg> legs, SheetContents survey, GivenRanges given) {
    Set<String> known = Names.positions(legs.stream().flatMap(Leg::names).toList()).keySet();
    List<PlaceList> lists = pointedAt(legs, survey, given, known);
    boolean placesGiven =
        given.has(ProblemPart.PLACES)
            && lists.stream()
                .anyMatch(list -> list.label != Label.CAPACITY && list.label != Label.PENALTY);
    // A single row of a matrix of capacities looks like a list of them.
    List<CellRange> betweenPlaces =
        survey.legs().stream()
            .filter(
                leg ->
                    leg.matrix().isPresent()
                        && Stream.of(leg.starts(), leg.ends())
                            .allMatch(side -> known.contains(Names.key(side.get(0)))))
            .map(Leg::range)
            .toList();
    for (QuantityLine line :
        Stream.concat(legs.stream().flatMap(PlaceList::columnsOf), survey.listsOfPlaces().stream())
            .toList()) {
      Label label = labelOf(line);
      boolean replaced =
          (label == Label.SUPPLY && given.has(ProblemPart.SUPPLIES))
              || (label == Label.DEMAND && given.has(ProblemPart.DEMANDS))
              || (placesGiven && label != Label.CAPACITY && label != Label.PENALTY)
              || betweenPlaces.stream().anyMatch(line.line().range()::overlaps)
              || lists.stream()
                  .anyMatch(other -> other.given && other.range().overlaps(line.line().range()));
      boolean near = legs.stream().anyMatch(leg -> leg.grid().equals(line.line().grid()));
      int certainty = List.of(QuantityLine.Certainty.values()).indexOf(line.certainty());
      if (!replaced
          && label != Label.MINIMUM
          && !(label == Label.CAPACITY
              && given.leavesOut(ProblemPart.CAPACITIES)
              && given.has(ProblemPart.SUPPLIES))) {
        named(line, label, known, false, 2 * certainty + (near ? 1 : 0)).ifPresent(lists::add);
      }
    }
    lists.sort(Comparator.comparingInt(list -> -list.rank));
    return lists;
  }

  private static List<PlaceList> pointedAt(
      List<Leg> legs, SheetContents survey, GivenRanges given, Set<String> known) {
    List<PlaceList> lists = new ArrayList<>();
    for (ProblemPart part :
        List.of(ProblemPart.PLACES, ProblemPart.SUPPLIES, ProblemPart.DEMANDS)) {
      for (GivenRange pointer : given.of(part)) {
        Label margin = part == ProblemPart.SUPPLIES ? Label.SUPPLY : Label.DEMAND;
        List<PlaceList> own =
            (part == ProblemPart.PLACES
                    ? pointer.listsOfPlaces(survey)
                    : pointer.margin(margin).lines())
                .stream()
                    .flatMap(
                        line ->
                            named(
                                line,
                                part == ProblemPart.PLACES
                                        || Label.quantity(line.head())
                                            .equals(Optional.of(Label.CAPACITY))
                                    ? labelOf(line)
                                    : margin,
                                known,
                                true,
                                Integer.MAX_VALUE)
                                .stream())
                    .toList();
        if (own.isEmpty() && part != ProblemPart.PLACES && pointer.range().isPresent()) {
          own = inOrder(pointer.margin(margin).lines().get(0), margin, legs).stream().toList();
        }
        if (own.isEmpty()) {
          throw new FileException(
              pointer.name()
                  + " names none of the places of the routes, such as "
                  + Excerpt.quoted(legs.get(0).starts().get(0)));
        }
        lists.addAll(own);
      }
    }
    // The other files may also price the demands, or limit the depots.
    Stream<GivenRange> others =
        Stream.concat(
            given.ofTable().filter(pointer -> pointer.range().isEmpty()),
            given.of(ProblemPart.CAPACITIES).stream()
                .filter(pointer -> pointer.range().isEmpty() && pointer.legs(survey).isEmpty()));
    for (QuantityLine line :
        others
            .flatMap(pointer -> new SheetContents(pointer.sheets()).listsOfPlaces().stream())
            .toList()) {
      if ((labelOf(line) == Label.PENALTY || labelOf(line) == Label.CAPACITY)
          && lists.stream().noneMatch(other -> other.range().overlaps(line.line().range()))) {
        named(line, labelOf(line), known, true, Integer.MAX_VALUE - 1).ifPresent(lists::add);
      }
    }
    return lists;
  }

  /** Numbers that the user points at need no names, if there is one for each place at that end. */
  private static Optional<PlaceList> inOrder(QuantityLine line, Label margin, List<Leg> legs) {
    Function<Boolean, List<String>> side =
        starts ->
            legs.stream()
                .flatMap(leg -> (starts ? leg.starts() : leg.ends()).stream())
                .distinct()
                .toList();
    Set<String> others = Set.copyOf(side.apply(margin != Label.SUPPLY));
    List<String> names =
        side.apply(margin == Label.SUPPLY).stream().filter(name -> !others.contains(name)).toList();
    return Optional.of(new PlaceList(margin, line, names, true, Integer.MAX_VALUE))
        .filter(list -> names.size() == line.line().size());
  }

  private static Label labelOf(QuantityLine line) {
    return Label.quantity(line.head()).or(line::label).orElse(Label.NET);
  }

  /** Returns the supplies, demands and penalties that a list gives in the rows of its routes. */
  private static Stream<QuantityLine> columnsOf(Leg leg) {
    return leg.list().stream()
        .flatMap(
            list ->
                list.otherColumns()
                    .boxed()
                    .flatMap(
                        column ->
                            Label.quantity(list.head(column))
                                .filter(Set.of(Label.SUPPLY, Label.DEMAND, Label.PENALTY)::contains)
                                .stream()
                                .flatMap(
                                    label -> {
                                      int names =
                                          label == Label.SUPPLY
                                              ? list.columns().source()
                                              : list.columns().destination();
                                      List<Integer> rows =
                                          list.rows()
                                              .filter(
                                                  row ->
                                                      !row.cell(column).isEmpty()
                                                          && !row.cell(names).isEmpty())
                                              .map(Row::index)
                                              .toList();
                                      CellLine line =
                                          new CellLine(list.grid(), Direction.COLUMN, column, rows);
                                      return rows.isEmpty()
                                          ? Stream.empty()
                                          : Stream.of(
                                              new QuantityLine(
                                                  line,
                                                  Optional.of(label),
                                                  QuantityLine.Certainty.STRICT,
                                                  false,
                                                  List.of(
                                                      new Names(
                                                          line.shiftedTo(names).texts(),
                                                          true,
                                                          false)),
                                                  list.head(column)));
                                    })));
  }

  /** Takes the names beside the line that are most often those of known places, if half are. */
  private static Optional<PlaceList> named(
      QuantityLine line, Label label, Set<String> known, boolean given, int rank) {
    ToLongFunction<Names> count =
        names -> names.texts().stream().map(Names::key).filter(known::contains).count();
    return Ranking.best(line.names(), Comparator.comparingLong(count)).stream()
        .findFirst()
        .filter(
            names ->
                count.applyAsLong(names) > 0
                    && (given || 2 * count.applyAsLong(names) >= names.texts().size()))
        .map(names -> new PlaceList(label, line, names.texts(), given, rank));
  }

  Cell cell(int k) {
    return source.line().cell(k);
  }

  CellRange range() {
    return source.line().range();
  }

  /** Returns the keys of the places for which it gives more than nothing. */
  Stream<String> filledKeys() {
    return IntStream.range(0, names.size())
        .filter(k -> isAmount(cell(k)))
        .mapToObj(k -> Names.key(names.get(k)));
  }

  /** Returns whether the cell holds an amount other than 0, rightly written or not. */
  static boolean isAmount(Cell cell) {
    return cell.isText()
        || cell.text().startsWith("=")
        || cell.text().startsWith("#")
        || (cell.isNumber() && !cell.text().matches("[-+(\\[ ,;.0)\\]]+"));
  }

  /** Returns whether its negative numbers are supplies or demands of the other kind. */
  boolean isSigned() {
    return label != Label.CAPACITY
        && label != Label.PENALTY
        && source.line().cells().anyMatch(cell -> RoughValues.of(cell) < 0);
  }

  /** Returns what its positive numbers are by its head: {@code SUPPLY} or {@code DEMAND}. */
  Optional<Label> positiveByHead() {
    String head = source.head();
    if (label != Label.NET) {
      boolean allNegative = source.line().cells().noneMatch(cell -> RoughValues.of(cell) > 0);
      return Optional.of(allNegative == (label == Label.SUPPLY) ? Label.DEMAND : Label.SUPPLY);
    }
    return head.matches("(?i)supply ?/ ?demand|net ?outflow")
        ? Optional.of(Label.SUPPLY)
        : head.matches("(?i)net ?inflow")
            ? Optional.of(Label.DEMAND)
            : Label.margin(head.replaceAll("(?i)net", " "), false);
  }

  /**
   * Returns what its positive numbers are, if only one way round can the supplies reach the
   * demands.
   */
  Optional<Label> positiveByRoutes(RouteGraph network) {
    IntFunction<List<RouteGraph.Node>> having =
        sign ->
            IntStream.range(0, names.size())
                .filter(k -> sign * RoughValues.of(cell(k)) > 0)
                .mapToObj(k -> network.find(names.get(k)))
                .flatMap(Optional::stream)
                .toList();
    List<RouteGraph.Node> plus = having.apply(1);
    List<RouteGraph.Node> minus = having.apply(-1);
    boolean forward = network.leads(plus, minus);
    return plus.isEmpty() || forward == network.leads(minus, plus)
        ? Optional.empty()
        : Optional.of(forward ? Label.SUPPLY : Label.DEMAND);
  }
}
