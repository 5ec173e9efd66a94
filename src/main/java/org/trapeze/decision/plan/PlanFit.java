package org.trapeze.decision.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;

/**
 * Decides whether a plan is a plan of some scenario that counts in a box, and how it can change.
 *
 * <p>The scenario that suits it best gives each supply, demand and capacity the larger of its least
 * value and what the plan takes of it, since any more would only allow other plans. That must not
 * pass the greatest value. Without penalties, what the plan leaves over must all be supply or all
 * be demand, and be allowed by the rule. With them, it may leave supply, and demand that has a
 * penalty.
 */
record PlanFit(PlanAmounts amounts, Box box) {
  /** Sorts by kind, and within a kind by falling size. */
  private static final Comparator<Misfit> CAUSE_FIRST =
      Comparator.comparing(Misfit::kind)
          .thenComparingDouble(misfit -> -Math.abs(misfit.shipped() - misfit.limit()));

  boolean holds() {
    return unsortedMisfits().findAny().isEmpty();
  }

  /** Returns what keeps the plan from fitting, the likeliest cause first. */
  List<Misfit> misfits() {
    return unsortedMisfits().sorted(CAUSE_FIRST).toList();
  }

  private Stream<Misfit> unsortedMisfits() {
    return Stream.<Supplier<Stream<Misfit>>>of(
            () -> passing(Parameter.SUPPLY, Misfit.Kind.EXCEEDS_SUPPLY),
            () -> passing(Parameter.DEMAND, Misfit.Kind.EXCEEDS_DEMAND),
            this::leftOver,
            () -> passing(Parameter.DEPOT_CAPACITY, Misfit.Kind.EXCEEDS_DEPOT_CAPACITY),
            () -> passing(Parameter.CAPACITY, Misfit.Kind.EXCEEDS_CAPACITY),
            () -> shortOf(Parameter.MINIMUM, Misfit.Kind.BELOW_MINIMUM),
            this::unconserved)
        .flatMap(Supplier::get);
  }

  private Stream<Misfit> passing(Parameter quantity, Misfit.Kind kind) {
    return amounts
        .indexes(box.high(), quantity)
        .filter(index -> amounts.rest(box.high(), quantity, index) < 0)
        .mapToObj(k -> new Misfit(kind, k, amounts.of(quantity, k), box.high().get(quantity, k)));
  }

  private Stream<Misfit> shortOf(Parameter quantity, Misfit.Kind kind) {
    return amounts
        .indexes(box.low(), quantity)
        .filter(index -> amounts.rest(box.low(), quantity, index) > 0)
        .mapToObj(k -> new Misfit(kind, k, amounts.of(quantity, k), box.low().get(quantity, k)));
  }

  /**
   * Returns the supply or demand that the plan leaves against the rule. If either may be left but
   * the plan leaves both, it names the demands where the supply could cover them, and else the
   * supplies.
   */
  private Stream<Misfit> leftOver() {
    Stream<Misfit> demands = shortOf(Parameter.DEMAND, Misfit.Kind.LEAVES_DEMAND);
    Stream<Misfit> supplies = shortOf(Parameter.SUPPLY, Misfit.Kind.LEAVES_SUPPLY);
    if (box.isPriced()) {
      return demands.filter(misfit -> box.low().penalty(misfit.index()).isEmpty());
    }
    return switch (box.rule()) {
      case SURPLUS -> demands;
      case BALANCED -> Stream.concat(demands, supplies);
      case EITHER ->
          !leaves(Parameter.SUPPLY) || !leaves(Parameter.DEMAND)
              ? Stream.empty()
              : box.loosest().surplus() >= 0 ? demands : supplies;
    };
  }

  /** Returns the places at which goods appear from nowhere, or vanish. */
  private Stream<Misfit> unconserved() {
    Network network = box.network();
    return IntStream.range(0, network.isListed() ? network.places() : 0)
        .filter(
            place ->
                amounts.netOutflow(place) > 0
                    ? place >= network.sources()
                    : amounts.netOutflow(place) < 0 && place < network.placeOfDestination(0))
        .mapToObj(
            k -> new Misfit(Misfit.Kind.UNCONSERVED, k, amounts.sent(k), amounts.received(k)));
  }

  private boolean leaves(Parameter quantity) {
    return amounts.indexes(box.low(), quantity).anyMatch(index -> left(quantity, index) > 0);
  }

  private double left(Parameter quantity, int index) {
    return Math.max(0, amounts.rest(box.low(), quantity, index));
  }

  /** Returns the circulation of the scenario that suits the plan best. The plan must fit. */
  Circulation circulation() {
    Disjunct unpriced =
        leaves(Parameter.SUPPLY)
            ? Disjunct.SURPLUS
            : leaves(Parameter.DEMAND) ? Disjunct.SHORTAGE : Disjunct.BALANCED;
    return new Circulation(box.network(), box.isPriced() ? Disjunct.PRICED : unpriced);
  }

  /** Returns how much more an open arc can carry, in every scenario that the plan fits. */
  double roomAbove(Circulation circulation, int arc) {
    Parameter limit = circulation.limit(arc);
    if (circulation.isFixed(arc)) {
      return 0;
    }
    return limit == null ? Double.POSITIVE_INFINITY : left(limit, circulation.index(arc));
  }

  /** Returns how much less an arc can carry, in every scenario that the plan fits. */
  double roomBelow(Circulation circulation, int arc) {
    int index = circulation.index(arc);
    if (circulation.isFixed(arc)) {
      return 0;
    }
    return switch (circulation.kind(arc)) {
      case ROUTE -> Math.max(0, -amounts.rest(box.low(), Parameter.MINIMUM, index));
      case DEPOT -> amounts.of(Parameter.DEPOT_CAPACITY, index);
      case SUPPLY -> amounts.of(Parameter.SUPPLY, index);
      case DEMAND, DELIVERY -> amounts.of(Parameter.DEMAND, index);
      case UNMET -> left(Parameter.DEMAND, index);
    };
  }
}
