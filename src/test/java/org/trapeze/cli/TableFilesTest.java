package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.files.NetworkFilesTest;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** Runs the command line on tables as people lay them out. expected.json says what each gives. */
class TableFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/tables");

  @TempDir Path folder;

  static List<Named<JsonNode>> entries() throws IOException {
    List<Named<JsonNode>> entries = new ArrayList<>();
    for (Path listed : List.of(FOLDER, FOLDER.resolve("more"))) {
      for (JsonNode entry : new ObjectMapper().readTree(listed.resolve("expected.json").toFile())) {
        String name = entry.get("file").asText();
        ((ObjectNode) entry).put("file", FOLDER.relativize(listed.resolve(name)).toString());
        entries.add(Named.of(name + " " + entry.path("options"), entry));
      }
    }
    return entries;
  }

  @ParameterizedTest
  @MethodSource("entries")
  void eachTableGivesWhatItShould(JsonNode entry) throws IOException {
    StringBuilder line =
        new StringBuilder("solve {} --alphas 0,1 --flows none --engine network --format json");
    entry.path("options").forEach(word -> line.append(' ').append(word.asText()));
    TestRun run = TestRun.of(line.toString(), FOLDER.resolve(entry.get("file").asText()));
    String outcome = entry.get("outcome").asText();
    if (outcome.equals("refuses") || (outcome.endsWith("refuses") && run.status() != 0)) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err().lines()).hasSizeBetween(1, 5);
      return;
    }
    assertThat(run.status()).as(run.err()).isZero();
    if (outcome.startsWith("warns")
        || (outcome.contains("warns") && run.err().contains("is read as 0"))) {
      assertThat(run.err())
          .containsAnyOf(
              "is read as an interval", "hidden cells", "makes of a typed", "recalculate");
      return;
    }
    JsonNode readOuts = new ObjectMapper().readTree(run.out()).at("/readOuts/membership");
    for (String range : entry.has("support") ? List.of("support", "core") : List.of("core")) {
      JsonNode ends = entry.get(range);
      assertThat(readOuts.at("/" + range + "/min").asDouble())
          .isEqualTo((ends.isArray() ? ends.get(0) : ends).asDouble());
      assertThat(readOuts.at("/" + range + "/max").asDouble())
          .isEqualTo((ends.isArray() ? ends.get(1) : ends).asDouble());
    }
    String problem = converted(entry);
    entry.path("names").forEach(name -> assertThat(problem).contains('"' + name.asText() + '"'));
  }

  private String converted(JsonNode entry) throws IOException {
    StringBuilder line = new StringBuilder("convert {} {}");
    entry.path("options").forEach(word -> line.append(' ').append(word.asText()));
    Path json = folder.resolve("problem.json");
    TestRun.of(line.toString(), FOLDER.resolve(entry.get("file").asText()), json);
    return Files.readString(json);
  }

  @Test
  void theStandardLayoutIsSilentAndAnyOtherSaysInOneLineHowItWasRead() {
    Path json = folder.resolve("a.json");
    TestRun.of("convert {} {}", FOLDER.resolve("strict.xlsx"), json).clean();
    assertThat(
            TestRun.of("convert {} {}", FOLDER.resolve("solver-on-two-sheets.xlsx"), json)
                .err()
                .lines())
        .singleElement()
        .asString()
        .contains("costs in B2:D3", "supplies in Plan!E2:E3", "Plan!B2:D3 holds shipments");
  }

  @Test
  void aDoubtAboutEveryCellIsAskedOnce() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.tsv"), "\tA\tB\tSupply\nS\t-\t-\t1,200\nDemand\t1,100\t1,300");
    TestRun refused = TestRun.of("convert {} {}", file, folder.resolve("a.csv"));
    assertThat(refused.err()).hasLineCount(2).contains("--comma thousands", "--dash closed");
    TestRun.of("convert {} {} --comma thousands --dash zero", file, folder.resolve("a.csv"))
        .clean();
    assertThat(Files.readString(folder.resolve("a.csv"))).contains("S,0,0,1200");
  }

  @Test
  void aFileOfSuppliesIsNeverOverwritten() throws IOException {
    Path mills = Files.copy(FOLDER.resolve("mills.csv"), folder.resolve("mills.csv"));
    TestRun run =
        TestRun.of(
            "convert {} {} --supplies {} --demands towns.csv",
            FOLDER.resolve("routes.csv"),
            mills,
            mills);
    assertThat(run.err()).contains("one of the files being read");
    assertThat(mills).hasSameBinaryContentAs(FOLDER.resolve("mills.csv"));
  }

  @Test
  void storedOptionsAreCarriedOverOrSaidToBeLost() {
    Path stored = folder.resolve("stored.json");
    StoredOptions options = new StoredOptions(BalanceRule.SURPLUS, 21);
    ProblemFiles.write(
        ProblemFiles.open(TestRun.problem("example-1"), TableOptions.NONE).problem(),
        options,
        stored);
    TestRun.of("convert {} {} --objective profit", stored, folder.resolve("a.json")).clean();
    Imported copy = ProblemFiles.open(folder.resolve("a.json"), TableOptions.NONE);
    assertThat(copy.options()).isEqualTo(options);
    assertThat(copy.problem().objective()).isEqualTo(Objective.PROFIT);
    assertThat(TestRun.of("convert {} {}", stored, folder.resolve("a.csv")).err())
        .contains("no place for the balance rule \"surplus\" and the 21 levels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--objective ratio | is not one of cost, profit",
        "--comma zero | thousands, decimal, corners",
        "--encoding klingon | is not an encoding",
        "--costs here | is not a range",
        "--supplies gone.csv | nor a file that exists"
      })
  void aBadOptionIsRefusedWithItsCause(String option, String cause) {
    TestRun run = TestRun.of("solve {} " + option, FOLDER.resolve("signs.csv"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  private static JsonNode leastCost(Path file) throws IOException {
    TestRun run =
        TestRun.of("solve {} --alphas 1 --flows none --engine network --format json", file);
    return run.status() == 0
        ? new ObjectMapper().readTree(run.out()).at("/readOuts/membership/core/min")
        : MissingNode.getInstance();
  }

  @Test
  void dimacsHasTheLeastCostOfTheNetworkThatWasWritten() throws IOException {
    int feasible = 0;
    for (int seed = 0; seed < 25 * Integer.getInteger("trapeze.rounds", 1); seed++) {
      Problem problem =
          NetworkFilesTest.network(new Random(new SplittableRandom(seed).nextLong()), false, false);
      ProblemFiles.write(problem, folder.resolve("a.json"));
      ProblemFiles.write(problem, folder.resolve("a.min"));
      JsonNode cost = leastCost(folder.resolve("a.json"));
      if (cost.isNumber()) {
        feasible++;
        assertThat(leastCost(folder.resolve("a.min"))).as("seed %d", seed).isEqualTo(cost);
      }
    }
    assertThat(feasible).isGreaterThan(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--places ALL",
        "--supplies ALL --demands ALL",
        "--supplies plants.csv --demands shops.csv --capacities DEPOTS",
        "--supplies plants.csv --demands shops.csv --places DEPOTS"
      })
  void theCapacityOfADepotMayComeFromAnyOtherFile(String options) throws IOException {
    Path all =
        Files.writeString(
            folder.resolve("all.csv"),
            "Name,Supply,Demand,Capacity\nOrvik,40\nPelmar,45\nHale,,,50\nIvry\nTessel,,35\nUmbry,,28\nVarno,,22");
    Path depots = Files.writeString(folder.resolve("depots.csv"), "Depot,Capacity\nHale,50");
    Path json = folder.resolve("a.json");
    Path[] files =
        Stream.concat(
                Stream.of(FOLDER.resolve("more/routes-through-depot.csv"), json),
                Pattern.compile("ALL|DEPOTS")
                    .matcher(options)
                    .results()
                    .map(name -> name.group().equals("ALL") ? all : depots))
            .toArray(Path[]::new);
    TestRun run =
        TestRun.of("convert {} {} " + options.replaceAll("ALL|DEPOTS", "{}"), (Object[]) files);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("left out");
    assertThat(ProblemFiles.open(json, TableOptions.NONE).draft().column(Field.Kind.DEPOT_CAPACITY))
        .containsExactly("50", "");
  }
}
