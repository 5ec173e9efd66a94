package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;

class EditorViewModelTest {
  private final EditorFixture fixture = new EditorFixture();
  private final EditorViewModel editor = fixture.editor;

  @Test
  void anEnteredCellChangesTheProblem() {
    fixture.enter(1, 2, " 1 4 9 ");
    assertThat(fixture.checked().problem().orElseThrow().costs().get(0, 1))
        .contains(FuzzyNumber.of(1, 4, 9));
  }

  @Test
  void aBadCellKeepsItsTextAndSaysWhy() {
    fixture.enter(1, 2, "(9, 4, 1)");
    CellDetails details = CellDetails.of(editor);
    assertThat(fixture.checked().problem()).isEmpty();
    assertThat(fixture.checked().whatIsMissing()).isEqualTo("Mend the marked cell");
    assertThat(details.place()).isEqualTo("Cost from Niš to Pécs");
    assertThat(details.text()).isEqualTo("(9, 4, 1)");
    assertThat(details.bad()).isTrue();
    assertThat(fixture.checked().firstMistake()).startsWith("Cost from Niš to Pécs: the corners");
    assertThat(details.meaning()).contains("out of order");
  }

  @Test
  void aNegativeDemandIsRefusedWhileItIsTyped() {
    fixture.type(3, 1, "-5");
    assertThat(CellDetails.of(editor).meaning()).isEqualTo("A demand cannot be negative.");
  }

  @Test
  void halfTypedTextIsPendingAndPreviewedButNotYetTheProblem() {
    fixture.type(1, 2, "[1, 3]");
    assertThat(editor.pendingProperty().getValue().costs().get(0).get(1)).isEqualTo("[1, 3]");
    assertThat(CellDetails.of(editor).meaning()).isEqualTo("Anything from 1 to 3.");
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
    editor.cancelTyping();
    assertThat(editor.pendingProperty().getValue()).isEqualTo(fixture.checked().draft());
  }

  @Test
  void labelsTakeNoTextAndAClearedNameGetsAFreeDefault() {
    fixture.enter(0, 3, "7");
    fixture.enter(1, 0, "S2");
    fixture.enter(2, 0, "");
    assertThat(fixture.grid()).startsWith("|Graz|Pécs|Supply/S2|").contains("/S3|M|");
  }

  @Test
  void anyRunOfChangesIsUndoneAndRedoneStepByStep() {
    Random random = new Random(5);
    List<Runnable> changes =
        List.of(
            fixture.cells::clear,
            fixture.cells::forbid,
            () -> editor.show(Layer.values()[random.nextInt(4)]),
            () -> fixture.cells.fill(Axis.SOURCES),
            () -> fixture.table.insert(Places.Role.values()[random.nextInt(3)]),
            () -> fixture.table.delete(Places.Role.values()[random.nextInt(3)]),
            () -> fixture.table.append(Places.Role.values()[random.nextInt(3)]),
            () -> fixture.table.setObjective(Objective.values()[random.nextInt(3)]),
            fixture.clipboard::cut,
            fixture.clipboard::paste,
            () -> fixture.clipboard.paste(EditorFixture.tabs("1|2|3/4|5|6/7|8|")),
            () -> fixture.enter(random.nextInt(4), random.nextInt(4), "" + random.nextInt(99)));
    List<Draft> seen = new ArrayList<>(List.of(fixture.checked().draft()));
    for (int step = 0; step < 400; step++) {
      fixture.select(random.nextInt(6), random.nextInt(6), random.nextInt(6), random.nextInt(6));
      int problem = editor.problemNumberProperty().getValue();
      changes.get(random.nextInt(changes.size())).run();
      if (editor.problemNumberProperty().getValue() != problem
          || !fixture.checked().draft().equals(seen.get(seen.size() - 1))) {
        seen.add(fixture.checked().draft());
      }
    }
    for (int k = seen.size() - 2; k >= 0; k--) {
      editor.undo();
      assertThat(fixture.checked().draft()).isEqualTo(seen.get(k));
    }
    assertThat(editor.history().canUndo().getValue()).isFalse();
    for (Draft draft : seen.subList(1, seen.size())) {
      editor.redo();
      assertThat(fixture.checked().draft()).isEqualTo(draft);
    }
  }

  @Test
  void aDoubtIsAnsweredOnceForTheWholeTableAndForCellsTypedLater() {
    fixture.enter(1, 3, "1,200");
    fixture.enter(2, 3, "2,500");
    assertThat(fixture.checked().doubt().orElseThrow().cells()).isEqualTo(2);

    editor.answer(NotationAnswer.THOUSANDS);
    fixture.enter(3, 1, "3,100");
    assertThat(fixture.grid()).endsWith("|(8, 10, 14)|12|1200/Arad|M|[5, 7]|2500/Demand|3100|80|");

    editor.undo();
    editor.undo();
    fixture.enter(3, 1, "3,100");
    assertThat(fixture.checked().doubt().orElseThrow().cells())
        .as("Undo takes the answer back")
        .isEqualTo(3);
  }

  @Test
  void spreadsAreRewrittenOnlyOnce() {
    fixture.paste(1, 1, "(4, 1, 2)|(9, 2, 1)/(7, 1, 1)|3");
    editor.answer(NotationAnswer.SPREADS);
    fixture.enter(2, 2, "(5, 2, 1)");
    assertThat(fixture.grid()).contains("|(3, 4, 6)|(7, 9, 10)|90/Arad|(6, 7, 8)|(3, 5, 6)|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(3, 4, 5, 6; 0.8)|From 3 to 6, most plausibly 4 to 5; µ rises only to 0.8.",
        "<(1, 2, 3); 0.6, 0.3>|ν falls only to 0.3.",
        "oct(1, 2, 3, 4, 5, 6, 7, 8)|From 1 to 8, most plausibly 4 to 5.",
        "lr(4, 1, 2)|From 3 to 6, most plausibly 4."
      })
  void everyShapeIsPutInWordsAndAddedToItsTotal(String text, String words) {
    fixture.enter(1, 3, text);
    assertThat(CellDetails.of(editor).meaning()).endsWith(words);
    assertThat(Totals.of(fixture.checked()).supply()).matches("[0-9.]+ to [0-9.]+");
  }

  @Test
  void editsKeepTheStoredOptions() {
    StoredOptions options = new StoredOptions(BalanceRule.SURPLUS, 21);
    editor.change(fixture.checked().draft().withOptions(options));
    fixture.enter(1, 1, "3");
    fixture.table.append(Places.Role.SOURCE);
    assertThat(fixture.checked().draft().options()).isEqualTo(options);
  }

  @Test
  void anEditSharesWhatItLeavesAloneWithTheHistory() {
    List<String> untouched = fixture.checked().draft().supplies();
    fixture.enter(1, 1, "3");
    assertThat(fixture.checked().draft().supplies()).isSameAs(untouched);
  }

  @Test
  void aRatioHasASecondGridAndFixedTermsThatUndoAsOneStep() {
    fixture.table.setObjective(Objective.RATIO);
    assertThat(fixture.checked().whatIsMissing()).isEqualTo("Fill in the 3 empty cells");
    fixture.paste(1, 1, "1|2/|4");
    editor.typeInto(List.of(Field.FIXED_COST), "2");
    editor.typeInto(List.of(Field.FIXED_COST), "25");
    var terms = fixture.checked().problem().orElseThrow().ratio().orElseThrow();
    assertThat(terms.denominators().get(1, 1)).contains(FuzzyNumber.of(4));
    assertThat(terms.fixedCost()).isEqualTo(FuzzyNumber.of(25));
    editor.undo();
    assertThat(fixture.checked().draft().text(Field.FIXED_COST)).isEqualTo("0");
    editor.show(Layer.COSTS);
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
  }
}
