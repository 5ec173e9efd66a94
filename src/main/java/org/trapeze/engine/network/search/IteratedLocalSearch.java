package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.WholeScenario;

/**
 * Looks for an expensive scenario, and proves nothing. It perturbs the potentials of a local
 * optimum, climbs again by {@link HillClimbing}, and moves there if that is no worse (Lourenço,
 * Martin and Stützle 2003). Random noise swaps the nodes whose potentials are nearest the median.
 * The same seed gives the same answer.
 */
final class IteratedLocalSearch {
  private final Incumbent incumbent;
  private final CostNetwork network;
  private final SignedBox box;
  private final HillClimbing climbing;
  private final SplittableRandom random;

  IteratedLocalSearch(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    network = incumbent.network;
    box = network.box;
    climbing = new HillClimbing(incumbent);
    random = new SplittableRandom(seed);
  }

  /**
   * Makes so many climbs, from a known scenario or, every other time in a table, from a fresh
   * start.
   */
  void run(WholeScenario known, int climbs) {
    long[] top =
        random.nextBoolean() || !box.isTable()
            ? climbing.fromScenario(known)
            : slopeFrom(random.nextInt(box.nodes), random.nextBoolean());
    double height = climbing.from(top);
    for (int k = 1; k < climbs; k++) {
      incumbent.deadline.throwIfCancelled();
      long[] potentials = perturbed(top);
      double reached = climbing.from(potentials);
      if (reached >= height) {
        height = reached;
        top = potentials;
      }
    }
  }

  /**
   * Returns the potentials that would hold if the place drew from, or fed, the whole other side.
   */
  private long[] slopeFrom(int place, boolean keepSides) {
    long[] potentials = new long[box.nodes];
    boolean fromSource = place < box.sources;
    int farFrom = fromSource ? box.sources : 0;
    int farTo = fromSource ? box.nodes : box.sources;
    long sign = fromSource ? -1 : 1;
    for (int far = farFrom; far < farTo; far++) {
      potentials[far] = sign * cost(place, far);
    }
    for (int near = 0; near < box.nodes; near++) {
      if (near < farFrom || near >= farTo) {
        int nearest = farFrom;
        for (int far = farFrom; far < farTo; far++) {
          nearest = cost(near, far) < cost(near, nearest) ? far : nearest;
        }
        potentials[near] = potentials[nearest] - (keepSides ? sign * cost(near, nearest) : 0);
      }
    }
    return potentials;
  }

  private long cost(int one, int other) {
    return Math.min(network.units.largest(), network.costs[box.arc(one, other)]);
  }

  private long[] perturbed(long[] top) {
    long[] sorted = top.clone();
    Arrays.sort(sorted);
    double spread = (double) (sorted[box.nodes * 3 / 4] - sorted[box.nodes / 4]) + 1;
    double share = random.nextDouble(1.0 / box.nodes, 1);
    long[] potentials = top.clone();
    for (int node = 0; node < box.nodes; node++) {
      if (random.nextDouble() < share * share + 1.0 / box.nodes) {
        potentials[node] += Math.round(random.nextDouble(-2, 2) * spread);
      }
    }
    return potentials;
  }
}
