package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
  private static final Path EXAMPLE_3 = TestRun.problem("example-3");

  private static final Path NETWORK = Path.of("samples/bottled-water.json");

  @TempDir private Path folder;

  private Path plan(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.csv"), text);
  }

  @Test
  void jsonHoldsTheRecommendedPlansAndTheGivenOne() throws IOException {
    JsonNode json =
        TestRun.of("plan {} --check {} --format json", EXAMPLE_3, plan("7,0,0\n1,6,8\n0,0,10\n"))
            .json();
    assertThat(json.get("format").asText()).isEqualTo("trapeze-plans");
    assertThat(json.get("plans").findValuesAsText("id"))
        .containsExactly("plausible", "expected", "cautious", "given", "safest");
    assertThat(json.at("/plans/4/level").asDouble()).isEqualTo(1);
    assertThat(json.at("/plans/3/exposure").fieldNames())
        .toIterable()
        .containsExactly("uncovered", "overdrawn");
    assertThat(json.at("/plans/3/gap").asDouble())
        .isEqualTo(json.at("/plans/3/value").asDouble() - 306);
    JsonNode plausible = json.at("/plans/0");
    assertThat(plausible.get("value").asDouble()).isEqualTo(306);
    assertThat(plausible.at("/plan/0"))
        .hasToString("{\"source\":0,\"destination\":2,\"amount\":7}");
    assertThat(plausible.at("/prices/sources")).hasSize(3);
    assertThat(plausible.at("/curves/membership"))
        .hasToString(
            "{\"support\":[145,520],\"core\":[306,306],\"feasibleUpTo\":1,\"optimalUpTo\":1}");
    assertThat(json.at("/plans/3/curves/membership/optimalUpTo").asDouble()).isEqualTo(0.5);
  }

  @Test
  void aPlanThatDoesNotFitIsAnAnswerAndNamesThePlace() throws IOException {
    Path plan = plan("From,To,Amount\nS1,D1,70\n");
    assertThat(TestRun.of("plan {} --check {}", EXAMPLE_3, plan).clean())
        .contains("The plan fits no scenario of µ.", "S1 sends 70, but its supply is at most 10.");
    JsonNode json = TestRun.of("plan {} --check {} --format json", EXAMPLE_3, plan).json();
    assertThat(json.at("/plans/3/curves/membership/feasibleUpTo").isNull()).isTrue();
  }

  @Test
  void aBadPlanIsRefusedWithItsFileAndCell() throws IOException {
    TestRun run = TestRun.of("plan {} --check {}", EXAMPLE_3, plan("7,0,0\n1,-6,8\n0,0,10\n"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("mine.csv: cell B2", "from S2 to D2", "cannot be negative");
  }

  @Test
  void theReportNeverReplacesThePlanThatIsChecked() throws IOException {
    String amounts = "7,0,0\n1,6,8\n0,0,10\n";
    Path plan = plan(amounts);
    TestRun run = TestRun.of("plan {} --check {} -o {}", EXAMPLE_3, plan, plan);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot write", "mine.csv");
    assertThat(plan).hasContent(amounts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"example-3", "profit", "ratio", "forbidden-routes", "always-short"})
  void everyFormatIsWrittenForEveryKindOfProblem(String name) throws IOException {
    for (String command : new String[] {"plan", "drivers"}) {
      for (String extension : new String[] {"txt", "json", "csv", "tex", "xlsx"}) {
        Path out = folder.resolve(command + "." + extension);
        assertThat(TestRun.of(command + " {} -o {}", TestRun.problem(name), out).status()).isZero();
        assertThat(out).isNotEmptyFile();
      }
    }
  }

  @Test
  void thePageLeadsWithTwoPlansAndShowsTheOthersOnRequest() {
    assertThat(TestRun.of("plan {}", NETWORK).clean())
        .containsSubsequence("The plausible plan delivers 600", "The safest plan", "Safety adds")
        .doesNotContain("Cautious");
    assertThat(TestRun.of("plan {} --all", NETWORK).clean())
        .contains("Cautious plan", "cannot be compared");
  }

  @Test
  void aNetworksPlansAndDriversNameTheirRoutesAndDepots() throws IOException {
    JsonNode plausible = TestRun.of("plan {} --format json", NETWORK).json().at("/plans/0");
    assertThat(plausible.at("/plan/0/to").asText()).isEqualTo("North warehouse");
    assertThat(plausible.at("/prices/depots/0")).hasToString("{\"u\":-19,\"v\":17}");
    assertThat(plausible.get("exposure"))
        .hasToString("{\"uncovered\":190,\"overdrawn\":20,\"overloaded\":0}");
    JsonNode drivers = TestRun.of("drivers {} --format json", NETWORK).json().get("drivers");
    assertThat(drivers.findParent("depot").get("kind").asText()).isEqualTo("depotCapacity");
    assertThat(drivers.findParent("route").has("source")).isFalse();
  }

  @Test
  void driversAreRankedInJson() throws IOException {
    JsonNode json = TestRun.of("drivers {} --format json", EXAMPLE_3).json();
    assertThat(json.get("format").asText()).isEqualTo("trapeze-drivers");
    assertThat(json.get("max").asDouble()).isEqualTo(765);
    JsonNode first = json.at("/drivers/0");
    assertThat(first.get("kind").asText()).isEqualTo("demand");
    assertThat(first.has("source")).isFalse();
    assertThat(first.get("destination").asInt()).isEqualTo(2);
    assertThat(first.get("max").asDouble()).isEqualTo(589);
    assertThat(first.get("proven").asBoolean()).isTrue();
  }
}
