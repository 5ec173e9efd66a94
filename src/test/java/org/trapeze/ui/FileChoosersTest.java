package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.ui.controls.FileType;

class FileChoosersTest {
  private static final List<FileType> TYPES =
      List.of(new FileType("Problem", "json"), new FileType("Table", "csv"));

  @ParameterizedTest
  @CsvSource({"a,0,a.json", "a,1,a.csv", "a.CSV,0,a.CSV", "a.json,1,a.csv", "v1.2,0,v1.2.json"})
  void aSavedNameEndsInTheTypedOrChosenExtension(String typed, int chosen, String expected) {
    assertThat(FileChoosers.withExtension(Path.of(typed), TYPES, TYPES.get(0), TYPES.get(chosen)))
        .isEqualTo(Path.of(expected));
  }
}
