package org.trapeze.engine.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Optimisation;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.result.End;
import org.trapeze.result.Range;
import org.trapeze.testing.Cases;

/** Makes ojAlgo's LPs fail in each way, and checks that the engine warns and claims no proof. */
class OjAlgoFailuresTest {
  private static final double WORST_COST = 480;
  private static final Deadline NONE = Deadline.none();

  private final Box box =
      Box.cut(Cases.problem("worst-case-off-the-corners"), Curve.MEMBERSHIP, 0, BalanceRule.EITHER);
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final MilpEngine sound = new MilpEngine(warnings::add);
  private final End best = sound.bestCost(box, NONE).end().orElseThrow();

  private MilpEngine failing(UnaryOperator<Optimisation.Result> fault) {
    return new MilpEngine(new OjAlgo(warnings::add, fault));
  }

  private static Optimisation.Result crash(Optimisation.Result result) {
    throw new ArithmeticException("after " + result.getState());
  }

  /** A witness far from the worst, so that the MILP has all its work to do. */
  private End poorStart() {
    return new End(best.value(), 10 * WORST_COST, best.witness());
  }

  @Test
  void aCrashWarnsAndTheExactMethodStillFindsTheBestCost() {
    End found = failing(OjAlgoFailuresTest::crash).bestCost(box, NONE).end().orElseThrow();
    assertThat(found.value()).isEqualTo(best.value());
    assertThat(warnings)
        .isNotEmpty()
        .allMatch(line -> line.contains("crashed with ArithmeticException"));
  }

  @Test
  void aCrashInTheBranchAndBoundWarnsAndProvesNothing() {
    assertThat(failing(OjAlgoFailuresTest::crash).proveWorstCost(box, poorStart(), NONE).proven())
        .isFalse();
    assertThat(warnings).anyMatch(line -> line.contains("crashed with ArithmeticException"));
  }

  @ParameterizedTest
  @EnumSource(names = {"FAILED", "UNBOUNDED", "FEASIBLE", "INFEASIBLE"})
  void whicheverLpFailsNoWrongCostIsProven(Optimisation.State state) {
    int unproven = 0;
    for (int failing = 0; failing < 12; failing++) {
      AtomicInteger before = new AtomicInteger(failing);
      warnings.clear();
      End end =
          failing(result -> before.getAndDecrement() == 0 ? result.withState(state) : result)
              .proveWorstCost(box, poorStart(), NONE);
      assertThat(WORST_COST).isBetween(end.value(), end.bound());
      if (!end.proven()) {
        unproven++;
        assertThat(warnings).anyMatch(line -> line.contains("failed numerically"));
      }
    }
    assertThat(unproven).isGreaterThan(3);
  }

  @Test
  void outerFlowsAreLeftOutWhenAnLpFails() {
    Range cost = new Range(best, sound.proveWorstCost(box, poorStart(), NONE));
    assertThat(sound.findOuterFlows(box, cost, NONE).found()).isPresent();
    assertThat(warnings).isEmpty();
    assertThat(
            failing(result -> result.withState(Optimisation.State.FAILED))
                .findOuterFlows(box, cost, NONE))
        .isEqualTo(OuterFlowsAnswer.Missing.SOLVER_FAILED);
    assertThat(warnings).isNotEmpty();
  }
}
