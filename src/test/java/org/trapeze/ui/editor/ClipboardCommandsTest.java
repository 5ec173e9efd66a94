package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorViewModel;

class ClipboardCommandsTest {
  private final EditorFixture fixture = new EditorFixture();

  @Test
  void aRangeIsCopiedAsTabSeparatedText() {
    fixture.select(2, 2, 1, 1);
    fixture.clipboard.cut();
    assertThat(fixture.read()).isEqualTo("(8, 10, 14)\t12\nM\t[5, 7]\n");
    assertThat(fixture.grid()).contains("/Niš|||90/Arad|||60/");
  }

  @Test
  void aWholeCopiedTableBecomesTheProblemAgainWithItsObjective() {
    fixture.table.setObjective(Objective.PROFIT);
    Problem problem = fixture.checked().problem().orElseThrow();
    fixture.cursor.selectAll();
    fixture.clipboard.copy();
    fixture.editor.load(EditorViewModel.blank());
    fixture.clipboard.paste();
    assertThat(fixture.checked().problem()).contains(problem);
  }

  @ParameterizedTest
  @CsvSource({
    "'',PROFIT,PROFIT",
    "Cost,PROFIT,COST",
    "Profit,COST,PROFIT",
    "'',RATIO,RATIO",
    "Cost,RATIO,RATIO"
  })
  void aWholeTableKeepsOnlyHowTheLastOneWasSolved(
      String corner, Objective before, Objective after) {
    StoredOptions options = new StoredOptions(BalanceRule.SURPLUS, 5);
    fixture.editor.change(
        fixture
            .checked()
            .draft()
            .withName("Mine")
            .withObjective(before)
            .withOptions(options.withBudget("900")));
    fixture.paste(1, 1, corner + "|X|Supply/A|1|5/Demand|5|");
    assertThat(fixture.checked().draft())
        .extracting(Draft::sources, Draft::name, Draft::objective, Draft::options)
        .containsExactly(List.of("A"), "", after, options);
  }

  @Test
  void aWholeTableIsKnownByItsShapeWhateverItsHeadingsAreCalled() {
    fixture.importView = model -> true;
    fixture.paste(1, 1, "|Vác|Győr|Kínálat/Pápa|1|2|5/Ózd|3|4|6/Igény|4|7|");
    assertThat(fixture.grid()).isEqualTo("|Vác|Győr|Supply/Pápa|1|2|5/Ózd|3|4|6/Demand|4|7|");
  }

  @ParameterizedTest
  @CsvSource({
    "|X|Y|Supply/A|1|2|5/B|3|4|6/Total|4|7|11,,|X|Y|Supply/A|1|2|5/B|3|4|6/Demand|4|7|",
    "1|2|5/3|4|6/4|7|,,|D1|D2|Supply/S1|1|2|5/S2|3|4|6/Demand|4|7|",
    "1|2|9|5/3|4|9|6/4|6|1|11,Open the import view,|D1|D2|D3|Supply/S1|1|2|9|5/S2|3|4|9|6/Demand|4|6|1|",
    "|X|Y/A|1|2/B|3|4,Take it all as routes,|X|Y|Supply/A|1|2|/B|3|4|/Demand|||"
  })
  void aTextbookTablePastedIntoANewProblemFillsItExactly(
      String pasted, String answer, String expected) {
    fixture.editor.load(EditorViewModel.blank());
    fixture.importView = model -> true;
    if (answer != null) {
      fixture.dialogs.willAnswer(answer);
    }
    fixture.paste(1, 1, pasted);
    assertThat(fixture.grid()).isEqualTo(expected);
  }

  @Test
  void oneCellFillsTheSelection() {
    fixture.select(1, 1, 2, 2);
    fixture.clipboard.paste("7\r\n");
    assertThat(fixture.grid()).contains("/Niš|7|7|90/Arad|7|7|60/");
  }

  @Test
  void aLargerBlockGrowsTheTableAndKeepsTheSupplies() {
    fixture.paste(2, 2, "1|2|3/4|5|6");
    assertThat(fixture.grid())
        .isEqualTo(
            "|Graz|Pécs|D3|D4|Supply/Niš|(8, 10, 14)|12|||90/Arad|M|1|2|3|60/S3||4|5|6|/Demand|40|80|||");
    fixture.undo();
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
  }

  @Test
  void anEmptyCornerMarksSuppliesAndDemands() {
    fixture.paste(1, 1, "1|2|3|10/4|5|6|20/7|8|9|");
    assertThat(fixture.grid()).isEqualTo("|D1|D2|D3|Supply/S1|1|2|3|10/S2|4|5|6|20/Demand|7|8|9|");
    assertThat(fixture.dialogs.messages()).isEmpty();
  }

  @Test
  void aBlockThatEndsJustOnSupplyIsAskedAbout() {
    fixture.paste(1, 1, "1|2|3");
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
    fixture.dialogs.willAnswer(PastePlacement.KEEP).willAnswer(PastePlacement.GROW);
    fixture.paste(1, 1, "1|2|3");
    fixture.paste(2, 1, "4|5|6");
    assertThat(fixture.grid()).contains("/Niš|1|2||3/Arad|4|5|6|60/");
  }

  @Test
  void aRowCopiedHereKeepsItsSupplyWithoutAQuestion() {
    fixture.select(1, 1, 1, 3);
    fixture.clipboard.copy();
    fixture.select(2, 1);
    fixture.clipboard.paste();
    assertThat(fixture.grid()).contains("/Arad|(8, 10, 14)|12|90/");
  }

  @Test
  void longColumnsOfSuppliesAndNamesAddSources() {
    fixture.paste(1, 3, "1/2/3");
    fixture.paste(1, 0, "A/B/C/D");
    assertThat(fixture.grid()).endsWith("/C|||3/D|||/Demand|40|80|");
  }

  @Test
  void aPastedDemandLabelIsNotTakenForAName() {
    fixture.paste(1, 0, "A/B/C/demand");
    assertThat(fixture.checked().draft().sources()).containsExactly("A", "B", "C");
  }

  @Test
  void twoColumnsDoNotFitIntoSupply() {
    fixture.paste(1, 3, "1|2");
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
    assertThat(fixture.dialogs.errors()).singleElement().asString().contains("Only one column");
  }

  @Test
  void aTablePastedOnTheDenominatorsLeavesTheCosts() {
    fixture.table.setObjective(Objective.RATIO);
    fixture.paste(1, 1, "|Graz|Pécs|Supply/Niš|1|2|90/Arad|3|4|60/Demand|40|80|");
    assertThat(fixture.checked().draft().column(Field.Kind.DENOMINATOR))
        .containsExactly("1", "2", "3", "4");
    assertThat(fixture.checked().draft().costs().get(1)).containsExactly("M", "[5, 7]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4 6 9 50/7 M 5 40/30 35 25;;|D1|D2|D3|Supply/S1|4|6|9|50/S2|7|M|5|40/Demand|30|35|25|",
        "(1, 2, 3)  [4, 5]/6 7;;|Graz|Pécs|Supply/Niš|(1, 2, 3)|[4, 5]|90/Arad|6|7|60/Demand|40|80|",
        "1 2 50/3 4 60/20 30;Separate cells;|Graz|Pécs|Supply/Niš|1|2|50/Arad|3|4|60/Demand|20|30|",
        "1 2 3/4 5 6;One number a line;|Graz|Pécs|Supply/Niš|1 2 3|12|90/Arad|4 5 6|[5, 7]|60/Demand|40|80|",
        "1, 2, 3/12 ± 2;;|Graz|Pécs|Supply/Niš|1, 2, 3|12|90/Arad|12 ± 2|[5, 7]|60/Demand|40|80|",
        "1 4 9;;|Graz|Pécs|Supply/Niš|1 4 9|12|90/Arad|M|[5, 7]|60/Demand|40|80|"
      })
  void linesOfNumbersAreSplitAtTheirSpaces(String pasted, String answer, String expected) {
    if (answer != null) {
      fixture.dialogs.willAnswer(answer);
    }
    fixture.paste(1, 1, pasted);
    assertThat(fixture.grid()).isEqualTo(expected);
  }

  @Test
  void afterAClickOnAHeadingNumbersGoBesideItAndANameIntoIt() {
    fixture.cursor.pointAt(new CellPosition(0, 3), false);
    fixture.clipboard.paste("5\n6\n");
    fixture.cursor.pointAt(new CellPosition(0, 1), false);
    fixture.clipboard.paste("Wiener Neustadt");
    assertThat(fixture.grid())
        .isEqualTo(
            "|Wiener Neustadt|Pécs|Supply/Niš|(8, 10, 14)|12|5/Arad|M|[5, 7]|6/Demand|40|80|");
  }
}
