package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.io.Limits;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.ProblemFields;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** Writes a problem file. The stream is left open. */
public final class ProblemJsonWriter {
  private interface Cells {
    void write(JsonGenerator json, Field field) throws IOException;
  }

  /** A list of routes becomes a table only while that has at most this many cells for each. */
  private static final int MOST_CELLS_A_ROUTE = 4;

  /** Tells the places, the routes, and which optional fields hold a number. */
  private final Draft draft;

  private final Cells cells;

  private ProblemJsonWriter(Draft draft, Cells cells) {
    this.draft = isTableWrittenAsList(draft) ? new DraftEdit(draft).asTable().draft() : draft;
    this.cells = cells;
  }

  /** Returns whether a list says nothing, not even by its order, that a plain table would not. */
  private static boolean isTableWrittenAsList(Draft draft) {
    int m = draft.sources().size();
    int n = draft.destinations().size();
    RouteEnds routes = draft.routes();
    if (draft.isTable()
        || draft.hasOptionalFields()
        || !draft.places().depots().isEmpty()
        || (long) m * n > Math.min(Limits.ROUTES, (long) MOST_CELLS_A_ROUTE * routes.size())) {
      return false;
    }
    RouteEnds table = new RouteEnds.Table(m, n);
    IntUnaryOperator cell = r -> r < 0 ? -1 : table.find(routes.from(r), routes.to(r));
    return IntStream.range(0, routes.size())
        .allMatch(r -> cell.applyAsInt(r - 1) < cell.applyAsInt(r));
  }

  /** Writes a trapezoid with the fewest corners that hold it, and any other shape as a string. */
  public static void write(Problem problem, StoredOptions options, OutputStream out)
      throws IOException {
    ProblemFields numbers = new ProblemFields(problem);
    Draft draft = numbers.draft(number -> "0").withOptions(options);
    new ProblemJsonWriter(draft, (json, field) -> number(json, numbers.in(field)))
        .file(problem.numbers(), out);
  }

  /** Writes each cell as a string, just as it was typed. */
  public static void write(Draft draft, OutputStream out) throws IOException {
    new ProblemJsonWriter(draft, (json, field) -> json.writeString(draft.text(field)))
        .file(draft.read().numbers(), out);
  }

  /** Version 2 added the options and the shapes other than trapezoids, and version 3 networks. */
  private int version(Stream<FuzzyNumber> numbers) {
    int shapes = numbers.allMatch(FuzzyNumber::isTrapezoidal) ? 1 : 2;
    return draft.isPlainTable() ? Math.max(shapes, OptionsJson.version(draft.options())) : 3;
  }

  private void file(Stream<FuzzyNumber> numbers, OutputStream out) throws IOException {
    JsonOutput.write(
        out,
        FormatHeader.PROBLEM.at(version(numbers)),
        2,
        json -> {
          json.writeStringField("name", draft.name());
          if (draft.objective() == Objective.PROFIT) {
            json.writeStringField("sense", "max");
          }
          OptionsJson.write(json, draft.options());
          places(json, Places.Role.SOURCE, "supply");
          if (!draft.places().depots().isEmpty()) {
            places(json, Places.Role.DEPOT, "capacity");
          }
          places(json, Places.Role.DESTINATION, "demand");
          if (draft.isTable()) {
            tables(json);
          } else {
            routes(json);
          }
        });
  }

  private void places(JsonGenerator json, Places.Role role, String quantity) throws IOException {
    Places places = draft.places();
    json.writeArrayFieldStart(role.noun() + "s");
    for (int k = 0; k < places.names(role).size(); k++) {
      json.writeStartObject();
      json.writeStringField("name", places.names(role).get(k));
      member(json, quantity, places.quantity(places.first(role) + k));
      if (role == Places.Role.DESTINATION) {
        member(json, "penalty", Field.penalty(k));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void routes(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("routes");
    for (int r = 0; r < draft.routes().size(); r++) {
      Field cost = draft.field(Field.Kind.COST, r);
      json.writeStartObject();
      json.writeStringField("from", draft.places().name(draft.routes().from(r)));
      json.writeStringField("to", draft.places().name(draft.routes().to(r)));
      member(json, "cost", cost);
      member(json, "capacity", cost.as(Field.Kind.CAPACITY));
      member(json, "minimum", cost.as(Field.Kind.MINIMUM));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void tables(JsonGenerator json) throws IOException {
    table(json, Field.Kind.COST);
    for (Field.Kind limit : List.of(Field.Kind.CAPACITY, Field.Kind.MINIMUM)) {
      if (draft.has(limit)) {
        table(json, limit);
      }
    }
    if (draft.objective() == Objective.RATIO) {
      json.writeObjectFieldStart("ratio");
      table(json, Field.Kind.DENOMINATOR);
      member(json, "fixedCost", Field.FIXED_COST);
      member(json, "fixedDenominator", Field.FIXED_DENOMINATOR);
      json.writeEndObject();
    }
  }

  private void table(JsonGenerator json, Field.Kind kind) throws IOException {
    json.writeArrayFieldStart(ProblemJsonReader.keyOf(kind));
    for (int i = 0; i < draft.sources().size(); i++) {
      json.writeStartArray();
      for (int j = 0; j < draft.destinations().size(); j++) {
        Field field = new Field(kind, i, j);
        if (draft.isLeftOut(field)) {
          json.writeNull();
        } else {
          cells.write(json, field);
        }
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void member(JsonGenerator json, String key, Field field) throws IOException {
    if (!draft.isLeftOut(field)) {
      json.writeFieldName(key);
      cells.write(json, field);
    }
  }

  private static void number(JsonGenerator json, Optional<FuzzyNumber> entry) throws IOException {
    if (entry.isEmpty()) {
      json.writeNull();
    } else if (!entry.get().isTrapezoidal()) {
      json.writeString(Notation.print(entry.get()));
    } else if (!entry.get().isIntuitionistic()) {
      shape(json, entry.get().membership());
    } else {
      json.writeStartObject();
      json.writeFieldName("membership");
      shape(json, entry.get().membership());
      json.writeFieldName("nonMembership");
      shape(json, entry.get().nonMembership());
      json.writeEndObject();
    }
  }

  private static void shape(JsonGenerator json, Trapezoid shape) throws IOException {
    double[] corners = Notation.fewestCorners(shape);
    if (corners.length == 1) {
      JsonOutput.number(json, corners[0]);
    } else {
      JsonOutput.numbers(json, corners);
    }
  }
}
