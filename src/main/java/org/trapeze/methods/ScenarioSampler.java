package org.trapeze.methods;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SpreadException;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.FuzzyTable;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;

/** Draws scenarios that count from the boxes of one curve, and solves them. */
final class ScenarioSampler {
  /** A level without a scenario gives way to a lower one. The last of these tries is level 0. */
  private static final int TRIES = 12;

  /** How far a draw without a plan may move, as shares of the way to its intervals' ends. */
  private static final List<Double> REACHES = List.of(0.2, 1.0);

  /** Rounding upsets a balance only a little, so a rounded draw first looks very near. */
  private static final List<Double> ROUNDED_REACHES = List.of(0.0, 0.2, 1.0);

  /** The greatest size of a random cost. */
  private static final int RANDOM_COSTS = 100;

  private final Problem problem;
  private final Curve curve;
  private final BalanceRule rule;
  private final Deadline deadline;
  private final DrawRounding rounding;

  ScenarioSampler(Problem problem, Curve curve, BalanceRule rule, Deadline deadline) {
    this.problem = problem;
    this.curve = curve;
    this.rule = rule;
    this.deadline = deadline;
    rounding = new DrawRounding(Box.cut(problem, curve, 0, rule));
  }

  /**
   * Returns a sample, or nothing if no try had a plan.
   *
   * @throws InvalidProblemException if the last try cannot be solved exactly
   */
  Optional<Sample> draw(SplittableRandom random) {
    double alpha = problem.height(curve);
    for (int tries = TRIES; tries > 0; tries--) {
      alpha *= tries > 1 ? random.nextDouble() : 0;
      try {
        Optional<Witness> solved = drawAt(alpha, random);
        if (solved.isPresent()) {
          return solved.map(this::sample);
        }
      } catch (SpreadException spread) {
        if (tries == 1) {
          throw spread.named(problem::nameOf);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> drawAt(double alpha, SplittableRandom random) {
    Cut cut = new Cut(alpha);
    ToDoubleFunction<FuzzyNumber> uniform =
        number ->
            ProportionalBalancing.between(
                cut.low(number.shapeOf(curve)),
                cut.high(number.shapeOf(curve)),
                random.nextDouble());
    Box box = Box.cut(problem, curve, cut, rule);
    Scenario quantities = box.low();
    for (Parameter kind : DrawRounding.DRAWN) {
      quantities = CrispScenarios.with(problem, quantities, kind, uniform);
    }
    boolean moved = !rule.admits(quantities);
    return ProportionalBalancing.meet(quantities, box)
        .map(balanced -> withPrices(balanced, uniform))
        .flatMap(draw -> solveOrRound(draw, moved, box, random));
  }

  private Scenario withPrices(Scenario quantities, ToDoubleFunction<FuzzyNumber> value) {
    Scenario costed = quantities.withCosts(problem.costs().crisp(value));
    return problem.withRatio(
        CrispScenarios.with(problem, costed, Parameter.PENALTY, value), value, value);
  }

  private Optional<Witness> solveOrRound(
      Scenario draw, boolean moved, Box box, SplittableRandom random) {
    try {
      return (moved
              ? ProportionalBalancing.solve(problem.objective(), draw, box, deadline)
              : solve(draw))
          .or(() -> solveNearby(draw, box, REACHES, near -> near, random));
    } catch (SpreadException tooFine) {
      return Optional.of(rounding.nearest(draw))
          .filter(rule::admits)
          .flatMap(this::solve)
          .or(() -> solveNearby(draw, box, ROUNDED_REACHES, rounding::outwards, random));
    }
  }

  private Optional<Witness> solve(Scenario scenario) {
    return BoxSolver.optimum(problem.objective(), scenario, deadline);
  }

  /**
   * Forbidden routes and capacities can leave nearly every draw without a plan. The cheapest
   * scenario under random costs, near the draw if possible, has one.
   */
  private Optional<Witness> solveNearby(
      Scenario draw,
      Box box,
      List<Double> reaches,
      UnaryOperator<Box> held,
      SplittableRandom random) {
    Scenario priced = (draw.isProfit() ? draw.negated() : draw).withCosts(randomCosts(random));
    for (double reach : reaches) {
      Box near =
          new Box(towards(priced, box.low(), reach), towards(priced, box.high(), reach), rule);
      Optional<Witness> cheapest = BoxSolver.cheapest(held.apply(near), deadline);
      if (cheapest.isPresent()) {
        return solve(cheapest.get().scenario().withPricesOf(draw));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns random costs. Where routes can form a cycle, each place gets a random height and a
   * route costs 1 more than its rise, so that no cycle gains.
   */
  private RouteTable randomCosts(SplittableRandom random) {
    Network network = problem.network();
    if (network.isBipartite()) {
      return problem.costs().crisp(cost -> random.nextInt(-RANDOM_COSTS, RANDOM_COSTS + 1));
    }
    int[] heights = random.ints(network.places(), -RANDOM_COSTS, RANDOM_COSTS + 1).toArray();
    return RouteTable.view(
        network, route -> 1.0 + heights[network.to(route)] - heights[network.from(route)]);
  }

  /** Returns the scenario with each quantity moved a share of the way to another's. */
  private static Scenario towards(Scenario draw, Scenario ends, double reach) {
    return DrawRounding.changed(
        draw,
        (kind, k) ->
            ProportionalBalancing.between(ends.get(kind, k), draw.get(kind, k), 1 - reach));
  }

  private Sample sample(Witness witness) {
    Scenario scenario = witness.scenario();
    ScenarioDegrees degrees = new ScenarioDegrees();
    for (Parameter kind : problem.parameters()) {
      for (int index = 0; index < problem.network().count(kind); index++) {
        Optional<FuzzyNumber> number = problem.number(kind, index);
        if (number.isPresent()) {
          degrees.include(number.get(), scenario.get(kind, index));
        }
      }
    }
    if (scenario.ratio().isPresent()) {
      RatioTerms<FuzzyTable, FuzzyNumber> terms = problem.ratio().orElseThrow();
      RatioTerms<RouteTable, Double> drawn = scenario.ratio().get();
      for (Route route : problem.routes()) {
        double value = drawn.denominators().get(route.source(), route.destination());
        terms
            .denominators()
            .get(route.source(), route.destination())
            .ifPresent(number -> degrees.include(number, value));
      }
      degrees.include(terms.fixedCost(), drawn.fixedCost());
      degrees.include(terms.fixedDenominator(), drawn.fixedDenominator());
    }
    return new Sample(
        witness.objective(),
        degrees.membership,
        degrees.nonMembership,
        witness.plan(),
        witness.totalUnmetDemand());
  }

  /** The least µ and the greatest ν of the parameters so far. */
  private static final class ScenarioDegrees {
    private double membership = 1;
    private double nonMembership;

    void include(FuzzyNumber number, double value) {
      membership = Math.min(membership, number.membershipOf(value));
      nonMembership = Math.max(nonMembership, number.nonMembershipOf(value));
    }
  }
}
