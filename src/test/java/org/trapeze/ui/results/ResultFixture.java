package org.trapeze.ui.results;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.trapeze.figure.Solutions;
import org.trapeze.result.Result;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.solve.ResultState;

/** A result in view, for the tests of view models. It needs no window. */
public final class ResultFixture {
  public final ShownResult shown = new ShownResult();
  public final ChosenLevel level = new ChosenLevel(shown, () -> Duration.ofMinutes(1));
  public final List<String> feedback = new CopyOnWriteArrayList<>();

  public ResultFixture show(Result result) {
    return show(result, Solutions.OPTIONS);
  }

  public ResultFixture show(Result result, SweepOptions options) {
    shown.follow(new ResultState.Current(result, options));
    return this;
  }

  public ResultFixture show(String name) {
    return show(Solutions.of(name));
  }

  /** Runs on the JavaFX thread, where background work reports. */
  public static void onFx(Runnable action) throws Exception {
    FxToolkit.registerPrimaryStage();
    FxToolkit.setupFixture(action);
  }

  public static void await(Callable<Boolean> condition) throws Exception {
    WaitForAsyncUtils.waitFor(
        60, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
  }
}
