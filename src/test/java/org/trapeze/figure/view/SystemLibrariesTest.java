package org.trapeze.figure.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemLibrariesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ID=debian    | NAME=Debian                   | the window needs GTK 3 (apt install libgtk-3-0)
          ID=linuxmint | ID_LIKE="ubuntu debian"       | the window needs GTK 3 (apt install libgtk-3-0)
          ID="rocky"   | ID_LIKE="rhel centos fedora"  | the window needs GTK 3 (dnf install gtk3)
          ID=manjaro   | ID_LIKE=arch                  | the window needs GTK 3 (pacman -S gtk3)
          ID=nixos     | HOME_URL="https://debian.org" | the window needs GTK 3
          """)
  void theAdviceFitsTheDistribution(String id, String other, String advice) {
    assertThat(SystemLibraries.WINDOW.advice(List.of(id, other))).isEqualTo(advice);
  }
}
