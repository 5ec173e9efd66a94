package org.trapeze.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.Question;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.problem.Objective;
import org.trapeze.ui.document.DocumentFixture;
import org.trapeze.ui.editor.EditorFixture;

class TableImportTest {
  private static final String UNLABELLED = "|X|Y||/A|1|2|9|10/B|3|4|9|20/|7|7||/|11|19||";
  private static final String RESULT = "|X|Y|Supply/A|1|2|10/B|3|4|20/Demand|11|19|";

  @TempDir Path folder;
  private DocumentFixture document;
  private EditorFixture fixture;

  @BeforeEach
  void openEditor() {
    document = new DocumentFixture(folder);
    fixture = document.table;
  }

  private void inTheView(Consumer<ImportViewModel> actions) {
    fixture.importView =
        model -> {
          actions.accept(model);
          return true;
        };
  }

  private Path file(String name, String compact) throws IOException {
    return Files.writeString(folder.resolve(name), EditorFixture.tabs(compact));
  }

  private static void answer(ImportViewModel model, NotationAnswer answer) {
    model.answer(options -> options.withCells(options.cells().with(answer)));
  }

  private static ImportOutcome outcome(ImportViewModel model) {
    return model.outcomeProperty().getValue();
  }

  @Test
  void theStandardLayoutOpensInSilence() throws IOException {
    document.opener.open(file("plain.tsv", RESULT));
    assertThat(fixture.grid()).isEqualTo(RESULT);
    assertThat(fixture.tables.note.getValue()).isEmpty();
  }

  @Test
  void anInferredLayoutGetsOneLineFromWhichItCanBeReadAnew() throws IOException {
    document.opener.open(file("first.tsv", "|Supply|X|Y/Demand||11|19/A|10|1|2/B|20|3|4"));
    assertThat(fixture.grid()).isEqualTo(RESULT);
    TableImport.Note note = fixture.tables.note.getValue().orElseThrow();
    assertThat(note.text()).contains("C3:D4").hasLineCount(1);

    inTheView(
        model -> model.answer(options -> options.withObjective(Optional.of(Objective.PROFIT))));
    note.change().run();
    assertThat(fixture.grid()).isEqualTo("Profit" + RESULT);
  }

  @Test
  void anyClipboardCanBePointedAtAndABadRangeSaysWhy() {
    fixture.write(EditorFixture.tabs(UNLABELLED));
    inTheView(
        model -> {
          model.pointAt(CellRange.parse("B2:C3").orElseThrow());
          model.type(ProblemPart.DEMANDS, "b5:c5");
          model.type(ProblemPart.SUPPLIES, "nonsense");
          assertThat(outcome(model).state()).isEqualTo(ImportOutcome.State.REFUSED);
          assertThat(outcome(model).message())
              .contains("supplies", "nonsense")
              .doesNotContain("--");
          model.activate(ProblemPart.SUPPLIES);
          model.pointAt(CellRange.parse("E2:E3").orElseThrow());
        });
    fixture.importTable();
    assertThat(fixture.grid()).isEqualTo(RESULT);
  }

  @Test
  void aDragInsideARangeCorrectsThatRangeAndTheOthersStayWhereTheyAreShown() {
    fixture.write(EditorFixture.tabs(RESULT));
    inTheView(
        model -> {
          model.pointAt(CellRange.parse("B2:B3").orElseThrow());
          assertThat(outcome(model).message()).doesNotContain("not pointed at");
          model.startDragAt(3, 1);
          model.pointAt(CellRange.parse("B4").orElseThrow());
        });
    fixture.importTable();
    assertThat(fixture.grid()).isEqualTo("|X|Supply/A|1|10/B|3|20/Demand|11|");
  }

  @Test
  void aDoubtfulPasteChangesNothingUntilEachQuestionIsAnsweredOnce() {
    String doubtful = "|X|Y|Supply/A|-|2|1,200/B|3|-|2,500/Demand|1,100|19|";
    inTheView(
        model -> assertThat(model.openQuestions()).containsOnly(Question.COMMA, Question.DASH));
    fixture.paste(1, 1, doubtful);
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);

    inTheView(
        model -> {
          answer(model, NotationAnswer.THOUSANDS);
          answer(model, NotationAnswer.CLOSED);
        });
    fixture.paste(1, 1, doubtful);
    assertThat(fixture.grid()).isEqualTo("|X|Y|Supply/A|M|2|1200/B|3|M|2500/Demand|1100|19|");
  }

  @Test
  void suppliesAndDemandsComeFromOtherFiles() throws IOException {
    fixture
        .dialogs
        .willChoose(file("mills.tsv", "Mill|Stock/B|20/A|10"))
        .willChoose(file("towns.tsv", "Town|Need/X|11/Y|19"));
    inTheView(
        model -> {
          model.chooseFile(ProblemPart.SUPPLIES);
          model.chooseFile(ProblemPart.DEMANDS);
        });
    document.opener.open(file("routes.tsv", "From|To|Cost/A|X|1/A|Y|2/B|X|3/B|Y|4"));
    assertThat(fixture.grid()).isEqualTo(RESULT);
  }

  @Test
  void aGuessedEncodingIsShownAndCanBeChanged() throws IOException {
    Charset greek = Charset.forName("windows-1253");
    Path file =
        Files.writeString(
            folder.resolve("old.tsv"), EditorFixture.tabs(RESULT.replace("/A", "/Άρτα")), greek);
    inTheView(
        model -> {
          assertThat(model.openQuestions()).containsOnly(Question.ENCODING);
          model.answer(options -> options.withEncoding(Optional.of(greek)));
        });
    document.opener.open(file);
    assertThat(fixture.grid()).contains("/Άρτα|1|");
  }

  @Test
  void theUserChoosesAmongSeveralSheets() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("North", "South")) {
        Worksheet sheet = book.newWorksheet(name);
        String[] cells = {"", "B", "Supply", name, "1", "5", "Demand", "5"};
        for (int k = 1; k < cells.length; k++) {
          sheet.value(k / 3, k % 3, cells[k]);
        }
      }
    }
    inTheView(
        model -> {
          model.choose(model.alternatives().get(1));
          assertThat(model.sheetNameProperty().get()).isEqualTo("South");
        });
    document.opener.open(file);
    assertThat(fixture.grid()).contains("/South|1|5/");
  }

  static Stream<Path> tables() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/tables"))) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.toString().matches(".*(json|README.md|networks.txt)"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void draggingOverAGuessedRangeChangesNothingAndNoMessageNamesAnOption(Path file) {
    fixture.dialogs.willChoose(file);
    inTheView(
        model -> {
          ImportOutcome guessed = outcome(model);
          assertThat(guessed.message()).isNotBlank().doesNotContain("--");
          for (ProblemPart part :
              guessed.problem().isPresent()
                  ? List.of(ProblemPart.values())
                  : List.<ProblemPart>of()) {
            model.activate(part);
            model.rangesOnSheet(part).stream().limit(1).forEach(model::pointAt);
            assertThat(outcome(model).problem())
                .as("%s: %s", part, outcome(model).message())
                .isEqualTo(guessed.problem());
          }
        });
    document.opener.chooseAndImport();
    assertThat(fixture.dialogs.errors()).isEmpty();
  }

  @Test
  void aFileWithNoCellsIsAnErrorAndNoView() throws IOException {
    inTheView(
        model -> {
          throw new AssertionError("there is nothing to point at");
        });
    document.opener.open(Files.writeString(folder.resolve("empty.csv"), ""));
    assertThat(fixture.dialogs.errors())
        .singleElement()
        .asString()
        .contains("empty.csv was not opened");
  }

  @Test
  void whatIsLeftOutStaysInViewUntilItIsDismissed() throws IOException {
    inTheView(model -> assertThat(outcome(model).message()).contains("left out", "Hours"));
    document.opener.open(file("hours.tsv", RESULT + "//Hours|X|Y/A|5|6/B|7|8"));
    fixture.tables.note.set(Optional.empty());
    assertThat(fixture.tables.warning.getValue().orElseThrow().text())
        .contains("\"Hours\" in B7:C8");
    fixture.tables.warning.set(Optional.empty());
    assertThat(fixture.tables.warning.getValue()).isEmpty();
  }

  @Test
  void limitsCanBePointedAtOrLeftOut() throws IOException {
    inTheView(
        model -> {
          assertThat(outcome(model).message())
              .contains("type none in the field Capacities")
              .doesNotContain("--");
          model.type(ProblemPart.CAPACITIES, "none");
          assertThat(outcome(model).state()).isEqualTo(ImportOutcome.State.READY_WITH_WARNINGS);
          model.activate(ProblemPart.CAPACITIES);
          model.pointAt(CellRange.parse("B6").orElseThrow());
          assertThat(outcome(model).problem().orElseThrow().draft().column(Field.Kind.CAPACITY))
              .containsOnly("12");
        });
    document.opener.open(file("truck.tsv", RESULT + "//Truck capacity|12"));
    assertThat(fixture.grid()).isEqualTo(RESULT);
  }

  @Test
  void theSignsOfAColumnAreAskedForOnce() throws IOException {
    inTheView(
        model -> {
          assertThat(model.openQuestions()).containsOnly(Question.SIGNS);
          assertThat(outcome(model).state()).isEqualTo(ImportOutcome.State.NEEDS_ANSWER);
          model.answer(options -> options.withPositive(Optional.of(ProblemPart.DEMANDS)));
          assertThat(outcome(model).problem().orElseThrow().draft().sources()).containsExactly("C");
        });
    document.opener.open(file("square.tsv", "|A|B|C|Balance/A|0|3|7|10/B|3|0|2|0/C|7|2|0|-10"));
    assertThat(fixture.dialogs.errors()).isEmpty();
  }
}
