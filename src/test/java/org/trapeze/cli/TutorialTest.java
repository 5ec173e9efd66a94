package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands of docs/tutorial.md, and looks for the lines that it quotes after each. */
class TutorialTest {
  @TempDir private Path folder;

  static Stream<Arguments> steps() throws IOException {
    return Arrays.stream(
            Files.readString(Path.of("docs/tutorial.md")).split("    \\./trapeze ", -1))
        .skip(1)
        .map(
            step ->
                Arguments.of(
                    step.lines().findFirst().orElseThrow(),
                    step.lines()
                        .filter(l -> l.startsWith("> "))
                        .map(l -> l.substring(2))
                        .toList()));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aCommandPrintsWhatIsQuotedOrWritesItsFile(String command, List<String> quoted) {
    String[] parts = command.split(" -o ", -1);
    if (parts.length == 1) {
      assertThat(TestRun.of(command).clean()).contains(quoted);
    } else {
      Path file = folder.resolve(parts[1]);
      TestRun.of(parts[0] + " -o {}", file).clean();
      assertThat(file).isNotEmptyFile();
    }
  }
}
