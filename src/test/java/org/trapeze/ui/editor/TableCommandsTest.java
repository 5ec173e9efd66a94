package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.draft.Places;
import org.trapeze.problem.Objective;

class TableCommandsTest {
  private final EditorFixture fixture = new EditorFixture();

  @Test
  void insertedPlacesAreEmptyAndNamed() {
    fixture.select(2, 2);
    fixture.table.insert(Places.Role.SOURCE);
    fixture.table.insert(Places.Role.DESTINATION);
    assertThat(fixture.grid())
        .isEqualTo(
            "|Graz|D2|Pécs|Supply/Niš|(8, 10, 14)||12|90/S2||||/Arad|M||[5, 7]|60/Demand|40||80|");
  }

  @Test
  void deletingTakesTheDenominatorsAlongAndSparesTheLastPlace() {
    fixture.table.setObjective(Objective.RATIO);
    fixture.paste(1, 1, "1|2/3|4");
    fixture.select(1, 1);
    fixture.table.delete(Places.Role.DESTINATION);
    fixture.table.delete(Places.Role.DESTINATION);
    assertThat(fixture.grid()).isEqualTo("|Pécs|Supply/Niš|2|90/Arad|4|60/Demand|80|");
    assertThat(fixture.notices).containsExactly("A problem needs at least one destination.");
  }

  @Test
  void resizingKeepsWhatStillFits() {
    fixture.dialogs.willAnswer("1 × 3");
    fixture.table.resize();
    assertThat(fixture.grid())
        .isEqualTo("|Graz|Pécs|D3|Supply/Niš|(8, 10, 14)|12||90/Demand|40|80||");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 x 2", "3", "many", "999999999 x 999999999"})
  void anImpossibleSizeIsRefused(String size) {
    fixture.dialogs.willAnswer(size);
    fixture.table.resize();
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
    assertThat(fixture.dialogs.errors()).hasSize(1);
  }
}
