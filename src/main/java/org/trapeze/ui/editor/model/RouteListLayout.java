package org.trapeze.ui.editor.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/**
 * A network's routes, one a row, above a blank row in which a name starts another. An end is always
 * a place, so a name that is unknown, or that repeats a route, is refused as it is entered.
 */
record RouteListLayout(Draft draft) implements SheetLayout {
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int FIRST_NUMBER = 2;
  private static final List<Field.Kind> KINDS =
      List.of(Field.Kind.COST, Field.Kind.CAPACITY, Field.Kind.MINIMUM);
  private static final int UNSET = -1;

  private boolean isRoute(int row) {
    return row > 0 && row <= draft.routes().size();
  }

  @Override
  public CellPosition last() {
    return new CellPosition(draft.routes().size() + 1, FIRST_NUMBER + KINDS.size() - 1);
  }

  @Override
  public EditorSheet.Role role(CellPosition cell) {
    if (cell.row() > 0 && cell.column() < FIRST_NUMBER) {
      return EditorSheet.Role.END;
    }
    return field(cell)
        .map(field -> field.kind().isOptional() ? EditorSheet.Role.LIMIT : EditorSheet.Role.ROUTE)
        .orElse(EditorSheet.Role.LABEL);
  }

  @Override
  public Optional<Field> field(CellPosition cell) {
    return isRoute(cell.row()) && cell.column() >= FIRST_NUMBER
        ? Optional.of(draft.field(KINDS.get(cell.column() - FIRST_NUMBER), cell.row() - 1))
        : Optional.empty();
  }

  @Override
  public Optional<CellPosition> cell(Field field) {
    int column = KINDS.indexOf(field.kind());
    int route = draft.indexOf(field);
    return column < 0 || route < 0
        ? Optional.empty()
        : Optional.of(new CellPosition(route + 1, FIRST_NUMBER + column));
  }

  @Override
  public OptionalInt named(CellPosition cell) {
    int route = cell.row() - 1;
    return isRoute(cell.row()) && cell.column() < FIRST_NUMBER
        ? OptionalInt.of(
            cell.column() == FROM ? draft.routes().from(route) : draft.routes().to(route))
        : OptionalInt.empty();
  }

  @Override
  public Optional<CellPosition> nameOf(int place) {
    return Optional.empty();
  }

  @Override
  public String label(CellPosition cell) {
    String rate = Sentence.capitalised(Terms.rate(draft.objective()));
    return cell.row() == 0
        ? List.of("From", "To", rate, "Capacity", "Minimum").get(cell.column())
        : "";
  }

  @Override
  public IntStream placesIn(Selection selection) {
    return named(selection.active()).stream();
  }

  /** Rows beyond the last become routes, and a route whose ends are both cleared goes. */
  @Override
  public Draft with(Draft before, List<CellPosition> cells, Function<CellPosition, String> text) {
    NavigableMap<Integer, int[]> ends = new TreeMap<>();
    Map<String, Integer> places = new HashMap<>();
    for (CellPosition cell : cells) {
      if (role(cell) == EditorSheet.Role.END) {
        if (places.isEmpty()) {
          places.putAll(before.places().byName());
        }
        int[] pair =
            ends.computeIfAbsent(
                cell.row() - 1, route -> new int[] {end(route, FROM), end(route, TO)});
        pair[cell.column()] = text.apply(cell).isBlank() ? UNSET : place(text.apply(cell), places);
      }
    }
    if (ends.isEmpty()) {
      return SheetLayout.super.with(before, cells, text);
    }
    Set<Integer> gone =
        ends.entrySet().stream()
            .filter(route -> route.getValue()[FROM] == UNSET && route.getValue()[TO] == UNSET)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    int size = Math.max(before.routes().size(), ends.lastKey() + 1);
    int[] kept = IntStream.range(0, size).filter(route -> !gone.contains(route)).toArray();
    Draft rerouted =
        new DraftEdit(before)
            .keepRoutes(route -> !gone.contains(route))
            .reroute(joined(kept, ends))
            .draft();
    DraftEdit edit = new DraftEdit(rerouted);
    for (CellPosition cell : cells) {
      int route = Arrays.binarySearch(kept, cell.row() - 1);
      if (route >= 0 && cell.column() >= FIRST_NUMBER) {
        edit.set(rerouted.field(KINDS.get(cell.column() - FIRST_NUMBER), route), text.apply(cell));
      } else if (cell.row() > 0 && cell.column() >= FIRST_NUMBER && !text.apply(cell).isBlank()) {
        throw new EditRefusedException(
            Excerpt.quoted(text.apply(cell)) + " is in a row that names no route");
      }
    }
    return edit.draft();
  }

  private int end(int route, int column) {
    return named(new CellPosition(route + 1, column)).orElse(UNSET);
  }

  private int place(String name, Map<String, Integer> places) {
    Integer exact = places.get(name);
    if (exact != null) {
      return exact;
    }
    List<String> alike =
        places.keySet().stream().filter(known -> known.strip().equalsIgnoreCase(name)).toList();
    if (alike.size() != 1) {
      throw new EditRefusedException(
          "no place is named " + Excerpt.quoted(name) + "; add it first");
    }
    return places.getOrDefault(alike.get(0), UNSET);
  }

  private RouteEnds.Listed joined(int[] routes, Map<Integer, int[]> changed) {
    int[] from = new int[routes.length];
    int[] to = new int[routes.length];
    for (int k = 0; k < routes.length; k++) {
      int[] pair = changed.getOrDefault(routes[k], new int[] {UNSET, UNSET});
      from[k] = pair[FROM] == UNSET ? end(routes[k], FROM) : pair[FROM];
      to[k] = pair[TO] == UNSET ? end(routes[k], TO) : pair[TO];
      if (from[k] == UNSET || to[k] == UNSET) {
        if (changed.size() > 1) {
          throw new EditRefusedException("each new route needs both its ends");
        }
        from[k] = from[k] == UNSET ? freeEnd(to[k], FROM) : from[k];
        to[k] = to[k] == UNSET ? freeEnd(from[k], TO) : to[k];
      }
    }
    RouteEnds.Listed ends = new RouteEnds.Listed(from, to);
    for (int k = 0; k < routes.length; k++) {
      if (from[k] == to[k] || ends.find(from[k], to[k]) != k) {
        throw new EditRefusedException(
            "the route "
                + draft.places().describe(from[k], to[k])
                + (from[k] == to[k] ? " would end where it starts" : " is listed already"));
      }
    }
    return ends;
  }

  /** Returns a place to stand at a new route's other end until that is typed too. */
  private int freeEnd(int known, int column) {
    int size = draft.places().size();
    return IntStream.range(0, size)
        .map(k -> column == FROM ? k : size - 1 - k)
        .filter(
            other ->
                other != known
                    && (column == FROM
                            ? draft.routes().find(other, known)
                            : draft.routes().find(known, other))
                        < 0)
        .findFirst()
        .orElseThrow(
            () ->
                new EditRefusedException(
                    "every route "
                        + (column == FROM ? "to " : "from ")
                        + Excerpt.of(draft.places().name(known))
                        + " is listed already"));
  }
}
