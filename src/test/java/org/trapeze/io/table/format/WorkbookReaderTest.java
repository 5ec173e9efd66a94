package org.trapeze.io.table.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.TableOptions;

class WorkbookReaderTest {
  @TempDir Path folder;

  private Path workbook(Consumer<Workbook> content) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return file;
  }

  /** Adds a table of one source and two destinations, whose costs are in B2 and C2. */
  private static Worksheet table(Workbook book, String name, int supply) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 1, 2024);
    sheet.value(0, 2, "B");
    sheet.value(0, 3, "Supply");
    sheet.value(1, 0, "S");
    sheet.value(1, 1, 1.234);
    sheet.value(1, 2, "12,5");
    sheet.value(1, 3, supply);
    sheet.value(2, 0, "Demand");
    sheet.value(2, 1, "4");
    sheet.value(2, 2, "1,200");
    return sheet;
  }

  @Test
  void storedNumbersAreExactAndTextIsSettledByTextAlone() throws IOException {
    Draft draft = ProblemFiles.open(workbook(b -> table(b, "June", 9)), TableOptions.NONE).draft();
    assertThat(draft.destinations()).containsExactly("2024", "B");
    assertThat(draft.costs()).containsExactly(List.of("1.234", "12.5"));
    assertThat(draft.demands()).containsExactly("4", "1.2");
  }

  @Test
  void datesTruthValuesAndUncomputedFormulasAreRefused() throws IOException {
    Path file =
        workbook(
            book -> {
              Worksheet sheet = table(book, "June", 9);
              sheet.value(1, 1, LocalDate.of(2024, 1, 2));
              sheet.style(1, 1).format("d-mmm").set();
              sheet.formula(1, 3, "1+1");
              sheet.value(2, 1, true);
            });
    assertThatThrownBy(() -> ProblemFiles.open(file, TableOptions.NONE).problem())
        .message()
        .hasLineCount(3)
        .contains(
            "sheet \"June\": cell B2", "\"2024-01-02\": it is a date", "no stored value", "TRUE");
  }

  @Test
  void aChoiceOfSheetIsNeededOnlyAmongSeveralTables() throws IOException {
    Path file =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Read me");
              table(book, "June", 6);
              table(book, "July", 7);
              table(book, "Old", 5).setVisibilityState(VisibilityState.HIDDEN);
            });
    assertThat(ProblemFiles.table(file).orElseThrow().read(TableOptions.NONE).alternatives())
        .extracting(ranges -> ranges.costs().orElseThrow().sheet())
        .containsExactly("June", "July");
    assertThat(
            ProblemFiles.open(file, TableOptions.NONE.withSheet(Optional.of("july")))
                .draft()
                .supplies())
        .containsExactly("7");
    assertThatThrownBy(() -> ProblemFiles.open(file, TableOptions.NONE))
        .hasMessageContaining("--sheet: \"June\", \"July\"");
    assertThatThrownBy(
            () -> ProblemFiles.open(file, TableOptions.NONE.withSheet(Optional.of("May"))))
        .hasMessageContaining("no sheet \"May\"");
  }

  @Test
  void aWorkbookWithNoStylesAndWithRichTextIsRead() {
    Path file = Path.of("src/test/resources/spreadsheets/no-styles.xlsx");
    Draft draft = ProblemFiles.open(file, TableOptions.NONE).draft();
    assertThat(draft.sources()).containsExactly("東京");
    assertThat(draft.costs()).containsExactly(List.of("(1,2,3)"));
  }

  @Test
  void aSheetOfNotesIsPassedOver() throws IOException {
    Path file =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Read me");
              table(book, "June", 6);
            });
    assertThat(ProblemFiles.open(file, TableOptions.NONE).draft().supplies()).containsExactly("6");
  }
}
