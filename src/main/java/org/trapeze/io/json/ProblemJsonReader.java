package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.TextSource;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.draft.WrittenCell;
import org.trapeze.io.draft.WrittenNetwork;
import org.trapeze.problem.Objective;
import org.trapeze.wording.Excerpt;

/** Reads a problem file. Its structure must be sound, and then all its bad cells are listed. */
public final class ProblemJsonReader {

  private static final List<String> KEYS =
      List.of(
          "format",
          "version",
          "name",
          "sense",
          "sources",
          "depots",
          "destinations",
          "routes",
          "costs",
          "capacities",
          "minimums",
          "ratio",
          OptionsJson.KEY,
          "$schema");
  private static final List<String> RATIO_KEYS =
      List.of("denominators", "fixedCost", "fixedDenominator");
  private static final List<String> ROUTE_KEYS =
      List.of("from", "to", "cost", "capacity", "minimum");

  private static final WrittenCell NO_NUMBER = new WrittenCell("", true, 0);

  private final Set<String> given = new HashSet<>();
  private final WrittenNetwork network = new WrittenNetwork();
  private final Map<Field.Kind, List<List<WrittenCell>>> tables = new EnumMap<>(Field.Kind.class);
  private final Map<Field, WrittenCell> fixed = new HashMap<>();
  private String name = "";
  private StoredOptions options = StoredOptions.DEFAULT;
  private boolean maximise;

  private ProblemJsonReader() {}

  /** Reads the text. */
  public static Imported read(TextSource text) throws IOException {
    JsonInput.read(text, ProblemJsonReader::checkHeaderAndSize);
    return JsonInput.read(text, new ProblemJsonReader()::problem);
  }

  private Imported problem(JsonInput in) throws IOException {
    in.object("the problem", KEYS, key -> take(key, in));
    if (given.contains("ratio") && maximise) {
      throw new FileException(
          "\"sense\" cannot be \"max\" with a ratio, which is always minimised");
    }
    require("sources");
    require("destinations");
    Objective objective =
        given.contains("ratio") ? Objective.RATIO : maximise ? Objective.PROFIT : Objective.COST;
    Imported read = given.contains("routes") ? listed(objective) : table(objective);
    return options.budget().isEmpty() || options.budgetAmount().isPresent()
        ? read
        : read.warning(
            List.of(
                "the budget "
                    + Excerpt.quoted(options.budget())
                    + " is not one crisp number, so it is not used"));
  }

  private void take(String key, JsonInput in) throws IOException {
    if (in.isNull() && List.of("depots", "capacities", "minimums").contains(key)) {
      return;
    }
    given.add(key);
    switch (key) {
      case "name" -> name = in.isNull() ? "" : in.string("the name");
      case "sense" -> maximise = maximises(in);
      case "sources" -> places(in, Places.Role.SOURCE, List.of("name", "supply"));
      case "depots" -> places(in, Places.Role.DEPOT, List.of("name", "capacity"));
      case "destinations" ->
          places(in, Places.Role.DESTINATION, List.of("name", "demand", "penalty"));
      case "routes" -> routes(in);
      case "costs" -> rows(in, Field.Kind.COST);
      case "capacities" -> rows(in, Field.Kind.CAPACITY);
      case "minimums" -> rows(in, Field.Kind.MINIMUM);
      case "ratio" -> ratio(in);
      case OptionsJson.KEY -> options = OptionsJson.read(in);
      default -> in.skip();
    }
  }

  private Imported listed(Objective objective) {
    if (given.contains("ratio")) {
      throw new FileException(
          "a ratio is defined only for a table, so it needs \"costs\" and not \"routes\"");
    }
    if (!tables.isEmpty()) {
      throw new FileException(
          "it has both \"routes\" and \"%s\", but only one of them can hold the routes' numbers"
              .formatted(keyOf(tables.keySet().iterator().next())));
    }
    return network.read(name, objective, options, Dialect.JSON);
  }

  private Imported table(Objective objective) {
    Places places = network.names();
    if (!given.contains("costs")) {
      throw new FileException(
          "the key \"costs\" is missing, and there are no \"routes\" in its place");
    }
    if (!places.depots().isEmpty()) {
      throw new FileException(
          "it has \"depots\", so it needs \"routes\" in the place of \"costs\"");
    }
    if (objective == Objective.RATIO) {
      require("denominators");
    }
    int m = places.sources().size();
    int n = places.destinations().size();
    Limits.requireSize(m, n);
    tables.forEach((kind, rows) -> requireShape(keyOf(kind), rows, places.sources(), n));
    Draft blank = new Draft(name, objective, places, new RouteEnds.Table(m, n), Map.of(), options);
    return Imported.of(blank, tables.keySet(), this::cellOfTable, Dialect.JSON);
  }

  /** Returns the key of the table that holds a kind of field. */
  static String keyOf(Field.Kind kind) {
    return kind == Field.Kind.CAPACITY ? "capacities" : kind.name().toLowerCase(Locale.ROOT) + "s";
  }

  private static boolean maximises(JsonInput in) throws IOException {
    String sense = PlainCharacters.trim(in.string("\"sense\"")).toLowerCase(Locale.ROOT);
    if (!sense.matches("(min|max)(imi[sz]e)?")) {
      throw in.fault("\"sense\" must be \"min\" or \"max\", not " + Excerpt.quoted(in.text()));
    }
    return sense.startsWith("max");
  }

  /** Reads a list of places, whose keys are those of the name, the quantity and any penalty. */
  private void places(JsonInput in, Places.Role role, List<String> keys) throws IOException {
    String list = "\"" + role.noun() + "s\"";
    String quantity = keys.get(1);
    boolean needed = role != Places.Role.DEPOT;
    in.startList(list);
    boolean empty = true;
    while (in.nextItem()) {
      empty = false;
      String address = "line " + in.line();
      Entry place = new Entry();
      in.object(
          "a " + role.noun(),
          keys,
          key -> {
            if (needed && key.equals(quantity) && in.isNull()) {
              throw in.fault("a " + quantity + " cannot be null");
            }
            place.take(key, in);
          });
      if (needed && !place.cells.containsKey(quantity)) {
        throw in.fault("a " + role.noun() + " needs the key \"" + quantity + "\"");
      }
      network.place(
          role,
          place.names.getOrDefault("name", ""),
          address,
          place.cells.get(quantity),
          place.cells.get("penalty"));
    }
    if (needed && empty) {
      throw new FileException(list + " is empty, but a problem needs at least one");
    }
  }

  private void routes(JsonInput in) throws IOException {
    in.startList("\"routes\"");
    while (in.nextItem()) {
      Entry route = new Entry();
      in.object("a route", ROUTE_KEYS, key -> route.take(key, in));
      network.route(
          needed(route.names, "from", in),
          needed(route.names, "to", in),
          needed(route.cells, "cost", in),
          route.cells.get("capacity"),
          route.cells.get("minimum"));
    }
  }

  private static <T> T needed(Map<String, T> values, String key, JsonInput in) {
    T value = values.get(key);
    if (value == null) {
      throw in.fault("a route needs the key \"" + key + "\"");
    }
    return value;
  }

  /**
   * The keys of one place or route. A null forbids a route as its cost, and is otherwise no number.
   */
  private static final class Entry {
    final Map<String, String> names = new HashMap<>();
    final Map<String, WrittenCell> cells = new HashMap<>();

    void take(String key, JsonInput in) throws IOException {
      if (key.equals("name") || key.equals("from") || key.equals("to")) {
        names.put(key, in.string("a name"));
      } else if (!in.isNull() || key.equals("cost")) {
        cells.put(key, JsonCell.read(in));
      }
    }
  }

  private void rows(JsonInput in, Field.Kind kind) throws IOException {
    String key = "\"" + keyOf(kind) + "\"";
    JsonInput.Step<WrittenCell> cell =
        item -> kind.isOptional() && in.isNull() ? NO_NUMBER : JsonCell.read(in);
    tables.put(kind, in.list(key, row -> row.list("a row of " + key, cell)));
  }

  private void ratio(JsonInput in) throws IOException {
    in.object(
        "the ratio",
        RATIO_KEYS,
        key -> {
          given.add(key);
          if (key.equals("denominators")) {
            rows(in, Field.Kind.DENOMINATOR);
          } else {
            fixed.put(
                key.equals("fixedCost") ? Field.FIXED_COST : Field.FIXED_DENOMINATOR,
                JsonCell.read(in));
          }
        });
  }

  private static void requireShape(
      String key, List<List<WrittenCell>> table, List<String> sources, int destinations) {
    if (table.size() != sources.size()) {
      throw new FileException(
          "\"%s\" needs one row for each source, which makes %s, but it has %s"
              .formatted(key, sources.size(), table.size()));
    }
    for (int i = 0; i < table.size(); i++) {
      if (table.get(i).size() != destinations) {
        throw new FileException(
            "row %s of \"%s\" (%s) needs one entry for each destination, which makes %s, but it has %s"
                .formatted(
                    i + 1, key, Excerpt.of(sources.get(i)), destinations, table.get(i).size()));
      }
    }
  }

  private void require(String key) {
    if (!given.contains(key)) {
      throw new FileException("the key \"" + key + "\" is missing");
    }
  }

  private Optional<WrittenCell> cellOfTable(Field field) {
    List<List<WrittenCell>> table = tables.get(field.kind());
    return table != null
        ? Optional.of(table.get(field.source()).get(field.destination()))
        : network.cellOfPlace(field).or(() -> Optional.ofNullable(fixed.get(field)));
  }

  /**
   * A first pass that stores nothing. It refuses another format or a newer version before their
   * keys are found strange, and too large a problem before it fills the memory.
   */
  private static JsonInput checkHeaderAndSize(JsonInput in) throws IOException {
    in.anyObject(
        "the problem",
        written -> {
          String key = written.toLowerCase(Locale.ROOT);

          switch (key) {
            case "format" -> FormatHeader.PROBLEM.requireFormat(in.string("\"format\""));
            case "version" -> FormatHeader.PROBLEM.requireVersion(in.string("\"version\""));
            case "sources", "depots", "destinations" ->
                requireAtMost(count(in), Limits.PLACES, key);
            case "routes" -> requireAtMost(count(in), Limits.ROUTES, key);
            case "costs", "capacities", "minimums" -> countRoutes(in);
            case "ratio" -> in.anyObject("the ratio", any -> countRoutes(in));
            default -> in.skip();
          }
        });
    return in;
  }

  private static void requireAtMost(long count, int limit, String what) {
    if (count > limit) {
      throw Limits.exceeded(limit, what);
    }
  }

  private static void countRoutes(JsonInput in) throws IOException {
    long routes = 0;
    boolean list = in.token() == JsonToken.START_ARRAY;
    while (list && in.nextItem()) {
      routes += count(in);
      requireAtMost(routes, Limits.ROUTES, "routes");
    }
    in.skip();
  }

  private static long count(JsonInput in) throws IOException {
    long items = 0;
    boolean list = in.token() == JsonToken.START_ARRAY;
    while (list && in.nextItem()) {
      in.skip();
      items++;
    }
    in.skip();
    return items;
  }
}
