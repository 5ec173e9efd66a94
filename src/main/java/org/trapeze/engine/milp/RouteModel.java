package org.trapeze.engine.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.problem.RouteTable;

/**
 * The plans that are optimal in some scenario of a form, with one binary for each open route:
 *
 * <pre>
 * max  Σ w_ij·x_ij
 *      L_k ≤ row and column sums of x ≤ U_k,   0 ≤ x_ij ≤ min(U_i, U_j)·used_ij
 *      cL_ij − M·(1 − used_ij) ≤ p_i + p_j ≤ cU_ij
 *      |p_k| ≤ P,   p_0 = 0,   M = 2P + cL_ij
 * </pre>
 *
 * <p>In a network, p_i + p_j becomes π(tail) − π(head). An arc with a capacity has a second binary:
 * either it may have room, and p_i + p_j ≤ cU_ij holds, or x_ij is at least the least capacity.
 *
 * <p>With w = cL = cU this is the worst cost, also where routes are forbidden. With w = ±1 on one
 * route it is an end of that route's exact flow.
 *
 * <p><b>Size.</b> One binary and three constraints a route, which say that a route in use is tight
 * (complementary slackness). Branch and bound can take time that is exponential in the binaries.
 */
final class RouteModel extends PatternModel {
  private final Transport lowCosts;
  private final Transport highCosts;
  private final Transport weights;
  private final IntegerScaling scaling;
  private final IntegerScaling weightScaling;
  private final List<NoGoodCut> cuts = new ArrayList<>();

  /**
   * Binary k lets arc k be used, and binary arcs + k lets it have room. Each frees the flow, and
   * constrains the potentials.
   */
  private final Map<Integer, Variable> binaries = new TreeMap<>();

  private RouteModel(
      OjAlgo ojAlgo,
      Transport lowCosts,
      Transport highCosts,
      IntegerScaling scaling,
      Transport weights,
      IntegerScaling weightScaling) {
    super(ojAlgo);
    this.lowCosts = lowCosts;
    this.highCosts = highCosts;
    this.weights = weights;
    this.scaling = scaling;
    this.weightScaling = weightScaling;
  }

  /**
   * Returns the model that maximises the total of the weights on a plan. All three are the form's
   * plans.
   */
  static RouteModel of(
      OjAlgo ojAlgo, BalancedForm form, Transport low, Transport high, Transport weights) {
    return new RouteModel(
        ojAlgo,
        low,
        high,
        new IntegerScaling(form, low, high),
        weights,
        new IntegerScaling(form, weights));
  }

  static long constraints(Transport transport) {
    return 3 * transport.openArcs().count()
        + transport.openArcs().filter(transport.network()::hasCapacity).count()
        + 2L * transport.nodes();
  }

  @Override
  ExpressionsBasedModel build() {
    ExpressionsBasedModel model = OjAlgo.newModel();
    long reach = potentialLimit();
    Variable[] p = new Variable[weights.nodes()];
    Expression[] sums = new Expression[weights.nodes()];
    for (int k = 0; k < weights.nodes(); k++) {
      p[k] = model.addVariable().lower(k == 0 ? 0 : -reach).upper(k == 0 ? 0 : reach);
      sums[k] =
          model
              .addExpression()
              .lower(scaling.floor(weights.low(k)))
              .upper(scaling.ceiling(weights.high(k)));
    }
    weights.openArcs().forEach(arc -> addArc(model, arc, p, sums, 2 * reach));
    cuts.forEach(cut -> cut.addTo(model, binaries));
    return model;
  }

  /** Takes the most by which two potentials can differ. */
  private void addArc(
      ExpressionsBasedModel model, int arc, Variable[] p, Expression[] sums, long span) {
    int i = weights.tail(arc);
    int j = weights.head(arc);
    SignedBox network = weights.network();
    long capacity =
        scaling.ceiling(
            network.isTable()
                ? Math.min(weights.high(i), weights.high(j))
                : weights.greatestAmount(arc));
    long highCost = scaling.costCeiling(highCosts.cost(arc));
    Variable x = model.addVariable().lower(0).weight(weightScaling.costCeiling(weights.cost(arc)));
    Variable use = model.addVariable().binary();
    sums[i].set(x, weights.sign(i));
    sums[j].set(x, -weights.sign(j));
    model.addExpression().set(x, 1).set(use, -capacity).upper(0);
    Expression atMost =
        model
            .addExpression()
            .set(p[i], weights.sign(i))
            .set(p[j], -weights.sign(j))
            .upper(highCost);
    model
        .addExpression()
        .set(p[i], weights.sign(i))
        .set(p[j], -weights.sign(j))
        .set(use, -span - scaling.costFloor(lowCosts.cost(arc)))
        .lower(-span);
    binaries.put(arc, use);
    if (network.hasCapacity(arc)) {
      Variable room = model.addVariable().binary();
      long least = scaling.floor(network.leastCapacity[arc]);
      atMost.set(room, span - highCost).upper(span);
      model.addExpression().set(x, 1).set(room, least).lower(least);
      binaries.put(weights.arcs() + arc, room);
    }
  }

  /** A path of routes joins any two nodes of a component: two routes at most, if all are open. */
  private long potentialLimit() {
    long least = scaling.costFloor(weights.openArcs().mapToDouble(lowCosts::cost).min().orElse(0));
    long most =
        scaling.costCeiling(weights.openArcs().mapToDouble(highCosts::cost).max().orElse(0));
    long largest = Math.max(-least, most);
    return weights.isComplete() ? largest + (most - least) : weights.nodes() * largest;
  }

  @Override
  Optional<long[]> examine(OjAlgo.Optimum optimum, Deadline deadline) {
    Set<Integer> support = NoGoodCut.pattern(binaries, optimum);
    Set<Integer> conflict = conflictIn(support, deadline);
    if (!conflict.isEmpty()) {
      cuts.add(NoGoodCut.containing(conflict));
      return Optional.empty();
    }
    if (weights
        .openArcs()
        .anyMatch(
            arc ->
                weights.network().hasCapacity(arc)
                    && weights.network().leastCapacity[arc] > 0
                    && !support.contains(arc)
                    && !support.contains(weights.arcs() + arc))) {
      // Rounding has hidden a small capacity, so that the pattern has an arc both empty and full.
      cuts.add(NoGoodCut.partsOf(support, binaries.keySet()));
      return Optional.empty();
    }
    for (int binary : binaries.keySet()) {
      if (!deadline.hasPassed()
          && support.add(binary)
          && !conflictIn(support, deadline).isEmpty()) {
        support.remove(binary);
      }
    }
    cuts.add(NoGoodCut.partsOf(support, binaries.keySet()));
    return lp.cheapest(
        weights
            .priced(arc -> support.contains(arc) ? -weights.cost(arc) : RouteTable.FORBIDDEN)
            .filling(arc -> !support.contains(weights.arcs() + arc)),
        deadline);
  }

  /** Returns binaries of the pattern that no potentials allow together, if there are any. */
  private Set<Integer> conflictIn(Set<Integer> support, Deadline deadline) {
    int arcs = weights.arcs();
    List<ResidualArc> steps =
        Stream.concat(
                highCosts
                    .openArcs()
                    .filter(
                        arc -> !weights.network().hasCapacity(arc) || support.contains(arcs + arc))
                    .mapToObj(arc -> ResidualArc.along(highCosts, arc)),
                support.stream()
                    .filter(binary -> binary < arcs)
                    .map(arc -> ResidualArc.against(lowCosts, arc)))
            .toList();
    return ResidualArc.negativeCycle(weights.nodes(), steps, deadline).stream()
        .map(step -> step.forward() ? arcs + step.arc() : step.arc())
        .filter(support::contains)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  double value(long[] plan) {
    return weights.price(plan);
  }

  @Override
  double unit() {
    return weightScaling.costUnit() * scaling.quantityUnit();
  }
}
