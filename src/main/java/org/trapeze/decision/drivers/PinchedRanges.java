package org.trapeze.decision.drivers;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trapeze.decision.plan.Prices;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Network;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Scenario;
import org.trapeze.result.End;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.LevelSubproblem;

/**
 * Finds the objective's range with one input fixed, from what is known of the whole range. A profit
 * is a negated cost here.
 *
 * <p>Fixing an input shrinks the box, so the whole range's bounds still hold. Most costs belong to
 * routes that an end's plan does not use, and still would not at the cost's middle. Most capacities
 * do not bind, and most penalties are not paid. The prices show that such an end does not move, so
 * it needs no search.
 */
final class PinchedRanges {
  private final Pinching pinching;
  private final double alpha;
  private final BalanceRule rule;
  private final Range whole;
  private final Optional<Prices> bestPrices;
  private final Optional<Prices> worstPrices;

  PinchedRanges(Pinching pinching, double alpha, BalanceRule rule, Range whole) {
    this.pinching = pinching;
    this.alpha = alpha;
    this.rule = rule;
    this.whole = whole;
    Objective minimised = pinching.problem().ratio().isPresent() ? Objective.RATIO : Objective.COST;
    bestPrices = Prices.of(minimised, whole.min().witness());
    worstPrices = Prices.of(minimised, whole.max().witness());
  }

  /** Returns the range if neither end can move, which takes no search. */
  Optional<Range> unmoved(Input input) {
    return unmoved(input, Side.MIN)
        .flatMap(best -> unmoved(input, Side.MAX).map(worst -> new Range(best, worst)));
  }

  /** Returns the range, or nothing if no scenario counts once the input is fixed. */
  Optional<Range> search(Input input, Deadline deadline) {
    LevelSubproblem level = level(input);
    return unmoved(input, Side.MIN)
        .or(() -> BoxSolver.best(level, deadline))
        .map(
            best ->
                new Range(
                    best, unmoved(input, Side.MAX).orElseGet(() -> worst(input, level, deadline))));
  }

  /**
   * Guesses at a single input's effect from the two plans and their prices, so that large ones can
   * go first. A table has few supplies and demands, and they matter most, so they all go first.
   */
  double likelyEffect(Input input) {
    if (!input.isPlaced() || (input.route().isEmpty() && !pinching.problem().isNetwork())) {
      return Double.POSITIVE_INFINITY;
    }
    return (slope(input, Side.MIN) + slope(input, Side.MAX)) * pinching.widthAt(input, alpha);
  }

  /** Returns by how much one unit of the input moves an end, while its plan keeps its routes. */
  private double slope(Input input, Side side) {
    Witness witness = whole.end(side).witness();
    int i = input.source().orElse(0);
    int j = input.destination().orElse(0);
    Function<ToDoubleFunction<Prices>, Double> priced =
        price -> prices(side).map(price::applyAsDouble).orElse(Double.POSITIVE_INFINITY);
    return switch (input.kind()) {
      case SUPPLY -> priced.apply(prices -> Math.abs(prices.leaving(i)));
      case DEMAND -> priced.apply(prices -> Math.abs(prices.reaching(j)));
      case CAPACITY -> priced.apply(prices -> Math.max(0, -prices.reducedCost(i, j)));
      case DEPOT_CAPACITY -> priced.apply(prices -> prices.worthOfCapacity(input.index(network())));
      case PENALTY -> witness.unmetDemand(j);
      case COST, DENOMINATOR, FIXED_COST, FIXED_DENOMINATOR -> witness.plan().amount(i, j);
    };
  }

  private Optional<Prices> prices(Side side) {
    return side == Side.MIN ? bestPrices : worstPrices;
  }

  private Network network() {
    return pinching.problem().network();
  }

  private LevelSubproblem level(Input input) {
    return LevelSubproblem.of(pinching.with(input), Curve.MEMBERSHIP, alpha, rule);
  }

  private End worst(Input input, LevelSubproblem level, Deadline deadline) {
    if (Input.parameter(input.kind()).filter(Parameter.QUANTITIES::contains).isPresent()) {
      return BoxSolver.worst(level, deadline).boundedBy(whole.max().bound(), Side.MAX);
    }
    // A network's worst case is often plain to see, and then the first bracket proves it.
    Optional<End> bracket =
        pinching.problem().isNetwork()
            ? Optional.of(BoxSolver.bracketWorst(level, deadline))
            : Optional.empty();
    if (bracket.filter(End::proven).isPresent()) {
      return bracket.get();
    }
    // The quantities that were worst are still in the box, and are usually still the worst.
    Witness start = level.worstWith(whole.max().witness().scenario());
    double value = start.objective();
    End known = new End(value, Math.max(value, whole.max().bound()), start);
    return BoxSolver.worst(
        level, bracket.map(end -> known.combinedWith(end, Side.MAX)).orElse(known), deadline);
  }

  /** Returns the end with the input at its middle, if its plan then stays optimal at its value. */
  private Optional<End> unmoved(Input input, Side side) {
    if (!input.isPlaced() || prices(side).isEmpty()) {
      return Optional.empty();
    }
    double middle = pinching.number(input).middle();
    boolean negated =
        input.kind() == Input.Kind.COST && pinching.problem().objective().isMaximised();
    double value = negated ? 0 - middle : middle;
    if (!staysOptimal(input, value, side, prices(side).orElseThrow())) {
      return Optional.empty();
    }
    End end = whole.end(side);
    Parameter kind = Input.parameter(input.kind()).orElseThrow();
    int fixed = input.index(network());
    Scenario scenario = end.witness().scenario();
    Scenario.Values others = scenario.values(kind);
    Scenario.Values values =
        new Scenario.Values(
            k -> k == fixed ? value : others.numbers().applyAsDouble(k),
            k -> k == fixed ? Quantity.of(value) : others.quantities().apply(k));
    Witness witness = new Witness(scenario.with(kind, values), end.witness().plan());
    return Optional.of(new End(end.value(), end.bound(), witness));
  }

  private boolean staysOptimal(Input input, double value, Side side, Prices prices) {
    Plan plan = whole.end(side).witness().plan();
    int i = input.source().orElse(0);
    int j = input.destination().orElse(0);
    return switch (input.kind()) {
      case COST -> plan.amount(i, j) == 0 && value >= prices.priceOf(i, j);
      case PENALTY -> slope(input, side) == 0 && value >= prices.reaching(j);
      case CAPACITY -> slope(input, side) == 0 && value >= plan.amount(i, j);
      case DEPOT_CAPACITY -> slope(input, side) == 0 && value >= plan.sentFrom(i);
      // Without penalties, another supply can change what must be shipped.
      case SUPPLY ->
          pinching.problem().has(Parameter.PENALTY)
              && slope(input, side) == 0
              && value >= plan.sentFrom(i);
      case DEMAND, DENOMINATOR, FIXED_COST, FIXED_DENOMINATOR -> false;
    };
  }
}
