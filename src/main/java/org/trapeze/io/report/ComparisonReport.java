package org.trapeze.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.json.JsonOutput;
import org.trapeze.io.json.Signature;
import org.trapeze.io.table.Entry;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Estimate;
import org.trapeze.methods.Method;
import org.trapeze.methods.Outcome;
import org.trapeze.methods.Outline;
import org.trapeze.problem.Problem;

/** The published methods' answers to one problem, side by side. */
public final class ComparisonReport extends Report {
  private static final Signature SIGNATURE = new Signature("trapeze-comparison", 1);
  private static final int CORNERS = 4;

  private final Comparison comparison;
  private final Problem problem;

  /** Reports the methods that have an outcome. */
  public ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
    problem = comparison.problem();
  }

  @Override
  Page page() {
    return new ComparisonPage(comparison).page();
  }

  @Override
  Stream<List<Entry>> tidy() {
    List<String> header = new ArrayList<>(List.of("method", "reconstruction", "quantity"));
    header.addAll(Routes.COLUMNS);
    header.addAll(List.of("curve", "t1", "t2", "t3", "t4", "height", "status", "note"));
    return Stream.concat(
        Stream.of(Entry.texts(header)), comparison.outcomes().stream().flatMap(this::rows));
  }

  private Stream<List<Entry>> rows(Outcome outcome) {
    List<Entry> objective = key(outcome, Codes.of(problem.objective()), Routes.NONE);
    if (outcome instanceof Outcome.NoAnswer none) {
      objective.addAll(Collections.nCopies(CORNERS + 2, Entry.BLANK));
      objective.addAll(Entry.texts(List.of("unanswered", none.reason())));
      return Stream.of(objective);
    }
    Outcome.Answer answer = (Outcome.Answer) outcome;
    Routes routes = new Routes(problem);
    return Stream.concat(
        rows(objective, answer.objective(), String.join("; ", answer.notes())),
        routes
            .all()
            .flatMap(
                route ->
                    answer.flow(route.source(), route.destination()).stream()
                        .flatMap(flow -> rows(key(answer, "flow", routes.tidy(route)), flow, ""))));
  }

  private static List<Entry> key(Outcome outcome, String quantity, List<Entry> route) {
    Method method = outcome.method();
    String reconstruction = String.valueOf(method.isReconstruction());
    List<Entry> key = new ArrayList<>(Entry.texts(List.of(method.id(), reconstruction, quantity)));
    key.addAll(route);
    return key;
  }

  private Stream<List<Entry>> rows(List<Entry> key, Estimate estimate, String note) {
    return problem.curves().stream()
        .flatMap(curve -> estimate.outline(curve).map(o -> row(key, curve, o, note)).stream());
  }

  private static List<Entry> row(List<Entry> key, Curve curve, Outline outline, String note) {
    List<Entry> row = new ArrayList<>(key);
    row.add(Entry.text(Codes.of(curve)));
    outline.corners().forEach(corner -> row.add(Entry.number(corner)));
    row.add(Entry.number(outline.height()));
    row.addAll(Entry.texts(List.of(Codes.status(outline.proven()), note)));
    return row;
  }

  @Override
  void json(OutputStream out) throws IOException {
    JsonOutput.write(
        out,
        SIGNATURE,
        4,
        json -> {
          json.writeArrayFieldStart("methods");
          for (Outcome outcome : comparison.outcomes()) {
            method(json, outcome);
          }
          json.writeEndArray();
        });
  }

  private void method(JsonGenerator json, Outcome outcome) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", outcome.method().id());
    json.writeStringField("name", outcome.method().title());
    json.writeBooleanField("reconstruction", outcome.method().isReconstruction());
    if (outcome instanceof Outcome.Answer answer) {
      json.writeObjectFieldStart("objective");
      corners(json, answer.objective());
      json.writeEndObject();
      json.writeBooleanField("proven", answer.proven());
      JsonOutput.number(json, "height", answer.height());
      flows(json, answer);
      json.writeFieldName("notes");
      json.writeArray(answer.notes().toArray(String[]::new), 0, answer.notes().size());
    } else {
      json.writeStringField("reason", ((Outcome.NoAnswer) outcome).reason());
    }
    json.writeEndObject();
  }

  private void flows(JsonGenerator json, Outcome.Answer answer) throws IOException {
    json.writeArrayFieldStart("flows");
    for (List<Estimate> row : answer.flows()) {
      json.writeStartArray();
      for (Estimate flow : row) {
        json.writeStartObject();
        corners(json, flow);
        json.writeBooleanField("proven", flow.proven());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void corners(JsonGenerator json, Estimate estimate) throws IOException {
    for (Curve curve : problem.curves()) {
      Optional<Outline> outline = estimate.outline(curve);
      if (outline.isPresent()) {
        ReportJson.numbers(json, Codes.of(curve), outline.get().corners());
      }
    }
  }
}
