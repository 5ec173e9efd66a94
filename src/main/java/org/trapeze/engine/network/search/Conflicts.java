package org.trapeze.engine.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.WholePlan;

/**
 * Finds out whether a plan's arcs can be optimal together, and how to branch if they cannot.
 *
 * <p>Two arcs <em>cross</em> if swapping their ends saves money under all costs. Then the
 * difference between the potentials of their sources, or of their destinations, decides which of
 * them can be used, and a branch can split it halfway. A branch can also decide on one arc. An arc
 * with room left constrains the potentials as a reversed arc in use would, and is treated as one.
 *
 * <p><b>Cost.</b> One addition to the {@link DifferenceConstraints} for each such arc.
 */
final class Conflicts {
  /** The crossings among the fullest arcs are enough to choose from. */
  private static final int MAX_CROSSINGS = 48;

  /**
   * The score of a side of a split that rules out no arc. {@link #EVERYTHING} is that of a side
   * which no potentials satisfy.
   */
  private static final double NOTHING = 0.01;

  private static final double EVERYTHING = 1e6;

  /** A constraint that parts two arcs, and what swapping them saves. */
  private record Crossing(double saving, Constraint split) {}

  /** A constraint, and the amount that would have to move if it failed. */
  private record Need(Constraint constraint, long amount) {}

  private final DifferenceConstraints node;
  private final Deadline deadline;
  private final SignedBox box;

  /**
   * What the plan needs of the potentials: its arcs in use by falling amount, and then those with
   * room.
   */
  private final List<Need> needs = new ArrayList<>();

  private final DifferenceConstraints together;
  private @Nullable Constraint misfit;

  /** Takes a plan that the constraints admit arc by arc, and leaves the constraints as they are. */
  Conflicts(DifferenceConstraints node, WholePlan plan, Deadline deadline) {
    this.node = node;
    this.deadline = deadline;
    box = node.box;
    long[] room = box.leastCapacity.clone();
    for (int k : plan.byFallingAmount()) {
      needs.add(new Need(node.inUse(plan.arcs[k]), plan.amounts[k]));
      if (box.hasCapacity(plan.arcs[k])) {
        room[plan.arcs[k]] -= plan.amounts[k];
      }
    }
    for (int arc = 0; arc < room.length; arc++) {
      if (box.hasCapacity(arc)
          && room[arc] > 0
          && node.most(box.tail(arc), box.head(arc)) > node.highCosts[arc]) {
        needs.add(new Need(node.withRoom(arc), room[arc]));
      }
    }
    together = new DifferenceConstraints(node);
    for (Need need : needs) {
      deadline.throwIfCancelled();
      if (!together.add(need.constraint) && misfit == null) {
        misfit = need.constraint;
      }
    }
  }

  /** Returns whether the plan is not optimal under any costs and potentials that are left. */
  boolean exist() {
    return misfit != null;
  }

  /** Returns potentials near the given ones that let the plan use as many arcs as fit together. */
  long[] potentialsNear(long[] given) {
    return together.nearest(given);
  }

  /** Returns the constraint that rules out most arcs, which suits a proof that no plan is left. */
  Constraint narrowestSplit() {
    Admitted admitted = new Admitted();
    Constraint best = Objects.requireNonNull(misfit);
    double greatest = 0;
    List<Constraint> candidates = new ArrayList<>(List.of(best));
    crossings(MAX_CROSSINGS).forEach(crossing -> candidates.add(crossing.split));
    for (Constraint candidate : candidates) {
      double worth = admitted.ruledOutBy(candidate) * admitted.ruledOutBy(candidate.negated());
      if (worth > greatest) {
        greatest = worth;
        best = candidate;
      }
    }
    return best;
  }

  /**
   * Returns the constraint between the two arcs whose swap saves most, which suits a bound on the
   * cost.
   */
  Constraint costliestSplit() {
    return crossings(MAX_CROSSINGS * box.nodes).stream()
        .max(Comparator.comparingDouble(Crossing::saving))
        .map(Crossing::split)
        .orElse(Objects.requireNonNull(misfit));
  }

  private List<Crossing> crossings(int most) {
    List<Crossing> crossings = new ArrayList<>();
    int[] tails = new int[needs.size()];
    int[] heads = new int[needs.size()];
    for (int k = 0; k < needs.size() && crossings.size() < most; k++) {
      deadline.throwIfCancelled();
      double amount = (double) needs.get(k).amount;
      tails[k] = needs.get(k).constraint.second();
      heads[k] = needs.get(k).constraint.first();
      for (int l = 0; l < k && crossings.size() < most; l++) {
        long across = Math.min(DifferenceConstraints.UNBOUNDED, node.most(tails[k], heads[l]));
        long back = Math.min(DifferenceConstraints.UNBOUNDED, node.most(tails[l], heads[k]));
        long own = -needs.get(k).constraint.limit();
        long other = -needs.get(l).constraint.limit();
        if (across + back < own + other) {
          double saving = amount * (double) (own + other - across - back);
          if (node.keeps(tails[k])) {
            crossings.add(
                new Crossing(
                    saving,
                    new Constraint(tails[l], tails[k], (back - own + other - across - 1) >> 1)));
          }
          if (node.keeps(heads[k])) {
            crossings.add(
                new Crossing(
                    saving,
                    new Constraint(heads[k], heads[l], (across - own + other - back - 1) >> 1)));
          }
        }
      }
    }
    return crossings;
  }

  /**
   * The admitted arcs, grouped by their tails. An arc counts for more if its ends have few others.
   */
  private final class Admitted {
    private final int tails = box.isTable() ? box.sources : box.nodes;
    private final int[] firstOf = new int[tails + 1];
    private final long[] costs = new long[box.arcs];
    private final int[] heads = new int[node.lowCosts.length];
    private final double[] weights = new double[box.nodes];

    Admitted() {
      int size = 0;
      for (int tail = 0; tail < tails; tail++) {
        for (int arc : box.arcsFrom()[tail]) {
          int head = box.head(tail, arc);
          if (node.admits(tail, head, arc)) {
            costs[size] = node.lowCosts[arc];
            heads[size++] = head;
            weights[tail]++;
            weights[head]++;
          }
        }
        firstOf[tail + 1] = size;
      }
      Arrays.setAll(weights, end -> 1 / (weights[end] * weights[end]));
    }

    double ruledOutBy(Constraint constraint) {
      int first = constraint.first();
      int second = constraint.second();
      if (!node.closesOver(constraint)) {
        return weights[first] + weights[second];
      }
      if (node.most(/* first= */ second, /* second= */ first) + constraint.limit() < 0) {
        return EVERYTHING;
      }
      double worth = NOTHING;
      for (int tail = 0; tail < tails; tail++) {
        long lead = node.most(tail, first);
        for (int k = firstOf[tail];
            k < firstOf[tail + 1] && lead < DifferenceConstraints.UNBOUNDED;
            k++) {
          if (lead + constraint.limit() + node.most(second, heads[k]) < costs[k]) {
            worth += weights[tail] + weights[heads[k]];
          }
        }
      }
      return worth;
    }
  }
}
