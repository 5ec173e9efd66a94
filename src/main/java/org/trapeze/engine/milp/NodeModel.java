package org.trapeze.engine.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.trapeze.engine.Deadline;

/**
 * The worst cost (10) of a form with every route open, with two binaries a node. By duality it is
 * the greatest Σ q_k·p_k over quantities q and potentials p. These can be shifted so that p_k &gt;
 * 0 forces q_k = U_k and p_k &lt; 0 forces q_k = L_k, which makes the product linear:
 *
 * <pre>
 * max  Σ U_k·p⁺_k − L_k·p⁻_k        p = p⁺ − p⁻,  p⁺, p⁻ ≥ 0
 *      p_i + p_j ≤ c_ij,  Σa = Σb,  up_k + down_k ≤ 1
 *      p⁺_k ≤ M·up_k,     q_k ≥ L_k + (U_k − L_k)·up_k
 *      p⁻_k ≤ M·down_k,   q_k ≤ U_k − (U_k − L_k)·down_k
 *      M = max|c| + (max c − min c)
 * </pre>
 *
 * <p>The q_k meet only in Σa = Σb, so two sums take their place: the quantities that the binaries
 * fix may use up neither more than the greatest surplus nor more than the greatest shortage.
 *
 * <p><b>Size.</b> 2(m + n) binaries and about mn constraints. Branch and bound can take time that
 * is exponential in the binaries.
 */
final class NodeModel extends PatternModel {
  private final Transport transport;
  private final IntegerScaling scaling;
  private final long bigM;
  private final List<NoGoodCut> cuts = new ArrayList<>();

  /** Binary 2k is up_k, and 2k + 1 is down_k. A crisp quantity needs neither. */
  private final Map<Integer, Variable> binaries = new TreeMap<>();

  NodeModel(OjAlgo ojAlgo, Transport transport, IntegerScaling scaling) {
    super(ojAlgo);
    this.transport = transport;
    this.scaling = scaling;
    long least =
        scaling.costFloor(transport.openArcs().mapToDouble(transport::cost).min().orElse(0));
    long most =
        scaling.costCeiling(transport.openArcs().mapToDouble(transport::cost).max().orElse(0));
    bigM = Math.max(-least, most) + (most - least);
  }

  static long constraints(Transport transport) {
    return transport.arcs() + 3L * transport.nodes();
  }

  @Override
  ExpressionsBasedModel build() {
    ExpressionsBasedModel model = OjAlgo.newModel();
    Expression surplus = model.addExpression().lower(-gap(true));
    Expression shortage = model.addExpression().lower(-gap(false));
    Variable[] plus = new Variable[transport.nodes()];
    Variable[] minus = new Variable[transport.nodes()];
    for (int k = 0; k < transport.nodes(); k++) {
      long low = scaling.floor(transport.low(k));
      long high = scaling.ceiling(transport.high(k));
      plus[k] = model.addVariable().lower(0).upper(bigM).weight(high);
      minus[k] = model.addVariable().lower(0).upper(bigM).weight(-low);

      if (transport.low(k) < transport.high(k)) {
        Variable up = model.addVariable().binary();
        Variable down = model.addVariable().binary();
        model.addExpression().set(up, 1).set(down, 1).upper(1);
        model.addExpression().set(plus[k], 1).set(up, -bigM).upper(0);
        model.addExpression().set(minus[k], 1).set(down, -bigM).upper(0);
        boolean source = transport.sign(k) > 0;
        (source ? shortage : surplus).set(up, low - scaling.floor(transport.high(k)));
        (source ? surplus : shortage).set(down, scaling.ceiling(transport.low(k)) - high);
        binaries.put(2 * k, up);
        binaries.put(2 * k + 1, down);
      }
    }
    for (int arc = 0; arc < transport.arcs(); arc++) {
      Expression sum = model.addExpression().upper(scaling.costCeiling(transport.cost(arc)));
      for (int k : new int[] {transport.tail(arc), transport.head(arc)}) {
        sum.set(plus[k], 1).set(minus[k], -1);
      }
    }
    cuts.forEach(cut -> cut.addTo(model, binaries));
    return model;
  }

  /** Returns the greatest surplus ΣaU − ΣbL, or the greatest shortage ΣbU − ΣaL. */
  private long gap(boolean surplus) {
    return IntStream.range(0, transport.nodes())
        .mapToLong(
            k ->
                (transport.sign(k) > 0) == surplus
                    ? scaling.ceiling(transport.high(k))
                    : -scaling.floor(transport.low(k)))
        .sum();
  }

  /** By weak duality, every scenario that fits the pattern costs at least the pattern's value. */
  @Override
  Optional<long[]> examine(OjAlgo.Optimum optimum, Deadline deadline) {
    Set<Integer> pattern = NoGoodCut.pattern(binaries, optimum);
    long[] low = new long[transport.nodes()];
    long[] high = new long[transport.nodes()];
    Arrays.setAll(low, k -> pattern.contains(2 * k) ? transport.high(k) : transport.low(k));
    Arrays.setAll(high, k -> pattern.contains(2 * k + 1) ? transport.low(k) : transport.high(k));
    Optional<long[]> plan = lp.cheapest(transport.within(low, high), deadline);
    cuts.add(
        plan.map(found -> NoGoodCut.partsOf(patternOf(found), binaries.keySet()))
            .orElseGet(() -> NoGoodCut.containing(pattern)));
    return plan;
  }

  private Set<Integer> patternOf(long[] plan) {
    long[] q = transport.sums(plan);
    return binaries.keySet().stream()
        .filter(b -> q[b / 2] == (b % 2 == 0 ? transport.high(b / 2) : transport.low(b / 2)))
        .collect(Collectors.toSet());
  }

  @Override
  double value(long[] plan) {
    return transport.price(plan);
  }

  @Override
  double unit() {
    return scaling.costUnit() * scaling.quantityUnit();
  }
}
