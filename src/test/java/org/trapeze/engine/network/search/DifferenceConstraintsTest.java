package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BellmanFord;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.testing.RandomProblems;

class DifferenceConstraintsTest {
  @Test
  void wholeAndPartialClosuresAdmitExactlyTheArcsThatMakeNoNegativeCycle() {
    for (int seed : RandomProblems.seeds(300).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      int sources = random.nextInt(1, 7);
      long[] none = new long[sources + random.nextInt(1, 7)];
      SignedBox box = new SignedBox(sources, none, none);
      long[] low =
          random
              .longs((long) sources * box.destinations, -5, 20)
              .map(cost -> cost > 16 ? WholeCosts.CLOSED : cost)
              .toArray();
      long[] high =
          Arrays.stream(low)
              .map(cost -> cost == WholeCosts.CLOSED ? cost : cost + random.nextInt(4))
              .toArray();
      DifferenceConstraints differences = new DifferenceConstraints(box, low, high, seed % 2 == 0);
      List<Integer> used = new ArrayList<>();
      for (int arc : random.ints(15, 0, low.length).toArray()) {
        used.add(arc);
        boolean fits = low[arc] != WholeCosts.CLOSED && !hasNegativeCycle(box, low, high, used);
        assertThat(differences.use(arc)).as("seed " + seed).isEqualTo(fits);
        if (!fits) {
          used.remove(used.size() - 1);
        }
      }
      long[] potentials = differences.nearest(random.longs(box.nodes, -50, 50).toArray());
      for (int arc = 0; arc < low.length; arc++) {
        if (low[arc] != WholeCosts.CLOSED) {
          assertThat(potentials[box.tail(arc)] - potentials[box.head(arc)])
              .isBetween(used.contains(arc) ? low[arc] : Long.MIN_VALUE, high[arc]);
        }
      }
    }
  }

  private static boolean hasNegativeCycle(
      SignedBox box, long[] low, long[] high, List<Integer> used) {
    BellmanFord.Whole paths = new BellmanFord.Whole(box.nodes);
    IntStream.range(0, high.length)
        .filter(arc -> high[arc] != WholeCosts.CLOSED)
        .forEach(arc -> paths.addArc(box.head(arc), box.tail(arc), high[arc]));
    used.forEach(arc -> paths.addArc(box.tail(arc), box.head(arc), -low[arc]));
    return paths.solve(Deadline.none()).length > 0;
  }
}
