package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.Entry;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;

/** The routes of a problem, as rows of a report. */
record Routes(Problem problem) {
  /** The columns that {@link #tidy} fills. */
  static final List<String> COLUMNS =
      List.of("source", "destination", "source_name", "destination_name");

  /** A page lists the routes of problems up to this size; the other formats list them always. */
  private static final int MOST_ON_A_PAGE = 400;

  /** Those columns, for a row that is about no route. */
  static final List<Entry> NONE = Collections.nCopies(COLUMNS.size(), Entry.BLANK);

  Stream<Route> all() {
    int n = problem.destinations().size();
    return IntStream.range(0, count()).mapToObj(k -> new Route(k / n, k % n));
  }

  Stream<Route> open() {
    return all().filter(r -> problem.costs().get(r.source(), r.destination()).isPresent());
  }

  /** Returns what stands in for a table of the routes, if they are too many for a page. */
  Optional<Page.Section> ifTooMany(String title) {
    String note =
        "They are not listed for more than " + MOST_ON_A_PAGE + " routes. CSV and JSON hold them.";
    return count() > MOST_ON_A_PAGE ? Optional.of(Page.Section.of(title, note)) : Optional.empty();
  }

  private int count() {
    return problem.sources().size() * problem.destinations().size();
  }

  Entry from(int source) {
    return Entry.text(problem.sources().get(source).name());
  }

  Entry to(int destination) {
    return Entry.text(problem.destinations().get(destination).name());
  }

  /** Starts a row of a page with the route's two names. */
  List<Entry> named(Route route) {
    return new ArrayList<>(List.of(from(route.source()), to(route.destination())));
  }

  /** Returns the route's numbers, counted from 1, and its names. */
  List<Entry> tidy(Route route) {
    int i = route.source();
    int j = route.destination();
    return List.of(Entry.number(i + 1), Entry.number(j + 1), from(i), to(j));
  }
}
