package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.testing.RandomProblems;

/** Checks bases by the optimality conditions, and their ranges of flow against linear programs. */
class BasisTest {
  @Test
  void aCompletedBasisIsOptimalAndItsRangesAreExact() {
    assertThat(RandomProblems.seeds(300).filter(BasisTest::check).count()).isGreaterThan(150);
  }

  private static boolean check(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomProblems.mixed(random, random.nextInt(1, 8), random.nextInt(1, 8));
    Box whole = Box.cut(problem, Curve.MEMBERSHIP, 0, BalanceRule.EITHER);
    CostNetwork form =
        new PricedForm(BalancedForm.of(whole, Deadline.none()).get(0), whole.high()).network;
    SignedBox box = form.box;
    NetworkSimplex simplex = form.simplex(Deadline.none());
    if (!simplex.solve(box.low, box.high)) {
      return false;
    }
    Basis basis = new Basis(box);
    BasisCompletion.of(box, form.costs, simplex, basis.parent);
    assertThat(basis.propagate()).isTrue();
    assertDualFeasible(basis, box, form.costs);
    for (int node = 0; node < box.nodes; node++) {
      if (!basis.isRoot(node)) {
        int arc = basis.arcAbove(node);
        assertThat(basis.leastFlow(node)).isEqualTo(extreme(basis, box, arc, 1));
        assertThat(basis.greatestFlow(node)).isEqualTo(extreme(basis, box, arc, -1));
      }
    }
    return true;
  }

  private static void assertDualFeasible(Basis basis, SignedBox box, long[] costs) {
    long[] potentials = new long[box.nodes];
    for (int node : basis.order) {
      if (!basis.isRoot(node)) {
        long cost = costs[basis.arcAbove(node)];
        assertThat(cost).isNotEqualTo(WholeCosts.CLOSED);
        potentials[node] = potentials[basis.parent[node]] + (node < box.sources ? cost : -cost);
      }
    }
    assertThat(IntStream.range(0, costs.length))
        .allMatch(arc -> potentials[box.tail(arc)] - potentials[box.head(arc)] <= costs[arc]);
  }

  private static long extreme(Basis basis, SignedBox box, int arc, int weight) {
    long[] aim = new long[box.sources * box.destinations];
    Arrays.fill(aim, WholeCosts.CLOSED);
    basis.arcs().forEach(own -> aim[own] = own == arc ? weight : 0);
    NetworkSimplex simplex = new NetworkSimplex(box, aim, Deadline.none());
    assertThat(simplex.solve(box.low, box.high)).isTrue();
    return simplex.plan().amountOn(arc);
  }

  @Test
  void aBasisHoldsMoreNodesThanSixteenBitsCanNumber() {
    int sources = 70_000;
    long[] quantities = new long[sources + 1];
    Arrays.fill(quantities, 1);
    quantities[sources] = sources;
    SignedBox box = new SignedBox(sources, quantities, quantities);
    NetworkSimplex simplex = new NetworkSimplex(box, new long[sources], Deadline.none());
    simplex.solve(box.low, box.high);
    Basis basis = new Basis(box);
    BasisCompletion.of(box, new long[sources], simplex, basis.parent);
    assertThat(basis.propagate()).isTrue();
    assertThat(basis.arcs().distinct().count()).isEqualTo(sources);
    assertThat(basis.parent[sources - 1]).isEqualTo(sources);
  }
}
