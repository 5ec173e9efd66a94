package org.trapeze.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputDialog;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.trapeze.ui.controls.DialogPlacement;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;
import org.trapeze.ui.document.Settings;

/** Real dialogs over the main window. */
final class WindowDialogs implements Dialogs {
  private static final double TEXT_WIDTH = 480;
  private static final int MOST_LINES = 10;
  private static final int MOST_CHARACTERS = 900;

  private final Window owner;
  private final FileChoosers files;

  /** Takes the window, and where the last folder is remembered. */
  WindowDialogs(Window owner, Settings settings) {
    this.owner = owner;
    files = new FileChoosers(settings, this);
  }

  @Override
  public Optional<Path> chooseFileToOpen(String title, List<FileType> types) {
    return files.open(title, types, chooser -> chooser.showOpenDialog(frontWindow()));
  }

  @Override
  public Optional<Path> chooseFileToSave(String title, String suggestedName, List<FileType> types) {
    return files.save(
        title, suggestedName, types, chooser -> chooser.showSaveDialog(frontWindow()));
  }

  @Override
  public void showError(String headline, String detail) {
    show(alert(Alert.AlertType.ERROR, detail, List.of(ButtonType.OK)), headline);
  }

  @Override
  public void inform(String headline, String detail) {
    show(alert(Alert.AlertType.INFORMATION, detail, List.of(ButtonType.OK)), headline);
  }

  @Override
  public Optional<String> ask(String headline, String detail, List<String> answers) {
    List<ButtonType> buttons = new ArrayList<>();
    for (String answer : answers) {
      buttons.add(
          new ButtonType(
              answer,
              buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
    }
    buttons.add(ButtonType.CANCEL);
    return show(alert(Alert.AlertType.CONFIRMATION, detail, buttons), headline)
        .filter(button -> !button.equals(ButtonType.CANCEL))
        .map(ButtonType::getText);
  }

  @Override
  public Optional<String> askText(String headline, String label, String initial) {
    TextInputDialog dialog = new TextInputDialog(initial);
    dialog.setContentText(label);
    dialog.getEditor().setId("dialog-text");
    dialog.getEditor().setAccessibleText(label);
    dialog.setGraphic(null);
    return show(dialog, headline);
  }

  private static Alert alert(Alert.AlertType type, String detail, List<ButtonType> buttons) {
    Alert alert = new Alert(type, "", buttons.toArray(ButtonType[]::new));
    alert.getDialogPane().setContent(text(detail));
    for (ButtonType button : buttons) {
      ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(button), false);
    }
    return alert;
  }

  private static Node text(String detail) {
    if (detail.lines().count() > MOST_LINES || detail.length() > MOST_CHARACTERS) {
      TextArea area = new TextArea(detail);
      area.setEditable(false);
      area.setWrapText(true);
      return area;
    }
    Label label = new Label(detail);
    label.setWrapText(true);
    label.setPrefWidth(TEXT_WIDTH);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  private <T> Optional<T> show(Dialog<T> dialog, String headline) {
    DialogPlacement.over(owner, dialog);
    dialog.setTitle("Trapeze");
    dialog.setHeaderText(headline);
    dialog.getDialogPane().setId("dialog");
    dialog.getDialogPane().setAccessibleText(headline);
    // Enter presses the button that has the focus, and not the default one, on every platform.
    dialog
        .getDialogPane()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            event -> {
              if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Button button) {
                event.consume();
                button.fire();
              }
            });
    return dialog.showAndWait();
  }

  /** Returns the focused window, which may be a dialog of the main one. */
  private Window frontWindow() {
    return Window.getWindows().stream()
        .filter(window -> window instanceof Stage && window.isFocused())
        .findFirst()
        .orElse(owner);
  }
}
