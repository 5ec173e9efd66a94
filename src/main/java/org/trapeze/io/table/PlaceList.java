package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.CellLine.NameLine;
import org.trapeze.io.table.QuantityLine.Certainty;
import org.trapeze.io.table.RouteGraph.Node;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.wording.Excerpt;

/**
 * A line of numbers that gives one thing for each of some places of a network.
 *
 * @param label which thing; {@code NET} is a supply or a demand, by its sign or by its place
 * @param names one for each cell
 * @param rank which of two lists that disagree counts
 */
record PlaceList(Label label, QuantityLine source, List<String> names, int rank) {
  /** The rank of a list that the user points at. */
  private static final int GIVEN = Integer.MAX_VALUE;

  /** That of a further column in a file that the user names. */
  private static final int IN_GIVEN_FILE = GIVEN - 1;

  /** Returns the lists that name the places of these legs, the highest rank first. */
  static List<PlaceList> of(List<Leg> legs, SheetContents contents, GivenRanges given) {
    Set<String> known = Names.keys(legs.stream().flatMap(Leg::names).toList());
    List<PlaceList> lists = pointedAt(legs, contents, given, known);
    boolean placesGiven =
        given.has(ProblemPart.PLACES)
            && lists.stream().map(PlaceList::label).anyMatch(PlaceList::isOfGoods);
    List<CellRange> taken = new ArrayList<>(lists.stream().map(PlaceList::range).toList());
    // A single row of a matrix of capacities looks like a list of them.
    contents.legs().stream()
        .filter(leg -> leg.isMatrix() && leg.liesBetween(known))
        .forEach(leg -> taken.add(leg.range()));
    List<QuantityLine> lines = new ArrayList<>();
    legs.forEach(leg -> leg.list().map(RouteList::quantities).ifPresent(lines::addAll));
    lines.addAll(contents.listsOfPlaces());
    for (QuantityLine line : lines) {
      Label label = labelOf(line);
      boolean unwanted =
          switch (label) {
            case SUPPLY, DEMAND -> placesGiven || given.has(ProblemPart.of(label));
            case CAPACITY ->
                given.leavesOut(ProblemPart.CAPACITIES) && given.has(ProblemPart.SUPPLIES);
            case PENALTY -> false;
            case MINIMUM -> true;
            default -> placesGiven;
          };
      if (!unwanted && taken.stream().noneMatch(line.range()::overlaps)) {
        // A plainer label counts first, and then lying on the sheet of a leg.
        int certainty = List.of(Certainty.values()).indexOf(line.certainty());
        boolean near = legs.stream().anyMatch(leg -> leg.grid().equals(line.line().grid()));
        named(line, label, known, 2 * certainty + (near ? 1 : 0)).ifPresent(lists::add);
      }
    }
    lists.sort(Comparator.comparingInt(list -> -list.rank));
    return lists;
  }

  private static List<PlaceList> pointedAt(
      List<Leg> legs, SheetContents contents, GivenRanges given, Set<String> known) {
    List<PlaceList> lists = new ArrayList<>();
    for (Label label : List.of(Label.NET, Label.SUPPLY, Label.DEMAND)) {
      for (GivenRange pointer : given.of(ProblemPart.of(label))) {
        boolean places = label == Label.NET;
        List<QuantityLine> lines =
            places ? pointer.listsOfPlaces(contents) : pointer.margin(label).lines();
        int before = lists.size();
        for (QuantityLine line : lines) {
          named(
                  line,
                  places || labelOf(line) == Label.CAPACITY ? labelOf(line) : label,
                  known,
                  GIVEN)
              .ifPresent(lists::add);
        }
        if (lists.size() == before && !places && !pointer.isFile()) {
          inOrder(lines.get(0), label, legs).ifPresent(lists::add);
        }
        if (lists.size() == before) {
          throw new FileException(
              pointer.name()
                  + " names none of the places of the routes, such as "
                  + Excerpt.quoted(legs.get(0).starts().get(0)));
        }
      }
    }
    // The other files may also price the demands, or limit the depots.
    Stream<GivenRange> files =
        Stream.concat(
            given.ofTable().filter(GivenRange::isFile),
            given.of(ProblemPart.CAPACITIES).stream()
                .filter(pointer -> pointer.isFile() && pointer.legs(contents).isEmpty()));
    for (QuantityLine line :
        files.flatMap(file -> new SheetContents(file.sheets()).listsOfPlaces().stream()).toList()) {
      if (!isOfGoods(labelOf(line))
          && lists.stream().noneMatch(other -> other.range().overlaps(line.range()))) {
        named(line, labelOf(line), known, IN_GIVEN_FILE).ifPresent(lists::add);
      }
    }
    return lists;
  }

  /** Numbers that the user points at need no names, if there is one for each place at that end. */
  private static Optional<PlaceList> inOrder(QuantityLine line, Label margin, List<Leg> legs) {
    Set<String> names = new LinkedHashSet<>();
    legs.forEach(leg -> names.addAll(margin == Label.SUPPLY ? leg.starts() : leg.ends()));
    legs.forEach(
        leg -> (margin == Label.SUPPLY ? leg.ends() : leg.starts()).forEach(names::remove));
    return Optional.of(new PlaceList(margin, line, List.copyOf(names), GIVEN))
        .filter(list -> names.size() == line.line().size());
  }

  private static Label labelOf(QuantityLine line) {
    return Label.quantity(line.head()).or(line::label).orElse(Label.NET);
  }

  /**
   * Takes the names beside the line that are most often those of known places. Half must be, unless
   * the user has named the line or its file.
   */
  private static Optional<PlaceList> named(
      QuantityLine line, Label label, Set<String> known, int rank) {
    ToLongFunction<List<String>> count =
        names -> names.stream().map(Names::key).filter(known::contains).count();
    return line.names().stream()
        .map(NameLine::texts)
        .max(Comparator.comparingLong(count))
        .filter(names -> 2 * count.applyAsLong(names) >= (rank >= IN_GIVEN_FILE ? 1 : names.size()))
        .map(names -> new PlaceList(label, line, names, rank));
  }

  Cell cell(int k) {
    return source.line().cell(k);
  }

  CellRange range() {
    return source.range();
  }

  /** Returns the keys of the places for which it gives more than nothing. */
  Stream<String> filledKeys() {
    return IntStream.range(0, names.size())
        .filter(k -> RoughValues.isAmount(cell(k)))
        .mapToObj(k -> Names.key(names.get(k)));
  }

  /** Returns whether its negative numbers are supplies or demands of the other kind. */
  boolean isSigned() {
    return isOfGoods(label) && source.line().cells().anyMatch(cell -> RoughValues.of(cell) < 0);
  }

  /** Returns what a cell of a signed list gives: a supply, a demand, or {@code NET} if it is 0. */
  static Label bySign(Cell cell, Label positive) {
    if (!RoughValues.isAmount(cell)) {
      return Label.NET;
    }
    return (RoughValues.of(cell) < 0) == (positive == Label.SUPPLY) ? Label.DEMAND : Label.SUPPLY;
  }

  /** Returns whether the label is that of supplies, of demands or of both. */
  private static boolean isOfGoods(Label label) {
    return label != Label.CAPACITY && label != Label.PENALTY;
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
  Optional<Label> positiveByRoutes(RouteGraph graph) {
    IntFunction<List<Node>> having =
        sign ->
            IntStream.range(0, names.size())
                .filter(k -> sign * RoughValues.of(cell(k)) > 0)
                .mapToObj(k -> graph.find(names.get(k)))
                .flatMap(Optional::stream)
                .toList();
    List<Node> plus = having.apply(1);
    List<Node> minus = having.apply(-1);
    boolean forward = graph.leads(plus, minus);
    return plus.isEmpty() || forward == graph.leads(minus, plus)
        ? Optional.empty()
        : Optional.of(forward ? Label.SUPPLY : Label.DEMAND);
  }
}
