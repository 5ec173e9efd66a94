package org.trapeze.io.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.problem.Objective;

class TableDoubtTest {
  private static final DraftOrigin FILE =
      new DraftOrigin(Dialect.NEUTRAL, field -> false, field -> "");

  /** Returns a table of one row of costs, which are given with " & " between them. */
  private static Draft table(String row) {
    String[] costs = row.split(" & ", -1);
    return Draft.of(
        "",
        Objective.COST,
        List.of("A"),
        Draft.destinationNames(Collections.nCopies(costs.length, "")),
        field -> field.kind() == Field.Kind.COST ? costs[field.destination()] : "5");
  }

  private static ParsedDraft read(String row) {
    return new ParsedDraft(table(row), FILE, NotationChoices.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,200 & 3,450 & 7          | thousands      | 1200 & 3450 & 7
          1,200 & 3,450 & 7          | decimal        | 1.2 & 3.45 & 7
          1,200 & 3,450 & 7          | corners        | [1, 200] & [3, 450] & 7
          1,25,500 & 12,50,100       | thousands      | 125500 & 1250100
          1,25,500 & 1,10,250        | corners        | (1, 25, 500) & (1, 10, 250)
          1,200 & (100,200,300)      | thousands      | 1200 & (100,200,300)
          1,200 & (100,200,300; 100,200,400) | thousands | 1200 & (100, 200, 300; 100, 200, 400)
          1.200 & 7                  | decimal        | 1200 & 7
          1.200 & 7                  | thousands      | 1.2 & 7
          - & 4 & –                  | closed         | M & 4 & M
          - & 4 & $ -                | zero           | 0 & 4 & 0
          (1,2,4,7,9) & (1,2,3)      | polygon        | pent(1, 2, 4, 7, 9) & (1,2,3)
          (1,2,4,7,9; 0.5)           | polygon        | pent(1, 2, 4, 7, 9; 0.5)
          (1,2,4,7,9)                | intuitionistic | (2, 4, 7; 1, 4, 9)
          (1,2,3,4,5,6)              | intuitionistic | (2, 3, 4, 5; 1, 3, 4, 6)
          (1,2,3,4,5,6,7,8)          | intuitionistic | (2, 4, 5, 7; 1, 3, 6, 8)
          (4,1,2) & (6,7,1,2) & (1,2,3) | spreads     | (3, 4, 6) & (5, 6, 7, 9) & (-1, 1, 4)
          """)
  void oneAnswerSettlesTheWholeTableForGood(String row, String id, String settled) {
    NotationAnswer answer = NotationAnswer.valueOf(id.toUpperCase(Locale.ROOT));
    assertThat(read(row).doubts()).singleElement().matches(d -> d.parses().containsKey(answer));
    assertThat(read(row).messages(10))
        .singleElement()
        .asString()
        .contains(answer.question().option() + " " + id);
    ParsedDraft parsed = new ParsedDraft(table(row), FILE, NotationChoices.NONE.with(answer));
    assertThat(parsed.settled()).isEqualTo(table(settled));
    assertThat(parsed.settled().read().problem()).isPresent().isEqualTo(parsed.problem());
  }

  @Test
  void aDoubtShowsWhatEachAnswerMakesOfItsExample() {
    List<TableDoubt> doubts = read("7 & - & 1,200 & 2,500 & oops").doubts();
    assertThat(doubts)
        .extracting(TableDoubt::question)
        .containsExactly(NotationQuestion.COMMA, NotationQuestion.DASH);
    assertThat(doubts.get(0).cells()).isEqualTo(2);
    assertThat(doubts.get(0).example().field()).isEqualTo(Field.cost(0, 2));
    assertThat(doubts.get(0).parses())
        .containsExactly(
            entry(NotationAnswer.THOUSANDS, "1200"),
            entry(NotationAnswer.DECIMAL, "1.2"),
            entry(NotationAnswer.CORNERS, "[1, 200]"));
  }

  @Test
  void anAnsweredQuestionIsNotAskedAgainOfACellThatItCannotSettle() {
    ParsedDraft parsed =
        table("1,200 & 1,5").read(NotationChoices.NONE.with(NotationAnswer.THOUSANDS));
    assertThat(parsed.doubts()).isEmpty();
    assertThat(parsed.badCells()).extracting(BadCell::text).containsExactly("1,5");
  }

  @Test
  void noAnswerChangesANumberThatTheFileStored() {
    DraftOrigin stored = new DraftOrigin(Dialect.TYPED, field -> true, field -> "");
    NotationChoices decimal = NotationChoices.NONE.with(NotationAnswer.DECIMAL);
    assertThat(new ParsedDraft(table("1.200"), stored, decimal).number(Field.cost(0, 0)))
        .contains(FuzzyNumber.of(1.2));
  }

  @Test
  void lakhsAreNeverSilentlyATriangle() {
    assertThat(read("1,25,500 & 1,00,000").number(Field.cost(0, 0)))
        .contains(FuzzyNumber.of(125_500));
    assertThat(read("1,25,500 & 12,50,100 & 2.5").doubts()).hasSize(1);
    assertThat(read("1,25,500 & 1,4,9").warnings()).singleElement().asString().contains("lakhs");
  }

  @Test
  void anOrdinaryTriangleIsNotTakenForLakhs() {
    ParsedDraft parsed = read("80,90,100 & 1,000,000");
    assertThat(parsed.number(Field.cost(0, 0))).contains(FuzzyNumber.of(80, 90, 100));
    assertThat(parsed.warnings()).isEmpty();
  }

  @Test
  void aSlipAmongTrianglesDoesNotAskAboutSpreads() {
    ParsedDraft parsed = read("(4,1,2) & (1,2,3) & (2,3,4)");
    assertThat(parsed.doubts()).isEmpty();
    assertThat(parsed.messages(10)).singleElement().asString().contains("lr(4, 1, 2)");
  }

  @Test
  void pairsOfDegreesAreRefusedInOneLineOrWarnedOfIfAllRise() {
    assertThat(read("(0.3,0.8) & (0.6,0.2) & (0.9,0.1)").messages(10))
        .singleElement()
        .asString()
        .contains("pair of degrees", "2 such cells");
    assertThat(read("(0.3,0.6) & (0.2,0.7)").warnings()).singleElement().asString().contains("µ");
    assertThat(read("[0.3, 0.6] & [0.2, 0.7]").warnings()).isEmpty();
  }

  @Test
  void aLonePointClosesItsRouteAndSaysSo() {
    ParsedDraft parsed = read(". & 4 & .");
    assertThat(parsed.problem()).isEqualTo(read("M & 4 & M").problem());
    assertThat(parsed.warnings()).singleElement().asString().contains("closed route");
  }
}
