package org.trapeze.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Windows is simulated by the properties that Java documents for it. */
class ConsoleTextTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stdout.encoding, cp437, false, IBM437",
    "Windows 11, sun.stdout.encoding, cp65001, false, UTF-8",
    "Windows 11, sun.stdout.encoding, cp99999, false, US-ASCII",
    "Windows 11, sun.stderr.encoding, cp437, false, UTF-8",
    "Windows 11, stdout.encoding, cp850, false, IBM850",
    "Windows 11, stdout.encoding, Cp1252, false, UTF-8",
    "Windows 11, stdout.encoding, cp1252, true, windows-1252",
    "Linux, sun.stdout.encoding, ANSI_X3.4-1968, true, UTF-8"
  })
  void onlyAWindowsConsoleGetsItsCodePage(
      String system, String key, String value, boolean attached, String expected) {
    Properties properties = new Properties();
    properties.putAll(Map.of("os.name", system, "native.encoding", "Cp1252", key, value));
    assertThat(ConsoleText.of("stdout", properties, attached).charset().name()).isEqualTo(expected);
  }

  @Test
  void whatTheCodePageLacksIsSpeltOut() {
    assertThat(new ConsoleText(Charset.forName("IBM437")).spelt("µ = α, ν = 1 − α at Niš"))
        .isEqualTo("µ = α, nu = 1 - α at Nis");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"solve samples/example-3.json --engine network --levels 3", "solve --help"})
  void nothingIsGarbledInACodePageWithoutGreek(String line) {
    ConsoleText text = new ConsoleText(Charset.forName("IBM866"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Commands.run(new Terminal(out, text, out, text, false), line.split(" ", -1)))
        .isZero();
    assertThat(out.toString(text.charset())).matches("[\\p{Print}\\s]+").doesNotContain("?");
    if (!line.endsWith("help")) {
      assertThat(out.toString(text.charset()))
          .contains("membership mu = alpha\n  alpha  Best case", "\n    0.5  ");
    }
  }
}
