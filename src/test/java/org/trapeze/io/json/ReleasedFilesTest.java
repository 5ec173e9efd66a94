package org.trapeze.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.files.Samples;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;

/** The releases wrote these files, so they must always open, whole and without a warning. */
class ReleasedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/released");

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "tsv", "xlsx"})
  void everyFormatGivesTheSameProblem(String extension) {
    assertThat(open("two-plants." + extension))
        .isEqualTo(Cases.problem(FOLDER.resolve("two-plants.json")));
  }

  @Test
  void aRatioKeepsItsDenominatorsAndFixedTerms() {
    assertThat(open("ratio.json")).isEqualTo(Cases.problem(FOLDER.resolve("ratio.json")));
  }

  @Test
  void aWorkbookKeepsIntuitionisticNumbers() {
    assertThat(open("example-3.xlsx")).isEqualTo(Cases.problem(Path.of("samples/example-3.json")));
  }

  @Test
  void aTableKeepsItsTitleAndThatItIsAProfit() {
    assertThat(open("profit.csv")).isEqualTo(orchards(FuzzyNumber.of(9, 12, 14)));
  }

  @Test
  void theRecoveryCopyKeepsItsCellsAndItsFile() {
    DraftStore.Stored stored = DraftStore.read(FOLDER.resolve("recovery-copy.json"));
    assertThat(stored.file()).contains(Path.of("plans/myprofit.json"));
    assertThat(stored.draft()).isEqualTo(Draft.of(orchards(FuzzyNumber.of(13))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void everyShapeComesBackFromEveryFormat(String extension) {

    assertThat(open("second/shapes." + extension))
        .isEqualTo(
            Samples.all().stream()
                .filter(sample -> sample.file().equals("shapes.json"))
                .findFirst()
                .orElseThrow()
                .problem());
  }

  @ParameterizedTest
  @ValueSource(strings = {"options.json", "priced-shortage.json", "shapes.json"})
  void aProblemOfTheSecondReleaseIsWrittenBackByteForByte(String name) throws IOException {
    Path file = FOLDER.resolve("second").resolve(name);
    Imported imported = ProblemFiles.open(file, TableOptions.NONE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProblemJsonWriter.write(imported.problem(), imported.options(), out);

    assertThat(file).hasBinaryContent(out.toByteArray());
  }

  @Test
  void theSecondRecoveryCopyKeepsItsOptionsAndItsCellsAsTyped() {
    DraftStore.Stored stored = DraftStore.read(FOLDER.resolve("second/recovery-copy.json"));

    assertThat(stored.file()).contains(Path.of("paper.json"));
    assertThat(stored.draft().options()).isEqualTo(new StoredOptions(BalanceRule.SURPLUS, 6));
    assertThat(stored.draft().costs().get(0))
        .containsExactly("(2,4,5;0.8)", "hex(2,3,4,5,6,7)", "(4, 6, 8; 3, 6, 9)");
    assertThat(stored.draft().supplies()).endsWith("(8, 10, 12; 6, 10, 13)");
    assertThat(stored.draft().read().problem()).isPresent();
  }

  private static Problem open(String name) {
    Imported imported = ProblemFiles.open(FOLDER.resolve(name), TableOptions.NONE);
    assertThat(imported.warnings()).isEqualTo(List.of());
    return imported.problem();
  }

  private static Problem orchards(FuzzyNumber firstProfit) {
    return Problem.builder()
        .name("Two orchards selling to three markets (invented data)")
        .objective(Objective.PROFIT)
        .source("Hill orchard", FuzzyNumber.of(50, 70, 80))
        .source("Valley orchard", FuzzyNumber.of(40, 55, 60, 75))
        .destination("Town market", FuzzyNumber.of(30, 40, 55))
        .destination("Juice press", FuzzyNumber.of(45, 60))
        .destination("Export", FuzzyNumber.of(10, 25, 40))
        .costRow(firstProfit, FuzzyNumber.of(4, 5, 6), FuzzyNumber.of(6, 15, 20))
        .costRow(FuzzyNumber.of(8, 10, 13), FuzzyNumber.of(5, 7, 8), FuzzyNumber.of(-2, 11, 18))
        .build();
  }
}
