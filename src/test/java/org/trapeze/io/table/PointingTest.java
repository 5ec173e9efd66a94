package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.table.grid.CellRange;

/** The user says where the numbers are. */
class PointingTest {
  private static final String TABLE =
      ",A,B,C,Supply / S,4,6,9,50 / T,7,3,5,40 / U,1,8,2,10 / Demand,30,35,25";

  private static InterpretedTable read(String text, String costs, String supplies, String demands) {
    Function<String, Optional<String>> given =
        range -> Optional.of(range).filter(some -> !some.equals("?"));
    return TableSource.ofText(text.replace(" / ", "\n"))
        .read(
            TableOptions.NONE
                .with(ProblemPart.COSTS, given.apply(costs).stream().toList())
                .with(ProblemPart.SUPPLIES, given.apply(supplies).stream().toList())
                .with(ProblemPart.DEMANDS, given.apply(demands).stream().toList()));
  }

  private static String shown(Draft draft) {
    return Stream.of(
            draft.sources(), draft.destinations(), draft.costs(), draft.supplies(), draft.demands())
        .map(List::toString)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TABLE | C3:D4 | E3:E4 | C5:D5 | [T, U] [B, C] [[3, 5], [8, 2]] [40, 10] [35, 25]
          TABLE | a1:c3 | E1:E3 | A5:C5 | [S, T] [A, B] [[4, 6], [7, 3]] [50, 40] [30, 35]
          TABLE | B2:C3 | B5:C5 | E2:E3 | [A, B] [S, T] [[4, 7], [6, 3]] [30, 35] [50, 40]
          TABLE | C2 | E2 | C5 | [S] [B] [[6]] [50] [35]
          2 2 / 50 40 / 30 60 / 4 6 / 7 3 | A4:B5 | A2:B2 | 3:3 | [S1, S2] [D1, D2] [[4, 6], [7, 3]] [50, 40] [30, 60]
          ,A,B / S,4,6 / T,7,3 / x,30,60 /  / T,40 / S,50 | B2:C3 | B6:B7 | B4:C4 | [S, T] [A, B] [[4, 6], [7, 3]] [50, 40] [30, 60]
          ,A,B,Stuff / S,4,6,50 / T,7,3,41 / Wants,30,60,7 | ? | D2:D3 | B4:C4 | [S, T] [A, B] [[4, 6], [7, 3]] [50, 41] [30, 60]
          Flows,A,B,Supply / S,4,6,50 / T,7,3,40 / Demand,30,60 | B2:C3 | ? | ? | [S, T] [A, B] [[4, 6], [7, 3]] [50, 40] [30, 60]
          ,101,205,x / 7,4,6,50 / 9,7,3,40 / y,30,60,1 | B2:C3 | D2:D3 | B4:C4 | [7, 9] [101, 205] [[4, 6], [7, 3]] [50, 40] [30, 60]
          1,2,3,4,5,6,7,8,9 / 2,3,4,5,6,7,8,9,9 / 1,1,2,2,2,3 | A1:F2 | G1:I2 | A3:F3 | [S1, S2] [D1, D2] [[(1, 2, 3), (4, 5, 6)], [(2, 3, 4), (5, 6, 7)]] [(7, 8, 9), (8, 9, 9)] [(1, 1, 2), (2, 2, 3)]
          a,b,c,d,e / S,A,4,50,30 / S,B,6,50,60 / T,B,3,40,60 | C:C | D2:D4 | E2:E4 | [S, T] [A, B] [[4, 6], [M, 3]] [50, 40] [30, 60]
          From,To,Cost,Hours,Supply,Demand / S,A,4,1,50,30 / T,A,6,2,40,30 | D2:D3 | ? | ? | [S, T] [A] [[1], [2]] [50, 40] [30]
          ,A,B,Supply / M,M,M,50 / T,7,3,40 / Demand,30,60 / z,1,1,1 | B2:C3 | D2:D3 | B4:C4 | [M, T] [A, B] [[M, M], [7, 3]] [50, 40] [30, 60]
          """)
  void theRangesGiveTheirCellsAndTheNamesBesideThem(
      String text, String costs, String supplies, String demands, String expected) {
    assertThat(
            shown(read(text.replace("TABLE", TABLE), costs, supplies, demands).orRefuse().draft()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          B2:D3 | E2:E4 | B5:D5 | costs has 2 rows and 3 columns, but the range E2:E4 of the supplies has 3 numbers
          B2:E4 | E2:E4 | B5:D5 | supplies overlaps the range B2:E4 of the costs
          H2:J4 | E2:E4 | B5:D5 | H2:J4 of the costs holds no numbers
          B2:B4 | E2:E4 | B4:C5 | must be one row or one column
          Plan!B2:D4 | ? | ? | has no sheet "Plan"
          """)
  void rangesThatDoNotFitAreRefusedWithTheirSizes(
      String costs, String supplies, String demands, String message) {
    InterpretedTable interpreted = read(TABLE, costs, supplies, demands);
    assertThat(interpreted.refusal().orElseThrow()).contains(message);
    assertThat(interpreted.questions()).containsExactly(Question.LAYOUT);
    assertThat(interpreted.sheets()).hasSize(1);
  }

  @Test
  void anEmptyCellInARangeIsNamed() {
    assertThatThrownBy(
            () -> read(TABLE.replace("5,40", "5,"), "B2:D4", "E2:E4", "B5:D5").orRefuse().problem())
        .hasMessageContaining("cell E3 (supply of T)");
    assertThatThrownBy(
            () ->
                read(TABLE.replace("5,40", "5,") + " / z,1,1,1", "B2:D4", "E2:E4", "B5:D5")
                    .orRefuse()
                    .problem())
        .hasMessageContaining("cell E3 (supply of T)");
  }

  @Test
  void aRefusalStillGuessesTheRanges() {
    assertThat(
            read(",A,B / S,4,6 / T,7,3 / Demand,30,60", "?", "?", "?")
                .ranges()
                .orElseThrow()
                .asOptions())
        .isEqualTo("--costs B2:C3 --demands B4:C4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"B2", "B2:D4", "AA10:XFD20", "Data!A7:C7", "'Ann''s sheet!'!C3:C5"})
  void aRangeIsWrittenAsItIsRead(String range) {
    assertThat(CellRange.parse(range).orElseThrow()).hasToString(range);
  }
}
