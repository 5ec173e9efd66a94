package org.trapeze.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.wording.Numerals.SCREEN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trapeze.io.report.format.ClipboardText;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Table;
import org.trapeze.wording.Certainty;

/** One small description, and what every format makes of it. */
class ReportTest {
  private static final Table<Integer> TABLE =
      Table.of("Stock", List.of(0, 1))
          .stored("place", Datum::index)
          .column("Name", "name", k -> Datum.name(k == 0 ? "=Niš" : "Graz"))
          .column(
              "Amount",
              "amount",
              k -> k == 0 ? Datum.number(0.1 + 0.2) : Datum.number(-12, Certainty.AT_LEAST))
          .column(
              "Share",
              "share",
              k -> k == 0 ? Datum.share(0.24012, Certainty.PROVEN) : Datum.absent("Not yet"))
          .shownIn(SCREEN, "Status", k -> Datum.text("Open"))
          .shown("Empty", k -> Datum.BLANK)
          .note("A note.");

  private static final Report REPORT =
      new Report() {
        @Override
        public Page page() {
          return new Page(List.of("Heading"), List.of(TABLE));
        }

        @Override
        public Sheet rows() {
          return Sheet.of("Stock", TABLE, Table.of("", List.of(true)).stored("last", Datum::flag));
        }

        @Override
        public Json json() {
          return new Json("stock", 1, 0, new Fields().put("rows", TABLE).put("none", Double.NaN));
        }
      };

  private static String text(ReportFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    REPORT.write(format, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aPageRoundsAndMarksAndDropsEmptyColumns() throws IOException {
    assertThat(text(ReportFormat.TABLE))
        .isEqualTo(
            """
            Heading

            Stock
              Name  Amount  Share
              =Niš     0.3    24%
              Graz   -12*
              A note.
            """);
    assertThat(text(ReportFormat.LATEX)).contains("{lrr}", "Graz & $-$12{*} & ");
  }

  @Test
  void rowsHaveEveryDigitAndShareOneHeader() throws IOException {
    assertThat(text(ReportFormat.CSV).lines())
        .containsExactly(
            "place,name,amount,share,last",
            "1,'=Niš,0.30000000000000004,0.24012,",
            "2,Graz,-12,,",
            ",,,,true");
    assertThat(text(ReportFormat.TSV)).isEqualTo(text(ReportFormat.CSV).replace(',', '\t'));
  }

  @Test
  void jsonCountsFromZeroAndLeavesOutWhatIsAbsent() throws IOException {
    assertThat(text(ReportFormat.JSON))
        .contains("{\"place\": 1, \"name\": \"Graz\", \"amount\": -12}], \"none\": null");
  }

  @Test
  void theWindowSaysOnWhichSideTheTruthLiesAndWhyADatumIsAbsent() {
    assertThat(TABLE.texts(1, SCREEN)).containsExactly("Graz", "≥ −12", "Not yet", "Open", "");
    assertThat(ClipboardText.of(TABLE)).contains("'=Niš\t0.3\t24%", "≥ -12");
  }

  @Test
  void onlyDelimitedTextForExcelStartsWithAByteOrderMark() throws IOException {
    for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.XLSX))) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      REPORT.writeForExcel(format, out);
      String mark = format == ReportFormat.CSV || format == ReportFormat.TSV ? "\uFEFF" : "";
      assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(mark + text(format));
    }
  }

  @Test
  void aRowIsMadeOnlyWhenItIsAskedFor() {
    Table<Integer> huge = Table.of("", Rows.indexes(Integer.MAX_VALUE)).shown("Row", Datum::index);
    assertThat(huge.texts(1_999_999_999, SCREEN)).containsExactly("2000000000");
  }
}
