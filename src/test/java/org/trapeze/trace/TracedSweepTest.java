package org.trapeze.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Omission;
import org.trapeze.result.Result;
import org.trapeze.result.Trace;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Progress.Stage;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.testing.RandomProblems;

class TracedSweepTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  private static TracedSweep traced(Problem problem, SweepOptions options) {
    return new TracedSweep(problem, options, options.flows(), OptionalDouble.empty());
  }

  private static final SweepOptions OPTIONS = SweepOptions.defaults().withLevels(3);

  @Test
  void theLevelsComeFirstAndTheCostIsTracedBeforeTheExactFlows() {
    List<Progress> reports = new ArrayList<>();
    TracedSweep sweep = traced(Cases.problem("example-1"), OPTIONS.withFlows(Flows.BOTH));
    Result result = sweep.run(reports::add, () -> false);
    assertThat(reports)
        .extracting(Progress::stage)
        .containsSubsequence(
            Stage.BRACKETING,
            Stage.TRACING_OBJECTIVE,
            Stage.EXACT_FLOWS,
            Stage.TRACING_FLOWS,
            Stage.CONFIRMING);
    assertThat(reports)
        .filteredOn(report -> report.stage() == Stage.EXACT_FLOWS)
        .allMatch(report -> report.result().trace(Curve.MEMBERSHIP).isPresent());
    assertThat(reports).flatMap(report -> report.result().warnings()).isEmpty();
    assertThat(reports)
        .flatMap(report -> report.result().flowOmissions())
        .containsOnly(Omission.PENDING);
    assertThat(result.status()).isEqualTo(Result.Status.FINISHED);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.engines().agreement()).isEqualTo(EngineUse.Agreement.AGREED);
    assertThat(result.traces().values())
        .allMatch(trace -> trace.exactFlows().orElseThrow().refined());
    assertThat(sweep.isImprovable()).isFalse();
  }

  @Test
  void workThatIsStoppedAgainAndAgainEndsInTheSameTrace() {
    Problem problem = RandomProblems.planning(new SplittableRandom(3), 7, 7);
    Trace whole =
        traced(problem, OPTIONS)
            .run(progress -> {}, () -> false)
            .trace(Curve.MEMBERSHIP)
            .orElseThrow();
    TracedSweep sweep = traced(problem, OPTIONS.withTimeLimit(Duration.ZERO));
    Result result = sweep.run(progress -> {}, () -> false);
    for (int polls = 10;
        sweep.isImprovable() || result.status() == Result.Status.STOPPED;
        polls += polls / 2) {
      AtomicInteger left = new AtomicInteger(polls);
      result = sweep.resume(AMPLE, progress -> {}, () -> left.decrementAndGet() < 0);
    }
    Trace pieced = result.trace(Curve.MEMBERSHIP).orElseThrow();
    assertThat(result.warnings()).isEmpty();
    assertThat(pieced.unfinished()).isEmpty();
    assertThat(pieced.min().pieces()).isEqualTo(whole.min().pieces());
    assertThat(pieced.max().pieces()).isEqualTo(whole.max().pieces());
    assertThat(pieced.outerFlows().orElseThrow().refined()).isTrue();
  }
}
