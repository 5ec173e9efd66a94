package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.draft.Draft;
import org.trapeze.result.Result;
import org.trapeze.testing.Cases;

class ResultsControlsTest {
  private final ResultsFixture fixture = new ResultsFixture();
  private final ResultsModel model = fixture.model;
  private final Map<String, MenuItem> items = new HashMap<>();

  private boolean isEnabled(String command) {
    return !Objects.requireNonNull(items.get(command + "-item")).isDisable();
  }

  private void fire(String command) {
    Objects.requireNonNull(items.get(command + "-item")).fire();
  }

  private Result result() {
    return model.shown.currentProperty().getValue().orElseThrow().result();
  }

  @Test
  void aStoppedSweepGoesOnToItsTracedCurvesWhenItIsGivenMoreTime() throws Exception {
    onFx(
        () -> {
          new ResultsControls(model).solveItems().forEach(item -> items.put(item.getId(), item));
          fixture.editor.load(Draft.of(Cases.problem("example-1")));
          assertThat(isEnabled("stop")).isTrue();
          fire("stop");
        });
    await(() -> isEnabled("more-time"));
    assertThat(isEnabled("stop")).isFalse();
    assertThat(result().status()).isEqualTo(Result.Status.STOPPED);
    onFx(() -> fire("more-time"));
    await(() -> !isEnabled("stop"));
    assertThat(isEnabled("more-time")).isFalse();
    assertThat(result().levels(Curve.MEMBERSHIP)).hasSize(11);
    assertThat(result().trace(Curve.MEMBERSHIP).orElseThrow().unfinished()).isEmpty();
  }
}
