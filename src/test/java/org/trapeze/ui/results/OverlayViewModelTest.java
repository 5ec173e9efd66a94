package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.result.Result;

class OverlayViewModelTest {
  private final ShownFixture fixture = new ShownFixture();
  private final OverlayViewModel model = new OverlayViewModel(fixture.shown, fixture.feedback::add);

  private Overlays overlays() {
    return model.over(fixture.shown.solvedProperty().getValue().orElseThrow());
  }

  @Test
  void aResultPinnedWhileItRunsIsKeptAsItEnded() {
    Result first = Solutions.of("example-1");
    fixture.show(Solutions.begun(first));
    model.pinned.set(true);
    fixture.show(first).show("example-3");
    assertThat(overlays().pinned()).containsSame(first);
    model.pinName.set("Last week");
    assertThat(overlays().pinnedName()).isEqualTo("Last week");
    model.unpin();
    assertThat(overlays().pinned()).isEmpty();
  }

  @Test
  void samplesNeverOutliveTheirProblem() throws Exception {
    onFx(
        () -> {
          fixture.show("example-1");
          model.monteCarlo.set(true);
        });
    await(() -> !overlays().samples().isEmpty());
    onFx(
        () -> {
          fixture.show("example-3");
          assertThat(overlays().samples()).isEmpty();
          model.sampling.close();
        });
  }
}
