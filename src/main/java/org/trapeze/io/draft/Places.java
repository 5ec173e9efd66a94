package org.trapeze.io.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trapeze.problem.Route;
import org.trapeze.wording.Excerpt;

/** The names of a draft's places. They are numbered from 0: sources, depots, then destinations. */
public record Places(List<String> sources, List<String> depots, List<String> destinations) {
  /** What a place does. */
  public enum Role {
    SOURCE("S"),
    DEPOT("H"),
    DESTINATION("D");

    private final String initial;

    Role(String initial) {
      this.initial = initial;
    }

    /** Returns the word for such a place. */
    public String noun() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name that a place gets for want of one, such as S3 for the index 2. */
    public String defaultName(int index) {
      return initial + (index + 1);
    }
  }

  /** Copies the names, and refuses to be without a source or a destination. */
  public Places {
    sources = List.copyOf(sources);
    depots = List.copyOf(depots);
    destinations = List.copyOf(destinations);
    if (sources.isEmpty() || destinations.isEmpty()) {
      throw new IllegalArgumentException("a problem needs at least one source and one destination");
    }
  }

  /** Returns how many places there are in all. */
  public int size() {
    return sources.size() + depots.size() + destinations.size();
  }

  /** Returns the names of one role. */
  public List<String> names(Role role) {
    return switch (role) {
      case SOURCE -> sources;
      case DEPOT -> depots;
      case DESTINATION -> destinations;
    };
  }

  /** Returns the number of a role's first place. */
  public int first(Role role) {
    return switch (role) {
      case SOURCE -> 0;
      case DEPOT -> sources.size();
      case DESTINATION -> sources.size() + depots.size();
    };
  }

  /** Returns what a place does. */
  public Role role(int place) {
    if (place < sources.size()) {
      return Role.SOURCE;
    }
    return place < first(Role.DESTINATION) ? Role.DEPOT : Role.DESTINATION;
  }

  /** Returns a place's index among those of its role. */
  public int index(int place) {
    return place - first(role(place));
  }

  /** Returns a place's name. */
  public String name(int place) {
    return names(role(place)).get(index(place));
  }

  /** Returns each name's place, or the first of them if a name is repeated. */
  public Map<String, Integer> byName() {
    Map<String, Integer> numbers = new HashMap<>();
    for (int place = 0; place < size(); place++) {
      numbers.putIfAbsent(name(place), place);
    }
    return numbers;
  }

  /** Returns the field of a place's supply, capacity or demand. */
  public Field quantity(int place) {
    return switch (role(place)) {
      case SOURCE -> Field.supply(place);
      case DEPOT -> Field.depotCapacity(index(place));
      case DESTINATION -> Field.demand(index(place));
    };
  }

  /**
   * Returns a field of the route between two places, in the row and the column of its {@link
   * Route}.
   */
  public Field route(Field.Kind kind, int from, int to) {
    int before =
        switch (role(to)) {
          case DESTINATION -> 0;
          case DEPOT -> destinations.size();
          case SOURCE -> destinations.size() + depots.size();
        };
    return new Field(kind, from, before + index(to));
  }

  /** Returns the place at which a field's route ends, or whose demand or penalty it is. */
  public int end(Field field) {
    int depot = field.destination() - destinations.size();
    if (depot < 0) {
      return first(Role.DESTINATION) + field.destination();
    }
    return depot < depots.size() ? first(Role.DEPOT) + depot : depot - depots.size();
  }

  /** Returns a route in words, such as "from Niš to Graz". */
  public String describe(int from, int to) {
    return "from " + Excerpt.of(name(from)) + " to " + Excerpt.of(name(to));
  }

  Places with(Role role, List<String> names) {
    return new Places(
        role == Role.SOURCE ? names : sources,
        role == Role.DEPOT ? names : depots,
        role == Role.DESTINATION ? names : destinations);
  }
}
