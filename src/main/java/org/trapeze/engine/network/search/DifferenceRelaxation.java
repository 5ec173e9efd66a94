package org.trapeze.engine.network.search;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.CostliestPlan;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.result.Side;

/**
 * Bounds the worst cost over {@link DifferenceConstraints}, by the costliest plan on the arcs that
 * they admit. If that plan is optimal for its own quantities, it is the node's worst scenario.
 * Otherwise its {@link Conflicts} split the node.
 *
 * <p>In a listed network, {@linkplain BoundedFlow#limits extreme scenarios} first narrow the
 * differences at the root, and the {@link McCormickBound} is a second bound. The lower of the two
 * chooses the split.
 *
 * <p><b>Cost.</b> Two to five warm-started flow problems and O((m + n)·mn) a node. It needs many
 * more nodes than the {@link IntervalRelaxation}, but it takes any network and any costs.
 */
final class DifferenceRelaxation implements Relaxation {

  private static final int PASSES = 2;

  /** So many nodes have their extreme scenarios solved at the root. */
  private static final int REFERENCES = 64;

  /**
   * If the McCormick bound leaves a gap this many times that of the costliest plan, it is skipped
   * for the next few nodes down the tree.
   */
  private static final int FAR = 4;

  private static final int SKIPPED_STEPS = 4;

  /** A difference is halved until it is known to within the largest cost over this. */
  private static final int FINEST = 32;

  private final Incumbent incumbent;
  private final CostNetwork network;
  private final CostliestPlan costliest;
  private final ShippingRule shipping;
  private final DifferenceConstraints differences;
  private final @Nullable McCormickBound chords;
  private int stepsWithoutChords;
  private boolean consistent = true;
  private @Nullable Supplier<Constraint> split;

  private DifferenceRelaxation(
      Incumbent incumbent, DifferenceConstraints differences, boolean narrowed) {
    this.incumbent = incumbent;
    this.differences = differences;
    network = incumbent.network;
    costliest = new CostliestPlan(network, incumbent.deadline);
    shipping = shippingRule(network.box, incumbent.deadline);
    chords = narrowed ? new McCormickBound(incumbent) : null;
  }

  private static ShippingRule shippingRule(SignedBox box, Deadline deadline) {
    return new ShippingRule(box, ShippingRule.greatestAmounts(box), deadline);
  }

  private static DifferenceConstraints unconstrained(CostNetwork network) {
    return new DifferenceConstraints(network.box, network.costs, network.costs);
  }

  /** Returns the root of a network that has a plan. */
  static Function<Incumbent, Relaxation> root(CostNetwork network, Deadline deadline) {
    if (!BoundedFlow.suits(network)) {
      return incumbent ->
          new DifferenceRelaxation(incumbent, unconstrained(incumbent.network), false);
    }
    DifferenceConstraints root = narrowedByExtremes(network, deadline);
    return incumbent -> new DifferenceRelaxation(incumbent, new DifferenceConstraints(root), true);
  }

  /** Solves both extreme scenarios about each of the nodes with most arcs. */
  private static DifferenceConstraints narrowedByExtremes(CostNetwork network, Deadline deadline) {
    SignedBox box = network.box;
    DifferenceConstraints root = unconstrained(network);
    root.limitSpread(BoundedFlow.spread(network));
    List<Integer> references =
        IntStream.range(0, box.nodes)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    node -> -box.arcsFrom()[node].length - box.arcsInto()[node].length))
            .limit(REFERENCES)
            .toList();
    BoundedFlow flow = new BoundedFlow(network, deadline);
    ShippingRule shipping = shippingRule(box, deadline);
    for (int pass = 0; pass < PASSES; pass++) {
      for (Side side : List.of(Side.MIN, Side.MAX)) {
        for (int reference : references) {
          deadline.throwIfCancelled();
          requirePotentials(
              root.limitAll(reference, flow.limits(root, reference, side), side == Side.MAX));
        }
      }
      requirePotentials(shipping.apply(root, box.low, box.high));
    }
    return root;
  }

  private static void requirePotentials(boolean exist) {
    if (!exist) {
      throw new IllegalStateException("a network with a plan has no potentials");
    }
  }

  private DifferenceRelaxation(DifferenceRelaxation other) {
    incumbent = other.incumbent;
    network = other.network;
    costliest = other.costliest;
    shipping = other.shipping;
    chords = other.chords;
    stepsWithoutChords = other.stepsWithoutChords;
    differences = new DifferenceConstraints(other.differences);
  }

  @Override
  public Relaxation copy() {
    return new DifferenceRelaxation(this);
  }

  @Override
  public Optional<Saved> save() {
    return Optional.empty();
  }

  @Override
  public void impose(Constraint constraint) {
    consistent = consistent && differences.add(constraint);
  }

  @Override
  public double bound() {
    for (int pass = 0; pass < PASSES && consistent; pass++) {
      consistent = shipping.apply(differences, network.box.low, network.box.high);
    }
    Optional<WholePlan> plan =
        consistent
            ? costliest.on(
                differences::admits, differences::fills, network.box.low, network.box.high)
            : Optional.empty();
    double bound = plan.map(network::cost).orElse(CLOSED);
    if (bound <= incumbent.toBeat()) {
      return CLOSED;
    }
    if (chords != null && --stepsWithoutChords < 0) {
      double byChords = chords.solve(differences, centre());
      if (byChords <= incumbent.toBeat()) {
        return CLOSED;
      }
      Optional<Constraint> halving =
          byChords < bound ? chords.split().filter(this::isCoarse) : Optional.empty();
      if (halving.isPresent()) {
        split = halving::get;
        return byChords;
      }
      stepsWithoutChords =
          byChords - bound > FAR * (bound - incumbent.toBeat()) ? SKIPPED_STEPS : 0;
    }
    incumbent.solve(network.scenarioOf(plan.orElseThrow()));
    Conflicts conflicts = new Conflicts(differences, plan.get(), incumbent.deadline);
    split = conflicts::costliestSplit;
    return conflicts.exist() ? bound : CLOSED;
  }

  /**
   * Returns whether the difference is still wide enough to halve. Halving alone would take as many
   * steps as the costs have bits, so after that the crossings choose the split.
   */
  private boolean isCoarse(Constraint halving) {
    return differences.most(halving.first(), halving.second())
            + differences.most(halving.second(), halving.first())
        > network.units.largest() / FINEST;
  }

  /** Returns the node from which the potentials of the widest quantities are best known. */
  private int centre() {
    SignedBox box = network.box;
    int centre = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < box.nodes; node++) {
      double uncertainty = 0;
      for (int other = 0; other < box.nodes && uncertainty < least; other++) {
        uncertainty +=
            (double) (box.high[other] - box.low[other])
                * (double) (differences.most(other, node) + differences.most(node, other));
      }
      if (uncertainty < least) {
        least = uncertainty;
        centre = node;
      }
    }
    return centre;
  }

  @Override
  public Constraint split() {
    return Objects.requireNonNull(split).get();
  }
}
