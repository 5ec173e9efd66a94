package org.trapeze.ui.export;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.DialogPlacement;

/** Shows the preview and the settings whenever a figure is offered for export. */
public final class ExportDialog {
  private static final double PREVIEW_WIDTH = 540;
  private static final double PREVIEW_HEIGHT = 400;
  private static final double GAP = 16;

  /** The preview is drawn finer than it is shown, for dense screens. */
  private static final double FINENESS = 2;

  private static final Duration TYPING_PAUSE = Duration.millis(150);

  private final FigureExport export;
  private final Node owner;
  private @Nullable Dialog<ButtonType> dialog;

  private ExportDialog(FigureExport export, Node owner) {
    this.export = export;
    this.owner = owner;
  }

  /** Makes the dialog open over the window that holds the node. It is built on first use. */
  public static void attach(FigureExport export, Node owner) {
    ExportDialog view = new ExportDialog(export, owner);
    export.open.subscribe((before, open) -> view.follow(open));
  }

  private void follow(boolean open) {
    if (dialog == null) {
      dialog = build();
    }
    if (open) {
      dialog.show();
    } else {
      dialog.close();
    }
  }

  private Dialog<ButtonType> build() {
    Dialog<ButtonType> built = new Dialog<>();
    DialogPlacement.over(owner.getScene().getWindow(), built);
    built.setTitle("Export Figure");
    built.getDialogPane().setId("export-dialog");
    // The theme caps a dialog's width at what suits a message.
    built.getDialogPane().setStyle("-fx-max-width: infinity;");
    Node preview = preview();
    HBox.setHgrow(preview, Priority.ALWAYS);
    HBox content = new HBox(GAP, preview, new SettingsForm(export));
    content.setPadding(new Insets(14, 14, 0, 14));
    built.getDialogPane().setContent(content);
    action(built, "Save…", ButtonBar.ButtonData.OK_DONE, "export-save", export::save);
    action(built, "Copy", ButtonBar.ButtonData.APPLY, "export-copy", export::copy);
    built.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
    built.getDialogPane().lookupButton(ButtonType.CANCEL).setId("export-cancel");
    built.setOnHidden(event -> export.close());
    return built;
  }

  /** Shows the figure as it will be saved, and follows the settings once the typing pauses. */
  private Node preview() {
    ImageView picture = Controls.named(new ImageView(), "export-preview", "Preview of the figure");
    picture.setPreserveRatio(true);
    picture.setFitWidth(PREVIEW_WIDTH);
    picture.setFitHeight(PREVIEW_HEIGHT);
    Runnable draw =
        () ->
            picture.setImage(
                export
                    .page
                    .get()
                    .map(page -> page.preview(FINENESS * PREVIEW_WIDTH, FINENESS * PREVIEW_HEIGHT))
                    .orElse(null));
    PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    pause.setOnFinished(event -> draw.run());
    export.page.subscribe(pause::playFromStart);
    export.open.subscribe(open -> draw.run());
    StackPane frame = new StackPane(picture);
    frame.setMinSize(PREVIEW_WIDTH + GAP, PREVIEW_HEIGHT + GAP);
    // A mid grey shows the edge of white, dark and transparent backgrounds alike.
    frame.setStyle("-fx-background-color: #b9bec6;");
    return frame;
  }

  private void action(
      Dialog<ButtonType> built,
      String text,
      ButtonBar.ButtonData role,
      String id,
      Runnable action) {
    ButtonType type = new ButtonType(text, role);
    built.getDialogPane().getButtonTypes().add(type);
    Node button = built.getDialogPane().lookupButton(type);
    button.setId(id);
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          action.run();
        });
    button.disableProperty().bind(export.page.map(Optional::isEmpty));
  }
}
