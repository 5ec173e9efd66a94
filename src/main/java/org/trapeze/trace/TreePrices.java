package org.trapeze.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The potentials and reduced costs of a small table's trees, as linear functions of α. A tree is a
 * set of arcs, one bit each. Tied costs are parted by a second, random cost.
 */
final class TreePrices {
  private static final long SEED = 1984;

  /** A reduced cost is 0 if it is at most this share of the largest cost. */
  private static final double NOISE = 1e-13;

  /** Costs that lie further apart than this factor could hide in each other's noise. */
  private static final double WIDEST_SPREAD = 1e7;

  /** A cost, with the second cost that decides ties. */
  record Cost(Linear first, double second) {
    Cost minus(Cost other) {
      return new Cost(first.minus(other.first), second - other.second);
    }
  }

  private static final Cost FREE = new Cost(Linear.ZERO, 0);

  private final LinearTable table;
  private final int[] open;
  private final Cost[] costs;
  private final double noise;

  TreePrices(LinearTable table, int[] open) {
    this.table = table;
    this.open = open;
    costs = new Cost[table.arcs()];
    SplittableRandom random = new SplittableRandom(SEED);
    for (int arc : open) {
      costs[arc] = new Cost(Objects.requireNonNull(table.cost(arc)), random.nextDouble());
    }
    noise = NOISE * Arrays.stream(open).mapToDouble(arc -> costs[arc].first.size()).max().orElse(0);
  }

  double noise() {
    return noise;
  }

  /** Returns whether no cost is so small that the others' rounding could hide it. */
  boolean isReliable() {
    return Arrays.stream(open)
        .mapToDouble(arc -> costs[arc].first.size())
        .noneMatch(size -> size > 0 && size * WIDEST_SPREAD * NOISE < noise);
  }

  /** Returns the open arcs that leave the nodes which these arcs connect to the given one. */
  int[] arcsLeaving(int node, long arcs) {
    Cost[] reached = new Cost[table.nodes()];
    spread(node, FREE, arcs, reached);
    return Arrays.stream(open)
        .filter(arc -> reached[table.tail(arc)] != null && reached[table.head(arc)] == null)
        .toArray();
  }

  /** Adds node after node by its tightest arc to those before it, which keeps all feasible. */
  long greedyTree(double alpha) {
    Cost[] potentials = new Cost[table.nodes()];
    long tree = 0;
    for (int added = 0; added < table.nodes(); added++) {
      int node =
          IntStream.range(0, table.nodes())
              .filter(k -> potentials[k] == null)
              .boxed()
              .max(Comparator.comparing(k -> arcsBack(k, potentials).findAny().isPresent()))
              .orElseThrow();
      int tightest = -1;
      Cost least = FREE;
      for (int arc : arcsBack(node, potentials).toArray()) {
        Cost room = costs[arc].minus(potentials[table.tail(arc) + table.head(arc) - node]);
        Cost excess = room.minus(least);
        if (tightest < 0 || (isTied(excess) ? excess.second : excess.first.at(alpha)) < 0) {
          tightest = arc;
          least = room;
        }
      }
      potentials[node] = least;
      tree |= tightest < 0 ? 0 : 1L << tightest;
    }
    return tree;
  }

  /** Returns the open arcs from a node without a potential to those with one. */
  private IntStream arcsBack(int node, Cost[] potentials) {
    return Arrays.stream(open)
        .filter(arc -> table.tail(arc) == node || table.head(arc) == node)
        .filter(arc -> potentials[table.tail(arc) + table.head(arc) - node] != null);
  }

  boolean isTied(Cost difference) {
    return difference.first.size() <= noise;
  }

  Cost[] reducedCosts(long tree) {
    Cost[] potentials = new Cost[table.nodes()];
    for (int root = 0; root < potentials.length; root++) {
      if (potentials[root] == null) {
        spread(root, FREE, tree, potentials);
      }
    }
    Cost[] reduced = new Cost[table.arcs()];
    for (int arc : open) {
      reduced[arc] =
          costs[arc].minus(potentials[table.tail(arc)]).minus(potentials[table.head(arc)]);
    }
    return reduced;
  }

  /** Gives a potential to every node that these arcs connect to the node. */
  private void spread(int node, Cost potential, long arcs, Cost[] potentials) {
    potentials[node] = potential;
    for (long rest = arcs; rest != 0; rest &= rest - 1) {
      int arc = Long.numberOfTrailingZeros(rest);
      int other =
          table.tail(arc) == node
              ? table.head(arc)
              : table.head(arc) == node ? table.tail(arc) : node;
      if (potentials[other] == null) {
        spread(other, costs[arc].minus(potential), arcs, potentials);
      }
    }
  }
}
