package org.trapeze.ui.results;

import java.util.Comparator;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.solve.SolveViewModel;

/**
 * The α slider: where it stands, what the range is there, and more time for it if it is unproven.
 */
final class LevelViewModel {
  /** The slider stops at thousandths. */
  private static final double STOPS = 1000;

  /** The slider snaps to a level of the sweep from this near. */
  private static final double SNAP = 0.004;

  final ShownResult shown;
  final ObservableValue<Double> alpha;
  final ObservableValue<LevelSummary> summary;
  final ObservableValue<Boolean> hasLevels;
  final Command moreTime;
  final Consumer<String> feedback;

  private final ResultSelection selection;

  LevelViewModel(
      ShownResult shown, ChosenLevel level, SolveViewModel solver, Consumer<String> feedback) {
    this.shown = shown;
    this.feedback = feedback;
    selection = shown.selection;
    alpha = selection.end.map(Pick.OfEnd::alpha);
    summary =
        shown.derive(
            solved ->
                LevelSummary.of(
                        solved,
                        level.row(solved),
                        selection.subject.getValue(),
                        level.whyMissing(solved))
                    .stillSearching(!level.isOfSweep(solved) && level.isPending(solved)),
            LevelSummary.NONE,
            level.rowProperty(),
            selection.subject);
    hasLevels =
        shown.derive(
            solved ->
                selection.view.get().followsLevel()
                    && !solved.problem().isCrisp()
                    && !(selection.view.get() == ResultView.ANSWER && selection.plausible.get()),
            false,
            selection.view,
            selection.plausible);
    moreTime =
        Command.of(
                "level-more-time",
                "Go on proving this level, for another time limit",
                () -> solver.giveMoreTime(selection.end.get().curve(), alpha.getValue()))
            .when(
                shown.derive(
                    solved ->
                        solver.improvableProperty().getValue()
                            && level.isOfSweep(solved)
                            && !summary.getValue().proven(),
                    false,
                    solver.improvableProperty(),
                    summary));
  }

  void choose(double level) {
    selection.chooseLevel(selection.end.get().curve(), level);
  }

  /** Chooses the level at a position of the slider. */
  void slideTo(double position) {
    double nearest =
        shown.solvedProperty().getValue().map(s -> s.nearestLevel(position)).orElse(position);
    choose(Math.abs(nearest - position) <= SNAP ? nearest : Math.round(position * STOPS) / STOPS);
  }

  /** Goes to the next level of the sweep, upward for 1 and downward for −1. */
  void step(int direction) {
    double now = alpha.getValue();
    shown.solvedProperty().getValue().stream()
        .flatMap(solved -> solved.options().alphas().stream())
        .filter(level -> direction * (level - now) > 0)
        .min(Comparator.comparingDouble(level -> Math.abs(level - now)))
        .ifPresent(this::choose);
  }
}
