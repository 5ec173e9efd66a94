package org.trapeze.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.trapeze.ui.controls.OperatingSystem;

/**
 * The platform's usual per-user folders. They are made when something is first written.
 *
 * @param settings where preferences go
 * @param state where unsaved work and error reports go
 */
record UserFolders(Path settings, Path state) {
  /** Returns the current user's, unless Java cannot spell their names in the locale that it has. */
  static Optional<UserFolders> ofThisUser() {
    try {
      return Optional.of(
          of(OperatingSystem.current(), System.getenv(), Path.of(System.getProperty("user.home"))));
    } catch (InvalidPathException unspellable) {
      return Optional.empty();
    }
  }

  /**
   * Returns a new private folder among the system's temporary files, which no later run will find.
   */
  static UserFolders temporary() {
    try {
      Path folder = Files.createTempDirectory("trapeze");
      return new UserFolders(folder, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static UserFolders of(OperatingSystem system, Map<String, String> environment, Path accountHome) {
    if (system == OperatingSystem.WINDOWS) {
      return new UserFolders(
          folder(environment, "APPDATA", accountHome.resolve("AppData/Roaming")).resolve("Trapeze"),
          folder(environment, "LOCALAPPDATA", accountHome.resolve("AppData/Local"))
              .resolve("Trapeze"));
    }
    Path home = folder(environment, "HOME", accountHome);
    if (system == OperatingSystem.MAC) {
      Path support = home.resolve("Library/Application Support/Trapeze");
      return new UserFolders(support, support);
    }
    return new UserFolders(
        folder(environment, "XDG_CONFIG_HOME", home.resolve(".config")).resolve("trapeze"),
        folder(environment, "XDG_STATE_HOME", home.resolve(".local/state")).resolve("trapeze"));
  }

  /** An empty or relative value counts as unset, as the XDG specification asks. */
  private static Path folder(Map<String, String> environment, String variable, Path otherwise) {
    return Optional.ofNullable(environment.get(variable))
        .map(Path::of)
        .filter(Path::isAbsolute)
        .orElse(otherwise);
  }
}
