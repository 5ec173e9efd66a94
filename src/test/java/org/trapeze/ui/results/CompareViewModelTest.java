package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.time.Duration;
import javafx.util.Subscription;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Method;
import org.trapeze.ui.solve.ResultState;

class CompareViewModelTest {
  private final ShownFixture fixture = new ShownFixture();
  private final CompareViewModel model =
      new CompareViewModel(fixture.shown, () -> Duration.ofMinutes(1));

  private Comparison after(Runnable action) throws Exception {
    onFx(
        () -> {
          fixture.shown.selection.tab.set(ResultTab.COMPARE);
          action.run();
        });
    await(() -> !model.analysis.stateProperty().getValue().isRunning());
    return model.analysis.value().orElseThrow();
  }

  @Test
  void theComparisonStartsWhenItIsOpenedAndEndsWithItsProblem() throws Exception {
    fixture.show("example-3");
    assertThat(model.analysis.stateProperty().getValue().isRunning()).isFalse();
    assertThat(after(() -> {}).answers()).hasSameSizeAs(Method.values());
    onFx(() -> fixture.shown.follow(new ResultState.Absent("Solving…")));
    assertThat(model.analysis.value()).isEmpty();
  }

  @Test
  void aStoppedComparisonSaysSoAndCanStartAgain() throws Exception {
    // The state changes before the work begins, so the work is stopped from its first step.
    Subscription stopping = model.analysis.stateProperty().subscribe(model.analysis::stop);
    Comparison stopped = after(() -> fixture.show("example-3"));
    onFx(stopping::unsubscribe);
    assertThat(model.status()).isEqualTo("Stopped.");
    assertThat(stopped.answers()).hasSizeLessThan(Method.values().length);
    assertThat(after(model.analysis::start).answers()).hasSameSizeAs(Method.values());
    assertThat(model.status()).isEmpty();
  }

  @Test
  void onlyTheLatestProblemIsReportedAndARowGivesItsNotes() throws Exception {
    Comparison comparison = after(() -> fixture.show("example-3").show("example-1"));
    assertThat(comparison.problem()).isSameAs(Solutions.of("example-1").problem());
    model.chosenRow.set(4);
    assertThat(model.details.getValue()).contains("reconstruction", "triangles");
  }
}
