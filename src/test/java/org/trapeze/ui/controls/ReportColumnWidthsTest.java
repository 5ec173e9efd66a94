package org.trapeze.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.ui.Fx;

class ReportColumnWidthsTest {
  private static double widthIn(double room, String... texts) {
    Table<String> table = Table.of("", List.of(texts)).shown("Column", Datum::text);
    return Fx.call(() -> new ReportColumnWidths(table).within(room)[0]);
  }

  @Test
  void longWordsShrinkInANarrowView() {
    assertThat(widthIn(150, "this remark that goes on for far longer than the view is wide"))
        .isLessThanOrEqualTo(150);
  }

  @Test
  void aListOfNumbersKeepsItsWidthBesideARowOfWords() {
    String corners = "(360, 486.4, 578.2, 730), height 0.833333";

    assertThat(widthIn(150, corners, "no answer")).isEqualTo(widthIn(1000, corners));
  }
}
