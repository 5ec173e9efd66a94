package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCommandTest {
  @TempDir private Path folder;

  @Test
  void theOptionsChooseTheEndTheLevelAndTheCurve() {
    Path file = folder.resolve("best.lp");
    TestRun.of(
            "model samples/example-3.json --end best --at 1/4 --curve non-membership"
                + " --balance surplus -o {}",
            file)
        .clean();
    assertThat(file)
        .content()
        .startsWith("\\ The best cost at level 0.25 of the non-membership curve")
        .contains("Balance rule: surplus", "Minimize")
        .doesNotContain("Binaries");
  }

  @Test
  void aLevelAboveOneIsRefusedAndWritesNothing() {
    Path file = folder.resolve("worst.lp");
    TestRun run = TestRun.of("model samples/example-3.json --at 2 -o {}", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--at");
    assertThat(file).doesNotExist();
  }
}
