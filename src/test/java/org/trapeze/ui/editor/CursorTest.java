package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.Selection;

class CursorTest {
  private final EditorFixture fixture = new EditorFixture();
  private final Cursor cursor = fixture.cursor;

  private CellPosition active() {
    return fixture.editor.selection().active();
  }

  @Test
  void enterReturnsToTheColumnWhereTabbingBegan() {
    cursor.tab(1);
    cursor.tab(1);
    cursor.enter(1);
    assertThat(active()).isEqualTo(new CellPosition(2, 1));
  }

  @Test
  void tabRunsThroughAWholeTableFromItsFirstName() {
    fixture.select(0, 1);
    List<String> visited = new ArrayList<>();
    for (int k = 0; k < 12; k++) {
      cursor.tab(1);
      visited.add(fixture.editor.sheet().text(active()));
    }
    assertThat(visited)
        .containsExactly(
            "Pécs",
            "Niš",
            "(8, 10, 14)",
            "12",
            "90",
            "Arad",
            "M",
            "[5, 7]",
            "60",
            "40",
            "80",
            "80");
  }

  @Test
  void shiftExtendsTheSelectionUpToTheEdge() {
    cursor.move(9, 1, true);
    assertThat(fixture.editor.selection())
        .isEqualTo(new Selection(new CellPosition(1, 1), new CellPosition(3, 2)));
  }

  @Test
  void aJumpStopsAtTheLastRouteBeforeTheSupply() {
    cursor.jump(0, 1, false);
    assertThat(active()).isEqualTo(new CellPosition(1, 2));
    cursor.jump(0, 1, false);
    assertThat(active()).isEqualTo(new CellPosition(1, 3));
  }

  @Test
  void theBadCellsAreVisitedInTurn() {
    fixture.enter(3, 2, "-1");
    fixture.enter(1, 2, "?");
    cursor.nextBadCell();
    assertThat(active()).isEqualTo(new CellPosition(3, 2));
    cursor.nextBadCell();
    assertThat(active()).isEqualTo(new CellPosition(1, 2));
  }
}
