package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.engine.BestCost;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.End;
import org.trapeze.result.EngineUse;
import org.trapeze.result.EngineUse.Agreement;
import org.trapeze.result.EngineUse.Confirmed;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.testing.Cases;
import org.trapeze.testing.RandomProblems;

class CrossCheckTest {
  private static final List<Confirmed> ALL = List.of(Confirmed.values());
  private static final Engine NETWORK = new NetworkEngine();
  private static final Problem PROBLEM = Cases.problem("worst-case-off-the-corners");

  /** Calls the cheapest scenario the worst one, with a witness that is sound. */
  private static final class Mistaken implements Engine {
    @Override
    public String name() {
      return "mistaken";
    }

    @Override
    public BestCost bestCost(Box box, Deadline deadline) {
      return NETWORK.bestCost(box, deadline);
    }

    @Override
    public End bracketWorstCost(Box box, Deadline deadline) {
      return bestCost(box, deadline).end().orElseThrow();
    }

    @Override
    public WorstCostSearch searchWorstCost(Box box) {
      throw new UnsupportedOperationException("its brackets are proven");
    }

    @Override
    public OuterFlowsAnswer findOuterFlows(Box box, Range cost, Deadline deadline) {
      RouteTable zeros = RouteTable.of(box.sources(), box.destinations(), (i, j) -> 0);
      return new OuterFlowsAnswer.Found(new OuterFlows(zeros, zeros, true));
    }

    @Override
    public void exactFlows(Box box, FlowEnvelope envelope, Deadline deadline) {
      throw new UnsupportedOperationException();
    }
  }

  private final List<String> warnings = new ArrayList<>();
  private final LevelState level =
      new LevelState(PROBLEM, LevelSubproblem.of(PROBLEM, Curve.MEMBERSHIP, 0, BalanceRule.EITHER));

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theBetterWitnessStandsWhicheverEngineErrs(boolean firstErrs) {
    level.bracket(firstErrs ? new Mistaken() : NETWORK, Deadline.none());
    assertThat(checkOn(firstErrs ? NETWORK : new Mistaken())).isEqualTo(Agreement.DISAGREED);
    End worst = level.objective().orElseThrow().max();
    assertThat(worst.value()).isEqualTo(480);
    assertThat(worst.proven()).isTrue();
    assertThat(warnings).singleElement().asString().contains("the engines disagree on an end");
  }

  @Test
  void disputedOuterFlowsAreNotProven() {
    level.bracket(NETWORK, Deadline.none());
    level.findOuterFlows(NETWORK, Deadline.none());
    assertThat(checkOn(new Mistaken())).isEqualTo(Agreement.DISAGREED);
    assertThat(level.objective().flatMap(level.flows()::outerFor).orElseThrow().proven()).isFalse();
    assertThat(warnings).anyMatch(line -> line.contains("outer flows"));
  }

  @Test
  void enginesHaveAgreedOnlyOnceEveryLevelIsCompared() {
    level.bracket(NETWORK, Deadline.none());
    LevelState other = level.unsolved();
    other.bracket(NETWORK, Deadline.none());
    CrossCheck check = new CrossCheck(warn -> NETWORK, List.of(level, other), warnings::add);
    check.check(level, ALL, Deadline.none());
    check.check(other, List.of(Confirmed.BEST_CASES), Deadline.none());
    assertThat(check.agreement()).isEqualTo(Agreement.INCOMPLETE);
    assertThat(check.confirmed()).containsExactly(Confirmed.BEST_CASES);
    check.check(other, ALL, Deadline.none());
    assertThat(check.agreement()).isEqualTo(Agreement.AGREED);
  }

  @Test
  void aRunInWhichOjAlgoFailedConfirmsNothing() {
    level.bracket(NETWORK, Deadline.none());
    CrossCheck check =
        new CrossCheck(
            warn -> {
              warn.accept("ojAlgo crashed");
              return NETWORK;
            },
            List.of(level),
            warnings::add);

    check.check(level, ALL, Deadline.none());

    assertThat(check.confirmed()).isEmpty();
    assertThat(check.agreement()).isEqualTo(Agreement.INCOMPLETE);
  }

  @ParameterizedTest
  @CsvSource({"4, 4, true", "6, 7, false"})
  void ojAlgoConfirmsTheWholeSweepOfASmallProblemAndTheLinearProgramsOfALargerOne(
      int sources, int destinations, boolean whole) {
    Problem problem = RandomProblems.planning(new SplittableRandom(1), sources, destinations);
    SweepOptions options = SweepOptions.defaults().withLevels(2).withFlows(Flows.NONE);

    EngineUse engines = Sweep.run(problem, options.withConfirmation(true)).engines();

    assertThat(engines.agreement()).isEqualTo(Agreement.AGREED);
    assertThat(engines.confirmed())
        .contains(Confirmed.BEST_CASES, Confirmed.WORST_SCENARIOS)
        .hasSize(whole ? 3 : 2);
    assertThat(Sweep.run(problem, options).engines().ran()).containsExactly("network");
  }

  private Agreement checkOn(Engine second) {
    CrossCheck check = new CrossCheck(warn -> second, List.of(level), warnings::add);
    check.check(level, ALL, Deadline.none());
    return check.agreement();
  }
}
