package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.engine.network.simplex.WholeScenario;
import org.trapeze.problem.Tolerance;

/**
 * Bounds the worst cost over intervals of potentials.
 *
 * <p><b>Model.</b> The worst cost is the greatest Σ q·p over scenarios q and feasible potentials p.
 * For given p the best q is a knapsack, with at most one quantity, the <em>median</em>, between its
 * ends; Garajová and Rada (arXiv 2301.12785 and 2602.01209) also search among such scenarios. Shift
 * p so that the median's is 0. Then q is at its greatest where p &gt; 0, and at its least where p
 * &lt; 0.
 *
 * <p><b>Method.</b> Three rules narrow the intervals in turn: signs decide quantities ({@link
 * Intervals}), quantities bound potentials ({@link ExtremePotentials}), and every node must ship
 * somewhere ({@link TightArcRule}). The {@link ChordBound} then bounds the cost, and its reduced
 * costs narrow the intervals once more.
 *
 * <p><b>Cost.</b> A few warm-started transportation problems a node. The problem is NP-hard, and
 * the number of nodes can grow exponentially.
 *
 * <p><b>Limits.</b> With forbidden routes, it covers only the scenarios in which no cut is tight;
 * the others fall apart into smaller networks, which the caller must search too.
 */
final class IntervalRelaxation implements Relaxation {

  /** What all nodes of a task share. */
  private record Shared(
      Incumbent incumbent,
      CostRows rows,
      ShortestAugmentingPaths paths,
      TightArcRule tightArcs,
      ContinuousKnapsack knapsack,
      Optional<AdmissibleArcs> admissible) {}

  private final Shared shared;
  private final Narrowing narrowing;
  private final Intervals intervals;
  private @Nullable ChordBound chords;

  /** Starts at the root of the incumbent's network. */
  IntervalRelaxation(RootIntervals root, Incumbent incumbent) {
    this(incumbent, new CostRows(incumbent.network), root.start());
  }

  /** Resumes a relaxation of the incumbent's network from what {@link #save} has packed. */
  private static IntervalRelaxation resume(byte[] saved, Incumbent incumbent) {
    PackedNumbers in = new PackedNumbers(saved);
    CostRows rows = new CostRows(incumbent.network);
    IntervalRelaxation resumed = new IntervalRelaxation(incumbent, rows, Narrowing.read(rows, in));
    resumed.chords = new ChordBound(resumed.intervals);
    resumed.chords.flow.readFrom(in);
    return resumed;
  }

  private IntervalRelaxation(Incumbent incumbent, CostRows rows, Narrowing narrowing) {
    CostNetwork network = incumbent.network;
    shared =
        new Shared(
            incumbent,
            rows,
            new ShortestAugmentingPaths(rows, incumbent.deadline),
            new TightArcRule(rows),
            new ContinuousKnapsack(network.box),
            network.isComplete()
                ? Optional.empty()
                : Optional.of(new AdmissibleArcs(network, rows, incumbent.deadline)));
    this.narrowing = narrowing;
    intervals = narrowing.intervals;
  }

  private IntervalRelaxation(IntervalRelaxation other) {
    shared = other.shared;
    narrowing = new Narrowing(other.narrowing);
    intervals = narrowing.intervals;
    chords = other.chords == null ? null : new ChordBound(other.chords);
  }

  @Override
  public Relaxation copy() {
    return new IntervalRelaxation(this);
  }

  @Override
  public Optional<Saved> save() {
    if (chords == null) {
      return Optional.empty();
    }
    PackedNumbers out = new PackedNumbers();
    narrowing.writeTo(out);
    chords.flow.writeTo(out);
    byte[] saved = out.written();
    return Optional.of(new Saved(saved.length, incumbent -> resume(saved, incumbent)));
  }

  @Override
  public void impose(Constraint constraint) {
    narrowing.impose(constraint);
  }

  @Override
  public double bound() {
    Incumbent incumbent = shared.incumbent;
    double unit = incumbent.network.unit();
    for (boolean again = false;
        narrowing.byAllRules(shared.paths, shared.tightArcs);
        again = true) {
      chords = chords == null ? new ChordBound(intervals) : chords;
      double bound = chords.solve(intervals, shared.paths);
      // The cost of a scenario at a vertex of the box is a whole number of units.
      double slack = bound - Math.floor(incumbent.toBeat() / unit) - 1;
      if (slack < 0) {
        return CLOSED;
      }
      if (again || !chords.narrow(intervals, slack + Tolerance.ROUNDING * Math.abs(bound))) {
        return Math.min(
            Math.floor(bound) * unit,
            shared.admissible.isPresent()
                ? tryPlan(shared.admissible.get())
                : tryPotentials(chords));
      }
    }
    return CLOSED;
  }

  /** Climbs from the chords' potentials if they beat the incumbent, and closes a decided node. */
  private double tryPotentials(ChordBound solved) {
    Incumbent incumbent = shared.incumbent;
    if (intervals.isDecided()) {
      incumbent.solve(WholeScenario.ofTable(intervals.someScenario()));
      return CLOSED;
    }
    long[] potentials = new long[shared.rows.nodes];
    Arrays.setAll(
        potentials,
        node -> shared.rows.isSource(node) ? solved.potential(node) : -solved.potential(node));
    long[] quantities = shared.knapsack.fill(potentials);
    double cost = 0;
    for (int node = 0; node < potentials.length; node++) {
      cost += (double) quantities[node] * (double) potentials[node];
    }
    if (cost * incumbent.network.unit() > incumbent.toBeat()) {
      new HillClimbing(incumbent).from(potentials);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the bound that the admissible arcs give, and closes a decided node. */
  private double tryPlan(AdmissibleArcs admissible) {
    CostNetwork network = shared.incumbent.network;
    Optional<WholePlan> plan = admissible.costliestPlan(intervals);
    if (plan.isPresent() && intervals.isDecided()) {
      shared.incumbent.solve(network.scenarioOf(plan.get()));
      return CLOSED;
    }
    return plan.map(network::cost).orElse(CLOSED);
  }

  @Override
  public Constraint split() {
    return BranchingRule.choose(shared.rows, intervals, Objects.requireNonNull(chords));
  }
}
