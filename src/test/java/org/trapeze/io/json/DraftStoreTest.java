package org.trapeze.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.testing.Cases;

class DraftStoreTest {
  @TempDir Path folder;

  @Test
  void halfTypedCellsAndTheirFileComeBack() {
    Draft draft =
        Draft.of(Cases.problem("ratio")).withTexts(field -> "(1, " + field.source() + ",");
    var stored = new DraftStore.Stored(draft, Optional.of(Path.of("plan.csv")));
    DraftStore.write(folder.resolve("draft"), stored);
    assertThat(DraftStore.read(folder.resolve("draft"))).isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}", "{\"version\": 4}", "{\"objective\": \"cost\", \"costs\": [["})
  void aDamagedOrNewerStoreIsRefused(String text) throws IOException {
    Path store = Files.writeString(folder.resolve("draft"), text);
    assertThatThrownBy(() -> DraftStore.read(store)).isInstanceOf(FileException.class);
  }
}
