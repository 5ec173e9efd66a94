package org.trapeze.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.trace.TreePrices.Cost;
import org.trapeze.trace.UpperEnvelope.Stretch;

/**
 * Lists every basis of a small balanced form that is dual feasible under the high costs at some
 * level. A basis is a spanning tree of the open arcs, or a forest if they are not connected.
 *
 * <p><b>Method.</b> A tree's reduced costs are linear in α, so it is dual feasible on a range of
 * levels. At any one level, the dual feasible trees are the vertices of a polyhedron, and dual
 * pivots connect them. So it is enough to pivot from every tree in every way that some level of its
 * range allows, and to start afresh at any level that no tree covers.
 *
 * <p><b>Cost.</b> C(m + n − 2, m − 1) trees at each level (Balinski and Russakoff 1984), and a few
 * times that over all levels, each in O(mn(m + n)).
 */
final class DualFeasibleTrees {
  private static final int MOST_AT_ONE_LEVEL = 500;
  private static final int MOST_IN_ALL = 10_000;

  /** The arcs of a basis, as bits, and the levels at which it is dual feasible. */
  record Tree(long arcs, LevelRange levels) {
    boolean has(int arc) {
      return (arcs >> arc & 1) != 0;
    }
  }

  private final LinearTable table;
  private final int[] open;
  private final TreePrices prices;
  private final Set<Long> tried = new HashSet<>();
  private final List<Tree> trees = new ArrayList<>();

  private DualFeasibleTrees(LinearTable table) {
    this.table = table;
    open = IntStream.range(0, table.arcs()).filter(arc -> table.cost(arc) != null).toArray();
    prices = new TreePrices(table, open);
  }

  /** Returns the trees, or nothing if there are too many or the costs lie too far apart. */
  static Optional<List<Tree>> of(LinearTable table, Deadline deadline) {
    double atOneLevel = 1;
    for (int k = 1; k < table.sources(); k++) {
      atOneLevel *= (table.nodes() - 1.0 - k) / k;
    }
    return table.cells() <= Long.SIZE && atOneLevel <= MOST_AT_ONE_LEVEL
        ? new DualFeasibleTrees(table).walk(deadline)
        : Optional.empty();
  }

  private Optional<List<Tree>> walk(Deadline deadline) {
    if (!prices.isReliable()) {
      return Optional.empty();
    }
    UpperEnvelope covered = new UpperEnvelope(table.levels());
    int visited = 0;
    int failures = 0;
    for (Optional<LevelRange> gap = covered.firstGap(); gap.isPresent(); gap = covered.firstGap()) {
      if (!offer(prices.greedyTree(ParametricLp.anotherMiddle(gap.get(), failures)))
          && ++failures > ParametricLp.MOST_FAILURES) {
        return Optional.empty();
      }
      for (; visited < trees.size(); visited++) {
        NoFormulaException.requireTime(deadline);
        if (trees.size() > MOST_IN_ALL) {
          return Optional.empty();
        }
        covered.add(new Stretch(trees.get(visited).levels, Quadratic.ZERO));
        pivotFrom(trees.get(visited));
      }
    }
    return Optional.of(trees);
  }

  /** Keeps the tree if it is new and dual feasible on a range of levels. */
  private boolean offer(long tree) {
    if (!tried.add(tree)) {
      return false;
    }
    Cost[] reduced = prices.reducedCosts(tree);
    LevelRange levels = table.levels();
    for (int arc : open) {
      if ((tree >> arc & 1) == 0) {
        if (prices.isTied(reduced[arc]) && reduced[arc].second() < 0) {
          return false;
        }
        levels = levels.whereNotNegative(reduced[arc].first(), prices.noise());
      }
    }
    return levels.hasLength() && trees.add(new Tree(tree, levels));
  }

  /** Swaps each arc for those that cross its cut the other way and can be the tightest of them. */
  private void pivotFrom(Tree tree) {
    Cost[] reduced = prices.reducedCosts(tree.arcs);
    for (long rest = tree.arcs; rest != 0; rest &= rest - 1) {
      int leaving = Long.numberOfTrailingZeros(rest);
      long others = tree.arcs & ~(1L << leaving);
      int[] crossing = prices.arcsLeaving(table.head(leaving), others);
      for (int entering : crossing) {
        LevelRange tightest = tree.levels;
        for (int k = 0; k < crossing.length && tightest.hasLength(); k++) {
          tightest =
              tightest.whereNotNegative(
                  reduced[crossing[k]].first().minus(reduced[entering].first()), prices.noise());
        }
        if (tightest.hasLength()) {
          offer(others | 1L << entering);
        }
      }
    }
  }
}
