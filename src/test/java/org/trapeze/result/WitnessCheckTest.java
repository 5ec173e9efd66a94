package org.trapeze.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Plan;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;

class WitnessCheckTest {
  private static final double[][] COSTS = {
    {0.004, 1e30, 0.003}, {0.001, 0.002, RouteTable.FORBIDDEN}
  };

  private static Witness witness(double[] supplies, double[] demands, double[]... amounts) {
    List<Shipment> shipments = new ArrayList<>();
    for (int route = 0; route < 6; route++) {
      shipments.add(new Shipment(route / 3, route % 3, amounts[route / 3][route % 3]));
    }
    return new Witness(
        new Scenario(supplies, demands, RouteTable.of(2, 3, (i, j) -> COSTS[i][j])),
        new Plan(shipments));
  }

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void acceptsAnOptimalPlan() {
    assertThat(WitnessCheck.faultOf(witness(of(3, 3), of(2, 3, 1), of(2, 0, 1), of(0, 3, 0))))
        .isEmpty();
  }

  @Test
  void findsACheaperPlanBesideAHugeCost() {
    assertThat(WitnessCheck.faultOf(witness(of(3, 4), of(2, 3, 1), of(2, 0, 1), of(0, 3, 0))))
        .contains("a cheaper plan exists");
  }

  @Test
  void findsThatAShortageWasLeftAtTheWrongPlace() {
    assertThat(WitnessCheck.faultOf(witness(of(0, 3), of(2, 3, 0), of(0, 0, 0), of(0, 3, 0))))
        .contains("a cheaper plan exists");
  }

  @Test
  void refusesPlansThatShipTooMuchTooLittleOrOnAForbiddenRoute() {
    assertThat(WitnessCheck.faultOf(witness(of(3, 3), of(2, 3, 1), of(3, 0, 0), of(0, 3, 0))))
        .get()
        .asString()
        .contains("exceeds");
    assertThat(WitnessCheck.faultOf(witness(of(3, 3), of(2, 3, 1), of(2, 0, 0), of(0, 3, 0))))
        .get()
        .asString()
        .contains("less");
    assertThat(WitnessCheck.faultOf(witness(of(3, 3), of(2, 3, 1), of(2, 0, 0), of(0, 2, 1))))
        .get()
        .asString()
        .contains("forbidden");
  }

  @Test
  void refusesAScenarioThatTheBoxOrItsRuleExcludes() {
    Witness witness = witness(of(0, 3), of(2, 3, 0), of(0, 0, 0), of(2, 1, 0));
    Box own = Box.of(witness.scenario());
    assertThat(WitnessCheck.faultOf(witness, own)).isEmpty();
    Box surplus =
        new Box(
            own.supplies(), own.demands(), own.lowCosts(), own.highCosts(), BalanceRule.SURPLUS);
    assertThat(WitnessCheck.faultOf(witness, surplus)).get().asString().contains("balance rule");
    assertThat(WitnessCheck.faultOf(witness, own.negated()))
        .get()
        .asString()
        .contains("a cost lies outside");
    Box other = Box.of(witness.scenario().withCosts(own.lowCosts()));
    Witness larger = witness(of(0, 4), of(2, 3, 0), of(0, 0, 0), of(2, 2, 0));
    assertThatThrownBy(() -> WitnessCheck.require(larger, other))
        .hasMessageContaining("a quantity lies outside");
  }
}
