package org.trapeze.io.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.table.format.Entry;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.problem.FuzzyTable;
import org.trapeze.problem.Network;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Excerpt;

/**
 * Lays a problem out on sheets, and says what that layout cannot hold. A table has the standard
 * layout, with any penalties and limits under it. Listed routes have a list of places before them.
 */
final class ProblemTable {
  private static final Entry CLOSED = Entry.text(Notation.FORBIDDEN);
  private static final Entry NO_LIMIT = Entry.text("inf");

  private final Problem problem;
  private final Network network;

  ProblemTable(Problem problem) {
    this.problem = problem;
    network = problem.network();
  }

  /** Returns the rows of each sheet, by its name. */
  Map<String, Stream<List<Entry>>> sheets() {
    Map<String, Stream<List<Entry>>> sheets = new LinkedHashMap<>();
    if (network.isListed()) {
      sheets.put("Places", places());
      sheets.put("Routes", routes());
    } else {
      sheets.put(
          "Problem",
          Stream.concat(
              table(),
              Stream.concat(
                  limits(Parameter.CAPACITY, "Capacity", NO_LIMIT),
                  limits(Parameter.MINIMUM, "Minimum", Entry.number(0)))));
    }
    return sheets;
  }

  /** Returns the rows of all sheets, for a format that has only one. */
  Stream<List<Entry>> rows() {
    List<Stream<List<Entry>>> sheets = List.copyOf(sheets().values());
    return sheets.size() == 1
        ? sheets.get(0)
        : Stream.concat(
            sheets.get(0), Stream.concat(Stream.of(List.of(Entry.BLANK)), sheets.get(1)));
  }

  private Entry title() {
    return Entry.text(problem.name().isEmpty() ? "" : Label.TITLE_PREFIX + problem.name());
  }

  private Stream<List<Entry>> table() {
    String corner = problem.objective() == Objective.PROFIT ? "Profit" : "";
    Stream<List<Entry>> margins =
        Stream.of(
            row("Demand", j -> entry(Parameter.DEMAND, j), title()),
            row("Penalty", j -> entry(Parameter.PENALTY, j), Entry.BLANK));
    return Stream.concat(
        matrix(corner, Parameter.COST, CLOSED),
        margins.limit(problem.has(Parameter.PENALTY) ? 2 : 1));
  }

  private Stream<List<Entry>> limits(Parameter kind, String corner, Entry none) {
    return problem.has(kind)
        ? Stream.concat(Stream.of(List.of(Entry.BLANK)), matrix(corner, kind, none))
        : Stream.empty();
  }

  private Stream<List<Entry>> matrix(String corner, Parameter kind, Entry absent) {
    boolean costs = kind == Parameter.COST;
    FuzzyTable numbers =
        costs
            ? problem.costs()
            : kind == Parameter.CAPACITY ? problem.capacities() : problem.minimums();
    IntFunction<Entry> head = j -> Entry.text(problem.destinations().get(j).name());
    IntFunction<List<Entry>> source =
        i ->
            row(
                problem.sources().get(i).name(),
                j -> numbers.get(i, j).map(ProblemTable::entry).orElse(absent),
                costs ? entry(Parameter.SUPPLY, i) : Entry.BLANK);
    return Stream.concat(
        Stream.of(row(corner, head, Entry.text(costs ? "Supply" : ""))),
        IntStream.range(0, problem.sources().size()).mapToObj(source));
  }

  private List<Entry> row(String first, IntFunction<Entry> at, Entry last) {
    List<Entry> row = new ArrayList<>(List.of(Entry.text(first)));
    IntStream.range(0, problem.destinations().size()).mapToObj(at).forEach(row::add);
    row.add(last);
    return row;
  }

  private Stream<List<Entry>> places() {
    Entry none = Entry.BLANK;
    List<String> heads = new ArrayList<>(Label.ROLE_HEADS);
    heads.addAll(List.of("Supply", "Demand", "Capacity", "Penalty", title().text()));
    List<List<Entry>> rows = new ArrayList<>(List.of(Entry.texts(heads)));
    for (int i = 0; i < problem.sources().size(); i++) {
      addPlace(rows, "source", entry(Parameter.SUPPLY, i), none, none, none);
    }
    for (int k = 0; k < problem.depots().size(); k++) {
      addPlace(rows, "depot", none, none, entry(Parameter.DEPOT_CAPACITY, k), none);
    }
    for (int j = 0; j < problem.destinations().size(); j++) {
      addPlace(
          rows, "destination", none, entry(Parameter.DEMAND, j), none, entry(Parameter.PENALTY, j));
    }
    return rows.stream();
  }

  private void addPlace(List<List<Entry>> rows, String role, Entry... numbers) {
    rows.add(
        Stream.concat(Stream.of(name(rows.size() - 1), Entry.text(role)), Stream.of(numbers))
            .toList());
  }

  private Stream<List<Entry>> routes() {
    String rate = problem.objective() == Objective.PROFIT ? "Profit" : "Cost";
    return Stream.concat(
        Stream.of(Entry.texts(List.of("From", "To", rate, "Capacity", "Minimum"))),
        IntStream.range(0, network.routes()).mapToObj(this::route));
  }

  private List<Entry> route(int route) {
    return List.of(
        name(network.from(route)),
        name(network.to(route)),
        problem.number(Parameter.COST, route).map(ProblemTable::entry).orElse(CLOSED),
        entry(Parameter.CAPACITY, route),
        entry(Parameter.MINIMUM, route));
  }

  private Entry name(int place) {
    return Entry.text(problem.sourceName(place));
  }

  private Entry entry(Parameter kind, int index) {
    return problem.number(kind, index).map(ProblemTable::entry).orElse(Entry.BLANK);
  }

  private static Entry entry(FuzzyNumber number) {
    String text = Notation.print(number);
    boolean plain = number.isCrisp() && !text.startsWith("[");
    return new Entry(plain ? Entry.Kind.NUMBER : Entry.Kind.TEXT, text);
  }

  /** Says why a list of places cannot hold the names, if two differ only in case or spaces. */
  static Optional<String> refusal(Problem problem) {
    Map<String, String> seen = new HashMap<>();
    for (String name :
        problem.network().isListed() ? placeNames(problem).toList() : List.<String>of()) {
      String other = seen.put(Names.key(name), name);
      if (other != null) {
        return Optional.of(
            "a table does not tell the name %s from %s; use .json"
                .formatted(Excerpt.quoted(other), Excerpt.quoted(name)));
      }
    }
    return Optional.empty();
  }

  /** Returns the names of the places and of the problem. */
  static Stream<String> names(Problem problem) {
    return Stream.concat(placeNames(problem), Stream.of(problem.name()));
  }

  static Stream<String> placeNames(Problem problem) {
    return IntStream.range(0, problem.network().places()).mapToObj(problem::sourceName);
  }

  /** Returns what reading the table back would change, one line each. */
  static List<String> losses(Problem problem, boolean trimsNames) {
    List<String> losses = new ArrayList<>();
    if (placeNames(problem).anyMatch(String::isEmpty)) {
      losses.add("a place with no name will be given one, such as S1 or D1");
    }
    names(problem)
        .filter(name -> trimsNames && !PlainCharacters.trim(name).equals(name))
        .map(name -> "the name " + Excerpt.quoted(name) + " will lose the spaces at its ends")
        .distinct()
        .forEach(losses::add);
    return losses;
  }
}
