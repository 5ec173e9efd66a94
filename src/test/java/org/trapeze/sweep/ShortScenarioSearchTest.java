package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.result.ShortScenarios;
import org.trapeze.result.ShortScenarios.Found;
import org.trapeze.testing.NetworkBruteForce;
import org.trapeze.testing.RandomNetworks;

class ShortScenarioSearchTest {
  @Test
  void whatIsSaidOfTheScenariosThatFallShortHoldsForEveryWholeOne() {
    SplittableRandom random = new SplittableRandom(19);
    int checked = 0;
    for (int round = 0; round < 150; round++) {
      Problem problem = RandomNetworks.tiny(random);
      BalanceRule rule = round % 4 == 0 ? BalanceRule.SURPLUS : BalanceRule.EITHER;
      Optional<ShortScenarios> said =
          new ShortfallSearch(problem, Curve.MEMBERSHIP, Deadline.none())
              .find(List.of(0.0, 1.0), rule)
              .scenarios();
      if (said.isEmpty() || problem.objective() != Objective.COST) {
        continue;
      }
      List<Boolean> counts =
          wholeScenarios(Box.cut(problem, Curve.MEMBERSHIP, 0, rule)).stream()
              .map(scenario -> new NetworkBruteForce(new Box(scenario, scenario, rule)))
              .filter(solved -> solved.shortfall().high() > 0)
              .map(NetworkBruteForce::isFeasible)
              .toList();
      assertThat(said.get().counted()).isIn(Found.UNDECIDED, found(counts.contains(true)));
      assertThat(said.get().leftOut()).isIn(Found.UNDECIDED, found(counts.contains(false)));
      assertThat(List.of(said.get().counted(), said.get().leftOut())).contains(Found.SOME);
      checked++;
    }
    assertThat(checked).isGreaterThan(30);
  }

  private static Found found(boolean some) {
    return some ? Found.SOME : Found.NONE;
  }

  private static List<Scenario> wholeScenarios(Box box) {
    List<Scenario> scenarios = List.of(box.low());
    for (Parameter kind : Parameter.QUANTITIES) {
      for (int index = 0; index < box.network().count(kind); index++) {
        int changed = index;
        List<Scenario> more = new ArrayList<>(scenarios);
        for (double value = box.low().get(kind, index) + 1;
            Double.isFinite(value) && value <= box.high().get(kind, index);
            value++) {
          double chosen = value;
          for (Scenario old : scenarios) {
            more.add(
                old.with(kind, Scenario.Values.of(k -> k == changed ? chosen : old.get(kind, k))));
          }
        }
        scenarios = more;
      }
    }
    return scenarios;
  }
}
