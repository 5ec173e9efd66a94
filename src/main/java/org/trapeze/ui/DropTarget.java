package org.trapeze.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Opens a file that is dropped anywhere on the window, and pastes dropped text. */
record DropTarget(Workbench workbench) {

  void acceptOn(Scene scene) {
    scene.addEventFilter(
        DragEvent.DRAG_OVER,
        event -> {
          if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
          }
        });
    scene.addEventFilter(DragEvent.DRAG_DROPPED, this::dropped);
  }

  /**
   * Acts once the drop has ended, since a dialog shown during it would hold up the other program.
   */
  private void dropped(DragEvent event) {
    Dragboard board = event.getDragboard();
    List<Path> files =
        board.hasFiles() ? board.getFiles().stream().map(File::toPath).toList() : List.of();
    String text = files.isEmpty() && board.hasString() ? board.getString() : "";
    event.setDropCompleted(true);
    event.consume();
    Platform.runLater(() -> take(files, text));
  }

  void take(List<Path> files, String text) {
    if (files.size() > 1) {
      workbench.notices.accept("A window holds one problem, so only the first file was taken.");
    }
    if (files.isEmpty()) {
      workbench.editing.paste(text);
    } else {
      workbench.opener.open(files.get(0));
    }
  }
}
