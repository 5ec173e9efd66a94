package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import org.trapeze.problem.Problem;
import org.trapeze.result.Witness;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.LeftOver;

/** A plan's total in one line, with the demand that it leaves unmet and the supply left unused. */
final class LeftOverLine extends Label {
  private static final int MOST_NAMED = 2;

  /**
   * What the line is about.
   *
   * @param headline the total, or why there is no plan
   */
  record Content(String headline, List<LeftOver> leftOvers, double unmet) {
    static Content of(String headline, Problem problem, Witness witness) {
      return new Content(
          headline,
          LeftOver.of(problem, witness, SCREEN, Excerpt::label),
          witness.totalUnmetDemand());
    }

    static Content of(String headline) {
      return new Content(headline, List.of(), 0);
    }

    /** Returns the text, which names at most so many places. */
    String text(int mostNamed) {
      return (unmet > 0 ? "⚠ " : "")
          + Stream.concat(
                  Stream.of(headline), leftOvers.stream().map(rest -> rest.sentence(mostNamed)))
              .collect(Collectors.joining(" "));
    }
  }

  /** Follows the content. A shortage is shown as a warning, and a surplus is not. */
  LeftOverLine(String id, ObservableValue<Content> content) {
    setId(id);
    setWrapText(true);
    setMinHeight(USE_PREF_SIZE);
    getStyleClass().addAll("plan-line", "dimmed-when-stale");
    textProperty().bind(content.map(now -> now.text(MOST_NAMED)));
    Controls.explained(this, content.map(now -> now.text(Integer.MAX_VALUE)));
    Controls.shownWhile(this, textProperty().isNotEmpty());
    Controls.marked(this, "warning", content.map(now -> now.unmet() > 0).orElse(false));
  }
}
