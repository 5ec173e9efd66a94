package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.trapeze.ui.controls.Controls;

/**
 * A line on how far an analysis has come, with a button to stop it or to start it again. It takes
 * no room while there is nothing to say.
 */
final class AnalysisBar extends HBox {
  /** Takes the prefix of its ids. */
  AnalysisBar(String id, Analysis<?, ?> analysis, ObservableValue<String> status) {
    getStyleClass().add("result-bar");
    setMinHeight(USE_PREF_SIZE);
    Label line = Controls.wrapped(Controls.label(id + "-status", status));
    line.getStyleClass().add("hint");
    getChildren()
        .addAll(
            line,
            Controls.spring(),
            Controls.shownWhile(
                Controls.button(
                    "Stop", id + "-stop", "Stop, and keep what is done", analysis::stop),
                analysis.stateProperty().map(Analysis.State::isRunning)),
            Controls.shownWhile(
                Controls.button(
                    "Start again",
                    id + "-again",
                    "Start again, with the time limit that is now set in the Solve menu",
                    analysis::start),
                analysis.stateProperty().map(Analysis.State::wasCutShort)));
    Controls.shownWhile(this, status.map(text -> !text.isEmpty()));
  }
}
