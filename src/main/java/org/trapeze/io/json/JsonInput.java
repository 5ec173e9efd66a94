package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.TextSource;
import org.trapeze.wording.Excerpt;

/** Walks through a JSON document, and words each fault with its line and column. */
final class JsonInput {
  private static final int LONGEST_NUMBER = 200;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // So that NaN is refused as a bad cell, by name, along with the others.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxNumberLength(LONGEST_NUMBER)
                  .maxStringLength(Limits.TEXT_LENGTH)
                  .build())
          .build();

  /** Reads the value at which the input stands. */
  @FunctionalInterface
  interface Step<T> {
    T read(JsonInput in) throws IOException;
  }

  /** Reads the value of one key. */
  @FunctionalInterface
  interface Member {
    void read(String key) throws IOException;
  }

  private final JsonParser parser;

  private JsonInput(JsonParser parser) {
    this.parser = parser;
  }

  /** Reads a whole document, which must be one value. */
  static <T> T read(TextSource text, Step<T> root) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text.open())) {
      JsonInput in = new JsonInput(parser);
      try {
        if (parser.nextToken() == null) {
          throw new FileException("it is empty");
        }
        T value = root.read(in);
        if (parser.nextToken() != null) {
          throw in.fault("there is more after the end of the document");
        }
        return value;
      } catch (JsonProcessingException e) {
        JsonLocation where = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw new FileException(place(where) + ": " + cause(e), e);
      }
    }
  }

  private static String cause(JsonProcessingException e) {
    String detail = Objects.requireNonNullElse(e.getOriginalMessage(), "");
    if (e instanceof JsonEOFException || detail.contains("end-of-input")) {
      return "the JSON ends too early; a closing bracket or quotation mark is missing";
    }
    if (e instanceof StreamConstraintsException) {
      return detail.contains("nesting")
          ? "the JSON is nested beyond the limit of " + Limits.NESTING + " levels"
          : "a number is longer than the limit of 100 digits, or a text than that of "
              + Limits.TEXT_LENGTH
              + " characters";
    }
    if (detail.contains("(non-standard) comment")) {
      return "JSON has no comments; remove this one";
    }
    if (detail.matches(
        "(?s)Unexpected character \\('[]}]'.*(field name|expected a (valid )?value).*")) {
      return "something is missing before this closing bracket, or the comma before it must go";
    }
    String plain =
        detail.replaceAll(" ?\\((code|CTRL|for |not recog)[^)]*\\)|: enable `.*| at \\[.*", "");
    return "this is not valid JSON: " + Excerpt.oneLine(plain.replaceAll("(?s)(.{160}).*", "$1"));
  }

  private static String place(JsonLocation where) {
    return "line " + where.getLineNr() + ", column " + where.getColumnNr();
  }

  FileException fault(String cause) {
    return new FileException(place(parser.currentTokenLocation()) + ": " + cause);
  }

  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  JsonToken token() {
    return parser.currentToken();
  }

  boolean isNull() {
    return token() == JsonToken.VALUE_NULL;
  }

  String text() throws IOException {
    return parser.getText();
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  /** Returns a string, or a number as it is written. */
  String string(String what) throws IOException {
    if (token() != JsonToken.VALUE_STRING && !token().isNumeric()) {
      throw fault(what + " must be text");
    }
    return text();
  }

  /** Requires the start of a list. */
  void startList(String what) {
    if (token() != JsonToken.START_ARRAY) {
      throw fault(what + " must be a list in square brackets");
    }
  }

  /** Moves to a list's next item, or else to its end. */
  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  <T> List<T> list(String what, Step<T> item) throws IOException {
    startList(what);
    List<T> items = new ArrayList<>();
    while (nextItem()) {
      items.add(item.read(this));
      if (items.size() > Limits.ROUTES) {
        throw Limits.exceeded(Limits.ROUTES, "entries in " + what);
      }
    }
    return items;
  }

  /** Reads an object with whichever keys it has. */
  void anyObject(String what, Member member) throws IOException {
    if (token() != JsonToken.START_OBJECT) {
      throw fault(what + " must be an object in curly brackets");
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = text();
      parser.nextToken();
      member.read(key);
    }
  }

  /**
   * Reads an object. A key in another letter case, or with hyphens or underscores, is understood.
   * An unknown or repeated key is refused, so that nothing is dropped.
   */
  void object(String what, List<String> keys, Member member) throws IOException {
    Set<String> seen = new HashSet<>();
    anyObject(
        what,
        written -> {
          String key = known(written, what, keys);
          if (!seen.add(key)) {
            throw fault(what + " has the key \"" + key + "\" twice");
          }
          member.read(key);
        });
  }

  private String known(String written, String what, List<String> keys) {
    if (keys.contains(written)) {
      return written;
    }
    String bare = written.replaceAll("[-_ ]", "");
    return keys.stream()
        .filter(bare::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                fault(
                    what
                        + " has the unknown key "
                        + Excerpt.quoted(written)
                        + "; its keys are "
                        + String.join(", ", keys)));
  }
}
