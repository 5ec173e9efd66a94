package org.trapeze.ui.results;

import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.LevelField;

/** The one α slider, which moves freely, and the range at its level. */
final class LevelBar extends HBox {
  private static final double KEY_STEP = 0.01;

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
    slider.prefWidthProperty().bind(widthProperty().multiply(0.4).subtract(90));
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
            Controls.shownWhile(new CurveButtons("curve", model.selection), model.hasTwoCurves),
            range,
            Controls.shownWhile(model.moreTime.button("More time"), model.moreTime.enabled()));
    Controls.shownWhile(this, model.hasLevels);
  }
}
