package org.trapeze.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.trapeze.io.json.JsonOutput;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;

/** The parts that the JSON of several reports has in common. */
final class ReportJson {
  /** Writes the entry of one route. */
  interface RouteEntry {
    void write(int source, int destination) throws IOException;
  }

  private ReportJson() {}

  /** Writes a key whose value has one row a source. */
  static void matrix(JsonGenerator json, String key, Problem problem, RouteEntry entry)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (int i = 0; i < problem.sources().size(); i++) {
      json.writeStartArray();
      for (int j = 0; j < problem.destinations().size(); j++) {
        entry.write(i, j);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  static void numbers(JsonGenerator json, String key, List<Double> values) throws IOException {
    json.writeFieldName(key);
    JsonOutput.numbers(json, values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  static void plan(JsonGenerator json, Plan plan) throws IOException {
    json.writeArrayFieldStart("plan");
    for (Shipment shipment : plan.shipments()) {
      json.writeStartObject();
      json.writeNumberField("source", shipment.source());
      json.writeNumberField("destination", shipment.destination());
      JsonOutput.number(json, "amount", shipment.amount());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
