package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.Typing;

class CellCommandsTest {
  private final EditorFixture fixture = new EditorFixture();

  @Test
  void fillDownCopiesTheFirstRowAndLeavesNames() {
    fixture.select(1, 0, 2, 3);
    fixture.cells.fill(Axis.SOURCES);
    assertThat(fixture.grid()).contains("/Arad|(8, 10, 14)|12|90/");
  }

  @Test
  void fillOnOneCellTakesItsNeighbour() {
    fixture.select(2, 2);
    fixture.cells.fill(Axis.DESTINATIONS);
    assertThat(fixture.grid()).contains("/Arad|M|M|60/");
  }

  @Test
  void typedTextCanFillTheSelection() {
    fixture.select(1, 1, 2, 2);
    fixture.editor.beginTyping(Typing.REPLACING, "5");
    fixture.cells.fillWithTyped();
    assertThat(fixture.grid()).contains("/Niš|5|5|90/Arad|5|5|60/");
  }

  @Test
  void onlyCrispNumbersAreMadeFuzzyAndInCleanDecimals() {
    fixture.enter(1, 2, "-1.1");
    fixture.select(0, 0, 2, 3);
    fixture.dialogs.willAnswer("10 %");
    fixture.cells.makeFuzzy();
    assertThat(fixture.grid())
        .contains("/Niš|(8, 10, 14)|(-1.21, -1.1, -0.99)|(81, 90, 99)/Arad|M|[5, 7]|(54, 60, 66)/");
  }

  @Test
  void aSingleValueWithAHeightIsNotCrispAndKeepsItsHeight() {
    fixture.enter(1, 1, "(5, 5, 5; 0.8)");
    fixture.select(1, 1, 1, 2);
    fixture.dialogs.willAnswer("50");
    fixture.cells.makeFuzzy();
    assertThat(fixture.grid()).contains("/Niš|(5, 5, 5; 0.8)|(6, 12, 18)|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "101", "-5", "ten", ""})
  void aBadPercentageChangesNothing(String percentage) {
    fixture.select(1, 2);
    fixture.dialogs.willAnswer(percentage);
    fixture.cells.makeFuzzy();
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
    assertThat(fixture.dialogs.errors()).singleElement().asString().contains("at most 100");
  }

  @Test
  void forbiddingTouchesOnlyRoutes() {
    fixture.select(1, 0, 1, 3);
    fixture.cells.forbid();
    assertThat(fixture.grid()).contains("/Niš|M|M|90/");
    assertThat(fixture.checked().problem().orElseThrow().costs().get(0, 1)).isEmpty();
  }

  @Test
  void aHeadingSelectsItsNumbersToBeMadeFuzzyOrCleared() {
    fixture.cursor.pointAt(new CellPosition(3, 0), false);
    fixture.dialogs.willAnswer("20");
    fixture.cells.makeFuzzy();
    fixture.cursor.pointAt(new CellPosition(0, 1), false);
    fixture.cells.clear();
    assertThat(fixture.grid())
        .isEqualTo("|Graz|Pécs|Supply/Niš||12|90/Arad||[5, 7]|60/Demand||(64, 80, 96)|");
  }
}
