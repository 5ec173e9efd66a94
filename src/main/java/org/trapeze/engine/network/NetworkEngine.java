package org.trapeze.engine.network;

import org.trapeze.engine.BestCost;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.engine.network.search.ArcBranchAndBound;
import org.trapeze.engine.network.search.WorstCostBranchAndBound;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.problem.Box;
import org.trapeze.result.End;
import org.trapeze.result.Range;
import org.trapeze.result.Side;

/** The engine that works on the network itself, and needs no general solver. */
public final class NetworkEngine implements Engine {
  @Override
  public String name() {
    return "network";
  }

  @Override
  public BestCost bestCost(Box box, Deadline deadline) {
    return BestCost.overForms(
        box,
        deadline,
        form -> {
          PricedForm priced = new PricedForm(form, box.low());
          return priced
              .network
              .cheapestPlan(deadline)
              .map(
                  plan ->
                      new BestCost.OfForm(
                          priced.end(plan, Side.MIN, priced.network.cost(plan)),
                          () ->
                              form.certificate(
                                  plan.arcs, plan.amounts, priced.network.units, deadline)));
        });
  }

  @Override
  public End bracketWorstCost(Box box, Deadline deadline) {
    return new WorstCostBranchAndBound(box).bracket(deadline);
  }

  @Override
  public WorstCostSearch searchWorstCost(Box box) {
    return new WorstCostBranchAndBound(box);
  }

  @Override
  public OuterFlowsAnswer findOuterFlows(Box box, Range cost, Deadline deadline) {
    return new OuterEnvelope(box, cost, deadline).find();
  }

  @Override
  public void exactFlows(Box box, FlowEnvelope envelope, Deadline deadline) {
    ArcBranchAndBound.close(box, envelope, deadline);
  }
}
