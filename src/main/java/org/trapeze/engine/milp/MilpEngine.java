package org.trapeze.engine.milp;

import java.util.List;
import java.util.function.Consumer;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.BestCost;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.problem.Box;
import org.trapeze.result.End;
import org.trapeze.result.Range;

/**
 * Algorithm 1's models on ojAlgo. The binary y of (9) and (10) chooses between surplus and
 * shortage, so each model is solved once for each {@link BalancedForm}.
 *
 * <p>The worst cost is NP-hard, and its MILP takes seconds from about 6×6 on. Data that do not
 * scale to small whole numbers take longer, but are not rounded in the answer.
 */
public final class MilpEngine implements Engine {
  private final OjAlgo ojAlgo;
  private final TransportModel lp;

  /** Creates an engine that warns, from any thread, whenever ojAlgo fails. */
  public MilpEngine(Consumer<String> warn) {
    this(new OjAlgo(warn));
  }

  MilpEngine(OjAlgo ojAlgo) {
    this.ojAlgo = ojAlgo;
    lp = new TransportModel(ojAlgo);
  }

  /** Returns whether the box scales to whole numbers that are small enough for ojAlgo. */
  public static boolean holdsExactly(Box box) {
    return BalancedForm.of(box, Deadline.none()).stream()
        .allMatch(
            form ->
                new IntegerScaling(
                        form, Transport.of(form, box.low()), Transport.of(form, box.high()))
                    .isExact());
  }

  @Override
  public String name() {
    return "milp";
  }

  @Override
  public BestCost bestCost(Box box, Deadline deadline) {
    return BestCost.overForms(
        box,
        deadline,
        form ->
            lp.cheapest(Transport.of(form, box.low()), deadline)
                .map(
                    plan ->
                        new BestCost.OfForm(
                            End.provenBy(Transport.witness(form, plan, box.low())),
                            () -> Transport.certificate(form, plan, deadline))));
  }

  @Override
  public End bracketWorstCost(Box box, Deadline deadline) {
    return BalancedForm.forWorstCost(box, deadline).stream()
        .flatMap(form -> new WorstCostBracket(lp, form).find(deadline).stream())
        .reduce(MilpEngine::union)
        .orElseThrow();
  }

  /**
   * A MILP runs on one thread and keeps no tree, so a later call has only the known end to start
   * from.
   */
  @Override
  public WorstCostSearch searchWorstCost(Box box) {
    return new WorstCostSearch() {
      @Override
      public End improve(End known, Deadline deadline) {
        return proveWorstCost(box, known, deadline);
      }

      @Override
      public End prove(End known, Deadline deadline, int threads, Consumer<End> progress) {
        return proveWorstCost(box, known, deadline);
      }
    };
  }

  End proveWorstCost(Box box, End known, Deadline deadline) {
    if (known.proven()) {
      return known;
    }
    List<BalancedForm> forms = BalancedForm.forWorstCost(box, deadline);
    End all = new End(known.value(), known.value(), known.witness());
    for (BalancedForm form : forms) {
      End open = new End(all.value(), known.bound(), all.witness());
      all =
          union(
              all, open.proven() ? open : new WorstCostProof(ojAlgo, form).improve(open, deadline));
    }
    return all;
  }

  /** Returns the worst cost over two sets of scenarios together. */
  private static End union(End one, End other) {
    End further = other.value() > one.value() ? other : one;
    return new End(further.value(), Math.max(one.bound(), other.bound()), further.witness());
  }

  @Override
  public OuterFlowsAnswer findOuterFlows(Box box, Range cost, Deadline deadline) {
    return new OuterFlowSearch(ojAlgo, box, cost).run(deadline);
  }

  @Override
  public void exactFlows(Box box, FlowEnvelope envelope, Deadline deadline) {
    new ExactFlowSearch(ojAlgo, box, envelope, deadline).run(deadline);
  }
}
