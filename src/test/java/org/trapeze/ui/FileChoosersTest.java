package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.FileChooser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.ui.controls.FileType;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.document.Settings;

/**
 * The desktop's choosers cannot open without a display, so each test plays the user's part in one.
 */
class FileChoosersTest {
  private static final List<FileType> TYPES =
      List.of(new FileType("Problem", "json"), new FileType("Table", "csv"));

  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private FileChooser shown;

  private FileChoosers choosers() {
    return new FileChoosers(new Settings(folder), dialogs);
  }

  private Optional<Path> save(String typed, int filter) {
    return choosers()
        .save(
            "Save",
            "mine.json",
            TYPES,
            chooser -> {
              chooser.setSelectedExtensionFilter(chooser.getExtensionFilters().get(filter));
              return folder.resolve(typed).toFile();
            });
  }

  private File cancel(FileChooser chooser) {
    shown = chooser;
    return null;
  }

  @ParameterizedTest
  @CsvSource({"a,0,a.json", "a,1,a.csv", "a.CSV,0,a.CSV", "a.json,1,a.csv", "v1.2,0,v1.2.json"})
  void aSavedNameEndsInTheTypedOrChosenExtension(String typed, int chosen, String expected) {
    assertThat(save(typed, chosen)).contains(folder.resolve(expected));
  }

  @Test
  void aCompletedNameReplacesAFileOnlyIfTheUserAgrees() throws IOException {
    Path old = Files.createFile(folder.resolve("a.json"));

    assertThat(save("a.json", 0)).as("the chooser has asked already").contains(old);
    assertThat(dialogs.messages()).isEmpty();
    assertThat(save("a", 0)).isEmpty();
    assertThat(dialogs.messages()).singleElement().asString().startsWith("Replace a.json?");
    dialogs.willAnswer("Replace");
    assertThat(save("a", 0)).contains(old);
  }

  @Test
  void savingStartsOnTheSuggestedNameAndItsType() {
    assertThat(choosers().save("Save", "mine.csv", TYPES, this::cancel)).isEmpty();

    assertThat(shown.getInitialFileName()).isEqualTo("mine.csv");
    assertThat(shown.getSelectedExtensionFilter().getDescription()).isEqualTo("Table (*.csv)");
  }

  @Test
  void openingOffersEachTypeInBothLetterCasesAndThenAllFiles() {
    assertThat(choosers().open("Open", TYPES, this::cancel)).isEmpty();

    assertThat(shown.getExtensionFilters())
        .extracting(FileChooser.ExtensionFilter::getDescription)
        .containsExactly("Problem (*.json)", "Table (*.csv)", "All files");
    assertThat(shown.getExtensionFilters().get(1).getExtensions())
        .containsExactly("*.csv", "*.CSV");
  }

  @Test
  void theNextChooserStartsInTheFolderLastUsedUnlessThatHasGone() throws IOException {
    Path plans = Files.createDirectory(folder.resolve("plans"));
    choosers().open("Open", TYPES, chooser -> plans.resolve("a.json").toFile());

    choosers().open("Open", TYPES, this::cancel);
    assertThat(shown.getInitialDirectory()).isEqualTo(plans.toFile());

    Files.delete(plans);
    choosers().open("Open", TYPES, this::cancel);
    assertThat(shown.getInitialDirectory()).isNotEqualTo(plans.toFile());
  }
}
