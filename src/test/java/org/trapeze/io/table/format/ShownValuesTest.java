package org.trapeze.io.table.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.ByteSource;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;

/** A workbook is read as a spreadsheet shows it, or is refused. */
class ShownValuesTest {
  private static final String TABLE = ",A,B,Supply / S,4,777,50 / T,7,3,40 / Demand,30,60";
  private static final String CELL = "<c><v>777</v></c>";

  @TempDir Path folder;

  private static String sheet(String table) {
    return TestWorkbook.data(
        Stream.of(table.split(" / ", -1)).map(row -> List.of(row.split(",", -1))).toList());
  }

  private Imported open(TestWorkbook book) throws IOException {
    return ProblemFiles.open(book.write(folder.resolve("a.xlsx")), TableOptions.NONE);
  }

  private Imported open(String xml) throws IOException {
    return open(new TestWorkbook().sheet("Model", xml));
  }

  /** Opens a sheet whose style 1 has this number format, and whose style 2 is struck out. */
  private Imported openStyled(String xml, String format) throws IOException {
    boolean builtIn = format.matches("[1-9]\\d*");
    return open(
        new TestWorkbook()
            .sheet("Model", xml)
            .part(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
                    + format
                    + "'/></numFmts>"
                    + "<fonts><font><strike val='false'/></font><font><strike/></font></fonts><cellXfs><xf/><xf numFmtId='"
                    + (builtIn ? format : "164")
                    + "'/><xf fontId='1'/></cellXfs></styleSheet>"));
  }

  private static String withRuns(String first, String font, String second) {
    return sheet(TABLE)
        .replace(
            CELL,
            "<c t='inlineStr'><is><r><t>"
                + first
                + "</t></r><r><rPr>"
                + font
                + "</rPr><t>"
                + second
                + "</t></r></is></c>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"71", "76", "81", "46", "[h]", "[mm]", "[ss]", "ss.00", "ว/ด/ปปปป", "bbbb"})
  void aDateOrATimeInAnyFormatIsRefused(String format) {
    assertThatThrownBy(
            () ->
                openStyled(sheet(TABLE).replace(CELL, "<c s='1'><v>1.5</v></c>"), format).problem())
        .hasMessageContainingAll("cell C2", "a date or a time");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"General", "Standard", "0.00E+00", "0.0 \"hours\"", "[Red]0", "#,##0_)", "59"})
  void otherFormatsShowNumbers(String format) throws IOException {
    assertThat(
            openStyled(sheet(TABLE).replace(CELL, "<c s='1'><v>1.5</v></c>"), format)
                .draft()
                .costs()
                .get(0))
        .containsExactly("4", "1.5");
  }

  @Test
  void aRaisedMarkNeverBecomesADigit() throws IOException {
    String raised = "<vertAlign val='superscript'/>";
    assertThatThrownBy(() -> open(withRuns("12", raised, "1")).problem())
        .hasMessageContainingAll("12¹", "footnote");
    assertThatThrownBy(() -> open(withRuns("12", "<vertAlign val='subscript'/>", "30")).problem())
        .hasMessageContaining("12₃₀");
    assertThat(open(withRuns("12", raised, "a")).draft().costs().get(0)).containsExactly("4", "12");
  }

  @Test
  void whatIsStruckOutIsNotRead() throws IOException {
    assertThat(open(withRuns("14", "<strike/>", "12")).draft().costs().get(0))
        .containsExactly("4", "14");
    assertThatThrownBy(
            () -> openStyled(sheet(TABLE).replace(CELL, "<c s='2'><v>12</v></c>"), "0").problem())
        .hasMessageContainingAll("cell C2", "struck out");
    assertThat(
            openStyled(
                    sheet(TABLE)
                        .replace(
                            "<c t=\"inlineStr\"><is><t>T<", "<c s='2' t='inlineStr'><is><t>T<"),
                    "0")
                .warnings())
        .singleElement()
        .asString()
        .contains("struck out");
  }

  @Test
  void aMergedCostHoldsForEachRouteThatItCovers() throws IOException {
    String merged = "<mergeCells><mergeCell ref='%s'/></mergeCells>";
    assertThat(open(sheet(TABLE) + merged.formatted("B2:C2")).draft().costs().get(0))
        .containsExactly("4", "4");
    assertThatThrownBy(() -> open(sheet(TABLE) + merged.formatted("D2:D3")).problem())
        .hasMessageContaining("supply of T");
  }

  @ParameterizedTest
  @CsvSource({
    "General,1.1000000000000001,1.1",
    "General,0.30000000000000004,0.3",
    "0.00,1.1,1.10",
    "000,7,007",
    "General,7.0,7"
  })
  void aNumericNameIsWhatTheSpreadsheetShows(String format, String stored, String shown)
      throws IOException {
    String xml =
        sheet(TABLE.replace("S,", "888,"))
            .replace("<c><v>888</v></c>", "<c s='1'><v>" + stored + "</v></c>");
    assertThat(openStyled(xml, format).draft().sources()).containsExactly(shown, "T");
  }

  @ParameterizedTest
  @CsvSource({
    "-8.1,'(8,10)'",
    "-4.6,'(4,6)'",
    "100200300,'100,200,300'",
    "80100140,'80,100,140'",
    "-8.05,",
    "999999,",
    "1000000,",
    "-0.5,",
    "1250,"
  })
  void whatASpreadsheetMakesOfTypedCornersIsDoubted(String stored, String typed)
      throws IOException {
    List<String> warnings = open(sheet(TABLE.replace("777", stored))).warnings();
    assertThat(warnings)
        .hasSize(typed == null ? 0 : 1)
        .allSatisfy(line -> assertThat(line).contains("cell C2", "typed " + typed));
  }

  @Test
  void namesOfPartsMayHaveAnyLetterCaseAndTheFileMayBeAPipe() throws IOException {
    Path file = new TestWorkbook().sheet("Model", sheet(TABLE)).write(folder.resolve("a.xlsx"));
    byte[] lowerCase =
        new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
            .replace("Content_Types", "content_types")
            .getBytes(StandardCharsets.ISO_8859_1);
    TableSource piped =
        TableSource.ofFile(folder.resolve("no such file"), ByteSource.of(lowerCase));
    assertThat(piped.read(TableOptions.NONE).orRefuse().draft().supplies())
        .containsExactly("50", "40");
  }
}
