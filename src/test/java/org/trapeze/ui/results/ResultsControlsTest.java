package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.draft.Draft;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.trace.TracedSweep;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.editor.model.EditorViewModel;

class ResultsControlsTest {
  private final EditorViewModel editor = new EditorViewModel(EditorViewModel.blank());
  private final CompletableFuture<Void> stopPressed = new CompletableFuture<>();
  private final ResultsModel model =
      new ResultsModel(editor, new ScriptedDialogs(), scenario -> {}, () -> {}, this::heldSweep);

  private final Map<String, MenuItem> items = new HashMap<>();

  /** Returns a real sweep that cannot end before Stop is pressed. */
  private TracedSweep heldSweep(Problem problem, SweepOptions options) {
    return new TracedSweep(problem, options, options.flows(), OptionalDouble.empty()) {
      @Override
      public Result run(Consumer<Progress> progress, BooleanSupplier cancelled) {
        stopPressed.join();
        return super.run(progress, cancelled);
      }
    };
  }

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
          editor.load(Draft.of(Cases.problem("example-1")));
          assertThat(isEnabled("stop")).isTrue();
          fire("stop");
          stopPressed.complete(null);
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
