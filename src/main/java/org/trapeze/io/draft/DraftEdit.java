package org.trapeze.io.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;

/**
 * Collects changes to a draft. Whatever they are, every place has a name, and in a list of routes
 * no two places have the same one.
 */
public final class DraftEdit {
  private static final List<Field.Kind> LIMITS = List.of(Field.Kind.CAPACITY, Field.Kind.MINIMUM);

  /** A route of the changed draft, with its index before the change, or -1 if it is new. */
  private record Route(int from, int to, int before) {}

  private final Map<Field, String> texts = new LinkedHashMap<>();
  private final Map<Integer, String> names = new TreeMap<>();
  private Draft draft;

  /** Starts from the draft. */
  public DraftEdit(Draft draft) {
    this.draft = draft;
  }

  /** Names a place. A blank name becomes one such as S3. */
  public DraftEdit rename(int place, String name) {
    names.put(place, name);
    return this;
  }

  /**
   * Writes a field. A cost adds its route to a list that lacks it, and forbidding a route takes its
   * limits away. Other fields of a route that is not listed are not written.
   */
  public DraftEdit set(Field field, String text) {
    texts.put(field, text);
    if (field.kind() == Field.Kind.COST && !text.equals(draft.text(field))) {
      for (Field.Kind limit : LIMITS) {
        if (!draft.text(field.as(limit)).isEmpty() && forbids(text)) {
          texts.put(field.as(limit), "");
        }
      }
    }
    return this;
  }

  private static boolean forbids(String text) {
    return Notation.parse(text) instanceof Parsed.Forbidden;
  }

  /**
   * Takes out so many places of one role at the index, with their routes, and puts new ones there.
   * In a table these have blank routes, and in a list none. A depot turns a table into a list.
   */
  public DraftEdit splice(Places.Role role, int index, int removed, int added) {
    if (removed + added == 0) {
      return this;
    }
    Draft old = role == Places.Role.DEPOT ? asList().draft() : draft();
    List<String> spliced = new ArrayList<>(old.places().names(role));
    spliced.subList(index, index + removed).clear();
    spliced.addAll(index, Collections.nCopies(added, ""));
    Places places = old.places().with(role, spliced);
    int at = places.first(role) + index;
    IntUnaryOperator before = place -> shifted(place, at, added, removed);
    if (old.isTable()) {
      toTable(places, before);
    } else {
      IntUnaryOperator after = place -> shifted(place, at, removed, added);
      toList(
          places,
          before,
          routes()
              .map(r -> new Route(after.applyAsInt(r.from), after.applyAsInt(r.to), r.before))
              .filter(route -> route.from >= 0 && route.to >= 0)
              .toList());
    }
    IntStream.range(at, at + added).forEach(place -> rename(place, ""));
    return this;
  }

  /** Returns a number once so many have gone at an index and so many come, or -1 if it has gone. */
  private static int shifted(int number, int at, int gone, int come) {
    return number < at ? number : number < at + gone ? -1 : number - gone + come;
  }

  /** Adds or drops the last sources and destinations. */
  public DraftEdit resize(int m, int n) {
    return resize(Places.Role.SOURCE, m).resize(Places.Role.DESTINATION, n);
  }

  private DraftEdit resize(Places.Role role, int to) {
    int from = draft.places().names(role).size();
    return splice(role, Math.min(from, to), Math.max(0, from - to), Math.max(0, to - from));
  }

  /** Turns a table into a list of the routes that are not forbidden. */
  public DraftEdit asList() {
    if (draft().isTable()) {
      List<String> costs = draft.column(Field.Kind.COST);
      keepRoutes(route -> !forbids(costs.get(route)));
      Set<String> seen = new HashSet<>();
      for (int place = 0; place < draft.places().size(); place++) {
        if (!seen.add(draft.places().name(place))) {
          rename(place, draft.places().name(place));
        }
      }
    }
    return this;
  }

  /** Turns a list into a table, if it has no depot and leads only from sources to destinations. */
  public DraftEdit asTable() {
    Places places = draft().places();
    RouteEnds table = Draft.tableOf(places);
    if (!draft.isTable()
        && places.depots().isEmpty()
        && routes().allMatch(route -> table.find(route.from, route.to) >= 0)) {
      Draft list = draft;
      toTable(places, place -> place);
      draft = draft.withColumn(Field.Kind.COST, list::text);
    }
    return this;
  }

  /** Drops the other routes, which leaves a list. */
  public DraftEdit keepRoutes(IntPredicate kept) {
    toList(draft().places(), place -> place, routes().filter(r -> kept.test(r.before)).toList());
    return this;
  }

  /**
   * Gives a list's routes other ends. They keep their numbers, and further routes are blank.
   *
   * @param ends which has at least as many routes as the draft
   */
  public DraftEdit reroute(RouteEnds.Listed ends) {
    int known = draft().routes().size();
    rearrange(draft.places(), place -> place, ends, route -> route < known ? route : -1);
    return this;
  }

  /** Returns the draft with all the changes so far. */
  public Draft draft() {
    if (!names.isEmpty()) {
      applyNames();
    }
    if (!texts.isEmpty()) {
      applyTexts();
    }
    return draft;
  }

  private void applyNames() {
    Places places = draft.places();
    Set<String> used = new HashSet<>();
    IntStream.range(0, places.size())
        .filter(place -> !names.containsKey(place))
        .forEach(place -> used.add(places.name(place)));
    Set<String> wanted = new HashSet<>(names.values());
    List<String> all = new ArrayList<>();
    int number = 0;
    for (int place = 0; place < places.size(); place++) {
      String name = names.getOrDefault(place, places.name(place));
      number = places.index(place) == 0 ? 0 : Math.max(number, places.index(place));
      if (names.containsKey(place) && name.isBlank()) {
        do {
          name = places.role(place).defaultName(number++);
        } while (wanted.contains(name) || !used.add(name));
      } else if (names.containsKey(place) && !used.add(name) && !draft.isTable()) {
        String stem = name;
        for (int copy = 2; wanted.contains(name) || !used.add(name); copy++) {
          name = stem + " (" + copy + ")";
        }
      }
      all.add(name);
    }
    int depots = places.first(Places.Role.DEPOT);
    int destinations = places.first(Places.Role.DESTINATION);
    Places renamed =
        new Places(
            all.subList(0, depots),
            all.subList(depots, destinations),
            all.subList(destinations, all.size()));
    draft =
        new Draft(
            draft.name(),
            draft.objective(),
            renamed,
            draft.routes(),
            draft.columns(),
            draft.options());
    names.clear();
  }

  private void applyTexts() {
    Places places = draft.places();
    List<Route> added =
        texts.entrySet().stream()
            .filter(entry -> entry.getKey().kind() == Field.Kind.COST)
            .filter(entry -> draft.indexOf(entry.getKey()) < 0 && !forbids(entry.getValue()))
            .map(entry -> new Route(entry.getKey().source(), places.end(entry.getKey()), -1))
            .filter(route -> route.from != route.to)
            .toList();
    if (!added.isEmpty()) {
      toList(places, place -> place, Stream.concat(routes(), added.stream()).toList());
    }
    Map<Field.Kind, Map<Integer, String>> changes = new EnumMap<>(Field.Kind.class);
    texts.forEach(
        (field, text) -> {
          int index = draft.indexOf(field);
          if (index >= 0) {
            changes.computeIfAbsent(field.kind(), kind -> new HashMap<>()).put(index, text);
          }
        });
    changes.forEach(
        (kind, changed) ->
            draft = draft.with(kind, TextColumn.of(draft.column(kind)).with(changed)));
    texts.clear();
  }

  private Stream<Route> routes() {
    RouteEnds ends = draft.routes();
    return IntStream.range(0, ends.size()).mapToObj(r -> new Route(ends.from(r), ends.to(r), r));
  }

  private void toTable(Places places, IntUnaryOperator placeBefore) {
    RouteEnds old = draft.routes();
    RouteEnds table = Draft.tableOf(places);
    rearrange(
        places,
        placeBefore,
        table,
        route -> {
          int from = placeBefore.applyAsInt(table.from(route));
          int to = placeBefore.applyAsInt(table.to(route));
          return from < 0 || to < 0 ? -1 : old.find(from, to);
        });
  }

  private void toList(Places places, IntUnaryOperator placeBefore, List<Route> routes) {
    RouteEnds ends =
        new RouteEnds.Listed(
            routes.stream().mapToInt(Route::from).toArray(),
            routes.stream().mapToInt(Route::to).toArray());
    rearrange(places, placeBefore, ends, route -> routes.get(route).before);
  }

  /** Moves every text along with its place or its route. What had no number before is blank. */
  private void rearrange(
      Places places, IntUnaryOperator placeBefore, RouteEnds routes, IntUnaryOperator routeBefore) {
    Places old = draft.places();
    Function<Places.Role, IntUnaryOperator> among =
        role -> index -> placeBefore.applyAsInt(places.first(role) + index) - old.first(role);
    Map<Field.Kind, List<String>> columns = new EnumMap<>(Field.Kind.class);
    for (Field.Kind kind : Field.Kind.values()) {
      IntUnaryOperator before =
          switch (kind) {
            case COST, DENOMINATOR, CAPACITY, MINIMUM -> routeBefore;
            case SUPPLY -> among.apply(Places.Role.SOURCE);
            case DEPOT_CAPACITY -> among.apply(Places.Role.DEPOT);
            case DEMAND, PENALTY -> among.apply(Places.Role.DESTINATION);
            case FIXED_COST, FIXED_DENOMINATOR -> index -> index;
          };
      List<String> column = draft.column(kind);
      if (draft.has(kind)) {
        columns.put(
            kind,
            TextColumn.of(
                Draft.size(kind, places, routes),
                index -> {
                  int was = before.applyAsInt(index);
                  return was < 0 ? "" : column.get(was);
                }));
      }
    }
    draft = new Draft(draft.name(), draft.objective(), places, routes, columns, draft.options());
  }
}
