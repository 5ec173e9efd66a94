package org.trapeze.io.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.table.format.Entry;
import org.trapeze.io.table.search.StandardTable;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Excerpt;

/** Lays a problem out as a table, and says what that layout cannot hold. */
final class ProblemTable {
  private ProblemTable() {}

  /** Returns the header, a row for each source, and the demands. */
  static Stream<List<Entry>> rows(Problem problem) {
    List<Place> sources = problem.sources();
    String marker = problem.objective() == Objective.PROFIT ? "Profit" : "";
    String corner = problem.name().isEmpty() ? "" : StandardTable.NAME_PREFIX + problem.name();
    List<Entry> header = row(problem, marker, j -> name(problem, j), Entry.text("Supply"));
    List<Entry> demands = row(problem, "Demand", j -> demand(problem, j), Entry.text(corner));
    Stream<List<Entry>> body =
        IntStream.range(0, sources.size())
            .mapToObj(
                i ->
                    row(
                        problem,
                        sources.get(i).name(),
                        j -> cost(problem, i, j),
                        entry(sources.get(i).quantity())));
    return Stream.concat(Stream.concat(Stream.of(header), body), Stream.of(demands));
  }

  private static List<Entry> row(Problem problem, String first, IntFunction<Entry> at, Entry last) {
    List<Entry> row = new ArrayList<>(List.of(Entry.text(first)));
    IntStream.range(0, problem.destinations().size()).mapToObj(at).forEach(row::add);
    row.add(last);
    return row;
  }

  private static Entry name(Problem problem, int destination) {
    return Entry.text(problem.destinations().get(destination).name());
  }

  private static Entry demand(Problem problem, int destination) {
    return entry(problem.destinations().get(destination).quantity());
  }

  private static Entry cost(Problem problem, int source, int destination) {
    return problem
        .costs()
        .get(source, destination)
        .map(ProblemTable::entry)
        .orElseGet(() -> Entry.text(Notation.FORBIDDEN));
  }

  private static Entry entry(FuzzyNumber number) {
    String text = Notation.print(number);
    boolean plain = number.isCrisp() && !text.startsWith("[");
    return new Entry(plain ? Entry.Kind.NUMBER : Entry.Kind.TEXT, text);
  }

  /** Returns the names of the places and of the problem. */
  static Stream<String> names(Problem problem) {
    return Stream.concat(placeNames(problem), Stream.of(problem.name()));
  }

  private static Stream<String> placeNames(Problem problem) {
    return Stream.concat(problem.sources().stream(), problem.destinations().stream())
        .map(Place::name);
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
