package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import org.trapeze.io.Digits;

/**
 * Writes JSON that a person can read: outer levels get a line for each item, and inner ones none.
 */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** Writes the keys of an object. */
  @FunctionalInterface
  public interface Keys {
    /** Writes them all. */
    void write(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  /** Writes one document, breaking lines down to the given depth, and leaves the stream open. */
  public static void write(OutputStream out, FormatHeader header, int depth, Keys keys)
      throws IOException {
    try (var json = FACTORY.createGenerator(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
      json.setPrettyPrinter(new Lines(depth));
      json.writeStartObject();
      header.write(json);
      keys.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Writes a number with all its digits, or null if it is not finite. */
  public static void number(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Digits.of(value));
    } else {
      json.writeNull();
    }
  }

  /** Writes a key and its number. */
  static void number(JsonGenerator json, String key, double value) throws IOException {
    json.writeFieldName(key);
    number(json, value);
  }

  /** Writes a list of numbers. */
  public static void numbers(JsonGenerator json, double... values) throws IOException {
    json.writeStartArray();
    for (double value : values) {
      number(json, value);
    }
    json.writeEndArray();
  }

  private static final class Lines extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private final int depth;

    Lines(int depth) {
      this.depth = depth;
    }

    private void gap(JsonGenerator json, int outdent, String otherwise) throws IOException {
      JsonStreamContext context = json.getOutputContext();
      int level = context.getNestingDepth();
      json.writeRaw(level <= depth ? "\n" + "  ".repeat(level - outdent) : otherwise);
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      gap(json, 0, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      gap(json, 0, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      writeArrayValueSeparator(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      gap(json, 0, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      close(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      close(json, values, ']');
    }

    private void close(JsonGenerator json, int items, char bracket) throws IOException {
      if (items > 0) {
        gap(json, 1, "");
      }
      json.writeRaw(bracket);
    }
  }
}
