package org.trapeze.ui.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileFormat;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;

/** Asks for a file, writes it in the background, whole or not at all, and tells how that went. */
public record FileExport(Dialogs dialogs, Consumer<String> feedback) {
  private static final int LONGEST_NAME = 60;

  /** Writes something in one of its formats. */
  @FunctionalInterface
  public interface Writing<F> {
    void write(F format, OutputStream out) throws IOException;
  }

  /**
   * Saves a file of one type.
   *
   * @param title the file chooser's title
   * @param subject the words from which the file's name is suggested
   */
  public void save(String title, String subject, FileType type, AtomicFile.Content content) {
    dialogs
        .chooseFileToSave(title, fileName(subject, type.extensions().get(0)), List.of(type))
        .ifPresent(file -> write(file, content));
  }

  /** Saves a file in the format that its extension names. The usual format is offered first. */
  public <F extends FileFormat> void save(
      String title, String subject, F usual, F[] formats, Writing<F> writing) {
    List<FileType> types =
        Stream.concat(Stream.of(usual), Stream.of(formats)).distinct().map(FileType::of).toList();
    dialogs
        .chooseFileToSave(title, fileName(subject, usual.extension()), types)
        .ifPresent(
            file ->
                write(file, out -> writing.write(FileFormat.of(file, formats).orElseThrow(), out)));
  }

  private void write(Path file, AtomicFile.Content content) {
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

  /** Keeps the letters and digits of any script, so that every file system takes the name. */
  private static String fileName(String title, String extension) {
    String words = title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
    int kept = Math.min(LONGEST_NAME, words.codePointCount(0, words.length()));
    String stem = words.substring(0, words.offsetByCodePoints(0, kept)).replaceAll("^-|-$", "");
    return (stem.isEmpty() ? "figure" : stem) + "." + extension;
  }
}
