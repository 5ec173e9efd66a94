package org.trapeze.ui.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileFormat;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;

/** Asks for a file, writes it in the background, whole or not at all, and tells how that went. */
record FileExport(Dialogs dialogs, Consumer<String> feedback) {
  /** Writes something in one of its formats. */
  @FunctionalInterface
  interface Writing<F> {
    void write(F format, OutputStream out) throws IOException;
  }

  /** Offers the usual format first. The extension of the chosen name decides. */
  <F extends FileFormat> void start(
      String title, String name, F usual, F[] formats, Writing<F> writing) {
    List<FileType> types =
        Stream.concat(Stream.of(usual), Stream.of(formats)).distinct().map(FileType::of).toList();
    dialogs
        .chooseFileToSave(title, name, types)
        .ifPresent(
            file ->
                write(file, out -> writing.write(FileFormat.of(file, formats).orElseThrow(), out)));
  }

  void write(Path file, AtomicFile.Content content) {
    feedback.accept("Saving " + file.getFileName() + "…");
    BackgroundTask.of(
            "export",
            stopped -> {
              AtomicFile.write(file, content);
              return "Saved " + file.getFileName();
            })
        .onSuccess(feedback)
        .onFailure(
            thrown -> {
              feedback.accept("");
              dialogs.showError(
                  file.getFileName() + " could not be saved", BackgroundTask.cause(thrown));
            })
        .start();
  }
}
