package org.trapeze.ui.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileException;

/**
 * Preferences in a properties file. They are a convenience: a file that is damaged, newer or not
 * writable gives the defaults and stops nothing. Each change rereads the file first, so that two
 * windows do not undo each other's.
 */
public final class Settings {
  private static final Map<String, String> SIGNATURE =
      Map.of("format", "trapeze-settings", "version", "1");
  private static final int RECENT_FILES = 10;
  private static final String RECENT = "recent.";

  private final Path file;
  private final Properties values = new Properties();

  /** Reads the settings kept in the folder, if there are any. */
  public Settings(Path folder) {
    file = folder.resolve("settings.properties");
    reload();
  }

  /** Returns a stored text. */
  public Optional<String> text(String key) {
    return Optional.ofNullable(values.getProperty(key));
  }

  /** Returns a stored switch. */
  public boolean flag(String key, boolean otherwise) {
    return text(key).map(Boolean::parseBoolean).orElse(otherwise);
  }

  /** Returns a stored finite number. */
  public Optional<Double> number(String key) {
    try {
      return text(key).map(Double::valueOf).filter(Double::isFinite);
    } catch (NumberFormatException damaged) {
      return Optional.empty();
    }
  }

  /** Stores each value as its text. */
  public void put(Map<String, ?> changes) {
    boolean ours = reload();
    changes.forEach((key, value) -> values.setProperty(key, String.valueOf(value)));
    if (ours) {
      store();
    }
  }

  /** Returns the files last opened or saved, the latest first. */
  public List<Path> recentFiles() {
    reload();
    try {
      return IntStream.range(0, RECENT_FILES)
          .mapToObj(k -> text(RECENT + k).orElse(""))
          .filter(name -> !name.isEmpty())
          .map(Path::of)
          .toList();
    } catch (InvalidPathException damaged) {
      return List.of();
    }
  }

  /** Puts the file at the head of the recent files. */
  public void addRecentFile(Path used) {
    setRecentFiles(Stream.concat(Stream.of(used), recentFiles().stream()).distinct().toList());
  }

  /** Replaces the recent files. */
  public void setRecentFiles(List<Path> files) {
    put(
        IntStream.range(0, RECENT_FILES)
            .boxed()
            .collect(
                Collectors.toMap(
                    k -> RECENT + k, k -> k < files.size() ? files.get(k).toString() : "")));
  }

  /** Returns whether the file may be replaced, which one from another version may not. */
  private boolean reload() {
    Properties stored = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      stored.load(in);
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return true;
    }
    if (stored.entrySet().containsAll(SIGNATURE.entrySet())) {
      values.putAll(stored);
      return true;
    }
    return !stored.containsKey("version");
  }

  private void store() {
    values.putAll(SIGNATURE);
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      AtomicFile.write(file, out -> values.store(out, "Trapeze"));
    } catch (IOException | FileException notWritable) {
      // The values still hold for as long as this window is open.
    }
  }
}
