package org.trapeze.engine.network.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.result.End;
import org.trapeze.result.Side;

/** The search in one balanced form, whose cost is the sum over its connected components. */
final class FormSearch {
  final List<ComponentSearch> components;
  private final PricedForm form;

  private FormSearch(PricedForm form, List<ComponentSearch> components) {
    this.form = form;
    this.components = components;
  }

  /** Starts from the form's cheapest plan, unless no scenario has a plan. */
  static Optional<FormSearch> of(PricedForm form, SearchLimits limits, Deadline deadline) {
    CostNetwork network = form.network;
    BitSet all = new BitSet();
    all.set(0, network.box.nodes);
    List<ComponentSearch> components = new ArrayList<>();
    for (BitSet nodes :
        network.isComplete() || !network.box.isTable()
            ? List.of(all)
            : new OpenArcs(network).components(all)) {
      CostNetwork own = network.restrictedTo(nodes);
      Optional<WholePlan> cheapest = own.cheapestPlan(deadline);
      if (cheapest.isEmpty()) {
        return Optional.empty();
      }
      components.add(new ComponentSearch(network, nodes, own, cheapest.get(), limits));
    }
    return Optional.of(new FormSearch(form, components));
  }

  private List<Subnetwork> wholes() {
    return components.stream().map(ComponentSearch::whole).toList();
  }

  /** Climbs once in each component, and bounds it without branching. */
  void bracket(Deadline deadline) {
    for (Subnetwork part : wholes()) {
      if (part.frontier.size() > 0) {
        Incumbent incumbent = new Incumbent(part.network(), part.cost, deadline);
        new HillClimbing(incumbent).fromScenario(part.scenario());
        incumbent.plan().ifPresent(part::offer);
        part.frontier.take();
        part.open(part.rootBound(incumbent));
      }
    }
  }

  /** Passes plans and bounds up from the smallest parts, and then the bounds on the rest down. */
  void update() {
    for (ComponentSearch component : components) {
      for (int k = component.parts().size() - 1; k >= 0; k--) {
        component.parts().get(k).update();
      }
    }
    Subnetwork.share(wholes(), 0);
    for (ComponentSearch component : components) {
      component
          .parts()
          .forEach(part -> part.splits.forEach(split -> Subnetwork.share(split, part.restBound)));
    }
  }

  double cost() {
    return Subnetwork.costOf(wholes());
  }

  double bound() {
    return Subnetwork.boundOf(wholes());
  }

  /** Returns the end that its costliest plan reaches, under a bound on all forms. */
  End end(double bound) {
    return form.end(Subnetwork.planOf(wholes()), Side.MAX, bound);
  }
}
