package org.trapeze.ui.importing;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.DialogPlacement;

/** The import view: the sheet above the problem that it gives, and the choices beside them. */
public final class ImportDialog {
  static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
  private static final double WIDTH = 1100;
  private static final double HEIGHT = 720;
  private static final double SHARE_OF_SCREEN = 0.88;
  private static final double CHOICES_WIDTH = 340;

  /** A longer message would push the tables out of view. Its tooltip has it whole. */
  private static final int MOST_STATUS_CHARACTERS = 600;

  private static final int MOST_STATUS_LINES = 6;

  private ImportDialog() {}

  /** Shows the view until it is closed, and returns whether the user took the problem. */
  public static boolean show(ImportViewModel model) {
    ButtonType take = new ButtonType("Use this problem", ButtonBar.ButtonData.OK_DONE);
    Dialog<ButtonType> dialog = new Dialog<>();
    DialogPane pane = Controls.named(dialog.getDialogPane(), "import", "Import " + model.title());
    pane.getStylesheets().add(Controls.resource(ImportDialog.class, "import.css"));
    HBox content = new HBox(tables(model), choices(model));
    content.setId("import-content");
    pane.setContent(content);
    pane.getButtonTypes().addAll(take, ButtonType.CANCEL);
    Node button = Controls.named(pane.lookupButton(take), "import-accept", take.getText());
    ButtonBar.setButtonUniformSize(button, false);
    button.disableProperty().bind(model.outcomeProperty().map(now -> !now.canBeTaken()));
    Window.getWindows().stream()
        .filter(Stage.class::isInstance)
        .findFirst()
        .ifPresent(owner -> DialogPlacement.over(owner, dialog));
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    pane.setPrefSize(
        Math.min(WIDTH, SHARE_OF_SCREEN * screen.getWidth()),
        Math.min(HEIGHT, SHARE_OF_SCREEN * screen.getHeight()));
    // Else Cancel would have the focus while the other button is disabled, and keep it afterwards.
    dialog.setOnShown(event -> Platform.runLater(pane.lookup("#import-sheet")::requestFocus));
    dialog.setTitle("Import " + model.title());
    dialog.setResizable(true);
    return dialog.showAndWait().equals(Optional.of(take));
  }

  private static Node tables(ImportViewModel model) {
    SheetView sheet = new RangePicker(model);
    SheetView problem =
        Controls.named(
            new SheetView(
                model
                    .outcomeProperty()
                    .map(
                        now ->
                            now.problem()
                                .map(table -> new CellTable.OfProblem(table, now.badFields())))),
            "import-problem",
            "The problem that results");
    Label status =
        Controls.label(
            "import-status", model.outcomeProperty().map(now -> shortened(now.message())));
    status.setWrapText(true);
    status.setPrefWidth(0);
    status.setMaxWidth(Double.MAX_VALUE);
    status.setMinHeight(Region.USE_PREF_SIZE);
    model
        .outcomeProperty()
        .subscribe(
            now -> {
              status.setTooltip(new Tooltip(now.message()));
              status.pseudoClassStateChanged(
                  OPEN,
                  now.state() == ImportOutcome.State.NEEDS_ANSWER
                      || now.state() == ImportOutcome.State.READY_WITH_WARNINGS);
              status.pseudoClassStateChanged(REFUSED, now.state() == ImportOutcome.State.REFUSED);
            });
    VBox tables =
        new VBox(sheetBar(model), sheet, heading("The problem that results"), status, problem);
    tables.setId("import-tables");
    tables.setMinSize(0, 0);
    sheet.setPrefHeight(100);
    problem.setPrefHeight(0);
    VBox.setVgrow(sheet, Priority.ALWAYS);
    VBox.setVgrow(problem, Priority.ALWAYS);
    HBox.setHgrow(tables, Priority.ALWAYS);
    return tables;
  }

  private static Node sheetBar(ImportViewModel model) {
    Label hint = Controls.label("import-hint", model.hintProperty());
    hint.getStyleClass().add("import-heading");
    HBox bar = new HBox(hint, Controls.spring());
    bar.setId("import-sheet-bar");
    if (model.sheets().size() > 1) {
      ChoiceBox<String> chooser = new ChoiceBox<>();
      model.sheets().forEach(sheet -> chooser.getItems().add(sheet.name()));
      chooser.valueProperty().bindBidirectional(model.sheetNameProperty());
      bar.getChildren()
          .add(
              Controls.labelled(
                  "Sheet",
                  "import-sheet-chooser",
                  chooser,
                  "The sheet in view. Each range may be on another."));
    }
    return bar;
  }

  private static Node choices(ImportViewModel model) {
    Button again =
        Controls.button("Guess again", "import-guess", "Forget all choices", model::guessAgain);
    HBox top = new HBox(heading("Where the numbers are"), Controls.spring(), again);
    top.setAlignment(Pos.CENTER_LEFT);
    VBox choices =
        new VBox(
            top, new RangeForm(model), heading("For the whole table"), new QuestionForm(model));
    choices.setId("import-choices");
    ScrollPane scroll = new ScrollPane(choices);
    scroll.setFitToWidth(true);
    scroll.setMinSize(CHOICES_WIDTH, 0);
    scroll.setPrefWidth(CHOICES_WIDTH);
    return scroll;
  }

  private static String shortened(String message) {
    String lines = message.lines().limit(MOST_STATUS_LINES).collect(Collectors.joining("\n"));
    String shown = lines.substring(0, Math.min(lines.length(), MOST_STATUS_CHARACTERS));
    return shown.equals(message) ? message : shown + "…";
  }

  private static Label heading(String text) {
    Label heading = new Label(text);
    heading.getStyleClass().add("import-heading");
    return heading;
  }
}
