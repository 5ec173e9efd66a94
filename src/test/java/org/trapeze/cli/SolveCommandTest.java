package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.testing.Cases;

class SolveCommandTest {
  private static final String EXAMPLE = "solve samples/example-1.json --engine network ";

  /** Asserts that the output has every key of the expected file, with the same value. */
  static void assertCovers(JsonNode found, JsonNode expected) {
    if (expected.isNumber()) {
      double slack = 2e-6 * Math.max(1, Math.abs(expected.asDouble()));
      assertThat(found.isNumber()).isTrue();
      assertThat(found.asDouble()).isCloseTo(expected.asDouble(), within(slack));
    } else if (expected.isObject()) {
      expected.properties().forEach(key -> assertCovers(found.path(key.getKey()), key.getValue()));
    } else if (expected.isArray()) {
      assertThat(found).hasSameSizeAs(expected);
      IntStream.range(0, expected.size()).forEach(k -> assertCovers(found.get(k), expected.get(k)));
    } else {
      assertThat(found).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("org.trapeze.testing.Cases#names")
  void theResultFileMatchesEveryCase(String name) throws IOException {
    for (JsonNode expected : Cases.expected(name)) {
      String alphas = String.join(",", expected.at("/curves/membership").findValuesAsText("alpha"));
      TestRun run =
          TestRun.of(
              "solve {} --format json --engine network --flows both --balance {} --alphas {}",
              TestRun.problem(name),
              expected.get("balance").asText(),
              alphas);
      assertCovers(run.json(), expected);
    }
  }

  @Test
  void anEndCarriesItsWitnessAndAnInfeasibleLevelNothing() throws IOException {
    JsonNode result = TestRun.of(EXAMPLE + "--format json").json();
    assertThat(result.get("format").asText()).isEqualTo("trapeze-result");
    assertThat(result.get("engine").asText()).isEqualTo("network");
    assertThat(result.get("curves").fieldNames()).toIterable().containsExactly("membership");
    assertThat(result.at("/curves/membership/0/objective/min/witness").fieldNames())
        .toIterable()
        .containsExactly("supplies", "demands", "plan");
    JsonNode lacking =
        TestRun.of("solve {} --format json --balance surplus", TestRun.problem("always-short"))
            .json();
    assertThat(lacking.at("/curves/membership/10"))
        .hasToString("{\"alpha\":1,\"feasible\":false,\"shortfall\":{\"min\":13,\"max\":15}}");
    assertThat(lacking.at("/infeasible/0/cause").asText()).contains("supply");
  }

  @Test
  void witnessesAddTheScenarioBehindEachExactFlow() throws IOException {
    JsonNode flows =
        TestRun.of(EXAMPLE + "--witnesses --format json")
            .json()
            .at("/curves/membership/10/exactFlows");
    assertThat(flows.at("/maxWitness/0/0/plan/0/amount").asDouble()).isEqualTo(50);
    assertThat(flows.at("/maxWitness/0/0/costs")).hasSize(2);
    assertThat(TestRun.of(EXAMPLE + "--witnesses").clean())
        .contains("Worst case at α = 0 of µ: 5800");
  }

  @Test
  void theTableShowsTheLevelsTheEngineAndTheReadOuts() {
    assertThat(TestRun.of(EXAMPLE + "--budget 2900").clean().replaceAll(" +", " "))
        .contains(
            "engine: network",
            "Best case Worst case Shortfall\n 0 1500 5800 0 to 90\n",
            "Core (α = 1) 2900 to 3500",
            "Possibility of at most 2900 1\n",
            "S1 D1 0 to 100 30 to 80");
  }

  @Test
  void thePageLeadsWithTheAnswerItsShortageAndThePlausiblePlan() {
    String page = TestRun.of("solve samples/example-3.json --engine network --levels 2").clean();
    assertThat(page.lines().skip(3).findFirst())
        .hasValue("The most plausible cost is 306, and it can run from 32 to 765.");
    assertThat(page)
        .containsSubsequence(
            "Demand can go short by up to 35.",
            "at no charge",
            "The plausible plan",
            "Ship",
            "Total cost, membership");
  }

  @Test
  void unmetDemandStandsBesideItsCostInEveryFormatAndASurplusIsNoWarning() throws IOException {
    String line = EXAMPLE + "--levels 2 --flows none ";
    assertThat(
            TestRun.of(line + "--format json")
                .json()
                .at("/curves/membership/0/objective")
                .findValuesAsText("unmetDemand"))
        .containsExactly("20", "0");
    assertThat(TestRun.of(line + "--format csv").clean())
        .contains(
            "note,min_unmet_demand,max_unmet_demand,shortfall_min,shortfall_max,safe_level\n",
            "1500,5800,proven,,20,0,0,90,0.9\n");
    assertThat(TestRun.of(line + "--format latex").clean()).contains("0 & 1500 & 5800 & 0 to 90");
    assertThat(TestRun.of(line + "--balance surplus").clean())
        .contains("Unused supply")
        .doesNotContain("Warning", "Unmet");
    assertThat(TestRun.of(line + "--balance surplus --format csv").clean())
        .contains("status,note,shortfall_min,");
  }

  @Test
  void thePageAndTheFileSayWhichEnginesRanAndWhetherTheyAgreed() throws IOException {
    String line = "solve samples/example-1.json --levels 2";
    assertThat(TestRun.of(line).clean())
        .contains("engines: network and MILP agree; flows: network");
    assertThat(TestRun.of(line + " --format json").json().get("engines"))
        .hasToString(
            "{\"ran\":[\"network\",\"milp\"],\"agreement\":\"agreed\",\"confirmed\":"
                + "[\"bestCases\",\"worstScenarios\",\"worstCases\",\"outerFlows\"],\"flows\":\"network\"}");
  }

  @Test
  void aChosenLevelSaysWhichRoutesAreUsed() throws IOException {
    JsonNode result = TestRun.of(EXAMPLE + "--at 0 --alphas 1 --format json").json();
    assertThat(result.at("/curves/membership")).hasSize(1);
    assertThat(result.at("/at/membership/routeUse/0/0").asText()).isEqualTo("always");
    assertThat(result.at("/at/membership/routeUse/1/0").asText()).isEqualTo("never");
    assertThat(TestRun.of(EXAMPLE + "--at 0 --flows both").clean())
        .containsPattern("S2 +D1 +0 +never ");
  }

  @Test
  void aCrispProblemShowsItsPlan(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), ",A,B,Supply\nS,2,3,10\nDemand,4,5");
    assertThat(TestRun.of("solve {}", file).clean().replaceAll(" +", " "))
        .contains("Total cost 23", "S B 5 3 15", "Unused supply: 1 at S.")
        .doesNotContain("α");
  }

  @Test
  void theExtensionDecidesTheFormatAndTheSameInputGivesTheSameBytes(@TempDir Path folder) {
    for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.XLSX))) {
      Path file = folder.resolve("result." + format.extension());
      assertThat(TestRun.of(EXAMPLE + "-o {}", file).clean()).isEmpty();
      assertThat(file)
          .usingCharset("UTF-8")
          .hasContent(TestRun.of(EXAMPLE + "--format {}", format).clean());
    }
  }
}
