package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BestCost;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Certificate;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.NestingCheck;
import org.trapeze.result.Witness;
import org.trapeze.result.WitnessCheck;

/** An engine's witness can be sound while its claim is false. Each test plants such a fault. */
class PlantedFaultsTest {
  private static final Deadline NONE = Deadline.none();

  /** Its best case is a shortage, at 5 × 1. The best surplus costs 8 × 1 + 2 × 3. */
  private static final Problem PROBLEM =
      Problem.builder()
          .source("Near", FuzzyNumber.of(5, 6, 8))
          .source("Far", FuzzyNumber.of(0, 6, 8))
          .destination("Shop", FuzzyNumber.of(10, 11, 12))
          .costRow(FuzzyNumber.of(1))
          .costRow(FuzzyNumber.of(3))
          .build();

  private static Box box(double alpha, BalanceRule rule) {
    return Box.cut(PROBLEM, Curve.MEMBERSHIP, alpha, rule);
  }

  private static BestCost sound(Box box) {
    return new NetworkEngine().bestCost(box, NONE);
  }

  /** Returns the best case that is shown when an engine makes this claim. */
  private static Optional<End> shown(Box box, BestCost claim) {
    Engine faulty =
        (Engine)
            Proxy.newProxyInstance(
                Engine.class.getClassLoader(),
                new Class<?>[] {Engine.class},
                (proxy, method, arguments) -> claim);
    return new CostSubproblem(box).best(faulty, NONE);
  }

  @Test
  void aSoundClaimIsProven() {
    End best = shown(box(0, BalanceRule.EITHER), sound(box(0, BalanceRule.EITHER))).orElseThrow();

    assertThat(best.value()).isEqualTo(5);
    assertThat(best.proven()).isTrue();
  }

  @Test
  void aBestCostThatOverlooksABranchIsNotProven() {
    End best = shown(box(0, BalanceRule.EITHER), sound(box(0, BalanceRule.SURPLUS))).orElseThrow();

    assertThat(best.value()).isEqualTo(14);
    assertThat(best.bound()).isLessThanOrEqualTo(5);
  }

  @Test
  void aBestCostOfTooNarrowABoxIsNotProven() {
    BestCost narrow = sound(box(0.5, BalanceRule.SURPLUS));

    End best = shown(box(0, BalanceRule.SURPLUS), narrow).orElseThrow();

    assertThat(best.value()).isEqualTo(17.5);
    assertThat(best.bound()).isCloseTo(14, within(1e-9));
  }

  @Test
  void aBestCostWithoutACertificateIsRefused() {
    Box box = box(0, BalanceRule.EITHER);

    assertThatThrownBy(() -> shown(box, new BestCost(sound(box).end(), List.of())))
        .hasMessageContaining("nothing shows that a best cost is the least");
  }

  @Test
  void aLevelThatHasAPlanIsNeverCalledInfeasibleWhateverTheCut() {
    for (long nodes = 0; nodes < 16; nodes++) {
      BestCost claim =
          new BestCost(
              Optional.empty(),
              List.of(new Certificate.Overflow(BitSet.valueOf(new long[] {nodes}))));

      assertThatThrownBy(() -> shown(box(0, BalanceRule.EITHER), claim))
          .hasMessageContaining("nothing shows that a level has no plan");
    }
  }

  @Test
  void aBranchThatBalancesWithinItsSlackIsNotEmpty() {
    Box box =
        Box.of(
            new Scenario(
                new double[] {200, 5},
                new double[] {200 / 3.0, 200 / 3.0, 200 / 3.0, 1},
                RouteTable.of(2, 4, (i, j) -> (i == 0) == (j < 3) ? 1 : RouteTable.FORBIDDEN)));
    BitSet outsideTheRegion = BitSet.valueOf(new long[] {0b1100010});

    assertThatThrownBy(
            () ->
                shown(
                    box,
                    new BestCost(
                        Optional.empty(), List.of(new Certificate.Overflow(outsideTheRegion)))))
        .hasMessageContaining("nothing shows that a level has no plan");
  }

  @Test
  void aUnitThatWasAbsorbedByAHugeQuantityIsNoticed() {
    RouteTable costs = RouteTable.of(1, 1, (i, j) -> 1);
    Scenario scenario = new Scenario(new double[] {1e12}, new double[] {1e12 + 1}, costs);
    Witness witness = new Witness(scenario, new Plan(List.of(new Shipment(0, 0, 1e12 + 1))));

    assertThat(WitnessCheck.faultOf(witness, Box.of(scenario))).isPresent();
  }

  @Test
  void levelsThatContradictEachOtherAreRefused() {
    Level wide = BoxSolver.level(PROBLEM, Curve.MEMBERSHIP, 0, BalanceRule.EITHER, NONE);
    Level.Feasible narrow =
        (Level.Feasible) BoxSolver.level(PROBLEM, Curve.MEMBERSHIP, 1, BalanceRule.EITHER, NONE);
    Level none = new Level.Infeasible(0, "planted");
    Optional<Witness> plausible = Optional.of(narrow.objective().min().witness());
    Optional<Witness> stray = Optional.of(((Level.Feasible) wide).objective().min().witness());

    NestingCheck.require(List.of(wide, narrow), plausible);
    assertThatThrownBy(() -> NestingCheck.require(List.of(none, narrow), Optional.empty()))
        .hasMessageContaining("a lower one has none");
    assertThatThrownBy(() -> NestingCheck.require(List.of(narrow, wide), Optional.empty()))
        .hasMessageContaining("passes that of a lower one");
    assertThatThrownBy(() -> NestingCheck.require(List.of(wide, narrow), stray))
        .hasMessageContaining("lies outside a level's range");
    assertThatThrownBy(() -> NestingCheck.require(List.of(wide, none), plausible))
        .hasMessageContaining("although a level has none");
  }
}
