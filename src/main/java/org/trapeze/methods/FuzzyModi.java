package org.trapeze.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;

/**
 * The MODI method on fuzzy numbers, reconstructed in the manner of Singh and Yadav 2016 and not
 * checked against their article.
 *
 * <p>It takes an optimal basis of the problem of the expected values, and peels that tree from its
 * leaves, the lowest number first. A leaf's route gets what the leaf has left, and that is
 * subtracted from the route's other end in fuzzy arithmetic. Each subtraction widens what is left,
 * so an amount can have negative corners, though its expected value is the crisp amount.
 */
final class FuzzyModi {
  private static final Method METHOD = Method.FUZZY_MODI;
  private static final String UNCHECKED =
      "it follows the manner of Singh and Yadav 2016, and was not checked against their article";

  private FuzzyModi() {}

  static Outcome run(Problem problem, boolean withFlows, Deadline deadline) {
    Scenario expected = CrispScenarios.of(problem, FuzzyNumber::expectedValue);
    RouteTable costs = expected.costs();
    Optional<Witness> optimum = BoxSolver.optimum(problem.objective(), expected, deadline);
    if (optimum.isEmpty()) {
      return FuzzyPlan.infeasible(METHOD);
    }
    Optional<List<OptimalBasis.Arc>> basis =
        new OptimalBasis(optimum.get(), problem.objective().isMaximised() ? costs.negated() : costs)
            .arcs(deadline);
    if (basis.isEmpty()) {
      return new Outcome.NoAnswer(METHOD, "rounding hides which basis is optimal");
    }
    FuzzyPlan plan = new FuzzyPlan(problem, peeled(problem, basis.get()), List.of(optimum.get()));
    List<String> notes = Stream.concat(Stream.of(UNCHECKED), onNegatives(plan).stream()).toList();
    return plan.answer(METHOD, plan.price(), notes, withFlows);
  }

  /** The dummy has the highest number, so it is never peeled, and needs no quantity. */
  private static Map<Route, FuzzyNumber> peeled(Problem problem, List<OptimalBasis.Arc> basis) {
    List<FuzzyNumber> left =
        Stream.concat(problem.sources().stream(), problem.destinations().stream())
            .map(Place::quantity)
            .collect(Collectors.toCollection(ArrayList::new));
    double[] slack = left.stream().mapToDouble(CrispScenarios::slackOf).toArray();
    Map<Integer, NavigableSet<Integer>> tree = new TreeMap<>();
    for (OptimalBasis.Arc arc : basis) {
      neighbours(tree, arc.tail()).add(arc.head());
      neighbours(tree, arc.head()).add(arc.tail());
    }
    NavigableSet<Integer> leaves = new TreeSet<>(tree.keySet());
    leaves.removeIf(place -> neighbours(tree, place).size() > 1);
    Map<Route, FuzzyNumber> amounts = new LinkedHashMap<>();
    while (!leaves.isEmpty()) {
      int leaf = leaves.first();
      int other = neighbours(tree, leaf).first();
      leaves.remove(leaf);
      NavigableSet<Integer> remaining = neighbours(tree, other);
      remaining.remove(leaf);
      if (remaining.size() == 1) {
        leaves.add(other);
      } else {
        leaves.remove(other);
      }
      if (other < left.size()) {
        int destination = Math.max(leaf, other) - problem.sources().size();
        amounts.put(new Route(Math.min(leaf, other), destination), left.get(leaf));
        slack[other] += slack[leaf];
        left.set(other, difference(left.get(other), left.get(leaf), slack[other]));
      }
    }
    return amounts;
  }

  private static NavigableSet<Integer> neighbours(
      Map<Integer, NavigableSet<Integer>> tree, int place) {
    return tree.computeIfAbsent(place, key -> new TreeSet<>());
  }

  /** Subtracts in decimals. What is within the slack of the quantities behind it is 0. */
  private static FuzzyNumber difference(FuzzyNumber one, FuzzyNumber other, double slack) {
    return Component.number(
        corner -> {
          double rest = Decimals.sum(corner.of(one), -corner.opposite().of(other));
          return Math.abs(rest) <= slack ? 0 : rest;
        });
  }

  private static Optional<String> onNegatives(FuzzyPlan plan) {
    double[] lows =
        plan.amounts().values().stream()
            .mapToDouble(amount -> amount.support().low())
            .filter(low -> low < 0)
            .sorted()
            .toArray();
    return lows.length == 0
        ? Optional.empty()
        : Optional.of(
            (lows.length == 1 ? "1 shipment has" : lows.length + " shipments have")
                + " negative corners, down to "
                + Methods.shown(lows[0])
                + ", which no plan can ship");
  }
}
