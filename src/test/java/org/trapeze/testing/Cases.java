package org.trapeze.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** The problems under {@code cases}, read without the product's own reader. */
public final class Cases {
  public static final Path FOLDER = Path.of("src/test/resources/cases");

  private Cases() {}

  public static List<String> names() {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".expected.json"))
          .map(name -> name.replace(".expected.json", ""))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Problem problem(String name) {
    return problem(FOLDER.resolve(name + ".json"));
  }

  public static Problem problem(Path file) {
    return problem(json(file));
  }

  public static Problem problem(JsonNode root) {
    Problem.Builder builder = Problem.builder().name(root.path("name").asText());
    root.get("sources")
        .forEach(s -> builder.source(s.get("name").asText(), number(s.get("supply"))));
    root.get("destinations")
        .forEach(
            d ->
                builder.destination(
                    d.get("name").asText(), number(d.get("demand")), number(d.path("penalty"))));
    root.path("depots")
        .forEach(d -> builder.depot(d.get("name").asText(), number(d.path("capacity"))));
    root.path("costs").forEach(row -> builder.costRow(row(row)));
    root.path("routes")
        .forEach(
            r ->
                builder.route(
                    r.get("from").asText(),
                    r.get("to").asText(),
                    number(r.get("cost")),
                    number(r.path("capacity")),
                    r.path("minimum").asDouble()));
    if (root.path("sense").asText().equals("max")) {
      builder.objective(Objective.PROFIT);
    }
    if (root.has("ratio")) {
      JsonNode ratio = root.get("ratio");
      builder.objective(Objective.RATIO);
      ratio.get("denominators").forEach(row -> builder.denominatorRow(row(row)));
      builder.fixedTerms(number(ratio.get("fixedCost")), number(ratio.get("fixedDenominator")));
    }
    return builder.build();
  }

  /** Returns the expected results of a case, one for each balance rule. */
  public static JsonNode expected(String name) {
    return json(FOLDER.resolve(name + ".expected.json"));
  }

  public static JsonNode json(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FuzzyNumber[] row(JsonNode row) {
    return row.valueStream().map(Cases::number).toArray(FuzzyNumber[]::new);
  }

  private static FuzzyNumber number(JsonNode node) {
    if (node.isNull() || node.isMissingNode()) {
      return null;
    }
    return node.isObject()
        ? new FuzzyNumber(shape(node.get("membership")), shape(node.get("nonMembership")))
        : new FuzzyNumber(shape(node), shape(node));
  }

  private static Trapezoid shape(JsonNode node) {
    return node.isNumber()
        ? Trapezoid.of(node.asDouble())
        : Trapezoid.of(node.valueStream().mapToDouble(JsonNode::asDouble).toArray());
  }
}
