package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Route;
import org.trapeze.result.Side;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.ui.solve.ResultState;

class ShownResultTest {
  private final ShownFixture fixture = new ShownFixture();
  private final ShownResult shown = fixture.shown;

  @Test
  void aStaleResultStaysInViewButIsNotCurrent() {
    fixture.show("example-1");
    shown.follow(new ResultState.Stale("Solving…"));
    assertThat(shown.solvedProperty().getValue()).isPresent();
    assertThat(shown.currentProperty().getValue()).isEmpty();
  }

  @Test
  void theSelectionShrinksToWhatTheNextProblemHas() {
    fixture.show("example-3");
    shown.selection.pick(new Pick.OfRoute(new Route(2, 2)));
    shown.selection.pick(new Pick.OfEnd(Curve.NON_MEMBERSHIP, 0.9, Side.MIN));
    SweepOptions coarse = Solutions.OPTIONS.withLevels(3);
    fixture.show(Sweep.run(Cases.problem("example-1"), coarse), coarse);
    assertThat(shown.selection.route.get()).isEmpty();
    assertThat(shown.selection.end.get()).isEqualTo(new Pick.OfEnd(Curve.MEMBERSHIP, 1, Side.MIN));
  }

  @Test
  void aBudgetIsOnePlainNumber() {
    shown.budget.text.set("1/4");
    assertThat(shown.budget.value()).hasValue(0.25);
    shown.budget.text.set("(1, 2, 3)");
    assertThat(shown.budget.value()).isEmpty();
    assertThat(shown.budget.fault()).contains("give one plain number");
  }
}
