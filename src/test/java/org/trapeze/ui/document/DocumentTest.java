package org.trapeze.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.files.Samples;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.ui.editor.EditorFixture;

class DocumentTest {
  @TempDir Path folder;
  private DocumentFixture fixture;
  private EditorFixture table;

  @BeforeEach
  void openEditor() {
    fixture = new DocumentFixture(folder);
    table = fixture.table;
  }

  private Path saveAs(String name) {
    Path file = folder.resolve(name);
    fixture.dialogs.willChoose(file);
    assertThat(fixture.saver.saveAs()).isTrue();
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.csv", "a.tsv", "a.xlsx"})
  void everyFormatIsSavedWithTheHalfTypedCellAndOpensAgain(String name) {
    table.type(1, 2, "13");
    Path file = saveAs(name);
    DocumentFixture other = new DocumentFixture(folder);
    other.opener.open(file);
    assertThat(other.table.grid()).isEqualTo(table.grid()).contains("|13|");
    assertThat(other.title()).isEqualTo(name + " – Trapeze");
    assertThat(other.settings.recentFiles()).containsExactly(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.csv", "a.tsv", "a.xlsx"})
  void everyFormatKeepsANetworkAndATableWithLimits(String name) {
    table.editor.typeInto(
        List.of(Field.penalty(1), new Field(Field.Kind.CAPACITY, 0, 1)), "[70, 80]");
    Problem limited = table.checked().problem().orElseThrow();
    Problem network =
        ProblemFiles.open(Path.of("samples/bottled-water.json"), TableOptions.NONE).problem();
    for (Problem problem : List.of(limited, network)) {
      table.editor.load(Draft.of(problem));
      DocumentFixture other = new DocumentFixture(folder);
      other.opener.open(saveAs(name));

      assertThat(other.table.checked().problem()).contains(problem);
    }
  }

  @Test
  void savingSaysThatTheCapacityOfAClosedRouteOfAListIsLeftOut() throws IOException {
    fixture.opener.open(
        Files.writeString(
            folder.resolve("a.json"),
            """
        {"format": "trapeze-problem", "version": 3,
         "sources": [{"name": "A", "supply": 5}, {"name": "B", "supply": 5}],
         "destinations": [{"name": "X", "demand": 4}],
         "routes": [{"from": "A", "to": "X", "cost": 2},
                    {"from": "B", "to": "X", "cost": null, "capacity": 3}]}
        """));
    fixture.dialogs.willAnswer(DocumentSaver.ANYWAY);
    assertThat(fixture.saver.save()).isTrue();
    assertThat(fixture.dialogs.messages())
        .last()
        .asString()
        .contains("the capacity from B to X is left out")
        .doesNotContain("keeps it all");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aProblemFileMayComeThroughAPipe() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    Path file = Path.of("samples/bottled-water.json");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer =
        new ProcessBuilder("sh", "-c", "cat \"$0\" > \"$1\"", file.toString(), pipe.toString())
            .start();
    fixture.opener.open(pipe);
    assertThat(writer.waitFor()).isZero();
    assertThat(table.checked().problem())
        .contains(ProblemFiles.open(file, TableOptions.NONE).problem());
  }

  @Test
  void anUnfinishedTableIsSavedAsTyped() {
    table.enter(1, 1, "(1, 2");
    table.enter(3, 1, "");
    DocumentFixture other = new DocumentFixture(folder);
    other.opener.open(saveAs("unfinished.json"));
    assertThat(other.table.grid()).isEqualTo(table.grid());
  }

  @ParameterizedTest
  @CsvSource({"North/South: May?,North South  May.json", "???,Untitled.json"})
  void theSuggestedFileNameIsTheProblemsWithoutWhatNoFileMayHave(String name, String suggested) {
    table.editor.change(table.checked().draft().withName(name));

    fixture.saver.saveAs();

    assertThat(fixture.dialogs.lastSuggestedName).isEqualTo(suggested);
  }

  @Test
  void theTitleHasAStarExactlyWhileSomethingIsUnsaved() {
    table.type(1, 1, "3");
    assertThat(fixture.title()).startsWith("*");
    table.undo();
    assertThat(fixture.title()).isEqualTo("Untitled – Trapeze");
  }

  @Test
  void unsavedWorkIsDroppedOnlyOnAClearAnswer() {
    table.enter(1, 1, "3");
    String edited = table.grid();
    fixture.opener.openBlank();
    fixture.dialogs.willAnswer(DocumentSaver.SAVE);
    fixture.opener.openBlank();
    assertThat(table.grid()).as("cancelled, and then the file chooser cancelled").isEqualTo(edited);
    fixture.dialogs.willAnswer(DocumentSaver.DISCARD);
    fixture.opener.openBlank();
    assertThat(table.grid()).startsWith("|D1|D2|D3|Supply/S1||||/");
  }

  @Test
  void aFailedSaveSaysWhyAndKeepsTheWork() {
    table.enter(1, 1, "3");
    fixture.dialogs.willAnswer(DocumentSaver.SAVE).willChoose(folder.resolve("gone/a.json"));
    assertThat(fixture.saver.mayDiscardChanges()).isFalse();
    assertThat(fixture.dialogs.messages()).last().asString().contains("there is no folder");
    assertThat(fixture.title()).startsWith("*");
  }

  @Test
  void aFailedSaveOffersAnotherFile() {
    table.enter(1, 1, "3");
    fixture.dialogs.willChoose(folder.resolve("gone/a.json")).willChoose(folder.resolve("b.json"));
    fixture.dialogs.willAnswer(DocumentSaver.ELSEWHERE);

    assertThat(fixture.saver.save()).isTrue();
    assertThat(fixture.title()).isEqualTo("b.json – Trapeze");
  }

  @Test
  void aBrokenFileLeavesTheOpenProblemUntouched() throws IOException {
    String before = table.grid();
    fixture.opener.open(Files.writeString(folder.resolve("broken.json"), "{\"sources\": ["));
    fixture.opener.open(folder.resolve("missing.csv"));
    assertThat(table.grid()).isEqualTo(before);
    assertThat(fixture.dialogs.errors()).hasSize(2).first().asString().contains("broken.json");
  }

  @Test
  void aTableOpensWithItsBadCellsAndIsNeverReplacedUnasked() throws IOException {
    String csv = ",B,Supply\nA,\"(3, 2, 1)\",5\nDemand,5,\n";
    Path file = Files.writeString(folder.resolve("theirs.csv"), csv);
    fixture.opener.open(file);
    assertThat(table.grid()).contains("/A|(3, 2, 1)|5/");
    assertThat(table.editor.checkedProperty().getValue().whatIsMissing())
        .isEqualTo("Mend the marked cell");
    table.enter(1, 1, "2");
    assertThat(fixture.saver.save()).isFalse();
    assertThat(file).hasContent(csv);
  }

  @Test
  void whatAFormatDropsIsSaidBeforeWriting() {
    fixture.opener.open(
        Problem.builder()
            .source(" A", FuzzyNumber.of(1))
            .destination("B", FuzzyNumber.of(1))
            .costRow(FuzzyNumber.of(1))
            .build());
    Path file = folder.resolve("named.csv");
    fixture.dialogs.willChoose(file);
    assertThat(fixture.saver.saveAs()).isFalse();
    assertThat(file).doesNotExist();
    assertThat(fixture.dialogs.messages())
        .singleElement()
        .asString()
        .contains("cannot hold", "name");
    fixture.dialogs.willAnswer(DocumentSaver.ANYWAY);
    saveAs("named.csv");
    assertThat(fixture.saver.save()).as("and is not asked again").isTrue();
  }

  @Test
  void aFileThatChangedOnDiskIsNotReplacedUnasked() throws IOException {
    Path file = saveAs("a.json");
    Files.setLastModifiedTime(Files.writeString(file, "theirs"), FileTime.fromMillis(0));
    assertThat(fixture.saver.save()).isFalse();
    assertThat(file).hasContent("theirs");
  }

  @Test
  void reopeningAFileShowsWhatWasJustSavedToIt() {
    Path file = saveAs("a.json");
    table.enter(1, 2, "77");
    fixture.dialogs.willAnswer(DocumentSaver.SAVE);
    fixture.opener.open(file);
    assertThat(table.grid()).contains("|77|");
  }

  @Test
  void undoReturnsFromAScenarioToTheProblemWithItsFileAndHistory() {
    table.enter(1, 2, "13");
    Path file = saveAs("mine.json");
    String mine = table.grid();
    List<String> replacements = new ArrayList<>();
    fixture.document.onReplaced(() -> replacements.add(table.grid()));

    fixture.opener.open(Samples.opening().problem());
    assertThat(fixture.saver.save()).as("the scenario has no file").isFalse();
    table.undo();

    assertThat(replacements).hasSize(2).endsWith(mine);
    assertThat(fixture.title()).isEqualTo("mine.json – Trapeze");
    table.undo();
    assertThat(fixture.saver.save()).isTrue();
    assertThat(file).content().doesNotContain("13");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new",
        "sample",
        "file",
        "|X|Supply/A|1|5/Demand|5|",
        "1|2|5/3|4|6/4|7|",
        "1|5/5|",
        "1|2|3|5/3|4|5|6/1|1|1|1/4|7|1"
      })
  void everyReplacementAsksLeavesTheFileAndCanBeUndone(String way) throws IOException {
    Path other = saveAs("other.json");
    table.editor.change(table.checked().draft().withName("Mine"));
    Path file = saveAs("mine.json");
    String saved = Files.readString(file);
    table.enter(1, 2, "77");
    String edited = table.grid();
    Runnable replace =
        () -> {
          switch (way) {
            case "new" -> fixture.opener.openBlank();
            case "sample" -> fixture.opener.open(Samples.simple().problem());
            case "file" -> fixture.opener.open(other);
            default -> table.paste(1, 1, way);
          }
        };

    replace.run();
    assertThat(fixture.dialogs.messages()).singleElement().asString().contains("Save the changes");
    assertThat(table.grid()).as("cancelled").isEqualTo(edited);

    fixture.dialogs.willAnswer(DocumentSaver.DISCARD);
    replace.run();
    assertThat(table.grid()).isNotEqualTo(edited);
    assertThat(table.checked().draft().name()).isNotEqualTo("Mine");
    fixture.saver.save();
    assertThat(file).hasContent(saved);

    table.undo();
    assertThat(table.grid()).isEqualTo(edited);
    assertThat(fixture.title()).isEqualTo("*mine.json – Trapeze");
  }

  @Test
  void numbersThatOverwriteTheWholeTableAreAnotherProblemForTheSamePlaces() {
    saveAs("mine.json");
    table.select(1, 1, 3, 3);
    table.paste("1|2|5/3|4|6/4|7|11");

    assertThat(table.grid()).isEqualTo("|Graz|Pécs|Supply/Niš|1|2|5/Arad|3|4|6/Demand|4|7|");
    assertThat(fixture.title()).isEqualTo("*Untitled – Trapeze");
  }

  @Test
  void theBudgetIsSavedAsTypedAndItsKeystrokesAreUndoneTogether() {
    table.editor.typeBudget("1");
    table.editor.typeBudget("1,200,000");
    assertThat(fixture.title()).startsWith("*");
    DocumentFixture other = new DocumentFixture(folder);
    other.opener.open(saveAs("a.json"));

    assertThat(other.table.editor.budgetProperty().getValue()).isEqualTo("1,200,000");
    table.undo();
    assertThat(table.editor.budgetProperty().getValue()).isEmpty();
  }

  @Test
  void aProblemWhoseFileWasGivenToAnotherComesBackUnsaved() {
    saveAs("mine.json");
    table.paste(1, 1, "|X|Supply/A|1|5/Demand|5|");
    saveAs("mine.json");
    table.undo();
    assertThat(fixture.title()).isEqualTo("*Untitled – Trapeze");
  }

  @Test
  void theBalanceRuleAndLevelsAreSavedWithTheProblemAndDoNotLeakIntoTheNext() {
    StoredOptions options = new StoredOptions(BalanceRule.BALANCED, 21);
    table.editor.change(table.checked().draft().withOptions(options));
    assertThat(fixture.title()).startsWith("*");
    Path file = saveAs("a.json");

    fixture.opener.open(Samples.simple().problem());
    assertThat(table.checked().draft().options()).isEqualTo(StoredOptions.DEFAULT);
    fixture.opener.open(file);
    assertThat(table.checked().draft().options()).isEqualTo(options);

    fixture.dialogs.willChoose(folder.resolve("a.xlsx"));
    assertThat(fixture.saver.saveAs()).isFalse();
    assertThat(fixture.dialogs.messages())
        .singleElement()
        .asString()
        .contains("balanced", "21 levels");
  }

  @Test
  void whatIsTypedIntoThePreviewOfAFileIsKeptWhenTheFileOpens() {
    Path file = saveAs("a.json");
    DocumentFixture starting = new DocumentFixture(folder);
    starting.document.load(DocumentOpener.preview(file, TableOptions.NONE), Optional.empty(), true);
    starting.table.enter(1, 2, "77");
    starting.opener.openAtStart(file, TableOptions.NONE);
    assertThat(starting.table.grid()).contains("|77|");
    assertThat(starting.title()).isEqualTo("*a.json – Trapeze");
    assertThat(starting.dialogs.messages()).isEmpty();
  }
}
