package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.figure.Solutions;
import org.trapeze.result.Side;
import org.trapeze.testing.Cases;
import org.trapeze.ui.solve.ResultState;

class ExportsTest {
  private final ResultsFixture fixture = new ResultsFixture();
  private final ResultsModel model = fixture.model;

  private List<Boolean> figureAndResultReady() {
    return List.of(
        model.figureCommands.export.enabled().getValue(),
        model.reportCommands.export.enabled().getValue());
  }

  private void exportTo(Path file) throws Exception {
    fixture.dialogs.willChoose(file);
    onFx(
        () -> {
          fixture.show(Solutions.of("example-1"));
          model.reportCommands.export.action().run();
        });
  }

  @Test
  void nothingOfAStaleResultCanBeExported() throws Exception {
    onFx(
        () -> {
          fixture.show(Solutions.of("example-1"));
          assertThat(figureAndResultReady()).containsExactly(true, true);
          model.shown.follow(new ResultState.Stale("Solving…"));
          assertThat(figureAndResultReady()).containsExactly(false, false);
        });
  }

  @Test
  void resultsAreSavedInTheFormatOfTheFileName(@TempDir Path folder) throws Exception {
    exportTo(folder.resolve("out.json"));
    await(() -> fixture.feedback().equals("Saved out.json"));
    assertThat(Cases.json(folder.resolve("out.json")).get("format").asText())
        .isEqualTo("trapeze-result");
  }

  @Test
  void aCsvStartsWithAByteOrderMark(@TempDir Path folder) throws Exception {
    exportTo(folder.resolve("out.csv"));

    await(() -> fixture.feedback().equals("Saved out.csv"));
    assertThat(Files.readString(folder.resolve("out.csv")).charAt(0)).isEqualTo((char) 0xfeff);
  }

  @Test
  void theChosenEndIsSavedAsAnLpFile(@TempDir Path folder) throws Exception {
    fixture.dialogs.willChoose(folder.resolve("end.lp"));
    onFx(
        () -> {
          fixture.show(Solutions.of("example-1"));
          model.shown.selection.chooseSide(Side.MIN);
          model.reportCommands.lpFile.action().run();
        });

    await(() -> fixture.feedback().equals("Saved end.lp"));
    assertThat(folder.resolve("end.lp")).content().containsSubsequence("best", "Minimize", "End");
  }

  @Test
  void aRunningSearchIsExportedOnlyOnceItHasStopped(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("out.json");
    fixture.dialogs.willAnswer("Stop and Export").willChoose(file);
    onFx(
        () -> {
          fixture.show(Solutions.begun(Solutions.of("example-1")));
          model.reportCommands.export.action().run();
        });
    assertThat(fixture.feedback()).isEmpty();
    onFx(() -> fixture.show(Solutions.of("example-1")));
    await(() -> fixture.feedback().equals("Saved out.json"));
  }

  @Test
  void aFailedExportSaysWhy(@TempDir Path folder) throws Exception {
    exportTo(folder.resolve("missing/out.csv"));
    await(() -> !fixture.dialogs.errors().isEmpty());
    assertThat(fixture.dialogs.errors())
        .singleElement()
        .asString()
        .contains("could not be saved", "no folder");
  }

  @Test
  void theWorkbookIsTheSameFromEveryTabAndStartsWithTheSummary(@TempDir Path folder)
      throws Exception {
    exportTo(folder.resolve("answer.xlsx"));
    await(() -> fixture.feedback().equals("Saved answer.xlsx"));
    onFx(() -> model.shown.selection.view.set(ResultView.DRIVER_TABLE));
    await(() -> !model.drivers.analysis.isRunning());
    fixture.dialogs.willChoose(folder.resolve("drivers.xlsx"));
    onFx(() -> model.reportCommands.export.action().run());
    await(() -> fixture.feedback().equals("Saved drivers.xlsx"));
    Map<String, String> parts = sheetParts(folder.resolve("answer.xlsx"));
    assertThat(parts.get("xl/workbook.xml"))
        .containsSubsequence("Summary", "Shipping lists", "Drivers", "Objective");
    assertThat(sheetParts(folder.resolve("drivers.xlsx"))).isEqualTo(parts);
  }

  private static Map<String, String> sheetParts(Path workbook) throws IOException {
    Map<String, String> parts = new HashMap<>();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        if (part.getName().startsWith("xl/")) {
          String xml = new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
          // Merged cells are listed in no fixed order.
          parts.put(part.getName(), xml.replaceAll("<mergeCell [^>]*>", "<mergeCell/>"));
        }
      }
    }
    return parts;
  }

  @Test
  void theReportAnswersTheBudgetThatIsTyped(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("out.html");
    fixture.dialogs.willChoose(file);
    onFx(
        () -> {
          model.shown.budget.text.set("5000");
          fixture.show(Solutions.of("example-1"));
          model.reportCommands.report.action().run();
        });
    await(() -> fixture.feedback().equals("Saved out.html"));
    assertThat(file)
        .content(StandardCharsets.UTF_8)
        .contains("<svg", "stays within 5000", "What drives the cost");
  }
}
