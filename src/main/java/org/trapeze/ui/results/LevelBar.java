package org.trapeze.ui.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.LevelField;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.wording.Terms;

/** The one α slider, which moves freely, and the range at its level. */
final class LevelBar extends HBox {
  private static final double KEY_STEP = 0.01;

  /** The share of the bar that the slider and the field before it take together. */
  private static final double SLIDER_SHARE = 0.4;

  private static final double LEVEL_FIELD = 90;

  /**
   * The bar keeps its height whatever the range's text, so that the slider stays under the mouse.
   */
  private static final double TWO_LINES = 32;

  private boolean following;

  LevelBar(LevelViewModel model) {
    getStyleClass().addAll("result-bar", "level-bar");
    setMinHeight(USE_PREF_SIZE);
    Slider slider =
        Controls.described(
            new Slider(0, 1, model.alpha.getValue()),
            "alpha",
            "Level α, for all plots and tables. Page Up and Page Down go to the computed levels.");
    slider.setBlockIncrement(KEY_STEP);
    slider.prefWidthProperty().bind(widthProperty().multiply(SLIDER_SHARE).subtract(LEVEL_FIELD));
    slider.setMinWidth(72);
    slider
        .valueProperty()
        .subscribe(
            (before, position) -> {
              if (!following) {
                model.slideTo(position.doubleValue());
              }
            });
    model.alpha.subscribe(
        alpha -> {
          following = true;
          slider.setValue(alpha);
          following = false;
        });
    slider.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.PAGE_UP || key.getCode() == KeyCode.PAGE_DOWN) {
            model.step(key.getCode() == KeyCode.PAGE_UP ? 1 : -1);
            key.consume();
          }
        });

    Label range = Controls.label("level-range", model.summary.map(LevelSummary::text));
    range.setWrapText(true);
    range.setPrefWidth(0);
    range.setMaxWidth(Double.MAX_VALUE);
    range.setMinHeight(TWO_LINES);
    range.setPrefHeight(TWO_LINES);
    setHgrow(range, Priority.ALWAYS);
    range.getStyleClass().add("dimmed-when-stale");
    Controls.explained(range, range.textProperty());
    Controls.marked(range, "warning", model.summary.map(now -> !now.proven()));
    getChildren()
        .addAll(
            Controls.labelled(
                "α",
                "alpha-value",
                new LevelField(model.alpha, model::choose, model.feedback),
                "Type any level from 0 to 1, such as 0.25 or 5/8"),
            slider,
            curveButtons("curve", model.shown),
            range,
            model.moreTime.offer("More time"));
    Controls.shownWhile(this, model.hasLevels);
  }

  /** Returns the choice between µ and ν, which takes no room for a problem that has only µ. */
  static Node curveButtons(String id, ShownResult shown) {
    ResultSelection selection = shown.selection;
    return Controls.shownWhile(
        new ToggleBar<>(
                id,
                List.of(Curve.values()),
                selection.end.map(Pick.OfEnd::curve),
                curve -> selection.chooseLevel(curve, selection.end.get().alpha()))
            .named(Terms::symbol, curve -> "Read the curve of " + Terms.curve(curve)),
        shown.derive(solved -> solved.problem().isIntuitionistic(), false));
  }
}
