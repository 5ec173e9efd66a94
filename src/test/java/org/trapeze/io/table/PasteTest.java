package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PasteTest {
  @Test
  void cellsComeAsARectangleAndACommaNeverPartsThem() {
    assertThat(Paste.cells("1,4,9\t\"a\tb\"\r\n\r\n7\r\n"))
        .containsExactly(List.of("1,4,9", "a\tb"), List.of("", ""), List.of("7", ""));
    assertThat(Paste.cells("(1, 4, 9)")).containsExactly(List.of("(1, 4, 9)"));
    assertThat(Paste.cells("\"half\t2")).containsExactly(List.of("\"half", "2"));
    assertThat(Paste.cells("")).isEmpty();
  }

  @Test
  void thePastedCellsSettleEachOther() {
    assertThat(Paste.cells("12,5\t1.234\t2,5")).containsExactly(List.of("12,5", "1234", "2.5"));
  }

  @Test
  void copiedCellsComeBackTheSameAndNoNameBecomesAFormula() {
    List<List<String>> cells = List.of(List.of("=1+1", "-3"), List.of("say \"hi\"", ""));
    assertThat(Paste.text(cells)).startsWith("'=1+1\t-3\n");
    assertThat(Paste.cells(Paste.text(cells))).isEqualTo(cells);
  }

  @Test
  void onlyALabelledTableIsAWholeProblem() {
    assertThat(
            Paste.read("\tGraz\tSupply\nNiš\toops\t5\nDemand\t4\t\n")
                .orElseThrow()
                .orRefuse()
                .draft()
                .costs())
        .containsExactly(List.of("oops"));
    assertThat(Paste.read("1\t2\n3\t\n")).isEmpty();
    assertThat(Paste.read("Niš\t1\t2\nDemand\t3\t4")).isEmpty();
    assertThat(Paste.read("Supply\nDemand")).isEmpty();
  }

  @Test
  void aLabelledTableThatFitsNoLayoutIsInDoubt() {
    assertThat(
            Paste.read("Shipments\tA\tB\tSupply\nS\t1\t2\t3\nDemand\t1\t2").orElseThrow().inDoubt())
        .isTrue();
  }
}
