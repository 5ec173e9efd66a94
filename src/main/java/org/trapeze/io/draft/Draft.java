package org.trapeze.io.draft;

import java.util.AbstractList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Terms;

/**
 * A problem as text, whose cells may be wrong or half typed. It is immutable, and consists of
 * places and routes. A table is a draft that has a route from every source to every destination.
 *
 * @param name the problem's name, which may be empty
 * @param objective what a plan is judged by
 * @param places their names. Unless the routes are a table, no two may be the same.
 * @param routes their ends. No two have the same, and none ends where it starts.
 * @param columns for each kind of field, one text a route or a place. A kind that is left out is
 *     blank. The denominators and the fixed terms count only for a ratio.
 * @param options the settings that are saved with the problem
 */
public record Draft(
    String name,
    Objective objective,
    Places places,
    RouteEnds routes,
    Map<Field.Kind, List<String>> columns,
    StoredOptions options) {

  /** Copies the columns, and refuses sizes that do not fit each other. */
  public Draft {
    Map<Field.Kind, List<String>> complete = new EnumMap<>(Field.Kind.class);
    for (Field.Kind kind : Field.Kind.values()) {
      int size = size(kind, places, routes);
      List<String> given = columns.get(kind);
      if (given != null && given.size() != size) {
        throw new IllegalArgumentException(kind + " has " + given.size() + " cells for " + size);
      }
      complete.put(kind, given == null ? TextColumn.blank(size) : TextColumn.of(given));
    }
    columns = Collections.unmodifiableMap(complete);
    if (routes instanceof RouteEnds.Table
        && !(places.depots().isEmpty() && routes.equals(tableOf(places)))) {
      throw new IllegalArgumentException("the table does not fit the places");
    }
  }

  static int size(Field.Kind kind, Places places, RouteEnds routes) {
    return switch (kind) {
      case COST, DENOMINATOR, CAPACITY, MINIMUM -> routes.size();
      case SUPPLY -> places.sources().size();
      case DEPOT_CAPACITY -> places.depots().size();
      case DEMAND, PENALTY -> places.destinations().size();
      case FIXED_COST, FIXED_DENOMINATOR -> 1;
    };
  }

  static RouteEnds tableOf(Places places) {
    return new RouteEnds.Table(places.sources().size(), places.destinations().size());
  }

  /** Prints a problem. Reading the draft gives the same problem. */
  public static Draft of(Problem problem) {
    return new ProblemFields(problem).draft(Notation::print);
  }

  /** Builds a table by asking for the text of each field that the objective needs. */
  public static Draft of(
      String name,
      Objective objective,
      List<String> sources,
      List<String> destinations,
      Function<Field, String> text) {
    Places places = new Places(sources, List.of(), destinations);
    return of(name, objective, places, tableOf(places), text);
  }

  /** Does the same for any routes. {@link #withColumn} adds the optional fields. */
  public static Draft of(
      String name,
      Objective objective,
      Places places,
      RouteEnds routes,
      Function<Field, String> text) {
    Map<Field.Kind, List<String>> terms =
        Map.of(Field.Kind.FIXED_COST, List.of("0"), Field.Kind.FIXED_DENOMINATOR, List.of("0"));
    return new Draft(name, objective, places, routes, terms, StoredOptions.DEFAULT).withTexts(text);
  }

  /** Returns the names of a file's sources, with one such as S3 in the place of each empty one. */
  public static List<String> sourceNames(List<String> written) {
    return numbered(written, Places.Role.SOURCE);
  }

  /** Does the same for destinations, which become D1 and so on. */
  public static List<String> destinationNames(List<String> written) {
    return numbered(written, Places.Role.DESTINATION);
  }

  private static List<String> numbered(List<String> names, Places.Role role) {
    return IntStream.range(0, names.size())
        .mapToObj(k -> names.get(k).isEmpty() ? role.defaultName(k) : names.get(k))
        .toList();
  }

  /** Returns the names of the sources. */
  public List<String> sources() {
    return places.sources();
  }

  /** Returns the names of the destinations. */
  public List<String> destinations() {
    return places.destinations();
  }

  /** Returns one cell a source. */
  public List<String> supplies() {
    return column(Field.Kind.SUPPLY);
  }

  /** Returns one cell a destination. */
  public List<String> demands() {
    return column(Field.Kind.DEMAND);
  }

  /** Returns a view of the costs with one row a source, and one column a destination. */
  public List<List<String>> costs() {
    return new AbstractList<>() {
      @Override
      public List<String> get(int source) {
        return IntStream.range(0, destinations().size())
            .mapToObj(j -> text(Field.cost(source, j)))
            .toList();
      }

      @Override
      public int size() {
        return sources().size();
      }
    };
  }

  /** Returns the texts of one kind, in the order of the routes or the places. */
  public List<String> column(Field.Kind kind) {
    return Objects.requireNonNull(columns.get(kind));
  }

  /** Returns whether any field of this kind holds text. */
  public boolean has(Field.Kind kind) {
    return !TextColumn.of(column(kind)).isBlank();
  }

  /** Returns whether the routes are a table, and not a list. */
  public boolean isTable() {
    return routes instanceof RouteEnds.Table;
  }

  /** Returns whether it is a table with no capacity, minimum or penalty. */
  public boolean isPlainTable() {
    return isTable() && !hasOptionalFields();
  }

  /** Returns whether it has any capacity, minimum or penalty. */
  public boolean hasOptionalFields() {
    return Stream.of(Field.Kind.values()).anyMatch(kind -> kind.isOptional() && has(kind));
  }

  /** Returns whether fields of this kind are part of the problem. */
  boolean uses(Field.Kind kind) {
    return switch (kind) {
      case COST, SUPPLY, DEMAND -> true;
      case DENOMINATOR, FIXED_COST, FIXED_DENOMINATOR -> objective == Objective.RATIO;
      case DEPOT_CAPACITY, PENALTY, CAPACITY, MINIMUM -> has(kind);
    };
  }

  /** Returns the fields that the objective uses, row by row, but for the blank optional ones. */
  public Stream<Field> fields() {
    return new FieldOrder(this).fields();
  }

  /** Returns the field of one kind that belongs to the route or the place with this index. */
  public Field field(Field.Kind kind, int index) {
    return switch (kind) {
      case COST, DENOMINATOR, CAPACITY, MINIMUM -> routes.field(kind, index, places);
      case SUPPLY, DEPOT_CAPACITY, FIXED_COST, FIXED_DENOMINATOR -> new Field(kind, index, 0);
      case DEMAND, PENALTY -> new Field(kind, 0, index);
    };
  }

  /** Returns a field's index in its column, or -1 if the draft does not have its route. */
  public int indexOf(Field field) {
    return field.kind().isOfRoute()
        ? routes.find(field.source(), places.end(field))
        : field.source() + field.destination();
  }

  /** Returns the text of one cell. A route that is not listed is forbidden. */
  public String text(Field field) {
    int index = indexOf(field);
    if (index < 0) {
      return field.kind() == Field.Kind.COST ? Notation.FORBIDDEN : "";
    }
    return column(field.kind()).get(index);
  }

  /** Returns a field's place in words, such as "cost from Niš to Graz". */
  public String describe(Field field) {
    int i = field.source();
    int j = field.destination();
    String route = field.kind().isOfRoute() ? places.describe(i, places.end(field)) : "";
    return switch (field.kind()) {
      case COST -> Terms.rate(objective) + " " + route;
      case DENOMINATOR -> "denominator " + route;
      case CAPACITY -> "capacity " + route;
      case MINIMUM -> "minimum " + route;
      case SUPPLY -> "supply of " + Excerpt.of(sources().get(i));
      case DEPOT_CAPACITY -> "capacity of " + Excerpt.of(places.depots().get(i));
      case DEMAND -> "demand of " + Excerpt.of(destinations().get(j));
      case PENALTY -> "penalty of " + Excerpt.of(destinations().get(j));
      case FIXED_COST -> "fixed cost";
      case FIXED_DENOMINATOR -> "fixed denominator";
    };
  }

  /** Returns a copy with other text in each of its {@link #fields}. */
  public Draft withTexts(Function<Field, String> text) {
    Draft changed = this;
    for (Field.Kind kind : Field.Kind.values()) {
      if (uses(kind)) {
        changed = changed.withColumn(kind, field -> isLeftOut(field) ? "" : text.apply(field));
      }
    }
    return changed;
  }

  /** Returns whether the field is optional and blank. */
  public boolean isLeftOut(Field field) {
    return field.kind().isOptional() && text(field).isBlank();
  }

  /** Returns a copy with other text in each field of one kind. */
  public Draft withColumn(Field.Kind kind, Function<Field, String> text) {
    return with(kind, TextColumn.of(column(kind).size(), k -> text.apply(field(kind, k))));
  }

  Draft with(Field.Kind kind, TextColumn column) {
    Map<Field.Kind, List<String>> changed = new EnumMap<>(columns);
    changed.put(kind, column);
    return new Draft(name, objective, places, routes, changed, options);
  }

  /** Returns a copy with another name. */
  public Draft withName(String other) {
    return new Draft(other, objective, places, routes, columns, options);
  }

  /** Returns a copy with another objective. */
  public Draft withObjective(Objective other) {
    return new Draft(name, other, places, routes, columns, options);
  }

  /** Returns a copy with other options. */
  public Draft withOptions(StoredOptions other) {
    return new Draft(name, objective, places, routes, columns, other);
  }

  /** Reads the cells as typed text. */
  public ParsedDraft read() {
    return read(NotationChoices.NONE);
  }

  /** Reads the cells as typed text, with the user's answers about their notation. */
  public ParsedDraft read(NotationChoices choices) {
    return new ParsedDraft(this, DraftOrigin.TYPED, choices);
  }
}
