package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.trapeze.io.FileException;
import org.trapeze.wording.Excerpt;

/** The name and the version with which a JSON document starts. */
public record FormatHeader(String format, int version) {
  static final FormatHeader PROBLEM = new FormatHeader("trapeze-problem", 3);

  /** Returns the header of an earlier version, which more releases can open. */
  FormatHeader at(int earlier) {
    return new FormatHeader(format, earlier);
  }

  /** Writes the two keys. */
  void write(JsonGenerator json) throws IOException {
    json.writeStringField("format", format);
    json.writeNumberField("version", version);
  }

  void requireFormat(String found) {
    if (!found.equals(format)) {
      throw new FileException(
          "its format is " + Excerpt.quoted(found) + ", but \"" + format + "\" is needed");
    }
  }

  void requireVersion(String found) {
    if (!found.matches("[1-9]\\d{0,8}(\\.0)?")) {
      throw new FileException(
          "its version must be a whole number from 1, not " + Excerpt.quoted(found));
    }
    if (Double.parseDouble(found) > version) {
      throw new FileException(
          "it is version "
              + found
              + " of "
              + format
              + ", and this Trapeze reads up to version "
              + version
              + "; use a newer Trapeze");
    }
  }
}
