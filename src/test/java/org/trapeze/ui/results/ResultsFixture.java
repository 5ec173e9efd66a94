package org.trapeze.ui.results;

import atlantafx.base.theme.PrimerDark;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.trapeze.figure.Solutions;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.solve.ResultState;

/** The view models of the results side on a real editor, with scripted dialogs. */
final class ResultsFixture {
  final ScriptedDialogs dialogs = new ScriptedDialogs();
  final EditorViewModel editor = new EditorViewModel(EditorViewModel.blank());
  final List<Problem> opened = new ArrayList<>();
  int timesPriced;
  final ResultsModel model = new ResultsModel(editor, dialogs, opened::add, () -> timesPriced++);
  Stage stage;

  /** Shows a result without solving. */
  void show(Result result) {
    model.shown.follow(new ResultState.Current(result, Solutions.OPTIONS));
  }

  /** Opens the pane in a window of its own, in the dark theme. JavaFX thread only. */
  void openPane(double width, double height) {
    Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
    stage = new Stage();
    stage.setScene(new Scene(new ResultsPane(model), width, height));
    stage.show();
  }

  void closePane() {
    model.close();
    stage.close();
  }

  String feedback() {
    return model.feedback.latestProperty().getValue();
  }
}
