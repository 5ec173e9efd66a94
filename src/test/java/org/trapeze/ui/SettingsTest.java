package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.ui.controls.OperatingSystem;
import org.trapeze.ui.document.Settings;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void twoWindowsKeepEachOthersChanges() {
    Settings one = new Settings(folder.resolve("new"));
    Settings other = new Settings(folder.resolve("new"));
    one.addRecentFile(Path.of("/a.json"));
    other.put(Map.of("theme", "dark"));
    other.addRecentFile(Path.of("/b.csv"));
    one.addRecentFile(Path.of("/a.json"));
    Settings later = new Settings(folder.resolve("new"));
    assertThat(later.recentFiles()).containsExactly(Path.of("/a.json"), Path.of("/b.csv"));
    assertThat(later.text("theme")).contains("dark");
  }

  @Test
  void aNewerFileIsNeitherUsedNorReplaced() throws IOException {
    String newer = "format=trapeze-settings\nversion=2\ntheme=dark\n";
    Path file = Files.writeString(folder.resolve("settings.properties"), newer);
    Settings settings = new Settings(folder);
    settings.put(Map.of("size", 3));
    assertThat(settings.text("theme")).isEmpty();
    assertThat(settings.number("size")).contains(3.0);
    assertThat(file).hasContent(newer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\\u12", "format=trapeze-settings\nversion=1\nsize=NaN\nrecent.0=\\u0000"})
  void damageGivesTheDefaults(String content) throws IOException {
    Files.writeString(folder.resolve("settings.properties"), content);
    Settings settings = new Settings(folder);
    assertThat(settings.number("size")).isEmpty();
    assertThat(settings.recentFiles()).isEmpty();
  }

  @Test
  void windowsAndMacOsKeepToTheirOwnFoldersAndPatterns() {
    Path home = Path.of("/home/u");
    assertThat(UserFolders.of(OperatingSystem.WINDOWS, Map.of("APPDATA", folder.toString()), home))
        .isEqualTo(
            new UserFolders(folder.resolve("Trapeze"), home.resolve("AppData/Local/Trapeze")));
    assertThat(UserFolders.of(OperatingSystem.MAC, Map.of(), home).settings())
        .isEqualTo(home.resolve("Library/Application Support/Trapeze"));
    assertThat(OperatingSystem.values())
        .extracting(OperatingSystem::allFilesPattern)
        .containsExactly("*", "*.*", "*.*");
  }

  @Test
  void linuxFollowsXdgAndIgnoresARelativeValue() {
    Map<String, String> environment =
        Map.of("XDG_CONFIG_HOME", folder.toString(), "XDG_STATE_HOME", "here");
    assertThat(UserFolders.of(OperatingSystem.LINUX, environment, Path.of("/home/u")))
        .isEqualTo(
            new UserFolders(folder.resolve("trapeze"), Path.of("/home/u/.local/state/trapeze")));
  }
}
