package org.trapeze.wording;

import java.util.Arrays;
import java.util.stream.Stream;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;

/**
 * What a plan really delivers. A problem may price unmet demand by a source named {@link
 * LeftOver#PENALTY_SOURCE}. What that source sends is no shipment, but demand that goes unmet at a
 * penalty.
 */
public record Deliveries(Problem problem, Witness witness) {
  private boolean isReal(int source) {
    return source >= problem.sources().size()
        || !problem.sourceName(source).equals(LeftOver.PENALTY_SOURCE);
  }

  /** Returns the plan without what the penalty source sends. */
  public Plan plan() {
    return new Plan(witness.plan().shipments().stream().filter(s -> isReal(s.source())).toList());
  }

  public double unusedSupply(int source) {
    return isReal(source) ? witness.unusedSupply(source) : 0;
  }

  /** Returns what each destination goes without. */
  public double[] unmetDemands() {
    double[] unmet = new double[problem.destinations().size()];
    Arrays.setAll(unmet, j -> Math.max(0, witness.unmetDemand(j)));
    penalised()
        .filter(s -> s.destination() < unmet.length)
        .forEach(s -> unmet[s.destination()] += s.amount());
    return unmet;
  }

  public double totalUnmetDemand() {
    return witness.totalUnmetDemand() + fromPenaltySource();
  }

  /** Returns the part of the unmet demand that is charged for. */
  public double penalisedDemand() {
    return problem.has(Parameter.PENALTY) ? totalUnmetDemand() : fromPenaltySource();
  }

  /** Returns what is charged for that. */
  double penalties() {
    return Math.abs(new Plan(penalised().toList()).priceAt(witness.scenario().costs()))
        + witness.penalties();
  }

  private double fromPenaltySource() {
    return penalised().mapToDouble(Shipment::amount).sum();
  }

  private Stream<Shipment> penalised() {
    return witness.plan().shipments().stream().filter(s -> !isReal(s.source()));
  }
}
