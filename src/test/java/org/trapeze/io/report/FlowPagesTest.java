package org.trapeze.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.report.format.Rows;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;

class FlowPagesTest {
  /**
   * Each source serves its own destination for nothing, and any other for 9. Only the last
   * destination's demand is never 0, so only its route is always used.
   */
  private static String page(int places, Flows flows) throws IOException {
    Problem.Builder builder = Problem.builder();
    for (int k = 1; k <= places; k++) {
      builder.source("S" + k, FuzzyNumber.of(100));
      builder.destination(
          "D" + k,
          k == places
              ? FuzzyNumber.of(1)
              : k < 3 ? FuzzyNumber.of(0, k, 2 * k) : FuzzyNumber.of(0));
    }
    for (int i : Rows.indexes(places)) {
      builder.costRow(
          IntStream.range(0, places)
              .mapToObj(j -> FuzzyNumber.of(i == j ? 0 : 9))
              .toArray(FuzzyNumber[]::new));
    }
    Result result =
        Sweep.run(
            builder.build(),
            SweepOptions.defaults()
                .withLevels(2)
                .withEngine(EngineChoice.NETWORK)
                .withFlows(flows));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ResultReport(result).write(ReportFormat.TABLE, out);
    return out.toString(StandardCharsets.UTF_8).replaceAll(" +", " ");
  }

  @Test
  void theExactEnvelopeLeadsAndTheRoutesThatMatterComeFirst() throws IOException {
    assertThat(page(5, Flows.BOTH))
        .contains(
            "α = 1\n S5 D5 always 1 1 1\n S2 D2 sometimes 1 0 to 4 2\n S1 D1 sometimes 1 0 to 2 1\n S1 D2 never")
        .containsSubsequence(
            "Shipments, exact envelope", "Shipments, outer envelope", "The outer envelope is");
  }

  @Test
  void aFewRoutesStayInTheProblemsOrder() throws IOException {
    assertThat(page(3, Flows.EXACT))
        .containsSubsequence("S1 D1 sometimes", "S1 D2 never", "S3 D3 always");
  }

  @Test
  void aLargeProblemListsTheRoutesInUseAndCountsTheOthers() throws IOException {
    assertThat(page(21, Flows.EXACT))
        .contains("S21 D21 always", "Not listed: 438 routes that no optimal plan uses.")
        .doesNotContain("never");
  }
}
