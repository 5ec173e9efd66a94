package org.trapeze.io.report.format;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.trapeze.fuzzy.Curve;

/** A JSON object, whose keys stay in the order in which they were put. */
public final class Fields implements Node {
  private final Map<String, Node> entries = new LinkedHashMap<>();

  /** Adds a key, unless its datum is blank. */
  public Fields put(String key, Node node) {
    if (!(node instanceof Datum datum && datum.value() instanceof Value.Absent)) {
      entries.put(key, node);
    }
    return this;
  }

  /** Adds a number, or null if it is not finite. */
  public Fields put(String key, double number) {
    return put(key, Datum.number(number));
  }

  /** Adds true or false. */
  public Fields put(String key, boolean flag) {
    return put(key, Datum.flag(flag));
  }

  /** Adds the key as true if the condition holds, and otherwise leaves it out. */
  public Fields putIf(String key, boolean condition) {
    return condition ? put(key, true) : this;
  }

  /** Adds a text. */
  public Fields put(String key, String text) {
    return put(key, Datum.text(text));
  }

  /** Returns an object with a key for each of the curves. */
  public static Fields byCurve(Collection<Curve> curves, Function<Curve, Node> node) {
    Fields fields = new Fields();
    curves.forEach(curve -> fields.put(Codes.of(curve), node.apply(curve)));
    return fields;
  }

  /** Returns the keys and their values. */
  Map<String, Node> entries() {
    return Collections.unmodifiableMap(entries);
  }
}
