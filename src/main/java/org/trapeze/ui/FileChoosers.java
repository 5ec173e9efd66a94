package org.trapeze.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;
import org.trapeze.ui.controls.OperatingSystem;
import org.trapeze.ui.document.Settings;

/**
 * Sets up the desktop's file choosers, which start in the folder last used, and completes the names
 * that they give.
 */
record FileChoosers(Settings settings, Dialogs dialogs) {
  private static final String FOLDER = "folder";
  private static final String REPLACE = "Replace";

  /** Shows a chooser, and returns null if the user cancels. */
  @FunctionalInterface
  interface Showing {
    @Nullable File show(FileChooser chooser);
  }

  Optional<Path> open(String title, List<FileType> types, Showing desktop) {
    FileChooser chooser = chooser(title, types);
    chooser
        .getExtensionFilters()
        .add(
            new FileChooser.ExtensionFilter(
                "All files", OperatingSystem.current().allFilesPattern()));
    return remembered(desktop.show(chooser));
  }

  Optional<Path> save(String title, String suggestedName, List<FileType> types, Showing desktop) {
    FileChooser chooser = chooser(title, types);
    chooser.setInitialFileName(suggestedName);
    FileType suggested =
        types.stream().filter(type -> type.matches(suggestedName)).findFirst().orElse(types.get(0));
    chooser.setSelectedExtensionFilter(chooser.getExtensionFilters().get(types.indexOf(suggested)));
    Optional<Path> typed = remembered(desktop.show(chooser));
    FileType filter =
        types.get(
            Math.max(
                0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
    // The chooser has asked about replacing the typed name, but not about a completed one.
    return typed
        .map(file -> withExtension(file, types, suggested, filter))
        .filter(file -> typed.equals(Optional.of(file)) || !Files.exists(file) || mayReplace(file));
  }

  /**
   * Gives the file the chosen type's extension, unless the user typed one. The suggested type's
   * counts as not typed when another was chosen, since GTK leaves the suggested name as it is.
   */
  private static Path withExtension(
      Path file, List<FileType> types, FileType suggested, FileType chosen) {
    String name = String.valueOf(file.getFileName());
    if (suggested.matches(file) && !chosen.matches(file)) {
      name = name.substring(0, name.lastIndexOf('.'));
    } else if (types.stream().anyMatch(type -> type.matches(file))) {
      return file;
    }
    return file.resolveSibling(name + "." + chosen.extensions().get(0));
  }

  private boolean mayReplace(Path file) {
    return dialogs
        .ask(
            "Replace " + file.getFileName() + "?",
            "A file of that name is already there.",
            List.of(REPLACE))
        .isPresent();
  }

  private FileChooser chooser(String title, List<FileType> types) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    settings
        .text(FOLDER)
        .map(File::new)
        .filter(File::isDirectory)
        .or(() -> Optional.of(new File("").getAbsoluteFile()).filter(File::canWrite))
        .ifPresent(chooser::setInitialDirectory);
    for (FileType type : types) {
      List<String> patterns =
          type.extensions().stream().map(extension -> "*." + extension).toList();
      List<String> anyCase =
          patterns.stream()
              .flatMap(pattern -> Stream.of(pattern, pattern.toUpperCase(Locale.ROOT)))
              .toList();
      chooser
          .getExtensionFilters()
          .add(
              new FileChooser.ExtensionFilter(
                  type.description() + " (" + String.join(", ", patterns) + ")", anyCase));
    }
    return chooser;
  }

  private Optional<Path> remembered(@Nullable File chosen) {
    Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
    file.map(Path::getParent).ifPresent(folder -> settings.put(Map.of(FOLDER, folder)));
    return file;
  }
}
