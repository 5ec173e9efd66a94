package org.trapeze.ui.solve;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.wording.Engines;
import org.trapeze.wording.Sentence;

/**
 * The bottom line: progress and Stop, passing notices, warnings, and ojAlgo's mark of agreement.
 */
public final class StatusBar extends HBox {
  /** Binds to the sweep, to what else Stop would end, and to the latest notice. */
  public StatusBar(
      SolveViewModel solver,
      Command stop,
      Command moreTime,
      ObservableValue<String> otherWork,
      ObservableValue<String> notice,
      Dialogs dialogs) {
    Controls.named(this, "status-bar", "Status");
    getStylesheets().add(Controls.resource(StatusBar.class, "solve.css"));
    ObservableValue<SweepStatus> status = solver.statusProperty();
    ProgressBar progress = Controls.named(new ProgressBar(), "progress", "Progress of the sweep");
    progress.progressProperty().bind(status.map(SweepStatus::fraction));
    Button stopButton = stop.offer("Stop");
    stopButton.getStyleClass().add(Styles.SMALL);
    Button warnings =
        Command.of(
                "warnings",
                "Show the warnings",
                () ->
                    dialogs.inform(
                        "Warnings",
                        status.getValue().warnings().stream()
                            .map(Sentence::of)
                            .collect(Collectors.joining("\n\n"))))
            .button("");
    warnings.textProperty().bind(status.map(now -> summary(now.warnings())));
    warnings.setMnemonicParsing(false);
    warnings.setMinWidth(0);
    warnings.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
    Label line = Controls.label("status", status.map(SweepStatus::text));
    line.minWidthProperty().bind(status.map(now -> now.engines().isPresent() ? USE_PREF_SIZE : 0));
    Controls.explained(line, line.textProperty());
    Label engine =
        Controls.label(
            "engine-used", status.map(now -> now.engines().map(Engines::mark).orElse("")));
    Controls.explained(engine, status.map(now -> now.engines().map(Engines::sentences).orElse("")));
    engine.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            stopButton,
            Controls.shownWhile(
                Controls.label("other-work", otherWork),
                otherWork.flatMap(
                    work ->
                        solver.runningProperty().map(sweeping -> !sweeping && !work.isEmpty()))),
            Controls.shownWhile(progress, solver.runningProperty()),
            line,
            moreTime.offer("More time"),
            Controls.label("notice", notice),
            Controls.spring(),
            Controls.shownWhile(warnings, status.map(now -> !now.warnings().isEmpty())),
            engine);
  }

  private static String summary(List<String> warnings) {
    return warnings.isEmpty()
        ? ""
        : "⚠ " + Sentence.count(warnings.size(), "warning") + ": " + warnings.get(0);
  }
}
