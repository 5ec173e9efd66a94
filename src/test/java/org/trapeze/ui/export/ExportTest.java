package org.trapeze.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.onFx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.ui.controls.ScriptedDialogs;

class ExportTest {
  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final CompletableFuture<String> saved = new CompletableFuture<>();
  private final Consumer<String> feedback =
      line -> {
        if (!line.startsWith("Saving")) {
          saved.complete(line);
        }
      };

  private String save(String name, Runnable action) throws Exception {
    dialogs.willChoose(folder.resolve(name));
    onFx(action);
    assertThat(saved.get(60, TimeUnit.SECONDS)).isEqualTo("Saved " + name);
    assertThat(folder.toFile().list()).containsExactly(name);
    return Files.readString(folder.resolve(name));
  }

  @Test
  void theTypedExtensionDecidesTheFormatAndTheTitlesAreTheUsers() throws Exception {
    FigureExport export = new FigureExport(new FileExport(dialogs, feedback));
    String svg =
        save(
            "fig.svg",
            () -> {
              export.offer(
                  Figures.objective(Solutions.of("example-1"), Overlays.NONE), Viewport.WHOLE);
              export.settings.choose(SizePreset.COLUMN);
              export.settings.lettering.set("7,5 pt");
              export.horizontalTitle.set("Euros");
              assertThat(export.summary.get()).contains("85 × ", "7.5 pt");
              export.save();
            });
    assertThat(svg).contains("<svg", "width=\"321\"", ">Euros<");
  }
}
