package org.trapeze.ui.results;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.sweep.Flows;
import org.trapeze.ui.solve.ResultState;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.ui.solve.SweepRequest;

/**
 * The result in view, whether it is still that of the table, and the part of it that the user has
 * chosen. Every view model of the results side reads this. JavaFX thread only.
 */
final class ShownResult {
  final ResultSelection selection = new ResultSelection();
  final TypedNumber budget = new TypedNumber();

  private final ObjectProperty<Optional<SolvedProblem>> solved =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<String>> staleReason =
      new SimpleObjectProperty<>(Optional.of(""));
  private final ObservableValue<Optional<SolvedProblem>> current =
      Bindings.createObjectBinding(
          () -> solved.get().filter(any -> staleReason.get().isEmpty()), solved, staleReason);

  private final ObservableValue<Optional<SweepRequest>> request =
      solved.map(now -> now.map(SolvedProblem::request));

  private final ObjectProperty<Optional<SweepRequest>> latest =
      new SimpleObjectProperty<>(Optional.empty());

  /** Takes a new result, or the news that there is none or that the last is out of date. */
  void follow(ResultState state) {
    if (state instanceof ResultState.Current now) {
      SolvedProblem next = new SolvedProblem(now.result(), now.options());
      if (solved.get().filter(before -> before.request().equals(next.request())).isEmpty()) {
        selection.fitTo(next);
      }
      solved.set(Optional.of(next));
      selection.offerViewsOf(now.result());
      staleReason.set(Optional.empty());
      latest.set(Optional.of(next.request()));
    } else if (state instanceof ResultState.Begun begun) {
      staleReason.set(Optional.of(begun.why()));
      latest.set(Optional.of(begun.request()));
    } else if (state instanceof ResultState.Stale stale) {
      staleReason.set(Optional.of(stale.why()));
    } else if (state instanceof ResultState.Absent absent) {
      staleReason.set(Optional.of(absent.why()));
      solved.set(Optional.empty());
      latest.set(Optional.empty());
    }
  }

  /** Returns the result as if just the envelopes that are on show had been asked for. */
  SolvedProblem withShownFlows(SolvedProblem all) {
    Flows flows = all.definedFlows();
    return new SolvedProblem(
        all.result(),
        all.options()
            .withFlows(flows == Flows.BOTH && !selection.outer.get() ? Flows.EXACT : flows));
  }

  /** Returns the result in view, which may be out of date. */
  ObservableValue<Optional<SolvedProblem>> solvedProperty() {
    return solved;
  }

  /** Returns the result in view unless it is out of date. Only this may be exported or copied. */
  ObservableValue<Optional<SolvedProblem>> currentProperty() {
    return current;
  }

  /** Returns whether there is a result in view, and it is not out of date. */
  ObservableValue<Boolean> isCurrentProperty() {
    return current.map(Optional::isPresent);
  }

  /** Returns whether the result in view is still growing. */
  boolean isRunning() {
    return solved.get().filter(SolvedProblem::isRunning).isPresent();
  }

  /** Returns what the result in view answers. It stays the same while that grows or is renamed. */
  ObservableValue<Optional<SweepRequest>> requestProperty() {
    return request;
  }

  /** Returns what the latest sweep was asked, even before it has a result. */
  ObservableValue<Optional<SweepRequest>> latestRequestProperty() {
    return latest;
  }

  /** Returns why the result is out of date or absent. There is no reason while it is current. */
  ObservableValue<Optional<String>> staleReasonProperty() {
    return staleReason;
  }

  /**
   * Returns a value that is made from the result in view, and made again when that or one of the
   * other inputs changes. The caller must keep it in a field.
   */
  <T> ObservableValue<T> derive(
      Function<SolvedProblem, T> from, T otherwise, ObservableValue<?>... inputs) {
    return Bindings.createObjectBinding(
        () -> {
          // An input tells of a change only if it has been read since its last one.
          Stream.of(inputs).forEach(ObservableValue::getValue);
          return solved.get().map(from).orElse(otherwise);
        },
        Stream.concat(Stream.of(solved), Stream.of(inputs)).toArray(Observable[]::new));
  }
}
