package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.draft.Field;

class UnmetDemandCommandTest {
  private final EditorFixture fixture = new EditorFixture();
  private final UnmetDemandCommand command =
      new UnmetDemandCommand(fixture.editor, fixture.dialogs, fixture.notices::add);

  private void price(String penalty) {
    fixture.dialogs.willAnswer(penalty);
    command.run();
  }

  private List<String> penalties() {
    return fixture.checked().draft().column(Field.Kind.PENALTY);
  }

  @Test
  void everyDestinationGetsThePenaltyAndTheShortageIsNoLongerAWarning() {
    fixture.enter(1, 3, "10");
    price("100");

    assertThat(fixture.checked().problem().orElseThrow().penalty(1)).contains(FuzzyNumber.of(100));

    fixture.undo();
    assertThat(fixture.checked().draft().isPlainTable()).isTrue();
  }

  @Test
  void aPenaltyThatWasTypedStaysUntilEveryDestinationHasOne() {
    fixture.enter(1, 3, "10");
    fixture.editor.typeInto(List.of(Field.penalty(0)), "7");

    price("100");
    assertThat(penalties()).containsExactly("7", "100");
    price("(1, 2, 4)");
    assertThat(penalties()).containsExactly("(1, 2, 4)", "(1, 2, 4)");
  }

  @Test
  void theSourceOfEarlierReleasesBecomesPenalties() {
    fixture.paste(1, 1, "Profit|X|Y|Supply/A|1|2|5/Unmet demand|(-4, -2, -1)|M|99/Demand|5|3|");
    assertThat(Totals.of(fixture.checked()).supply()).isEqualTo("5");

    command.run();
    assertThat(fixture.checked().draft().sources()).containsExactly("A");
    assertThat(penalties()).containsExactly("(1, 2, 4)", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "M", "much", ""})
  void aBadPenaltyAddsNothing(String penalty) {
    price(penalty);
    assertThat(fixture.grid()).isEqualTo(EditorFixture.TWO_PLANTS);
    assertThat(fixture.dialogs.errors()).singleElement().asString().contains("The penalty is");
  }
}
