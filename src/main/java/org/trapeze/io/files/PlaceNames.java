package org.trapeze.io.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Names;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Excerpt;

/**
 * Finds the rows of a problem's table, or its columns, by name. Case and spacing need not match.
 * Where goods can pass through places, every place has both a row and a column.
 */
final class PlaceNames {
  private static final int MOST_LISTED = 6;
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}][^\\p{C}\"|&,;()\\[\\]]*");

  private final String noun;
  private final List<String> places;
  private final Map<String, List<Integer>> indexes = new HashMap<>();

  private PlaceNames(String noun, List<String> places) {
    this.noun = noun;
    this.places = places;
    for (int k = 0; k < places.size(); k++) {
      indexes.computeIfAbsent(Names.key(places.get(k)), name -> new ArrayList<>()).add(k);
    }
  }

  static PlaceNames ofSources(Problem problem) {
    return of(problem, "source", problem.sources().size(), problem::sourceName);
  }

  static PlaceNames ofDestinations(Problem problem) {
    return of(problem, "destination", problem.destinations().size(), problem::destinationName);
  }

  private static PlaceNames of(Problem problem, String noun, int count, IntFunction<String> name) {
    boolean plain = problem.network().isBipartite();
    return new PlaceNames(
        plain ? noun : "place",
        IntStream.range(0, plain ? count : problem.network().places()).mapToObj(name).toList());
  }

  /** Returns "source", "destination" or "place". */
  String noun() {
    return noun;
  }

  int size() {
    return places.size();
  }

  String name(int index) {
    return Excerpt.quoted(places.get(index));
  }

  /**
   * Returns whether every name is unique, and needs no quoting in a line of comma-separated text.
   */
  boolean arePlain() {
    return indexes.size() == places.size()
        && places.stream().allMatch(place -> PLAIN.matcher(place).matches());
  }

  /** Returns the places of that name. */
  List<Integer> called(String name) {
    return indexes.getOrDefault(Names.key(name), List.of());
  }

  boolean anyStarts(String text) {
    return places.stream().anyMatch(text::startsWith);
  }

  boolean has(Cell cell) {
    return !cell.isEmpty() && indexes.containsKey(Names.key(cell.text()));
  }

  /**
   * Returns the place that a cell names.
   *
   * @param position the cell's place among its fellows, which tells apart places of the same name
   */
  int find(Cell cell, int position) {
    List<Integer> found = called(cell.text());
    if (found.isEmpty()) {
      throw new FileException(cell.describe() + ", but the " + noun + "s are " + listed());
    }
    if (found.size() == 1 || found.contains(position)) {
      return found.size() == 1 ? found.get(0) : position;
    }
    List<Integer> exact = found.stream().filter(k -> places.get(k).equals(cell.text())).toList();
    if (exact.size() != 1) {
      throw new FileException(cell.describe() + ", and several " + noun + "s have that name");
    }
    return exact.get(0);
  }

  private String listed() {
    int more = places.size() - MOST_LISTED;
    return places.stream().limit(MOST_LISTED).map(Excerpt::quoted).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
