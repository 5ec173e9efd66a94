package org.trapeze.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Results;

class ResultReportTest {
  private static final Result SOLVED =
      Sweep.run(
          Problem.builder()
              .source("=1+1", FuzzyNumber.of(10))
              .destination("@x", FuzzyNumber.of(2, 4, 5))
              .destination("50%_a&b", FuzzyNumber.of(3))
              .costRow(FuzzyNumber.of(20), FuzzyNumber.of(-1, 0))
              .build(),
          SweepOptions.defaults().withLevels(2).withEngine(EngineChoice.NETWORK));

  private static String text(Result result, ReportFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ResultReport(result).write(format, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** The same, had the search for the worst case stopped with a bound of 125. */
  private static Result unproven() {
    Range range = SOLVED.feasibleLevels(Curve.MEMBERSHIP).get(0).objective();
    Range open = new Range(range.min(), new End(100, 125, range.max().witness()));
    List<Level> levels =
        List.of(
            new Level.Feasible(0, open, Optional.empty(), Optional.empty()),
            new Level.Infeasible(1, "the roads are closed"));
    return Results.of(
        SOLVED.problem(),
        SOLVED.balance(),
        SOLVED.engine(),
        Map.of(Curve.MEMBERSHIP, levels),
        List.of(),
        Result.Status.FINISHED);
  }

  @Test
  void anUnprovenEndAndAnInfeasibleLevelShowInEveryFormat() throws IOException {
    assertThat(text(unproven(), ReportFormat.TABLE))
        .containsPattern("0 +37 +100\\* +125 +25%")
        .contains(
            "* Unproven",
            "37 to 100*",
            "At α = 1, the roads are closed.",
            "µ ends between α = 0 and α = 1");
    assertThat(text(unproven(), ReportFormat.LATEX)).contains("100{*} & 125 & 25\\%");
    assertThat(text(unproven(), ReportFormat.CSV))
        .contains("37,100,37,125,unproven", "infeasible,the roads are closed");
    assertThat(text(unproven(), ReportFormat.JSON))
        .contains("\"value\": 100, \"bound\": 125, \"proven\": false");
  }

  @Test
  void missingFlowsComeWithTheirRealCause() throws IOException {
    Range range = SOLVED.feasibleLevels(Curve.MEMBERSHIP).get(0).objective();
    Level level =
        new Level.Feasible(
            0,
            range,
            Optional.empty(),
            Optional.empty(),
            Optional.of(Omission.PRECISION),
            Optional.of(Omission.TIME_LIMIT));
    Result result =
        Results.of(
            SOLVED.problem(),
            SOLVED.balance(),
            SOLVED.engine(),
            Map.of(Curve.MEMBERSHIP, List.of(level)),
            List.of(),
            Result.Status.FINISHED);
    assertThat(text(result, ReportFormat.TABLE))
        .contains(
            "outer envelope is missing at 1 level: the numbers lie too far apart",
            "exact envelope is missing at 1 level: the time limit");
    assertThat(
            new ObjectMapper()
                .readTree(text(result, ReportFormat.JSON))
                .get("missingFlows")
                .findValuesAsText("cause"))
        .containsExactly("timeLimit", "precision");
  }

  @Test
  void namesStayTextInCsvAndLatex() throws IOException {
    assertThat(text(SOLVED, ReportFormat.CSV)).contains("outerFlow,1,1,'=1+1,'@x,");
    assertThat(text(SOLVED, ReportFormat.LATEX)).contains("=1+1 & 50\\%\\_a\\&b & ");
  }

  @Test
  void aWorkbookHoldsNumbersAsNumbersAndNamesAsText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.xlsx");
    new ResultReport(SOLVED).save(ReportFormat.XLSX, file);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(book.getSheets().map(Sheet::getName))
          .containsExactly("Objective", "Shipments", "Read-outs", "Witnesses", "About");
      assertThat(book.getFirstSheet().read().get(1).getCell(4).asNumber())
          .isEqualByComparingTo("100");
      Cell name = book.getSheet(1).orElseThrow().read().get(1).getCell(5);
      assertThat(name.getType()).isEqualTo(CellType.STRING);
      assertThat(name.getText()).isEqualTo("=1+1");
    }
  }
}
