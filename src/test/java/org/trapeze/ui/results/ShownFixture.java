package org.trapeze.ui.results;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.trapeze.figure.Solutions;
import org.trapeze.result.Result;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.solve.ResultState;

/** A result in view, for the tests of view models. It needs no window. */
final class ShownFixture {
  final ShownResult shown = new ShownResult();
  final ChosenLevel level = new ChosenLevel(shown, () -> Duration.ofMinutes(1));
  final List<String> feedback = new CopyOnWriteArrayList<>();

  ShownFixture show(Result result) {
    return show(result, Solutions.OPTIONS);
  }

  ShownFixture show(Result result, SweepOptions options) {
    shown.follow(new ResultState.Current(result, options));
    return this;
  }

  ShownFixture show(String name) {
    return show(Solutions.of(name));
  }
}
