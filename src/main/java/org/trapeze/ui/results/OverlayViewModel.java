package org.trapeze.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.methods.MonteCarlo;
import org.trapeze.methods.Sample;
import org.trapeze.methods.Simulation;
import org.trapeze.problem.Problem;
import org.trapeze.ui.solve.SolvedProblem;

/** The two switches that lay more over the curves: a pinned result, and Monte Carlo samples. */
final class OverlayViewModel {
  private static final int MOST_SAMPLES = 2000;
  private static final int FEWEST_SAMPLES = 100;

  /** Samples times routes: a large problem gets fewer, so that they arrive within seconds. */
  private static final long EFFORT = 2_000_000;

  private static final long SEED = 1;

  record Samples(Scenarios of, Simulation simulation) {}

  final BooleanProperty pinned = new SimpleBooleanProperty();
  final BooleanProperty monteCarlo = new SimpleBooleanProperty();
  final StringProperty pinName = new SimpleStringProperty("");

  /** A crisp problem has one scenario, and so nothing to sample. */
  final ObservableValue<Boolean> canSample;

  private final ObjectProperty<Optional<SolvedProblem>> pin =
      new SimpleObjectProperty<>(Optional.empty());
  final Analysis<Scenarios, Samples> sampling;
  private final BooleanProperty outer;

  OverlayViewModel(ShownResult shown, Consumer<String> feedback) {
    outer = shown.selection.outer;
    canSample = shown.derive(solved -> !solved.problem().isCrisp(), true);
    sampling =
        new Analysis<>(
            "the samples",
            shown
                .solvedProperty()
                .map(solved -> solved.map(SolvedProblem::request).map(Scenarios::of)),
            monteCarlo,
            scenarios -> (progress, stopped) -> sample(scenarios, stopped));
    sampling.stateProperty().subscribe(state -> tell(state, feedback));
    shown.solvedProperty().subscribe(this::follow);
    pinned.subscribe(
        (before, on) -> {
          pin.set(shown.solvedProperty().getValue().filter(any -> on));
          if (on) {
            feedback.accept("Pinned. These curves stay, in grey, when you edit the problem");
          }
        });
  }

  /** Returns what is laid over a result. Samples of another problem never are. */
  Overlays over(SolvedProblem solved) {
    List<Sample> samples =
        sampling
            .value()
            .filter(drawn -> monteCarlo.get() && drawn.of().equals(Scenarios.of(solved.request())))
            .map(drawn -> drawn.simulation().samples())
            .orElse(List.of());
    return new Overlays(pin.get().map(SolvedProblem::result), pinName.get(), samples, outer.get());
  }

  /** Returns the values on which {@link #over} depends. */
  Stream<ObservableValue<?>> inputs() {
    return Stream.of(pin, pinName, outer, monteCarlo, sampling.stateProperty());
  }

  /** Drops the pinned result and its name. */
  void unpin() {
    pinned.set(false);
    pinName.set("");
  }

  /** A result that was pinned while it ran is followed to its end. */
  private void follow(Optional<SolvedProblem> before, Optional<SolvedProblem> now) {
    boolean advanced =
        before.isPresent()
            && pin.get().equals(before)
            && now.filter(next -> next.request().equals(before.get().request())).isPresent();
    if (advanced || (pinned.get() && pin.get().isEmpty())) {
      pin.set(now);
    }
  }

  private static Samples sample(Scenarios scenarios, BooleanSupplier stopped) {
    Problem problem = scenarios.problem();
    long routes = Math.max(1, problem.network().routes());
    int count = (int) Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, EFFORT / routes));
    return new Samples(
        scenarios, MonteCarlo.run(problem, scenarios.balance(), count, SEED, stopped));
  }

  private static void tell(Analysis.State<Samples> state, Consumer<String> feedback) {
    if (state.phase() == Analysis.Phase.FAILED) {
      feedback.accept("No samples: " + state.failure());
    }
    state.value().ifPresent(drawn -> drawn.simulation().warnings().forEach(feedback));
  }
}
