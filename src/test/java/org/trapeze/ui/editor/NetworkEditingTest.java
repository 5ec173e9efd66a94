package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.editor.model.Typing;

class NetworkEditingTest {
  private final EditorFixture fixture = new EditorFixture();
  private final EditorViewModel editor = fixture.editor;
  private final LimitsViewModel limits = new LimitsViewModel(editor);

  @BeforeEach
  void addDepot() {
    editor.onRefusal(fixture.notices::add);
    fixture.table.append(Places.Role.DEPOT);
    fixture.enter(3, 0, "Hub");
    fixture.paste(1, 1, "1/2");
    fixture.paste(3, 2, "3|4");
  }

  private Problem problem() {
    return fixture.checked().problem().orElseThrow();
  }

  private String note(int row, int column) {
    return editor.sheet().note(new CellPosition(row, column));
  }

  private String routes() {
    editor.show(Layer.ROUTES);
    return fixture.grid();
  }

  @Test
  void aDepotIsARowAndAColumnAndDeletingItLeavesThePlainTable() {
    assertThat(fixture.grid())
        .isEqualTo(
            "|Hub|Graz|Pécs|Supply/Niš|1|(8, 10, 14)|12|90/Arad|2|M|[5, 7]|60/Hub||3|4|depot/Demand|depot|40|80|");
    assertThat(problem().routes()).hasSize(7);

    fixture.cursor.pointAt(new CellPosition(0, 1), false);
    fixture.table.delete(Places.Role.DEPOT);
    assertThat(fixture.checked().draft()).isEqualTo(new EditorFixture().checked().draft());
  }

  @Test
  void limitsAreTypedForTheOpenRoutesOfASelectionAndUndoneAsOneStep() {
    fixture.select(1, 1, 2, 2);
    limits.type(Field.Kind.CAPACITY, "2");
    limits.type(Field.Kind.CAPACITY, "25");
    fixture.select(1, 1);
    limits.type(Field.Kind.MINIMUM, "5");

    assertThat(List.of(note(1, 1), note(1, 2), note(2, 1), note(2, 2)))
        .containsExactly("≥ 5  ≤ 25", "≤ 25", "≤ 25", "");
    fixture.select(1, 1, 1, 3);
    assertThat(limits.selectedProperty(Field.Kind.CAPACITY).getValue().text()).isEmpty();
    editor.undo();
    editor.undo();
    assertThat(fixture.checked().draft().hasOptionalFields()).isFalse();
  }

  @Test
  void aDepotsCapacityAndADestinationsPenaltyAreTypedAtTheirNames() {
    fixture.select(0, 1);
    limits.type(Field.Kind.DEPOT_CAPACITY, "60");
    fixture.select(0, 3);
    limits.type(Field.Kind.PENALTY, "[40, 50]");

    assertThat(problem().depots().get(0).capacity()).contains(FuzzyNumber.of(60));
    assertThat(problem().penalty(1)).contains(FuzzyNumber.of(40, 50));
    assertThat(List.of(note(3, 4), note(4, 3))).containsExactly("≤ 60", "penalty [40, 50]");
  }

  @Test
  void aPlainTableShowsNoLimitsUntilTheyAreAskedFor() {
    editor.load(new EditorFixture().checked().draft());
    assertThat(limits.anySelectedProperty().getValue()).isFalse();
    assertThat(limits.edit()).isTrue();
    assertThat(limits.anySelectedProperty().getValue()).isTrue();
  }

  @Test
  void limitsTravelWithCutAndPasteAndSurviveMakeFuzzy() {
    fixture.select(1, 3);
    limits.type(Field.Kind.CAPACITY, "25");
    fixture.clipboard.cut();
    fixture.select(2, 2);
    fixture.clipboard.paste();
    fixture.dialogs.willAnswer("50");
    fixture.cells.makeFuzzy();

    assertThat(fixture.grid()).contains("/Niš|1|(8, 10, 14)||90/Arad|2|(6, 12, 18)|");
    assertThat(List.of(note(1, 3), note(2, 2))).containsExactly("", "≤ 25");
  }

  @Test
  void aNumberThatWouldFallOnADepotsMarginIsNotDropped() {
    String before = fixture.grid();
    fixture.paste(1, 4, "1/2/3");

    assertThat(fixture.grid()).isEqualTo(before);
    assertThat(fixture.dialogs.errors())
        .singleElement()
        .asString()
        .contains("\"3\" would fall on a depot");
  }

  @Test
  void aWholeNetworkIsCopiedIntoANewProblem() {
    fixture.select(1, 1);
    limits.type(Field.Kind.CAPACITY, "25");
    Problem copied = problem();
    fixture.cursor.selectAll();
    fixture.clipboard.copy();
    editor.load(EditorViewModel.blank());
    fixture.clipboard.paste();

    assertThat(problem()).isEqualTo(copied);
  }

  @Test
  void aRouteIsTypedIntoTheBlankRowAndOneThatNoTableHoldsKeepsTheList() {
    fixture.table.appendRoute();
    for (String text : List.of("pécs", "Hub", "[-5, 1]")) {
      editor.beginTyping(Typing.REPLACING, text);
      fixture.cursor.tab(1);
    }
    editor.show(Layer.COSTS);

    assertThat(fixture.grid()).endsWith("/Pécs|Hub|[-5, 1]||/||||");
    assertThat(fixture.checked().firstMistake()).contains("Hub → Pécs → Hub", "gains");
    fixture.table.deleteRoutes();
    assertThat(problem().routes()).hasSize(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Wien|No place is named \"Wien\"; add it first.",
        "Pécs|The route from Niš to Pécs is listed already.",
        "Niš|The route from Niš to Niš would end where it starts."
      })
  void anImpossibleEndIsRefusedByName(String name, String notice) {
    String before = routes();
    fixture.enter(1, 1, name);

    assertThat(fixture.grid()).isEqualTo(before);
    assertThat(fixture.notices).containsExactly(notice);
  }

  @Test
  void rowsOfRoutesAreCutAndPastedWithTheirLimits() {
    routes();
    fixture.paste(8, 0, "From|To|Cost|Capacity|Minimum/Arad|Graz|9|30|2/Arad|Niš|1||");
    fixture.select(1, 0, 7, 4);
    fixture.clipboard.cut();
    assertThat(fixture.grid())
        .isEqualTo("From|To|Cost|Capacity|Minimum/Arad|Graz|9|30|2/Arad|Niš|1||/||||");

    fixture.select(3, 0);
    fixture.clipboard.paste();
    assertThat(problem().routes()).hasSize(9);
    assertThat(fixture.dialogs.errors()).isEmpty();
  }

  @Test
  void makeFuzzyInTheListLeavesAMinimumCrisp() {
    routes();
    fixture.paste(2, 3, "30|10");
    fixture.cursor.pointAt(new CellPosition(2, 0), false);
    fixture.dialogs.willAnswer("50");
    fixture.cells.makeFuzzy();

    assertThat(fixture.grid()).contains("/Niš|Pécs|(6, 12, 18)|(15, 30, 45)|10/");
  }

  @Test
  void placesAreRenamedInTheirListAndNoTwoShareAName() {
    editor.show(Layer.PLACES);
    fixture.enter(3, 0, "Graz");
    fixture.enter(3, 3, "60");
    fixture.enter(5, 5, "9");

    assertThat(fixture.grid())
        .endsWith("/Graz (2)|depot||60||/Graz|destination|||40|/Pécs|destination|||80|9");
    assertThat(routes()).contains("/Niš|Graz (2)|1||/");
  }

  @Test
  void theNextBadCellIsFoundInWhicheverListHoldsIt() {
    fixture.enter(4, 3, "?");
    routes();
    fixture.cursor.nextBadCell();

    assertThat(CellDetails.of(editor).place()).isEqualTo("Demand of Pécs");
    assertThat(fixture.cursor.find("ara")).isTrue();
    assertThat(CellDetails.of(editor).text()).isEqualTo("Arad");
  }

  @Test
  void aNetworkCannotBecomeARatio() {
    fixture.table.setObjective(Objective.RATIO);

    assertThat(problem().objective()).isEqualTo(Objective.COST);
    assertThat(fixture.dialogs.errors()).singleElement().asString().contains("only for a table");
  }

  @Test
  void aLargeSparseNetworkOpensAsAList() {
    editor.load(new DraftEdit(fixture.checked().draft()).resize(50, 5000).draft());
    assertThat(editor.sheet().layer().isList()).isTrue();
  }
}
