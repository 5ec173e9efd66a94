package org.trapeze.io.table.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.TableOptions;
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
            .with(ProblemPart.SUPPLIES, List.of("'Ann''s sheet'!$A$2:$B$2"));
    assertThat(open(book, options).draft().supplies()).containsExactly("8", "9");
  }

  private static String names(String... namesAndValues) {
    return IntStream.range(0, namesAndValues.length / 2)
        .mapToObj(
            k ->
                "<definedName name='"
                    + namesAndValues[2 * k]
                    + "' localSheetId='0'>"
                    + namesAndValues[2 * k + 1]
                    + "</definedName>")
        .collect(Collectors.joining("", "<definedNames>", "</definedNames>"));
  }

  @Test
  void solversObjectiveNamesTheTrueCostsEvenThroughNames() throws IOException {
    TestWorkbook book =
        workbook(
                TABLE
                    + " /  / Old cost,A,B / S,9,9.5 / T,8,2 /  / ,A,B / S,1,2 / T,3,1 /  / z,SUMPRODUCT(Rates;Plan)→40")
            .settings(
                names(
                    "Rates",
                    "Model!$B$2:$C$3",
                    "Plan",
                    "Model!$B$11:$C$12",
                    "solver_adj",
                    "Plan",
                    "solver_opt",
                    "Model!$B$14"));
    Imported imported = open(book);
    assertThat(imported.problem()).isEqualTo(open(workbook(TABLE)).problem());
    assertThat(imported.warnings()).singleElement().asString().endsWith("\"Old cost\" in B7:C8");
  }

  @Test
  void costsTimesShipmentsAreNeverTheCostsEvenWithoutSolver() throws IOException {
    String xml =
        TestWorkbook.data(
                rows(
                    TABLE
                        + " /  / Shipments,A,B / S,20,30 / T,10,30 /  / Cost,A,B / S,B2*B7→80,X→180 / T,X→70,X→90"))
            .replace("<f>B2*B7", "<f t='shared' si='0'>B2*B7")
            .replace("<f>X</f>", "<f t='shared' si='0'/>");
    Imported imported = open(new TestWorkbook().sheet("Model", xml));
    assertThat(imported.problem()).isEqualTo(open(workbook(TABLE)).problem());
    assertThat(imported.warnings()).isEmpty();
  }

  @Test
  void numbersFromWhichTheCostsAreComputedAreNotLeftOut() throws IOException {
    Imported imported =
        open(
            workbook(
                ",A,B,Supply / S,B7*$B$10→4,C7*$B$10→6,50 / T,B8*$B$10→7,C8*$B$10→3,40 / Demand,30,60 /  / ,A,B / S,8,12 / T,14,6 /  / Per km,0.5"));
    assertThat(imported.problem()).isEqualTo(open(workbook(TABLE)).problem());
    assertThat(imported.warnings()).isEmpty();
  }

  @Test
  void solversBoundsOnTheShipmentsAreLimitsOfTheRoutes() throws IOException {
    TestWorkbook book =
        workbook(TABLE + " /  / ,A,B / S,0,0 / T,0,0 /  / ,A,B / S,25,45 / T,20,35")
            .settings(
                names(
                    "solver_adj",
                    "Model!$B$7:$C$8",
                    "solver_num",
                    "3",
                    "solver_lhs1",
                    "Model!$B$7:$C$8",
                    "solver_rel1",
                    "1",
                    "solver_rhs1",
                    "Model!$B$11:$C$12",
                    "solver_lhs2",
                    "Model!$C$8",
                    "solver_rel2",
                    "3",
                    "solver_rhs2",
                    "5",
                    "solver_lhs3",
                    "Model!$B$7:$C$8",
                    "solver_rel3",
                    "3",
                    "solver_rhs3",
                    "0",
                    "solver_lhs4",
                    "Model!$B$7",
                    "solver_rel4",
                    "3",
                    "solver_rhs4",
                    "9"));
    Imported imported = open(book);
    assertThat(imported.draft().column(Field.Kind.CAPACITY))
        .containsExactly("25", "45", "20", "35");
    assertThat(imported.draft().column(Field.Kind.MINIMUM)).containsExactly("", "", "", "5");
    assertThat(imported.warnings()).isEmpty();
  }

  @Test
  void solverMaximisesOnlyTheModelWhoseCellsItChanges() throws IOException {
    TestWorkbook book =
        workbook(TABLE + " /  / ,X,Y / K,1,2 / L,2,1").settings(solver("Model!$B$7:$C$8", 1));
    assertThat(open(book).problem().objective()).isEqualTo(Objective.COST);
  }

  @Test
  void eachMonthKeepsItsOwnCapacitiesAndTheOtherIsNamed() throws IOException {
    String month = TABLE + " /  / Capacity,A,B / S,#,45 / T,20,35";
    TestWorkbook book =
        new TestWorkbook()
            .sheet("June", rows(month.replace("#", "25")))
            .sheet("July", rows(month.replace("#", "28").replace("50", "55")));
    assertThatThrownBy(() -> open(book)).hasMessageContaining("--sheet");
    Imported july = open(book, TableOptions.NONE.withSheet(Optional.of("July")));
    assertThat(july.draft().column(Field.Kind.CAPACITY)).containsExactly("28", "45", "20", "35");
    assertThat(july.warnings()).singleElement().asString().contains("left out", "June");
  }

  @Test
  void aRangeThatNamesNoSheetIsLookedForWhereItHoldsNumbers() throws IOException {
    TestWorkbook book =
        workbook(",A,B / S,4,6 / T,7,3 / Demand,30,60").sheet("Data", rows(" /  /  /  /  / 50,40"));
    TableOptions options =
        TableOptions.NONE
            .with(ProblemPart.COSTS, List.of("B2:C3"))
            .with(ProblemPart.SUPPLIES, List.of("Data!A6:B6"));
    assertThat(open(book, options).problem()).isEqualTo(open(workbook(TABLE)).problem());
  }
}
