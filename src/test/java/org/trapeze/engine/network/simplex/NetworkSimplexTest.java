package org.trapeze.engine.network.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.testing.RandomProblems;

/** Checks the simplex by the optimality conditions themselves, through many warm starts. */
class NetworkSimplexTest {
  private static final class Network {
    final SplittableRandom random;
    final SignedBox box;
    final long[] costs;
    final NetworkSimplex simplex;

    Network(int seed) {
      random = new SplittableRandom(seed);
      int sources = random.nextInt(1, 9);
      long[] none = new long[sources + random.nextInt(1, 9)];
      box = new SignedBox(sources, none, none);
      costs = new long[sources * box.destinations];
      simplex = new NetworkSimplex(box, costs, Deadline.none());
    }

    void drawCosts() {
      int range = random.nextBoolean() ? 3 : 50;
      int closed = random.nextInt(4);
      Arrays.setAll(
          costs, arc -> random.nextInt(8) < closed ? WholeCosts.CLOSED : random.nextInt(-1, range));
    }

    /**
     * Asserts that no arc has a negative reduced cost and used ones have none; returns the sums.
     */
    long[] assertComplementary() {
      assertThat(IntStream.range(0, costs.length)).allMatch(arc -> reducedCost(arc) >= 0);
      WholePlan plan = simplex.plan();
      long[] sums = new long[box.nodes];
      for (int k = 0; k < plan.arcs.length; k++) {
        assertThat(plan.amounts[k]).isNotNegative();
        assertThat(reducedCost(plan.arcs[k])).isZero();
        sums[box.tail(plan.arcs[k])] += plan.amounts[k];
        sums[box.head(plan.arcs[k])] -= plan.amounts[k];
      }
      return sums;
    }

    long reducedCost(int arc) {
      return costs[arc] - simplex.potential(box.tail(arc)) + simplex.potential(box.head(arc));
    }
  }

  @Test
  void aPlanMeetsComplementarySlacknessAndNoPlanComesWithAViolatedCut() {
    int[] feasible = new int[2];
    for (int seed : RandomProblems.seeds(300).toArray()) {
      Network network = new Network(seed);
      for (int round = 0; round < 5; round++) {
        network.drawCosts();
        long[] least = network.random.longs(network.box.nodes, 0, 4).toArray();
        long[] greatest =
            Arrays.stream(least).map(low -> low + network.random.nextInt(6)).toArray();
        SignedBox box = new SignedBox(network.box.sources, least, greatest);
        boolean hasPlan = network.simplex.solve(box.low, box.high);
        long[] sums = network.assertComplementary();
        feasible[hasPlan ? 1 : 0]++;
        if (hasPlan) {
          assertWithin(network.simplex, box, sums);
        } else {
          assertViolatedCut(network.simplex, box);
        }
      }
    }
    assertThat(Arrays.stream(feasible)).allMatch(count -> count > 300);
  }

  /**
   * A quantity above its low end has a potential of at most 0, and one below its high end at least
   * 0.
   */
  private static void assertWithin(NetworkSimplex simplex, SignedBox box, long[] sums) {
    for (int node = 0; node < box.nodes; node++) {
      assertThat(sums[node]).isBetween(box.low[node], box.high[node]);
      assertThat(sums[node] == box.low[node] || simplex.potential(node) <= 0).isTrue();
      assertThat(sums[node] == box.high[node] || simplex.potential(node) >= 0).isTrue();
    }
  }

  /**
   * No open arc leaves the nodes with huge potentials, or enters those with hugely negative ones.
   */
  private static void assertViolatedCut(NetworkSimplex simplex, SignedBox box) {
    long huge = WholeCosts.BIG_M / 2;
    long mustSend =
        IntStream.range(0, box.nodes)
            .filter(node -> simplex.potential(node) > huge)
            .mapToLong(node -> box.low[node])
            .sum();
    long mustGet =
        IntStream.range(0, box.nodes)
            .filter(node -> simplex.potential(node) < -huge)
            .mapToLong(node -> -box.high[node])
            .sum();
    assertThat(Math.max(mustSend, mustGet)).isPositive();
  }
}
