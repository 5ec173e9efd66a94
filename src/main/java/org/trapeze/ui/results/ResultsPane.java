package org.trapeze.ui.results;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.export.ExportDialog;

/** The result tabs, with the α slider and the witness pane below them. */
public final class ResultsPane extends StackPane {
  /** The divider leaves the tabs this height, as long as the plan under them keeps its own. */
  private static final double ROOM_FOR_CURVE = 380;

  private static final double ROOM_FOR_PLAN = 130;
  private static final double SHARE_OF_TABS = 0.61;
  private static final Duration TOAST_TIME = Duration.seconds(4);

  private final DoubleProperty divider = new SimpleDoubleProperty(SHARE_OF_TABS);
  private final SplitPane split = new SplitPane();
  private final StackPane witness = new StackPane();

  /** Binds to the view model. */
  public ResultsPane(ResultsModel model) {
    setId("results");
    getStyleClass().add("results");
    getStylesheets().add(Controls.resource(ResultsPane.class, "results.css"));
    setMinSize(0, 0);
    ResultTabs tabs = new ResultTabs(model);
    VBox.setVgrow(tabs, Priority.ALWAYS);
    VBox upper =
        new VBox(
            tabs,
            new LevelBar(
                new LevelViewModel(model.shown, model.level, model.solver, model.feedback)));
    upper
        .minHeightProperty()
        .bind(Bindings.min(ROOM_FOR_CURVE, heightProperty().subtract(ROOM_FOR_PLAN)));
    fillWitnessAfterFirstResult(model);
    split.setOrientation(Orientation.VERTICAL);
    split.getItems().add(upper);
    Controls.onlyWhile(
            model.shown.latestRequestProperty().map(Optional::isPresent),
            model.shown.selection.showsWitness)
        .orElse(false)
        .subscribe(this::showWitness);
    getChildren().addAll(split, staleBanner(model), toast(model));
    ExportDialog.attach(model.figureCommands.dialog, this);
  }

  /** Returns the share of the height that lies above the witness pane. */
  public DoubleProperty dividerProperty() {
    return divider;
  }

  /** The witness pane's controls are slow to load, so they wait until the first curve is drawn. */
  private void fillWitnessAfterFirstResult(ResultsModel model) {
    PauseTransition drawn = new PauseTransition(Duration.millis(1));
    drawn.setOnFinished(
        event -> Platform.runLater(() -> witness.getChildren().setAll(witnessPane(model))));
    model
        .shown
        .solvedProperty()
        .map(Optional::isPresent)
        .subscribe(
            present -> {
              if (present && witness.getChildren().isEmpty()) {
                drawn.play();
              }
            });
  }

  private static WitnessPane witnessPane(ResultsModel model) {
    return new WitnessPane(
        new WitnessViewModel(
            model.shown,
            model.level,
            model.answer.answer,
            model.answer.plans,
            model.feedback,
            model.openScenario));
  }

  private void showWitness(boolean shown) {
    if (shown && split.getItems().size() == 1) {
      split.getItems().add(witness);
      split.getDividers().get(0).positionProperty().bindBidirectional(divider);
    } else if (!shown && split.getItems().size() == 2) {
      split.getDividers().get(0).positionProperty().unbindBidirectional(divider);
      split.getItems().remove(witness);
    }
  }

  private Label staleBanner(ResultsModel model) {
    Label banner = floating("stale-banner", Pos.TOP_CENTER, new Insets(120, 12, 0, 12));
    banner
        .textProperty()
        .bind(model.shown.staleReasonProperty().map(why -> "Out of date. " + why.orElse("")));
    ObservableValue<Boolean> hasResult = model.shown.solvedProperty().map(Optional::isPresent);
    banner
        .visibleProperty()
        .bind(
            model
                .shown
                .staleReasonProperty()
                .flatMap(why -> hasResult.map(has -> has && why.isPresent())));
    Controls.marked(this, "stale", banner.visibleProperty());
    return banner;
  }

  private static Label toast(ResultsModel model) {
    Label toast = floating("results-feedback", Pos.BOTTOM_CENTER, new Insets(12));
    PauseTransition stay = new PauseTransition(TOAST_TIME);
    stay.setOnFinished(event -> toast.setVisible(false));
    model
        .feedback
        .latestProperty()
        .subscribe(
            line -> {
              toast.setText(line);
              toast.setVisible(!line.isEmpty());
              if (!line.isEmpty()) {
                stay.playFromStart();
              }
            });
    return toast;
  }

  private static Label floating(String id, Pos place, Insets margin) {
    Label label = new Label();
    label.setId(id);
    label.setWrapText(true);
    label.setMouseTransparent(true);
    setAlignment(label, place);
    setMargin(label, margin);
    return label;
  }
}
