package org.trapeze.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.result.Certificate;
import org.trapeze.result.End;

/**
 * An engine's claim about the least optimal cost of a box, which nobody has checked yet.
 *
 * @param end absent if no scenario counts
 * @param certificates show for each disjunct that it has nothing cheaper. There are none if the
 *     quantities are crisp and have a plan.
 */
public record BestCost(Optional<End> end, List<Certificate> certificates) {
  /** The cheapest plan of one form, with a way to its certificate. */
  public record OfForm(End end, Supplier<Certificate> certificate) {}

  /** Takes the cheapest of the forms, and finds the cut of each disjunct that has no plan. */
  public static BestCost overForms(
      Box box, Deadline deadline, Function<BalancedForm, Optional<OfForm>> cheapest) {
    WholeQuantities quantities = WholeQuantities.of(box);
    List<OfForm> optima = new ArrayList<>();
    Set<Disjunct> empty = EnumSet.noneOf(Disjunct.class);
    // A disjunct may also lack a form because its totals balance within their slack alone, and a
    // cut then kept them from being mended.
    for (Disjunct disjunct : box.disjuncts()) {
      if (!quantities.isExact() && quantities.greatestGap(disjunct) >= -quantities.allowance()) {
        empty.add(disjunct);
      }
    }
    for (BalancedForm form : BalancedForm.of(box, quantities, deadline)) {
      Optional<OfForm> optimum = cheapest.apply(form);
      optimum.ifPresent(optima::add);
      if (optimum.isPresent()) {
        empty.remove(form.disjunct);
      } else {
        empty.add(form.disjunct);
      }
    }
    Optional<End> best = optima.stream().map(OfForm::end).reduce(BestCost::cheaper);
    List<Certificate> certificates = new ArrayList<>();
    if (best.isEmpty() || !box.hasCrispQuantities()) {
      optima.forEach(optimum -> certificates.add(optimum.certificate.get()));
      for (Disjunct disjunct : empty) {
        quantities
            .overflow(disjunct, deadline)
            .ifPresent(cut -> certificates.add(new Certificate.Overflow(cut.stranded())));
      }
    }
    return new BestCost(best, certificates);
  }

  private static End cheaper(End one, End other) {
    End cheaper = other.value() < one.value() ? other : one;
    return new End(cheaper.value(), Math.min(one.bound(), other.bound()), cheaper.witness());
  }
}
