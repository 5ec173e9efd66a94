package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.files.Samples;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.BalanceRule;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve missing.json                    | missing.json: there is no such file
          solve samples                         | it is a folder
          solve                                 | FILE
          slove {}                              | unknown command "slove" (the commands are solve,
          a.json b.json                         | unexpected argument "b.json"
          solve {} --level 3                    | unknown option "--level" (--levels?)
          solve {} --levels 1                   | --levels: the number of levels must be from 2 to 1001
          solve {} --levels 1002                | from 2 to 1001
          solve {} --levels 2.5                 | not a whole number
          solve {} --levels 3 --alphas 0        | not both
          solve {} --alphas 0,2                 | '--alphas': "2" is not a level
          solve {} --alphas NaN                 | "NaN" is not a plain number
          solve {} --balance even               | not one of either, surplus, balanced
          solve {} --time-limit -1              | is negative
          solve {} --budget 1,200               | not a plain number
          solve {} --format xlsx                | needs a file
          solve {} -o result.doc                | must end in
          solve {} -o nowhere/result.csv        | there is no folder
          solve {} --sheet June                 | not a workbook
          simulate {} --samples 0               | --samples must be from 1
          simulate samples/flour-mills.json --samples 999999 | --samples must be from 1
          simulate {} --seed x                  | not a whole number
          convert {} problem.doc                | must end in
          convert samples/ratio.json ratio.csv  | denominators
          """)
  void badInputGivesOneLineAndStatus2(String line, String message) {
    TestRun run = TestRun.of(line, TestRun.problem("example-1"));
    assertThat(run.err()).hasLineCount(1).startsWith("trapeze: ").contains(message);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "json", "csv"})
  void aFailedOutputGivesOneLineAndStatus1(String format) throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] line = {"simulate", "samples/example-1.json", "--format", format};
    assertThat(Commands.run(new Terminal(closed, err, false), line)).isEqualTo(1);
    assertThat(err.toString("UTF-8"))
        .hasLineCount(1)
        .startsWith("trapeze: cannot write the output");
  }

  @Test
  void aPageSaysWhereACurveEndsAndWhatARatioLacks() {
    String line = "solve samples/forbidden-routes.json --balance balanced --flows none --levels 2";
    assertThat(TestRun.of(line).clean()).containsPattern("Height \\(highest α\\) +0.916666667\n");
    assertThat(TestRun.of("solve samples/ratio.json --levels 2 --at 0.5").clean())
        .contains("no envelopes of its shipments");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "compare", "simulate", "plan", "drivers"})
  void aStoredRuleHoldsUnlessAFlagOverridesIt(String command) {
    Path plain = TestRun.problem("always-short");
    Path stored = folder.resolve("stored.json");
    ProblemFiles.write(
        ProblemFiles.open(plain, TableOptions.NONE).problem(),
        new StoredOptions(BalanceRule.SURPLUS, 11),
        stored);
    String line = command + " {} --format csv";
    String either = TestRun.of(line, plain).out();
    assertThat(TestRun.of(line, stored).out())
        .isEqualTo(TestRun.of(line + " --balance surplus", plain).out())
        .isNotEqualTo(either);
    assertThat(TestRun.of(line + " --balance either", stored).out()).isEqualTo(either);
  }

  @ParameterizedTest
  @CsvSource({"'', 5", "--levels 3, 3", "--alphas 0.5, 1"})
  void storedLevelsHoldUnlessAFlagOverridesThem(String flag, int levels) throws IOException {
    Path stored = folder.resolve("stored.json");
    ProblemFiles.write(
        Samples.opening().problem(), new StoredOptions(BalanceRule.EITHER, 5), stored);
    assertThat(
            TestRun.of("solve {} --engine network --format json " + flag, stored)
                .json()
                .at("/curves/membership"))
        .hasSize(levels);
  }

  @Test
  void anOptionBeforeTheCommandCountsUnlessTheCommandRepeatsIt() {
    String line = "--objective profit solve samples/two-plants.csv --engine network --levels 2";
    assertThat(TestRun.of(line).out()).contains("Total profit");
    assertThat(TestRun.of(line + " --objective cost").out()).contains("Total cost");
    assertThat(TestRun.of("--help solve").clean()).contains("Usage: trapeze");
  }

  @Test
  void aResultNeverReplacesItsProblem() throws IOException {
    Path file = Files.copy(TestRun.problem("example-1"), folder.resolve("a.json"));
    assertThat(TestRun.of("solve {} -o {}", file, file).status()).isEqualTo(2);
    assertThat(TestRun.of("convert {} {}", file, file).status()).isEqualTo(2);
    assertThat(file).hasSameBinaryContentAs(TestRun.problem("example-1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "solve",
        "plan",
        "report",
        "drivers",
        "plot",
        "compare",
        "simulate",
        "convert"
      })
  void helpGivesAnExampleOfEachCommand(String command) {
    assertThat(TestRun.of(command + " --help").clean())
        .contains("Examples:", "  trapeze " + command);
  }

  @Test
  void withNoWindowTheSampleIsSolvedAndOneLineSaysWhy() {
    TestRun run =
        TestRun.of(
            (terminal, args) ->
                Commands.run(
                    new TrapezeCommand(
                        terminal, (file, sheet) -> Optional.of("the window needs a display")),
                    args),
            "");
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo(TestRun.of("solve samples/example-3.json").clean());
    assertThat(run.err().lines()).containsExactly("trapeze: the window needs a display");
  }

  @Test
  void aConvertedProblemSolvesToTheSameBytes() {
    Path book = folder.resolve("profit.xlsx");
    assertThat(TestRun.of("convert samples/profit.json {}", book).clean()).isEmpty();
    assertThat(TestRun.of("solve {} --engine network --sheet Problem", book).clean())
        .contains("Total profit")
        .isEqualTo(TestRun.of("solve samples/profit.json --engine network").clean());
  }

  @Test
  void compareGivesEachMethodsCornersOrItsReason() throws IOException {
    String line = "compare samples/example-1.json --engine network --levels 2 --format ";
    JsonNode methods = TestRun.of(line + "json").json().get("methods");
    assertThat(methods.findValuesAsText("id"))
        .containsExactly(
            "extension-principle",
            "liu-kao",
            "ebrahimnejad-verdegay",
            "mahmoodirad",
            "kumar-hussain",
            "expected-value",
            "fuzzy-modi");
    assertThat(methods.at("/1/objective")).hasToString("{\"membership\":[2100,2900,3500,5800]}");
    assertThat(methods.get(1).fieldNames()).toIterable().contains("proven", "height", "flows");
    assertThat(methods.get(4).fieldNames())
        .toIterable()
        .contains("reason")
        .doesNotContain("objective");
    assertThat(TestRun.of(line + "table").clean())
        .containsPattern("Liu and Kao +\\(2100, 2900, 3500, 5800\\)")
        .contains("(reconstruction)");
    assertThat(TestRun.of(line + "csv").clean())
        .contains("liu-kao,false,cost,,,,,membership,2100,2900,3500,5800,1,proven");
  }

  @Test
  void simulateIsSeededAndListsEverySample() throws IOException {
    String line = "simulate samples/example-3.json --samples 20 --seed {} --format {}";
    JsonNode samples = TestRun.of(line, 7, "json").json().get("samples");
    assertThat(samples).hasSize(20).isEqualTo(TestRun.of(line, 7, "json").json().get("samples"));
    assertThat(samples).isNotEqualTo(TestRun.of(line, 8, "json").json().get("samples"));
    assertThat(samples.get(0).fieldNames())
        .toIterable()
        .containsExactly("value", "membership", "nonMembership", "plan", "unmetDemand");
    assertThat(TestRun.of(line, 7, "csv").clean()).hasLineCount(21).contains("x_3_3,unmetDemand\n");
    assertThat(TestRun.of(line, 7, "table").clean())
        .contains("20 samples; seed 7", "Most unmet demand");
  }
}
