package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.draft.WrittenCell;
import org.trapeze.wording.Excerpt;

/**
 * Turns one number of a problem file into the typed notation, where all cells are checked alike.
 */
final class JsonCell {
  private static final List<String> KEYS = List.of("membership", "nonMembership");
  private static final int MOST_CORNERS = 20;

  private JsonCell() {}

  static WrittenCell read(JsonInput in) throws IOException {
    int line = in.line();
    return switch (in.token()) {
      case VALUE_NULL -> new WrittenCell(Notation.FORBIDDEN, true, line);
      case VALUE_STRING -> new WrittenCell(in.text(), false, line);
      case START_OBJECT -> new WrittenCell(pair(in), true, line);
      case START_ARRAY -> new WrittenCell("[" + String.join(", ", corners(in)) + "]", true, line);
      default -> WrittenCell.ofNumber(number(in), line);
    };
  }

  private static String number(JsonInput in) throws IOException {
    OptionalDouble quoted =
        in.token() == JsonToken.VALUE_STRING ? Notation.crisp(in.text()) : OptionalDouble.empty();
    if (quoted.isPresent()) {
      return Decimals.exact(quoted.getAsDouble());
    }
    if (!in.token().isNumeric() || in.text().endsWith("Infinity") || in.text().endsWith("INF")) {
      throw in.fault("a finite number is needed here, not " + Excerpt.of(in.text()));
    }
    return in.text();
  }

  private static List<String> corners(JsonInput in) throws IOException {
    if (in.token() != JsonToken.START_ARRAY) {
      return List.of(number(in));
    }
    List<String> corners = new ArrayList<>();
    while (in.nextItem() && corners.size() < MOST_CORNERS) {
      corners.add(number(in));
    }
    if (corners.isEmpty() || corners.size() == MOST_CORNERS) {
      throw in.fault("a number has 1 to 4 corners");
    }
    return corners;
  }

  private static String pair(JsonInput in) throws IOException {
    Map<String, List<String>> shapes = new HashMap<>();
    in.object("a number", KEYS, key -> shapes.put(key, shape(in)));
    List<String> inner = shapes.get("membership");
    if (inner == null) {
      throw in.fault("a number in curly brackets needs the key \"membership\"");
    }
    List<String> outer = shapes.getOrDefault("nonMembership", inner);
    boolean alike = inner.size() == outer.size() && inner.size() > 2;
    return "("
        + String.join(", ", alike ? inner : widened(inner))
        + "; "
        + String.join(", ", alike ? outer : widened(outer))
        + ")";
  }

  private static List<String> shape(JsonInput in) throws IOException {
    if (in.token() != JsonToken.VALUE_STRING) {
      return corners(in);
    }
    Parsed parsed = Notation.parse(in.text());
    if (parsed instanceof Parsed.Value value
        && value.number().isTrapezoidal()
        && !value.number().isIntuitionistic()) {
      double[] corners = Notation.fewestCorners(value.number().membership());
      return Arrays.stream(corners).mapToObj(Decimals::exact).toList();
    }
    String cause =
        parsed instanceof Parsed.Refused no
            ? no.cause()
            : "1 to 4 corners are needed here; write any other number as one string, without curly brackets round it";
    throw in.fault(Excerpt.quoted(in.text()) + ": " + cause);
  }

  /**
   * Writes a crisp number or an interval with four corners, as either half of a pair may be one.
   */
  private static List<String> widened(List<String> corners) {
    String first = corners.get(0);
    String last = corners.get(corners.size() - 1);
    return corners.size() > 2 ? corners : List.of(first, first, last, last);
  }
}
