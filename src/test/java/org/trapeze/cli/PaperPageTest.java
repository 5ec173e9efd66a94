package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.methods.Method;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Shipment;
import org.trapeze.testing.Cases;

/** Keeps the tables of docs/paper.md true, each against the command that stands above it. */
class PaperPageTest {
  private static final String COMMAND = "    ./trapeze ";

  private record Table(String command, List<String> header, List<List<String>> rows) {
    JsonNode output() throws IOException {
      return TestRun.of(command + " --format json").json();
    }
  }

  /** Returns the page's tables that have this column. */
  private static List<Table> tables(String column) throws IOException {
    List<Table> tables = new ArrayList<>();
    String command = "";
    for (String block : Files.readString(Path.of("docs/paper.md")).split("\\R\\R", -1)) {
      if (block.startsWith(COMMAND)) {
        command = block.substring(COMMAND.length());
      } else if (block.startsWith("|")) {
        List<List<String>> rows =
            block
                .lines()
                .map(l -> Arrays.stream(l.split("\\|", -1)).skip(1).map(String::strip).toList())
                .toList();
        tables.add(new Table(command, rows.get(0), rows.subList(2, rows.size())));
      }
    }
    tables.removeIf(table -> !table.header().contains(column));
    assertThat(tables).isNotEmpty();
    return tables;
  }

  private static String key(String curve) {
    return curve.equals("µ") ? "membership" : "nonMembership";
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace('−', '-'));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.replaceAll("[()]", "").split(", | to | × ", -1))
        .mapToDouble(PaperPageTest::number)
        .toArray();
  }

  private static JsonNode first(JsonNode list, Predicate<JsonNode> wanted) {
    return list.valueStream().filter(wanted).findFirst().orElseThrow();
  }

  private static JsonNode level(JsonNode result, String curve, String alpha) {
    return first(
        result.get("curves").get(key(curve)), l -> l.get("alpha").asDouble() == number(alpha));
  }

  private static void assertPrints(JsonNode value, double printed) {
    assertThat(value.isNumber()).isTrue();
    assertThat(value.asDouble()).isCloseTo(printed, within(0.005));
  }

  @Test
  void ourRowsAreWhatCompareGives() throws IOException {
    for (Table table : tables("Trapeze")) {
      JsonNode methods = table.output().get("methods");
      for (List<String> row : table.rows()) {
        String id =
            Arrays.stream(Method.values())
                .filter(m -> m.label().equals(row.get(0)))
                .findFirst()
                .orElseThrow()
                .id();
        JsonNode corners =
            first(methods, m -> m.get("id").asText().equals(id))
                .at("/objective/" + key(row.get(1)));
        Trapezoid printed = Trapezoid.of(numbers(row.get(3)));
        assertThat(corners.valueStream().mapToDouble(JsonNode::asDouble).toArray())
            .containsExactly(
                new double[] {printed.t1(), printed.t2(), printed.t3(), printed.t4()},
                within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"Best case, min", "Worst case, max"})
  void singleLevelsAreWhatSolveProves(String column, String side) throws IOException {
    for (Table table : tables(column)) {
      JsonNode result = table.output();
      for (List<String> row : table.rows()) {
        JsonNode end = level(result, row.get(0), row.get(1)).at("/objective/" + side);
        assertPrints(end.get("value"), number(row.get(2)));
        assertThat(end.get("proven").asBoolean()).isTrue();
      }
    }
  }

  @Test
  void theShipmentsAreWhatSolveGives() throws IOException {
    for (Table table : tables("Outer")) {
      JsonNode result = table.output();
      for (List<String> row : table.rows()) {
        JsonNode level = level(result, "µ", row.get(2));
        String route = "/" + index(row.get(0)) + "/" + index(row.get(1));
        assertPrints(level.at("/outerFlows/min" + route), numbers(row.get(3))[0]);
        assertPrints(level.at("/outerFlows/max" + route), numbers(row.get(3))[1]);
        assertPrints(level.at("/exactFlows/min" + route), numbers(row.get(4))[0]);
        assertPrints(level.at("/exactFlows/max" + route), numbers(row.get(4))[1]);
      }
    }
  }

  private static int index(String place) {
    return Integer.parseInt(place.substring(1)) - 1;
  }

  @Test
  void eachWitnessLiesAtTheTopOfItsBoxAndIsProvenOptimalByItsPotentials() throws IOException {
    for (Table table : tables("u")) {
      String[] level = table.header().get(0).split(", α = ", -1);
      Box box =
          Box.cut(
              Cases.problem(Path.of(table.command().split(" ", -1)[1])),
              level[0].equals("µ") ? Curve.MEMBERSHIP : Curve.NON_MEMBERSHIP,
              number(level[1]),
              BalanceRule.BALANCED);
      int m = box.sources();
      int n = box.destinations();
      List<String> v = table.rows().get(m + 1);
      List<Shipment> shipments = new ArrayList<>();
      for (int i = 0; i < m; i++) {
        List<String> row = table.rows().get(i);
        for (int j = 0; j < n; j++) {
          double[] cell = numbers(row.get(1 + j));
          double cost = cell[cell.length - 1];
          double amount = cell.length > 1 ? cell[0] : 0;
          assertThat(cost).isEqualTo(box.highCosts().get(i, j));
          assertThat(cost - number(row.get(n + 2)) - number(v.get(1 + j)))
              .isBetween(0.0, amount > 0 ? 0 : Double.MAX_VALUE);
          shipments.add(new Shipment(i, j, amount));
        }
      }
      Plan plan = new Plan(shipments);
      for (int i = 0; i < m; i++) {
        assertThat(List.of(number(table.rows().get(i).get(n + 1)), plan.sentFrom(i)))
            .containsOnly(box.supplies().get(i).high());
      }
      for (int j = 0; j < n; j++) {
        assertThat(List.of(number(table.rows().get(m).get(1 + j)), plan.sentTo(j)))
            .containsOnly(box.demands().get(j).high());
      }
      assertThat(plan.priceAt(box.highCosts())).isEqualTo(number(v.get(n + 2)));
    }
  }
}
