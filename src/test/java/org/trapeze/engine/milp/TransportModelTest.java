package org.trapeze.engine.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.testing.RandomProblems;

class TransportModelTest {
  /** The exact method mends any start, so no other test would notice LPs that return rubbish. */
  @Test
  void ojAlgosOwnPlanIsAlreadyOptimal() {
    List<String> warnings = new CopyOnWriteArrayList<>();
    TransportModel model = new TransportModel(new OjAlgo(warnings::add));
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = RandomProblems.planning(new SplittableRandom(seed), 4, 5);
      Box box = Box.cut(problem, Curve.MEMBERSHIP, 0, BalanceRule.EITHER);
      Transport transport = Transport.of(BalancedForm.of(box, Deadline.none()).get(0), box.low());
      long[] proposed = model.approximate(transport, Deadline.none());
      long[] settled =
          new CycleCancelling(transport, proposed).settle(Deadline.none()).orElseThrow();
      assertThat(proposed).as("seed " + seed).isEqualTo(settled);
    }
    assertThat(warnings).isEmpty();
  }
}
