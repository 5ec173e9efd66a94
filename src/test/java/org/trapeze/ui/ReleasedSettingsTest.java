package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.onFx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.io.draft.Draft;
import org.trapeze.problem.Objective;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.document.Settings;
import org.trapeze.ui.editor.EditorFixture;
import org.trapeze.ui.editor.model.EditorViewModel;

/** What the releases' windows stored opens whole in this one. */
class ReleasedSettingsTest {
  @TempDir Path folder;

  private void copyReleased(String name, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (InputStream in = getClass().getResourceAsStream("/released/" + name)) {
      Files.copy(in, to);
    }
  }

  @Test
  void theThemeLayoutAndRecentFilesAreReadAndOutliveAChange() throws IOException {
    Path file = folder.resolve("settings.properties");
    copyReleased("settings.properties", file);
    List<String> released = Files.readAllLines(file);

    new Settings(folder).put(Map.of("solve.as-i-type", false));

    Settings settings = new Settings(folder);
    assertThat(Theme.remembered(settings)).isEqualTo(Theme.DARK);
    assertThat(settings.number("window.width")).contains(962.0);
    assertThat(settings.number("divider.results")).contains(0.73);
    assertThat(settings.recentFiles()).hasSize(7).startsWith(Path.of("plans/myprofit.json"));
    assertThat(Files.readAllLines(file)).containsAll(released);
  }

  @Test
  void theSecondReleasesSettingsAreRead() throws IOException {
    copyReleased("second/settings.properties", folder.resolve("settings.properties"));
    Settings settings = new Settings(folder);

    assertThat(Theme.remembered(settings)).isEqualTo(Theme.DARK);
    assertThat(settings.number("window.width")).contains(1026.0);
    assertThat(settings.recentFiles()).hasSize(6).startsWith(Path.of("planner.json"));
  }

  @Test
  void theRecoveryCopyIsOfferedAndComesBackWithItsFileNameAndObjective() throws Exception {
    copyReleased("recovery-copy.json", folder.resolve("recovery/left.json"));
    ScriptedDialogs dialogs = new ScriptedDialogs().willAnswer("Recover");

    onFx(
        () -> {
          Workbench workbench =
              new Workbench(EditorViewModel.blank(), new Settings(folder), folder, dialogs);
          workbench.start(opener -> {});
          workbench.close();

          Draft draft = workbench.editor.sheet().draft();
          assertThat(draft.name())
              .isEqualTo("Two orchards selling to three markets (invented data)");
          assertThat(draft.objective()).isEqualTo(Objective.PROFIT);
          assertThat(EditorFixture.grid(workbench.editor))
              .isEqualTo(
                  "Profit|Town market|Juice press|Export|Supply"
                      + "/Hill orchard|13|(4, 5, 6)|(6, 15, 20)|(50, 70, 80)"
                      + "/Valley orchard|(8, 10, 13)|(5, 7, 8)|(-2, 11, 18)|(40, 55, 60, 75)"
                      + "/Demand|(30, 40, 55)|[45, 60]|(10, 25, 40)|");
          assertThat(workbench.document.titleProperty().getValue())
              .isEqualTo("*myprofit.json – Trapeze");
        });
    assertThat(dialogs.errors()).isEmpty();
  }
}
