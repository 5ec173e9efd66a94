package org.trapeze.io.plan;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.search.Names;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Excerpt;

/** Finds a problem's sources, or its destinations, by name. Case and spacing need not match. */
final class PlaceNames {
  private static final int MOST_LISTED = 6;
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}][^\\p{C}\"|&,;()\\[\\]]*");

  private final String noun;
  private final List<Place> places;
  private final Map<String, List<Integer>> indexes = new HashMap<>();

  private PlaceNames(String noun, List<Place> places) {
    this.noun = noun;
    this.places = places;
    for (int k = 0; k < places.size(); k++) {
      indexes.computeIfAbsent(key(places.get(k).name()), name -> new ArrayList<>()).add(k);
    }
  }

  static PlaceNames ofSources(Problem problem) {
    return new PlaceNames("source", problem.sources());
  }

  static PlaceNames ofDestinations(Problem problem) {
    return new PlaceNames("destination", problem.destinations());
  }

  /** A file from a Mac may hold an accent apart from its letter. */
  private static String key(String name) {
    return Names.key(Normalizer.normalize(name, Normalizer.Form.NFC));
  }

  /** Returns "source" or "destination". */
  String noun() {
    return noun;
  }

  int size() {
    return places.size();
  }

  String name(int index) {
    return Excerpt.quoted(places.get(index).name());
  }

  /**
   * Returns whether every name is unique, and needs no quoting in a line of comma-separated text.
   */
  boolean arePlain() {
    return indexes.size() == places.size()
        && places.stream().allMatch(place -> PLAIN.matcher(place.name()).matches());
  }

  /** Returns the places of that name. */
  List<Integer> called(String name) {
    return indexes.getOrDefault(key(name), List.of());
  }

  boolean has(Cell cell) {
    return !cell.isEmpty() && indexes.containsKey(key(cell.text()));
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
    List<Integer> exact =
        found.stream().filter(k -> places.get(k).name().equals(cell.text())).toList();
    if (exact.size() != 1) {
      throw new FileException(cell.describe() + ", and several " + noun + "s have that name");
    }
    return exact.get(0);
  }

  private String listed() {
    int more = places.size() - MOST_LISTED;
    return places.stream()
            .limit(MOST_LISTED)
            .map(place -> Excerpt.quoted(place.name()))
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
