package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.trapeze.io.report.format.Table;
import org.trapeze.sweep.Flows;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ReportTableView;
import org.trapeze.wording.Terms;

/**
 * Makes the controls that several views have, for one view. Their ids start with the view's own.
 * Tables and figures hold a result only while the view is open.
 */
record ViewParts(ResultsModel model, ResultView view) {
  String id() {
    return Controls.idOf(view);
  }

  /** Returns the value while the view is open, and else null. */
  <T> ObservableValue<T> whileOpen(ObservableValue<T> value) {
    return Controls.onlyWhile(model.shown.selection.isOpen(view), value);
  }

  ReportTableView table(String id, String description, ObservableValue<? extends Table<?>> table) {
    return new ReportTableView(id, description, whileOpen(table));
  }

  /** Returns the view's figure under a bar of controls. Escape leaves a route that it shows. */
  FigurePane figure(Node... controls) {
    ResultSelection selection = model.shown.selection;
    FigurePane pane =
        new FigurePane(id(), whileOpen(model.figureOf(view)), model.figureCommands, controls);
    pane.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE && selection.subject.getValue().isPresent()) {
            selection.leaveRoute();
            key.consume();
          }
        });
    return pane;
  }

  /** Takes the name of what is shown while no route is. */
  Node routePicker(String whole) {
    return new RoutePicker(id(), model.shown, whole);
  }

  /** Returns the name of the pinned result and a button that drops it, while there is one. */
  Node pinBar() {
    TextField name =
        Controls.described(
            new TextField(), id() + "-pin-name", "The name of the pinned result in the legend");
    name.setPromptText("Name the pin");
    name.setPrefColumnCount(8);
    name.textProperty().bindBidirectional(model.overlays.pinName);
    Node unpin =
        Controls.button("Unpin", id() + "-unpin", "Drop the pinned result", model.overlays::unpin);
    return Controls.shownWhile(new HBox(Controls.GAP, name, unpin), model.overlays.pinned);
  }

  /** Returns the switch that adds the outer envelope to routes, where there are both envelopes. */
  Node outerToggle() {
    ResultSelection selection = model.shown.selection;
    CheckBox toggle =
        Controls.described(new CheckBox("Outer envelope"), id() + "-outer", Terms.OUTER_ENVELOPE);
    toggle.setMinWidth(Region.USE_PREF_SIZE);
    toggle.selectedProperty().bindBidirectional(selection.outer);
    return Controls.shownWhile(
        toggle,
        model.shown.derive(
            solved ->
                solved.definedFlows() == Flows.BOTH
                    && (view.tab == ResultTab.ROUTES || selection.route.get().isPresent()),
            false,
            selection.route));
  }

  /**
   * Returns a warning of how much demand can go short and why, while any can. It offers the curve
   * of the shortfall, and a price for it.
   */
  Node shortage() {
    AnswerViewModel answer = model.answer;
    VBox buttons =
        new VBox(
            3,
            remedy(answer.showShortfall, "Show curve"),
            remedy(answer.priceUnmetDemand, "Price it…"));
    buttons.setMinWidth(Region.USE_PREF_SIZE);
    buttons.setAlignment(Pos.CENTER);
    Label text = Controls.label(id() + "-shortage", answer.shortage.map(words -> "⚠ " + words));
    HBox warning = row(Controls.wrapped(text), Controls.spring(), buttons);
    warning.getStyleClass().addAll("shortage", "dimmed-when-stale");
    VBox.setMargin(warning, new Insets(6, 8, 0, 8));
    return Controls.shownWhile(warning, answer.shortage.map(words -> !words.isEmpty()));
  }

  private Button remedy(Command command, String label) {
    Button button = command.offer(label);
    button.setId(id() + "-" + command.id());
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }

  /**
   * Returns a line on how far an analysis has come, with a button to stop it or to start it again.
   * It takes no room while the status is empty.
   */
  Node progress(Analysis<?, ?> analysis, ObservableValue<String> status) {
    Label line = Controls.wrapped(Controls.label(id() + "-status", status));
    line.getStyleClass().add("hint");
    Button stop =
        Controls.button("Stop", id() + "-stop", "Stop, and keep what is done", analysis::stop);
    Button again =
        Controls.button(
            "Start again",
            id() + "-again",
            "Start again, with the time limit that is now set in the Solve menu",
            analysis::start);
    HBox row =
        row(
            line,
            Controls.spring(),
            Controls.shownWhile(stop, analysis.stateProperty().map(Analysis.State::isRunning)),
            Controls.shownWhile(again, analysis.stateProperty().map(Analysis.State::wasCutShort)));
    return Controls.shownWhile(row, status.map(text -> !text.isEmpty()));
  }

  /** Returns controls in one line, which is as high as their wrapped texts need. */
  static HBox row(Node... controls) {
    HBox row = new HBox(controls);
    row.getStyleClass().add("result-bar");
    row.setMinHeight(Region.USE_PREF_SIZE);
    return row;
  }

  /** Returns a note that carries a view's message, and so is not greyed as a remark is. */
  static Label lead(String id, ObservableValue<String> text) {
    Label note = Controls.note(id, text);
    note.getStyleClass().add("lead");
    return note;
  }
}
