package org.trapeze.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.RandomShapes;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;

class VersionTwoTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final Problem PLAIN = Cases.problem(RELEASED.resolve("two-plants.json"));
  private static final StoredOptions OPTIONS = new StoredOptions(BalanceRule.BALANCED, 21);

  @TempDir Path folder;

  private static String written(Problem problem, StoredOptions options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProblemJsonWriter.write(problem, options, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Draft read(String json) throws IOException {
    return ProblemJsonReader.read(() -> new StringReader(json)).draft();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "tsv", "xlsx"})
  void everyShapeSurvivesARoundTrip(String extension) {
    Problem problem = RandomShapes.problem(new Random(4), 12, 12);
    Path file = folder.resolve("shapes." + extension);
    ProblemFiles.write(problem, file);
    assertThat(ProblemFiles.open(file, TableOptions.NONE).problem()).isEqualTo(problem);
  }

  @Test
  void aProblemThatNeedsNothingNewIsWrittenAsTheFirstReleaseWroteIt() throws IOException {
    assertThat(written(PLAIN, StoredOptions.DEFAULT))
        .isEqualTo(Files.readString(RELEASED.resolve("two-plants.json")));
  }

  @Test
  void aNewShapeMakesItVersionTwo() throws IOException {
    Problem shapes = RandomShapes.problem(new Random(5), 2, 2);
    assertThat(written(shapes, StoredOptions.DEFAULT))
        .contains("\"version\": 2")
        .doesNotContain("options");
    ByteArrayOutputStream typed = new ByteArrayOutputStream();
    ProblemJsonWriter.write(Draft.of(shapes), typed);
    assertThat(typed.toString(StandardCharsets.UTF_8)).contains("\"version\": 2");
  }

  @Test
  void optionsMakeItVersionTwoAndComeBack() throws IOException {
    String json = written(PLAIN, OPTIONS);
    assertThat(json).contains("\"version\": 2", "\"balance\": \"balanced\"", "\"levels\": 21");
    assertThat(read(json).options()).isEqualTo(OPTIONS);
  }

  @Test
  void anOptionThatIsLeftOutIsTheDefault() throws IOException {
    String json = written(PLAIN, OPTIONS).replace("\"balance\": \"balanced\",", "");
    assertThat(read(json).options()).isEqualTo(new StoredOptions(BalanceRule.EITHER, 21));
    assertThat(read(Files.readString(RELEASED.resolve("ratio.json"))).options())
        .isEqualTo(new StoredOptions(BalanceRule.EITHER, 11));
  }

  @Test
  void anUnfinishedTableKeepsItsOptions() throws IOException {
    Draft draft = Draft.of(PLAIN).withOptions(OPTIONS).withTexts(field -> "(1,");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProblemJsonWriter.write(draft, out);
    assertThat(read(out.toString(StandardCharsets.UTF_8))).isEqualTo(draft);
  }

  @Test
  void aRecoveryCopyOfVersionOneStaysSoUntilItHasOptions() throws IOException {
    Path released = RELEASED.resolve("recovery-copy.json");
    Path copy = folder.resolve("copy.json");
    DraftStore.Stored old = DraftStore.read(released);
    assertThat(old.draft().options()).isEqualTo(StoredOptions.DEFAULT);
    DraftStore.write(copy, new DraftStore.Stored(old.draft(), Optional.empty()));
    assertThat(Files.readAllLines(copy))
        .isEqualTo(
            Files.readAllLines(released).stream().filter(s -> !s.contains("plans/")).toList());

    DraftStore.Stored changed = new DraftStore.Stored(old.draft().withOptions(OPTIONS), old.file());
    DraftStore.write(copy, changed);
    assertThat(Files.readString(copy)).contains("\"version\": 2");
    assertThat(DraftStore.read(copy)).isEqualTo(changed);
  }

  @Test
  void aStringThatCouldBeLakhsStaysTheTriangleThatItWasWithAWarning() throws IOException {
    String json = written(PLAIN, StoredOptions.DEFAULT).replace("[70, 90, 100]", "\"5,50,100\"");
    Imported imported = ProblemJsonReader.read(() -> new StringReader(json));
    assertThat(imported.draft().text(Field.supply(0))).isEqualTo("(5, 50, 100)");
    assertThat(imported.warnings()).singleElement().asString().contains("--comma thousands");
    NotationChoices thousands = NotationChoices.NONE.with(NotationAnswer.THOUSANDS);
    assertThat(imported.reread(Optional.empty(), thousands).draft().text(Field.supply(0)))
        .isEqualTo("550100");
  }

  @Test
  void anOldRecoveryCopyKeepsSuchATriangleAndANewOneKeepsItsDoubt() throws IOException {
    String old = Files.readString(RELEASED.resolve("recovery-copy.json"));
    Path copy = Files.writeString(folder.resolve("copy"), old.replace("(50, 70, 80)", "5,50,100"));
    assertThat(DraftStore.read(copy).draft().text(Field.supply(0))).isEqualTo("(5, 50, 100)");

    var typed = new DraftStore.Stored(Draft.of(PLAIN).withTexts(f -> "5,50,100"), Optional.empty());
    DraftStore.write(copy, typed);
    assertThat(DraftStore.read(copy)).isEqualTo(typed);
  }
}
