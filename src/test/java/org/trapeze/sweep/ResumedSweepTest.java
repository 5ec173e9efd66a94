package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress.Stage;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Expectations;
import org.trapeze.testing.RandomProblems;

class ResumedSweepTest {
  private static final Curve MU = Curve.MEMBERSHIP;
  private static final Duration AMPLE = Duration.ofMinutes(5);
  private static final SweepOptions OPTIONS = SweepOptions.defaults().withLevels(3);
  private static final Problem PLANNING = RandomProblems.planning(new SplittableRandom(1), 14, 14);

  private static Result advance(Sweep sweep, Duration limit) {
    return sweep.advance(Stage.CONFIRMING, limit, progress -> {}, () -> false);
  }

  private static End worst(Result result, double alpha) {
    return result.feasibleLevel(MU, alpha).orElseThrow().objective().max();
  }

  @Test
  void moreTimeFinishesWhatATimeLimitLeftOpen() {
    Sweep sweep = new Sweep(PLANNING, OPTIONS);
    assertThat(advance(sweep, Duration.ZERO).warnings()).isNotEmpty();
    assertThat(sweep.isImprovable()).isTrue();
    Result finished = advance(sweep, AMPLE);
    assertThat(finished.warnings()).isEmpty();
    assertThat(sweep.isImprovable()).isFalse();
    Expectations.assertClose(
        worst(Sweep.run(PLANNING, OPTIONS), 0).value(), worst(finished, 0).value(), "worst");
  }

  @Test
  void oneLevelCanBeGivenMoreTimeAlone() {
    Sweep sweep = new Sweep(PLANNING, OPTIONS);
    advance(sweep, Duration.ZERO);
    Result result = sweep.advance(MU, 0.5, AMPLE, progress -> {}, () -> false);
    assertThat(result.feasibleLevels(MU))
        .extracting(level -> level.outerFlows().isPresent())
        .containsExactly(false, true, false);
    assertThat(worst(result, 0.5).proven()).isTrue();
    assertThat(worst(result, 0).proven()).isFalse();
  }

  @Test
  void aSweepThatIsStoppedAgainAndAgainNeverWidensAGapAndEndsRight() {
    for (Problem problem :
        List.of(RandomProblems.planning(new SplittableRandom(2), 7, 7), Cases.problem("ratio"))) {
      SweepOptions options = OPTIONS.withFlows(Flows.BOTH);
      Sweep sweep = new Sweep(problem, options);
      List<End> ends = new ArrayList<>();
      Result result;
      int polls = 1;
      do {
        AtomicInteger left = new AtomicInteger(polls);
        polls *= 2;
        result =
            sweep.advance(
                Stage.CONFIRMING, AMPLE, progress -> {}, () -> left.decrementAndGet() < 0);
        result.feasibleLevel(MU, 0).ifPresent(level -> ends.add(level.objective().max()));
      } while (result.status() == Result.Status.STOPPED);
      assertThat(ends).extracting(End::value).isSorted();
      assertThat(ends).extracting(end -> -end.bound()).isSorted();
      assertThat(result.warnings()).isEmpty();
      Expectations.assertClose(
          worst(Sweep.run(problem, options), 0).value(), worst(result, 0).value(), "worst");
    }
  }

  @Test
  void theSecondEngineRunsOnceThereIsTimeForIt() {
    Sweep sweep = new Sweep(Cases.problem("example-1"), OPTIONS);
    assertThat(advance(sweep, Duration.ZERO).engines().agreement())
        .isEqualTo(EngineUse.Agreement.INCOMPLETE);
    assertThat(advance(sweep, AMPLE).engines().agreement()).isEqualTo(EngineUse.Agreement.AGREED);
  }

  @Test
  void anyLevelCanBeSolvedLaterAndIsNestedEvenIfUnproven() {
    Result result = Sweep.run(PLANNING, OPTIONS);
    Level.Feasible hurried =
        (Level.Feasible)
            Sweep.extraLevel(
                    result,
                    MU,
                    0.01,
                    OPTIONS.withTimeLimit(Duration.ZERO),
                    level -> {},
                    () -> false)
                .orElseThrow();
    assertThat(hurried.objective().max().bound()).isLessThanOrEqualTo(worst(result, 0).value());
    Level.Feasible level =
        (Level.Feasible)
            Sweep.extraLevel(result, MU, 0.37, OPTIONS, part -> {}, () -> false).orElseThrow();
    assertThat(level.outerFlows()).isPresent();
    Expectations.assertClose(
        worst(Sweep.run(PLANNING, OPTIONS.withAlphas(List.of(0.37))), 0.37).value(),
        level.objective().max().value(),
        "worst");
    assertThat(Sweep.extraLevel(result, MU, 0.37, OPTIONS, part -> {}, () -> true)).isEmpty();
  }

  @Test
  void theGapsOfHardLevelsCloseInViewAndNeverWiden() {
    SplittableRandom random = new SplittableRandom(1);
    Problem unrelatedCosts =
        RandomProblems.mapped(
            RandomProblems.planning(random, 70, 70),
            q -> q,
            c -> FuzzyNumber.of(random.nextInt(1, 1000)));
    List<Double> gaps = new ArrayList<>();
    AtomicBoolean seenEnough = new AtomicBoolean();
    Result result =
        Sweep.run(
            unrelatedCosts,
            OPTIONS.withAlphas(List.of(0.0)).withFlows(Flows.NONE).withTimeLimit(AMPLE),
            progress -> {
              gaps.add(worst(progress.result(), 0).gap());
              seenEnough.set(gaps.stream().distinct().count() > 3);
            },
            seenEnough::get);
    assertThat(result.status()).isEqualTo(Result.Status.STOPPED);
    assertThat(gaps).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(worst(result, 0).gap()).isLessThanOrEqualTo(gaps.get(gaps.size() - 1));
  }
}
