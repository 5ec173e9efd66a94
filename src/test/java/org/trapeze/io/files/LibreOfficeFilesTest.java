package org.trapeze.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.draft.BadCell;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.table.TableOptions;

/** The files were saved by LibreOffice Calc, after it had taken their cells as typed input. */
class LibreOfficeFilesTest {
  private static Imported open(String name) {
    return ProblemFiles.open(Path.of("src/test/resources/spreadsheets", name), TableOptions.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"formulas.xlsx", "windows-1252.csv"})
  void formulasCountAsTheirValues(String name) {
    Draft draft = Draft.of(open(name).problem());
    assertThat(draft.name()).isEqualTo("Plan for June");
    assertThat(draft.sources()).containsExactly("Niš", "Arad");
    assertThat(draft.destinations()).containsExactly("Graz", "Pécs", "2024");
    assertThat(draft.costs())
        .containsExactly(List.of("(8, 10, 14)", "12.5", "0.25"), List.of("M", "[5, 7]", "3.5"));
    assertThat(draft.supplies()).containsExactly("1200", "1500.25");
    assertThat(draft.demands()).containsExactly("(30, 40, 50)", "80", "25");
    assertThat(open(name).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"damaged.xlsx", "damaged.csv"})
  void whatTheSpreadsheetMadeOfTypedNumbersIsCaught(String name) {
    assertThat(open(name).parsed().badCells())
        .extracting(BadCell::message)
        .satisfiesExactly(
            line -> assertThat(line).contains("cell B4", "typed (100,200,300)"),
            line -> assertThat(line).contains("cell D4", "date"),
            line -> assertThat(line).contains("cell D5", "#DIV/0!"),
            line -> assertThat(line).contains("cell E5", "typed (100,200)"),
            line -> assertThat(line).contains("cell B6", "date"),
            line -> assertThat(line).contains("cell C6", "negative"));
  }

  @Test
  void marksAndFormatsCountAsTheyAreShown() {
    Imported imported = open("marks.xlsx");
    assertThat(imported.draft().sources()).containsExactly("1.10", "Arad");
    assertThat(imported.draft().text(Field.cost(0, 1))).isEqualTo("14");
    assertThat(imported.parsed().badCells())
        .extracting(BadCell::message)
        .satisfiesExactly(
            line -> assertThat(line).contains("cell B2", "raised"),
            line -> assertThat(line).contains("cell B3", "struck out"),
            line -> assertThat(line).contains("cell C3", "36:00", "time"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cost-times-shipments.xlsx", "minimum-shipments.xlsx", "legs-on-sheets.xlsx"})
  void aModelMeansTheSameOnceItHasBeenSavedAgain(String name) {
    assertThat(open(name).problem())
        .isEqualTo(
            ProblemFiles.open(Path.of("src/test/resources/tables/more", name), TableOptions.NONE)
                .problem());
    assertThat(open(name).warnings()).isEmpty();
  }
}
