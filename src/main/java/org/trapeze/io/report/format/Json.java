package org.trapeze.io.report.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.trapeze.io.json.FormatHeader;
import org.trapeze.io.json.JsonOutput;
import org.trapeze.wording.Numerals;

/**
 * A report as JSON, with every digit. Its keys are promised to other programs.
 *
 * @param format its name, such as "trapeze-result"
 * @param version the version of that format
 * @param lineDepth how deep its lists and objects get a line for each item
 * @param fields what follows the format and the version
 */
public record Json(String format, int version, int lineDepth, Fields fields) {

  /** Writes it in UTF-8, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    JsonOutput.write(out, new FormatHeader(format, version), lineDepth, json -> keys(fields, json));
  }

  private static void keys(Fields fields, JsonGenerator json) throws IOException {
    for (Map.Entry<String, Node> entry : fields.entries().entrySet()) {
      json.writeFieldName(entry.getKey());
      node(entry.getValue(), json);
    }
  }

  private static void node(Node node, JsonGenerator json) throws IOException {
    if (node instanceof Datum datum) {
      value(datum.value(), json);
    } else if (node instanceof Fields fields) {
      json.writeStartObject();
      keys(fields, json);
      json.writeEndObject();
    } else {
      json.writeStartArray();
      for (Node item : (node instanceof Table<?> table ? objects(table) : (Items) node).nodes()) {
        node(item, json);
      }
      json.writeEndArray();
    }
  }

  private static <R> Items objects(Table<R> table) {
    return Items.of(table.rows(), table::fields);
  }

  private static void value(Value value, JsonGenerator json) throws IOException {
    if (value instanceof Value.Real real) {
      JsonOutput.number(json, real.value());
    } else if (value instanceof Value.Share share) {
      JsonOutput.number(json, share.value());
    } else if (value instanceof Value.Span span) {
      JsonOutput.numbers(json, span.low().value(), span.high().value());
    } else if (value instanceof Value.Index index) {
      json.writeNumber(index.fromZero());
    } else if (value instanceof Value.Whole whole) {
      json.writeNumber(whole.value());
    } else if (value instanceof Value.Flag flag) {
      json.writeBoolean(flag.holds());
    } else if (value instanceof Value.Words words) {
      json.writeString(Numerals.ungrouped(words.code()));
    } else if (value instanceof Value.Name name) {
      json.writeString(name.name());
    } else {
      json.writeNull();
    }
  }
}
