package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulasOptionTest {
  private static final String EXAMPLE = "solve samples/example-3.json --engine network --levels 3 ";

  private static double valueAt(JsonNode pieces, double alpha) {
    JsonNode c =
        pieces
            .valueStream()
            .filter(piece -> alpha <= piece.get("to").asDouble())
            .findFirst()
            .orElseThrow()
            .get("coefficients");
    return c.get(0).asDouble() + alpha * (c.get(1).asDouble() + alpha * c.get(2).asDouble());
  }

  @Test
  void thePiecesInTheFileGiveWhatADirectSolveFinds() throws IOException {
    JsonNode formulas =
        TestRun.of(EXAMPLE + "--formulas --flows none --format json").json().get("formulas");
    JsonNode direct =
        TestRun.of(
                "solve samples/example-3.json --engine network --alphas 0.02,0.37,0.81 --format json")
            .json();
    for (String curve : List.of("membership", "nonMembership")) {
      assertThat(formulas.get(curve).fieldNames())
          .toIterable()
          .containsExactly("height", "min", "max");
      for (JsonNode level : direct.at("/curves/" + curve)) {
        for (String side : List.of("min", "max")) {
          assertThat(valueAt(formulas.get(curve).get(side), level.get("alpha").asDouble()))
              .isCloseTo(level.at("/objective/" + side + "/value").asDouble(), within(1e-7));
        }
      }
    }
    assertThat(formulas.at("/membership/min/0").fieldNames())
        .toIterable()
        .containsExactly("from", "to", "coefficients", "proven");
  }

  @Test
  void exactFlowsComeWithTheirJumpsAndTheirDegrees() throws IOException {
    JsonNode curve =
        TestRun.of(EXAMPLE + "--formulas --flows both --format json")
            .json()
            .at("/formulas/membership");
    assertThat(curve.fieldNames())
        .toIterable()
        .containsExactly("height", "min", "max", "outerFlows", "exactFlows", "usedUpTo");
    assertThat(curve.at("/usedUpTo/0/1").asDouble()).isCloseTo(21.0 / 34, within(1e-6));
    assertThat(
            curve
                .at("/exactFlows/0/0/max")
                .valueStream()
                .filter(point -> point.get(0).asDouble() == 0.625))
        .hasSize(2);
    JsonNode other =
        TestRun.of(
                "solve samples/example-1.json --engine network --formulas --flows exact --format json")
            .json();
    assertThat(other.at("/formulas/membership/usedUpTo/1/0").isNull()).isTrue();
  }

  @Test
  void everyFormatHasTheFormulas() {
    String line = EXAMPLE + "--formulas --flows exact --format ";
    assertThat(TestRun.of(line + "table").clean())
        .contains("α²", "proven throughout")
        .containsPattern("S1 +D2 +sometimes +21/34");
    assertThat(TestRun.of(line + "latex").clean())
        .contains("z^{\\nu}_{\\max}(\\alpha) = \\begin{cases}");
    assertThat(TestRun.of(line + "csv").clean())
        .contains(
            ",alpha_to,c0,c1,c2,shortfall_min,shortfall_max,safe_level\n",
            "membership,0,minFormula,",
            "membership,0.625,usedUpTo,1,1,S1,D1,",
            ",exactFlowLine,");
  }

  @Test
  void aWorkbookGetsSheetsForTheFormulasAndTheLines(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.xlsx");
    TestRun.of(EXAMPLE + "--formulas -o {}", file).clean();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(
              book.findSheet("Formulas").orElseThrow().read().get(1).stream()
                  .limit(7)
                  .map(cell -> cell.getText()))
          .containsExactly(
              "membership", "minFormula", "0", String.valueOf(1.0 / 13), "32", "73", "28");
      assertThat(book.findSheet("Lines").orElseThrow().read().get(1).getCellText(2))
          .isEqualTo("outerFlowLine");
    }
  }

  @Test
  void aSmallProblemsReadOutsAreExactWithoutBeingAsked() throws IOException {
    JsonNode result = TestRun.of(EXAMPLE + "--budget 35 --format json").json();
    assertThat(result.has("formulas")).isFalse();
    assertThat(result.findValues("interpolated")).isEmpty();
    assertThat(result.at("/readOuts/membership/expectedValue/value").asDouble())
        .isCloseTo(324.3102, within(1e-4));
    assertThat(result.at("/readOuts/membership/possibility/value").asDouble())
        .isCloseTo(0.04047, within(1e-5));
  }

  @Test
  void aLargerProblemsReadOutsSayThatTheyAreInterpolatedUnlessItIsTraced(@TempDir Path folder)
      throws IOException {
    String places =
        IntStream.rangeClosed(1, 101).mapToObj(k -> ",D" + k).collect(Collectors.joining());
    String table =
        places
            + ",Supply\nS"
            + ",\"(1, 2, 4)\"".repeat(101)
            + ",999\nDemand"
            + ",\"(1, 2, 4)\"".repeat(101);
    Path file = Files.writeString(folder.resolve("wide.csv"), table);
    String line = "solve {} --engine network --levels 2 --flows none --budget 300 --format ";
    assertThat(
            TestRun.of(line + "json", file)
                .json()
                .at("/readOuts/membership/expectedValue/interpolated")
                .asBoolean())
        .isTrue();
    assertThat(TestRun.of(line + "table", file).clean()).containsPattern("Expected value +≈ ");
    assertThat(TestRun.of(line + "latex", file).clean()).contains("Expected value & $\\approx$");
    assertThat(TestRun.of(line + "csv", file).clean())
        .contains(",note,interpolated,", "Expected value,true,");
    JsonNode traced =
        TestRun.of(line + "json --formulas", file).json().at("/readOuts/membership/expectedValue");
    assertThat(traced.has("interpolated")).isFalse();
    assertThat(traced.get("value").asDouble())
        .isCloseTo(101 * (7.0 / 3 + 28.0 / 3) / 2, within(1e-7));
  }

  @Test
  void aRatioGetsALineAndNoFormula() throws IOException {
    String line = "solve samples/ratio.json --levels 2 --formulas --format ";
    JsonNode curve = TestRun.of(line + "json").json().at("/formulas/membership");
    assertThat(curve.get("min")).isEmpty();
    assertThat(curve.at("/minLine/points").size()).isGreaterThan(2);
    assertThat(TestRun.of(line + "table").clean()).contains("A ratio has no such formula");
  }

  @Test
  void aRouteWhoseAmountFallsToZeroIsUsedOnlyBelowThatLevel(@TempDir Path folder)
      throws IOException {
    Path problem =
        Files.writeString(
            folder.resolve("reserve.json"),
            """
    {"format": "trapeze-problem", "version": 1,
     "sources": [{"name": "Near", "supply": [8, 10, 12]}, {"name": "Far", "supply": 100}],
     "destinations": [{"name": "Shop", "demand": 10}], "costs": [[1], [5]]}
    """);
    assertThat(
            TestRun.of("solve {} --formulas --engine network", problem)
                .clean()
                .replaceAll(" +", " "))
        .contains("Near Shop always 1 8 to 10", "Far Shop sometimes < 1 0 to 2", "falls to 0");
    Path figure = folder.resolve("route.svg");
    TestRun.of("plot {} --figure route:2,1 --flows exact --engine network -o {}", problem, figure)
        .clean();
    assertThat(Files.readString(figure)).contains("use this route only below α = 1");
  }
}
