package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.testing.Cases;

class SolveNetworksTest {
  private static final JsonNode CASES = Cases.json(Cases.FOLDER.resolve("network-cases.json"));
  private static final String WATER =
      "solve samples/bottled-water.json --engine network --levels 3 ";

  @TempDir private Path folder;

  static IntStream cases() {
    return IntStream.range(0, CASES.size());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theResultFileMatchesEveryCase(int index) throws IOException {
    JsonNode problem = CASES.get(index).get("problem");
    JsonNode expected = CASES.get(index).get("expected");
    JsonNode result =
        TestRun.of(
                "solve {} --engine network --levels 3 --format json --flows "
                    + (expected.findValue("exactFlows") == null ? "none" : "exact")
                    + " --balance "
                    + expected.get("balance").asText(),
                Files.writeString(folder.resolve("network.json"), problem.toString()))
            .json();
    SolveCommandTest.assertCovers(result.get("curves"), expected.get("curves"));
    JsonNode safe = result.at("/readOuts/membership/safeLevel/value");
    assertThat(safe.asDouble(-1)).isCloseTo(expected.path("safeLevel").asDouble(-1), within(1e-6));
    for (JsonNode plan : result.findValues("plan")) {
      for (JsonNode shipment : plan) {
        JsonNode route = problem.get("routes").get(shipment.get("route").asInt());
        assertThat(shipment.fieldNames())
            .toIterable()
            .containsExactly("route", "from", "to", "amount");
        assertThat(shipment.get("from")).isEqualTo(route.get("from"));
        assertThat(shipment.get("to")).isEqualTo(route.get("to"));
      }
    }
  }

  @Test
  void aWitnessHasItsCapacitiesAndPenaltiesAndWhatIsFull() throws IOException {
    JsonNode result = TestRun.of(WATER + "--format json --flows none --budget 25000").json();
    JsonNode worst = result.at("/curves/membership/0/objective/max");
    JsonNode witness = worst.get("witness");
    assertThat(witness.get("capacities")).hasSize(11);
    assertThat(witness.get("depotCapacities")).hasSize(2);
    assertThat(witness.get("penalties")).hasSize(4);
    assertThat(worst.get("penalty").asDouble()).isPositive();
    assertThat(witness.at("/full/routes")).isNotEmpty();
    for (JsonNode full : witness.at("/full/routes")) {
      assertThat(witness.get("plan"))
          .filteredOn(shipment -> shipment.get("route").equals(full.get("route")))
          .extracting(shipment -> shipment.get("amount"))
          .containsExactly(witness.get("capacities").get(full.get("route").asInt()));
    }
    assertThat(result.at("/readOuts/membership/jointNecessity/value").asDouble())
        .isCloseTo(4.0 / 9, within(1e-9));
    assertThat(result.at("/shortfall/membership/bottleneck/sources")).hasSize(2);
  }

  @Test
  void thePageSaysWhatIsFullAndWhatThePenaltiesAddUpTo() {
    assertThat(TestRun.of(WATER + "--flows none --witnesses").clean().replaceAll(" +", " "))
        .contains(
            "2 sources, 2 depots, 4 destinations, 11 routes",
            "Spring plant North warehouse 300 9 2700 full",
            "Full depot: North warehouse (340).",
            "and the penalties",
            "which makes 29\u00a0780.");
  }

  @Test
  void aRequestForOuterFlowsIsAnswered() {
    assertThat(TestRun.of(WATER + "--flows outer").clean())
        .contains("plain tables only. This network has exact flows", "Shipments, exact envelope");
    TestRun rows = TestRun.of(WATER + "--flows outer --format csv");
    assertThat(rows.err()).contains("plain tables only");
    assertThat(rows.out())
        .contains(",route,shortfall_min,", "exactFlow,,,Spring plant,North warehouse,");
    assertThat(TestRun.of(WATER).clean()).doesNotContain("uter");
  }

  @Test
  void onlyThePapersExamplesShowTheOuterEnvelopeUnasked() throws IOException {
    String simple = "solve samples/simple.json --engine network --levels 2";
    assertThat(TestRun.of(simple).clean()).contains("exact envelope").doesNotContain("outer");
    assertThat(TestRun.of(simple + " --flows outer").clean()).contains("outer envelope");
    assertThat(TestRun.of(simple + " --format json").json().findValues("outerFlows")).hasSize(2);
  }
}
