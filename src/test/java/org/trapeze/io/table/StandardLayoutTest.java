package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.ByteSource;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.BadCell;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

class StandardLayoutTest {
  private static final String CLEAN =
      """
      ,Graz,Pécs,Supply
      Niš,"(8, 10, 14)",12.5,"(70, 90, 100)"
      Arad,M,"[5, 7]",1200
      Demand,"(30, 40, 50)",80,
      """;
  private static final Problem PROBLEM =
      Problem.builder()
          .source("Niš", FuzzyNumber.of(70, 90, 100))
          .source("Arad", FuzzyNumber.of(1200))
          .destination("Graz", FuzzyNumber.of(30, 40, 50))
          .destination("Pécs", FuzzyNumber.of(80))
          .costRow(FuzzyNumber.of(8, 10, 14), FuzzyNumber.of(12.5))
          .costRow(null, FuzzyNumber.of(5, 7))
          .build();

  /** Reads a table, in which a slash between spaces stands for a line break. */
  private static Imported read(String text) {
    return TableSource.ofText(text.replace(" / ", "\n")).read(TableOptions.NONE).orRefuse();
  }

  private static Imported read(byte[] bytes) {
    return TableSource.ofFile(Path.of("a.csv"), ByteSource.of(bytes))
        .read(TableOptions.NONE)
        .orRefuse();
  }

  private static List<Object> numbers(Problem problem) {
    return List.of(
        problem.objective(), problem.sources().size(), problem.costs(), problem.numbers().toList());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameProblem(String charset, boolean mark) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((mark ? "\uFEFF" : "") + CLEAN.replace("\n", end)).getBytes(Charset.forName(charset));
      assertThat(read(bytes).problem()).isEqualTo(PROBLEM);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ";Graz;Pécs;Supply / Niš;(8, 10, 14);12,5;(70;90;100) / Arad;M;[5, 7];1.200 / Demand;30,40,50;80;",
        "\tGraz\tPécs\tSupply / Niš\t8 10 14\t12.5\t70,90,100 / Arad\tx\t5..7\t1200 / Demand\t(30,40,50)\t80",
        "sep=; / ;Graz;Pécs;Supply / Niš;8,10,14;12.5;70,90,100 / Arad;M;5-7;1,200.0 / Demand;30,40,50;80",
        ",Graz,Pécs,Supply / Niš,(8,10,14),12.5,(70,90,100) / Arad,M,[5,7],1200 / Demand,(30,40,50),80,",
        ", Graz, Pécs, CAPACITY / Niš, \"8,10,14\", 12.5, （70,90,100） / Arad, ∞, 6 ± 1, 1200 / requirement, (30, 40, 50), 80",
        "From\\To,Graz,Pécs,Total supply (t) / Niš,8 10 14,12.5,70 90 100 / Arad,M,5-7,1200 / Demand:,30 40 50,80,1290",
        ",Graz,Pécs,Weekly availability / Niš,8 10 14,12.5,70 90 100 / Arad,M,5-7,1200 / Weekly needs,30 40 50,80,Total",
        ",,,,, / ,,Graz,,Pécs,Supply /  / ,Niš,8 10 14,,12.5,70 90 100 / ,,,,, / ,Arad,M,,5-7,1200 / ,Demand,30 40 50,,80,1290/120",
        ",Niš,Arad,Demand / Graz,8 10 14,M,30 40 50 / Pécs,12.5,5-7,80 / Supply,70 90 100,1200,",
        "c̃,Niš,Arad,b̃ / Graz,8 10 14,M,30 40 50 / Pécs,12.5,5-7,80 / ã,70 90 100,1200,",
        ",Graz,Pécs, / Niš,8 10 14,12.5,70 90 100 / Arad,M,5-7,1200 / ,30 40 50,80,",
        "Source,Destination,,Supply / ,Graz,Pécs, / Niš,8 10 14,12.5,70 90 100 / Arad,M,5-7,1200 / Demand,30 40 50,80",
        ",Graz,Pécs,Supply,Remarks / Niš,8 10 14,12.5,70 90 100,new / Arad,M,5-7,1200 / Demand,30 40 50,80 / Prices in euros / Total demand,120",
        ",Graz,Pécs,Supply,Total / Niš,8 10 14,12.5,70 90 100,9 / Arad,M,5-7,1200,9 / Demand,30 40 50,80 / Total,9,9"
      })
  void everyFormOfTheTableGivesTheSameProblem(String text) {
    assertThat(read(text).problem()).isEqualTo(PROBLEM);
    assertThat(read(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8 10 14,12.5,70 90 100 / M,5-7,1200 / 30 40 50,80,",
        "8 10 14,12.5,70 90 100 / M,5-7,1200 / 30 40 50,80,1290",
        "Costs, supply, demand / ,Graz,Stock,Total supply / Niš,8 10 14,12.5,70 90 100 / Orders,M,5-7,1200 / Total demand,30 40 50,80",
        "Plan for June / 8 10 14,12.5,70 90 100 / M,5-7,1200 / 30 40 50,80",
        "Graz,Pécs,Supply / 8 10 14,12.5,70 90 100 / M,5-7,1200 / 30 40 50,80",
        "Niš,8 10 14,12.5,70 90 100 / Arad,M,5-7,1200 / Demand,30 40 50,80",
        ",1,2,Supply / 1,8 10 14,12.5,70 90 100 / 2,M,5-7,1200 / Demand,30 40 50,80",
        ",1,2, / 1,8 10 14,12.5,70 90 100 / 2,M,5-7,1200 / ,30 40 50,80",
        "Plan; June, 2024 / Exported,2024-06-01 /  / ,Supply,Demand,Supply / Demand,8 10 14,12.5,70 90 100 / Supply,M,5-7,1200 / Demand,30 40 50,80"
      })
  void namesMayBeMissingOrNumbersOrEvenLabels(String text) {
    assertThat(numbers(read(text).problem())).isEqualTo(numbers(PROBLEM));
  }

  @Test
  void aStrayByteDoesNotGarbleTheNames() {
    byte[] bytes = (CLEAN + "Note ?").getBytes(Charset.forName("UTF-8"));
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(read(bytes).problem()).isEqualTo(PROBLEM);
  }

  @Test
  void countedPlacesWhoseCostsRiseAreNotCorners() {
    for (int n = 3; n < 40; n++) {
      String cells =
          IntStream.rangeClosed(1, n).mapToObj(j -> "#" + j).collect(Collectors.joining(","));
      String table =
          ","
              + cells.replace("#", "D")
              + ",Supply / S,"
              + cells.replace("#", "1")
              + ",9 / Demand,"
              + cells.replace("#", "2");
      assertThat(read(table).problem().destinations()).hasSize(n);
    }
  }

  @Test
  void aTitleNamesTheProblem() {
    assertThat(read("Supply and demand in June\n\n" + CLEAN).problem().name())
        .isEqualTo("Supply and demand in June");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\u00a0"})
  void theLastCellNamesTheProblemAndIsNoNote(String space) {
    Imported imported = read(CLEAN.strip() + "Title:" + space + "Profit per unit");

    assertThat(imported.problem().name()).isEqualTo("Profit per unit");
    assertThat(imported.problem().objective()).isEqualTo(Objective.COST);
    assertThat(imported.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Profit", "MAXIMISE", "maximize", "Unit profit (€/t)", "Profit\n"})
  void aMarkerInTheTopLeftCellMakesAProfitProblem(String marker) {
    assertThat(read(marker + CLEAN).problem().objective()).isEqualTo(Objective.PROFIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Profits we hope for / ,A,B,Supply / S,1,2,3 / Demand,1,2   | read as costs
          ,A,B,Supply / S,1,2,3 / Demand,1,2,50                      | cell D3 is "50"
          Revenue,A,B,Supply / S,1,2,3 / Demand,1,2                  | read as costs
          ,A,B,Kínálat / S,1,2,3 / Kereslet,1,2                      | no known label
          """)
  void aDoubtAboutTheLayoutIsSaid(String text, String warning) {
    assertThat(read(text).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                       | it is empty
          just some words                                          | no table
          ,A,B,Supply / S,1,2,60 / T,3,4,60                        | cell A3 is "T" where Supply or Demand belongs
          ,A,B,C / S,1,2,3 / Demand,1,2,3                          | cell D1 is "C" where
          1,2,3 / 4,5,6 / 7,8,70                                   | neither the total
          ,A,B,Supply / S,1,2,3 / Supply,1,2                       | one must be the supplies
          ,A,B,Supply / S,1,4,9,2,3 / Demand,1,2                   | cell E2 is "2": it lies beyond
          ,A,B,Supply / S,1,2 / Demand,1,2                         | cell D2 (supply of S): the cell is empty
          ,A,B,Supply / S,1,2,3 / Demand,1,2 / T,4,5,6             | cell B4 is "4": its row of numbers lies below
          8,12,70 / 9,5,60 / ,80,                                  | cell A3 (demand of D1)
          ,A,B,Supply / S,(1,2,3,2,3 / Demand,1,2                  | beyond the last column
          ,A,B,Supply / S,"1,2,3 / Demand,1,2                      | line 2: a quotation mark
          ,A,B,Supply / S,-100200300,2,3 / Demand,1,2              | typed (100,200,300)
          ,A,B,Supply / S,"-100,200,300",2,3 / Demand,1,2          | typed (100,200,300)
          ,A,B,Supply / S,2-Jan,2,3 / Demand,1,2                   | cell B2 (cost from S to A) is "2-Jan": it is a date
          """)
  void aWrongTableIsRefusedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text).problem())
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void allBadCellsAreListedAtOnce() {
    assertThatThrownBy(() -> read(",A,B,Supply /  / S,?,-,(3) / Demand,\"1,200\",-1").problem())
        .message()
        .hasLineCount(5)
        .contains("cell B3", "cell C3", "cell D3", "cell B4", "cell C4");
  }

  @Test
  void theTableForEditingMeansWhatTheFileMeant() {
    Draft settled = read(";A;B;Supply / S;1,5;1/3;1.234 / Demand;oops;12 ± 2").draft();
    assertThat(settled.costs()).containsExactly(List.of("1.5", "1/3"));
    assertThat(settled.supplies()).containsExactly("1234");
    assertThat(settled.demands()).containsExactly("oops", "12 ± 2");
  }

  @Test
  void aCellThatTheFileLeftInDoubtStaysBadInTheGrid() {
    Draft draft = read(";A;Supply / S;1;1.234 / Demand;2").draft();
    assertThat(draft.read().badCells()).extracting(BadCell::text).containsExactly("1.234?");
  }
}
