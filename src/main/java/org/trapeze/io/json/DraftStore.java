package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftOrigin;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.ParsedDraft;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.Objective;

/** Keeps a draft just as it was typed, bad cells and all, so that it survives a killed process. */
public final class DraftStore {
  private static final FormatHeader HEADER = new FormatHeader("trapeze-draft", 3);
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "format",
                  "version",
                  "file",
                  "name",
                  "objective",
                  OptionsJson.KEY,
                  "sources",
                  "depots",
                  "destinations",
                  "from",
                  "to"),
              Stream.of(Field.Kind.values()).map(DraftStore::keyOf))
          .toList();

  /** A draft, and the file that it belongs to if it has one. */
  public record Stored(Draft draft, Optional<Path> file) {}

  private DraftStore() {}

  /** Writes the store atomically. */
  public static void write(Path store, Stored stored) {
    Draft draft = stored.draft();
    int version = Math.max(OptionsJson.version(draft.options()), draft.isPlainTable() ? 1 : 3);
    FormatHeader header =
        HEADER.at(version == 1 && !fromFirstVersion(draft).equals(draft) ? 2 : version);
    AtomicFile.write(store, out -> JsonOutput.write(out, header, 1, json -> keys(json, stored)));
  }

  private static String keyOf(Field.Kind kind) {
    return switch (kind) {
      case COST, DENOMINATOR, CAPACITY, MINIMUM -> ProblemJsonReader.keyOf(kind);
      case SUPPLY -> "supplies";
      case DEMAND -> "demands";
      case DEPOT_CAPACITY -> "depotCapacities";
      case PENALTY -> "penalties";
      case FIXED_COST -> "fixedCost";
      case FIXED_DENOMINATOR -> "fixedDenominator";
    };
  }

  private static void keys(JsonGenerator json, Stored stored) throws IOException {
    Draft draft = stored.draft();
    if (stored.file().isPresent()) {
      json.writeStringField("file", stored.file().get().toString());
    }
    json.writeStringField("name", draft.name());
    json.writeStringField("objective", draft.objective().name().toLowerCase(Locale.ROOT));
    OptionsJson.write(json, draft.options());
    column(json, draft, Field.Kind.FIXED_COST);
    column(json, draft, Field.Kind.FIXED_DENOMINATOR);
    list(json, "sources", draft.sources());
    list(json, "destinations", draft.destinations());
    if (!draft.isTable()) {
      list(json, "depots", draft.places().depots());
      ends(json, "from", draft.routes().size(), draft.routes()::from);
      ends(json, "to", draft.routes().size(), draft.routes()::to);
    }
    for (Field.Kind kind :
        List.of(Field.Kind.SUPPLY, Field.Kind.DEMAND, Field.Kind.COST, Field.Kind.DENOMINATOR)) {
      column(json, draft, kind);
    }
    for (Field.Kind kind : Field.Kind.values()) {
      if (kind.isOptional() && draft.has(kind)) {
        column(json, draft, kind);
      }
    }
  }

  private static void column(JsonGenerator json, Draft draft, Field.Kind kind) throws IOException {
    List<String> texts =
        kind == Field.Kind.DENOMINATOR && !draft.has(kind) ? List.of() : draft.column(kind);
    if (kind == Field.Kind.FIXED_COST || kind == Field.Kind.FIXED_DENOMINATOR) {
      json.writeStringField(keyOf(kind), texts.get(0));
    } else if (kind.isOfRoute() && draft.isTable()) {
      int n = draft.destinations().size();
      json.writeArrayFieldStart(keyOf(kind));
      for (int start = 0; start < texts.size(); start += n) {
        json.writeArray(texts.subList(start, start + n).toArray(String[]::new), 0, n);
      }
      json.writeEndArray();
    } else {
      list(json, keyOf(kind), texts);
    }
  }

  private static void list(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void ends(JsonGenerator json, String key, int routes, IntUnaryOperator end)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(IntStream.range(0, routes).map(end).toArray(), 0, routes);
  }

  /** Reads a store that {@link #write} made. Version 1 has no options, and gets the default. */
  public static Stored read(Path store) {
    try {
      return JsonInput.read(() -> Files.newBufferedReader(store), DraftStore::stored);
    } catch (IOException e) {
      throw FileException.of("read", store, e);
    } catch (FileException e) {
      throw e.within(store.toString());
    } catch (IllegalArgumentException e) {
      throw new FileException(store + ": it is damaged", e);
    }
  }

  private static Stored stored(JsonInput in) throws IOException {
    Map<String, String> texts = new HashMap<>();
    Map<String, List<String>> lists = new HashMap<>();
    Map<String, StoredOptions> options = new HashMap<>();
    in.object(
        "the draft",
        KEYS,
        key -> {
          switch (key) {
            case "format" -> HEADER.requireFormat(in.string(key));
            case "version" -> {
              HEADER.requireVersion(in.string(key));
              texts.put(key, in.text());
            }
            case OptionsJson.KEY -> options.put(key, OptionsJson.read(in));
            case "file", "name", "objective" -> texts.put(key, in.string(key));
            default -> lists.put(key, flattened(in));
          }
        });
    Places places =
        new Places(
            lists.getOrDefault("sources", List.of()),
            lists.getOrDefault("depots", List.of()),
            lists.getOrDefault("destinations", List.of()));
    Map<Field.Kind, List<String>> columns = new EnumMap<>(Field.Kind.class);
    for (Field.Kind kind : Field.Kind.values()) {
      List<String> column = lists.getOrDefault(keyOf(kind), List.of());
      if (!column.isEmpty() || kind == Field.Kind.COST) {
        columns.put(kind, column);
      }
    }
    Draft draft =
        new Draft(
            texts.getOrDefault("name", ""),
            Objective.valueOf(texts.getOrDefault("objective", "").toUpperCase(Locale.ROOT)),
            places,
            lists.containsKey("from")
                ? new RouteEnds.Listed(ends(lists, "from", places), ends(lists, "to", places))
                : new RouteEnds.Table(places.sources().size(), places.destinations().size()),
            columns,
            options.getOrDefault(OptionsJson.KEY, StoredOptions.DEFAULT));
    boolean first = texts.getOrDefault("version", "1").equals("1");
    return new Stored(
        first ? fromFirstVersion(draft) : draft,
        Optional.ofNullable(texts.get("file")).map(Path::of));
  }

  /** Reads one text, a list of them, or a table row by row. */
  private static List<String> flattened(JsonInput in) throws IOException {
    return in.token() == JsonToken.START_ARRAY
        ? in.list("a row", DraftStore::flattened).stream().flatMap(List::stream).toList()
        : List.of(in.string("a cell"));
  }

  private static int[] ends(Map<String, List<String>> lists, String key, Places places) {
    int[] ends = lists.getOrDefault(key, List.of()).stream().mapToInt(Integer::parseInt).toArray();
    if (IntStream.of(ends).anyMatch(place -> place < 0 || place >= places.size())) {
      throw new IllegalArgumentException("a route names no place");
    }
    return ends;
  }

  /**
   * In version 1, a cell such as 5,50,100 was a triangle, whereas the grid now asks whether it is
   * in lakhs. Such a cell gets its brackets, so that it keeps its meaning.
   */
  private static Draft fromFirstVersion(Draft draft) {
    Conventions alone = Conventions.of(List.of(), Dialect.TYPED);
    Set<Field> doubtful =
        draft
            .fields()
            .filter(field -> alone.couldBeLakhs(draft.text(field)))
            .collect(Collectors.toSet());
    if (doubtful.isEmpty()) {
      return draft;
    }
    DraftOrigin origin = new DraftOrigin(Dialect.JSON, field -> false, field -> "");
    ParsedDraft old = new ParsedDraft(draft, origin, NotationChoices.NONE);
    return draft.withTexts(
        field ->
            old.number(field)
                .filter(number -> doubtful.contains(field))
                .map(Notation::print)
                .orElse(draft.text(field)));
  }
}
