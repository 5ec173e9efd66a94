package org.trapeze.io.table.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.search.Part;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/**
 * What only a workbook knows of its cells: formulas, Solver's settings, and what is out of view.
 */
class WorkbookModelsTest {
  private static final String TABLE = ",A,B,Supply / S,4,6,50 / T,7,3,40 / Demand,30,60";

  @TempDir Path folder;

  private static List<List<String>> rows(String text) {
    return Stream.of(text.split(" / ", -1)).map(row -> List.of(row.split(",", -1))).toList();
  }

  private static TestWorkbook workbook(String text) {
    return new TestWorkbook().sheet("Model", rows(text));
  }

  private static String solver(String cells, int type) {
    return "<definedNames><definedName name=\"solver_adj\" localSheetId=\"0\">"
        + cells
        + "</definedName><definedName name=\"solver_typ\" localSheetId=\"0\">"
        + type
        + "</definedName></definedNames>";
  }

  private Imported open(TestWorkbook book) throws IOException {
    return open(book, TableOptions.NONE);
  }

  private Imported open(TestWorkbook book, TableOptions options) throws IOException {
    return ProblemFiles.open(book.write(folder.resolve("a.xlsx")), options);
  }

  @Test
  void theCellsThatSolverChangesAreNeverTheCosts() throws IOException {
    TestWorkbook book = workbook(",A,B / S,1,2 / T,2,1 /  / " + TABLE.replace("4,6", "5,9"));
    assertThatThrownBy(() -> open(book)).hasMessageContaining("2 ways");
    Imported imported = open(book.settings(solver("Model!$B$6:$C$7", 2)));
    assertThat(imported.draft().costs()).containsExactly(List.of("1", "2"), List.of("2", "1"));
    assertThat(imported.summary()).contains("B6:C7 holds shipments");
  }

  @Test
  void aModelThatSolverMaximisesHoldsProfits() throws IOException {
    Imported imported = open(workbook(TABLE).settings(solver("Model!$B$9:$C$10", 1)));
    assertThat(imported.problem().objective()).isEqualTo(Objective.PROFIT);
    assertThat(imported.warnings())
        .singleElement()
        .asString()
        .contains("Solver is set to maximise");
  }

  @Test
  void sumsAreTotalsWhateverTheirLabels() throws IOException {
    String model =
        ",A,B / S,4,6 / T,7,3 /  / ,A,B,Supply,Capacity / S,1,1,SUM(B6:C6)→2,50 / T,1,2,SUM(B7:C7)→3,40 / Demand,SUM(B6:B7)→2,SUM(C6:C7)→3 / Required,30,60";
    assertThat(open(workbook(model)).problem()).isEqualTo(open(workbook(TABLE)).problem());
  }

  @Test
  void costsThatFormulasComputeAreCosts() throws IOException {
    String model =
        "Cost,A,B,,Supply / S,SUM(H1:I1)→4,SUM(H2:I2)→6,<=,50 / T,SUM(H3:I3)→7,SUM(H4:I4)→3,<=,40 / Demand,30,60";
    assertThat(open(workbook(model)).problem()).isEqualTo(open(workbook(TABLE)).problem());
  }

  @Test
  void aFormulaThatWasNeverComputedIsNeverTakenForZeroInSilence() throws IOException {
    String stale = "<calcPr fullCalcOnLoad=\"1\"/>";
    TestWorkbook all = workbook(",A,B,Supply / S,2*2→0,2*3→0,50 / T,7*1→0,3*1→0,40 / Demand,30,60");
    assertThat(open(all).warnings())
        .singleElement()
        .asString()
        .contains("cell B2 is a formula that is read as 0");
    assertThatThrownBy(() -> open(all.settings(stale)))
        .message()
        .hasLineCount(1)
        .contains("cell B2 and 3 more", "never computed");
    // Only Excel, which alone writes a calculation chain, is sure to have computed every formula.
    TestWorkbook some = workbook(TABLE.replace("4,6", "2-2→0,2*3→6"));
    assertThat(open(some).warnings()).singleElement().asString().contains("cell B2", "recalculate");
    assertThat(open(some.part("xl/calcChain.xml", "<calcChain/>")).warnings()).isEmpty();
  }

  @Test
  void trialShipmentsOnASheetOfTheirOwnNeverPassForTheCosts() throws IOException {
    List<List<String>> costs = rows("Unit cost,A,B / S,4,6 / T,7,3");
    Problem problem = open(workbook(TABLE)).problem();
    for (String trial : List.of("1,1,50 / T,1,1", "10,0,50 / T,0,5")) {
      assertThat(
              open(workbook(TABLE.replace("4,6,50 / T,7,3", trial)).sheet("Data", costs)).problem())
          .isEqualTo(problem);
    }
    assertThat(open(workbook(TABLE.replace("4,6", "9,8")).sheet("Data", costs)).warnings())
        .singleElement()
        .asString()
        .contains("Data!B2:C3", "--sheet");
  }

  @Test
  void aHiddenColumnIsNamed() throws IOException {
    String xml =
        "<cols><col min=\"3\" max=\"3\" hidden=\"true\"/></cols>" + TestWorkbook.data(rows(TABLE));
    assertThat(open(new TestWorkbook().sheet("Model", xml)).warnings())
        .singleElement()
        .asString()
        .contains("(column C)");
  }

  @Test
  void addressesAreRightWhenRowsAndCellsCarryNone() {
    assertThatThrownBy(() -> open(workbook(" /  / " + TABLE.replace("3,40", "three,40"))).problem())
        .hasMessageContaining("cell C5 (cost from T to B)");
  }

  @Test
  void cellsMergedOverTwoColumnsFormOneBlock() throws IOException {
    String merged =
        Stream.of("B2:C2", "D2:E2", "B3:C3", "D3:E3", "B4:C4", "D4:E4")
            .map(range -> "<mergeCell ref=\"" + range + "\"/>")
            .collect(Collectors.joining());
    String xml =
        TestWorkbook.data(rows(",A,,B,,,Supply / S,4,,6,,<=,50 / T,7,,3,,<=,40 / Demand,30,,60"))
            + "<mergeCells>"
            + merged
            + "</mergeCells>";
    assertThat(open(new TestWorkbook().sheet("Model", xml)).problem())
        .isEqualTo(open(workbook(TABLE)).problem());
  }

  @Test
  void aSharedStringLosesItsPhoneticGuide() throws IOException {
    String xml =
        TestWorkbook.data(rows(TABLE))
            .replace("<c t=\"inlineStr\"><is><t>S</t></is></c>", "<c t=\"s\"><v>0</v></c>");
    TestWorkbook book =
        new TestWorkbook()
            .part(
                "xl/sharedStrings.xml",
                "<sst><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>")
            .sheet("Model", xml);
    assertThat(open(book).draft().sources()).containsExactly("東京", "T");
  }

  @Test
  void routesTakeTheirQuantitiesFromOtherSheets() throws IOException {
    TestWorkbook book =
        workbook("From,To,Cost / S,A,4 / S,B,6 / T,B,3")
            .sheet("Supply", rows("T,40 / S,50 / U,5"))
            .sheet("Towns", rows("Town,Demand / A,30 / B,sixty"));
    assertThatThrownBy(() -> open(book).problem()).hasMessageContaining("\"B\"");
    Draft draft = open(book.sheet("Towns", rows("Town,Demand / A,30 / B,60"))).draft();
    assertThat(draft.sources()).containsExactly("S", "T", "U");
    assertThat(draft.supplies()).containsExactly("50", "40", "5");
    assertThat(draft.costs())
        .containsExactly(List.of("4", "6"), List.of("M", "3"), List.of("M", "M"));
  }

  @Test
  void aRangeMayNameASheetWithSpacesAndApostrophes() throws IOException {
    TestWorkbook book = workbook(TABLE).sheet("Ann's sheet", rows("1,2 / 8,9"));
    TableOptions options =
        TableOptions.NONE
            .withSheet(Optional.of("Model"))
            .with(Part.SUPPLIES, List.of("'Ann''s sheet'!$A$2:$B$2"));
    assertThat(open(book, options).draft().supplies()).containsExactly("8", "9");
  }
}
