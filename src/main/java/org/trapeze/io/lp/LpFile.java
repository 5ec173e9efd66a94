package org.trapeze.io.lp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Network;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.sweep.InfeasibilityCause;
import org.trapeze.sweep.LevelSubproblem;
import org.trapeze.sweep.RatioSubproblem;

/**
 * One end of the objective at one level, as a model that any solver can check. Its optimum is that
 * end, in the problem's own units and sign.
 *
 * <p><b>Model.</b> Each arc of the {@link Circulation} has an amount. Under the rule {@code
 * either}, the paper's binary chooses between a surplus and a shortage. The best case needs no
 * more. The worst case is the costliest plan that is optimal in some scenario, so with r = π(tail)
 * − π(head) each arc also has
 *
 * <pre>
 * amount &gt; minimum  ⇒  r ≥ c          amount &lt; least capacity  ⇒  r ≤ c
 * </pre>
 *
 * <p>with a binary for each condition. A supply or a demand that is only a limit is such a
 * capacity.
 *
 * <p>A ratio becomes linear when every amount is multiplied by a scale that makes the denominator a
 * constant (Charnes and Cooper 1962). Its plans are optimal under the costs c − ratio × d.
 */
public final class LpFile {
  /**
   * Solvers in floating point are not to be trusted with numbers that are further apart than this.
   */
  private static final double WIDEST_SPREAD = 1e9;

  private static final String SURPLUS = "surplus";
  private static final String SCALE = "scale";
  private static final String RATIO = "ratio";

  private final Problem problem;
  private final Box box;
  private final boolean worst;
  private final Circulation circulation;

  /** The costs and penalties that are minimised, with the terms of a ratio. */
  private final Scenario prices;

  private final double leastDenominator;
  private final int[] open;
  private final double volume;
  private final LpText text = new LpText();

  /** Which end of the objective. The worst case of a profit is its least value. */
  public enum Case {
    BEST,
    WORST
  }

  /**
   * Builds the model.
   *
   * @throws InvalidProblemException if the level is above some number's height, or a ratio's
   *     denominator can reach 0
   */
  public LpFile(Problem problem, Curve curve, double alpha, BalanceRule rule, Case end) {
    if (alpha > problem.height(curve)) {
      throw new InvalidProblemException(
          "there is no model at that level: " + InfeasibilityCause.of(problem, curve, alpha, rule));
    }
    this.problem = problem;
    worst = end == Case.WORST;
    LevelSubproblem level = LevelSubproblem.of(problem, curve, alpha, rule);
    box = level.box();
    Scenario ends = worst ? box.high() : box.low();
    if (level instanceof RatioSubproblem ratio) {
      RatioSubproblem.requirePositiveDenominator(problem, rule, Deadline.none());
      prices = ends.withRatio((worst ? ratio.worst() : ratio.best()).terms());
      double least = ratio.leastDenominator(Deadline.none());
      leastDenominator = Double.isFinite(least) ? least : 1;
    } else {
      prices = ends;
      leastDenominator = 1;
    }
    circulation = new Circulation(box.network(), box.disjuncts().get(0));
    open =
        IntStream.range(0, circulation.arcs())
            .filter(arc -> circulation.cost(arc, prices) != RouteTable.FORBIDDEN)
            .toArray();
    volume = box.isPriced() ? box.volume() + box.high().totalDemand() : box.volume();
    describe(curve, alpha);
    addObjective();
    addPlans();
    if (worst) {
      addOptimality();
    }
  }

  public void writeTo(OutputStream out) throws IOException {
    text.writeTo(out);
  }

  /** Returns why a solver may not find our value, if there is a reason. */
  public Optional<String> warning() {
    List<IntToDoubleFunction> kinds =
        List.of(arc -> Math.abs(circulation.cost(arc, prices)), this::most);
    for (IntToDoubleFunction kind : kinds) {
      DoubleSummaryStatistics sizes =
          Arrays.stream(open).mapToDouble(kind).filter(size -> size > 0).summaryStatistics();
      if (sizes.getMax() > WIDEST_SPREAD * sizes.getMin()) {
        return Optional.of(
            "the model has numbers from "
                + Decimals.rounded(sizes.getMin(), 6)
                + " to "
                + Decimals.rounded(sizes.getMax(), 6)
                + ", which a solver's tolerances may not tell apart");
      }
    }
    return Optional.empty();
  }

  private void describe(Curve curve, double alpha) {
    text.comment(
        "The "
            + (worst ? "worst " : "best ")
            + problem.objective().name().toLowerCase(Locale.ROOT)
            + " at level "
            + Decimals.exact(alpha)
            + " of the "
            + (curve == Curve.MEMBERSHIP ? "membership" : "non-membership")
            + " curve, written by Trapeze.");
    text.comment("Problem: " + LpText.harmless(problem.name()));
    text.comment(
        box.isPriced()
            ? "Unmet demand has a price, so no balance rule applies."
            : "Balance rule: " + box.rule().name().toLowerCase(Locale.ROOT));
    text.comment(
        "x_K_L goes from place K to place L. out_K is a net outflow, in_K a net inflow with any unmet_K, and via_K passes a depot.");
    if (worst) {
      text.comment(
          "p_K is a potential. use_ and room_ allow an amount above its minimum, and below its least capacity.");
    }
    if (prices.ratio().isPresent()) {
      text.comment("Divide an amount by the variable " + SCALE + " to get the real one.");
    }
    IntStream.range(0, box.network().places())
        .forEach(
            place ->
                text.comment(
                    "Place " + (place + 1) + ": " + LpText.harmless(problem.sourceName(place))));
  }

  private String amount(int arc) {
    int index = circulation.index(arc);
    Network network = box.network();
    return switch (circulation.kind(arc)) {
      case ROUTE -> "x_" + (network.from(arc) + 1) + "_" + (network.to(arc) + 1);
      case DEPOT -> "via_" + (network.sources() + index + 1);
      case SUPPLY -> "out_" + (index + 1);
      case DEMAND -> "in_" + (network.placeOfDestination(index) + 1);
      case UNMET -> "unmet_" + (network.placeOfDestination(index) + 1);
      case DELIVERY -> "kept_" + (network.placeOfDestination(index) + 1);
    };
  }

  /** A depot's exit and a destination's customer are a second node of their place. */
  private String node(int node) {
    return (circulation.placeAt(node) + 1) + (node < box.network().places() ? "" : "b");
  }

  /**
   * Returns the most that the arc can carry. It is capped by the total volume, since a huge number
   * that stands for "unlimited" would be a big-M term beyond a solver's tolerances.
   */
  private double most(int arc) {
    double most = Math.min(circulation.most(arc, box.high()), volume);
    if (circulation.kind(arc) == Circulation.Kind.ROUTE && !box.network().isListed()) {
      Route route = box.network().cell(arc);
      return Math.min(
          most,
          Math.min(box.high().supply(route.source()), box.high().demand(route.destination())));
    }
    return most;
  }

  /**
   * Returns the least supply, demand or capacity of an arc that has one. All limits above the total
   * volume have the same effect, so a huge one is replaced by a modest one.
   */
  private double leastLimit(int arc) {
    return Math.min(circulation.most(arc, box.low()), 2 * volume + 1);
  }

  private boolean hasChoiceOfDisjunct() {
    return box.disjuncts().size() > 1;
  }

  /** Returns whether the arc carries its whole supply or demand in every disjunct. */
  private boolean isAlwaysFixed(int arc) {
    return circulation.isFixed(arc) && !hasChoiceOfDisjunct();
  }

  private boolean isQuantity(int arc) {
    return circulation.kind(arc) == Circulation.Kind.SUPPLY
        || circulation.kind(arc) == Circulation.Kind.DEMAND;
  }

  private void addObjective() {
    boolean profit = problem.objective().isMaximised();
    LpText.Sum total = new LpText.Sum();
    Arrays.stream(open)
        .forEach(arc -> total.plus((profit ? -1 : 1) * circulation.cost(arc, prices), amount(arc)));
    if (prices.ratio().isEmpty()) {
      text.optimise(worst != profit, total);
      return;
    }
    RatioTerms<RouteTable, Double> terms = prices.ratio().get();
    LpText.Sum denominator = LpText.sum(terms.fixedDenominator(), SCALE);
    Arrays.stream(open).forEach(arc -> denominator.plus(denominator(arc), amount(arc)));
    text.optimise(worst, LpText.sum(1, RATIO));
    text.require(
        "numerator", total.plus(terms.fixedCost(), SCALE).plus(-leastDenominator, RATIO), "=", 0);
    text.require("denominator", denominator, "=", leastDenominator);
    text.bound(SCALE, 0, 1);
  }

  private double denominator(int arc) {
    return prices
        .ratio()
        .filter(terms -> circulation.kind(arc) == Circulation.Kind.ROUTE)
        .map(terms -> terms.denominators().at(arc))
        .orElse(0.0);
  }

  /** Compares a sum with a quantity, which a ratio scales, plus a constant. */
  private void require(
      String name, LpText.Sum sum, String relation, double quantity, double constant) {
    boolean scaled = prices.ratio().isPresent();
    text.require(
        name,
        scaled ? sum.plus(-quantity, SCALE) : sum,
        relation,
        scaled ? constant : quantity + constant);
  }

  private void addPlans() {
    Map<Integer, LpText.Sum> balances = new TreeMap<>();
    for (int arc : open) {
      balances
          .computeIfAbsent(circulation.head(arc), node -> new LpText.Sum())
          .plus(1, amount(arc));
      balances
          .computeIfAbsent(circulation.tail(arc), node -> new LpText.Sum())
          .plus(-1, amount(arc));
    }
    balances.remove(circulation.hub());
    balances.forEach((node, sum) -> text.require("balance_" + node(node), sum, "=", 0));
    if (hasChoiceOfDisjunct()) {
      text.binary(SURPLUS);
    }
    for (int arc : open) {
      String amount = amount(arc);
      text.bound(amount, 0, most(arc));
      if (prices.ratio().isPresent() && isQuantity(arc)) {
        require("most_" + amount, LpText.sum(1, amount), "<=", most(arc), 0);
      }
      double least = isQuantity(arc) ? leastLimit(arc) : circulation.least(arc, box.low());
      if (!isQuantity(arc) || isAlwaysFixed(arc)) {
        if (least > 0) {
          require("least_" + amount, LpText.sum(1, amount), ">=", least, 0);
        }
      } else if (circulation.kind(arc) == Circulation.Kind.SUPPLY && hasChoiceOfDisjunct()) {
        require("least_" + amount, LpText.sum(1, amount).plus(least, SURPLUS), ">=", least, 0);
      } else if (hasChoiceOfDisjunct()) {

        require(
            "least_" + amount, LpText.sum(1, amount).plus(-least, SURPLUS), ">=", least, -least);
      }
    }
  }

  /** Returns the most that the size of an arc's cost can be. */
  private double size(int arc, double greatestRatio) {
    return Math.abs(circulation.cost(arc, prices)) + greatestRatio * Math.abs(denominator(arc));
  }

  private void addOptimality() {
    double dearest =
        Arrays.stream(open).mapToDouble(arc -> circulation.cost(arc, prices)).max().orElseThrow();
    double greatestRatio =
        prices
            .ratio()
            .map(terms -> (terms.fixedCost() + dearest * volume) / leastDenominator)
            .orElse(0.0);
    // Some optimal potentials are the lengths of paths, which have fewer arcs than there are nodes.
    double span =
        -Arrays.stream(open)
            .mapToDouble(arc -> -size(arc, greatestRatio))
            .sorted()
            .limit(circulation.nodes())
            .sum();
    Set<String> potentials = new LinkedHashSet<>();
    for (int arc : open) {
      if (!isAlwaysFixed(arc)) {
        String tail = potential(circulation.tail(arc), arc);
        String head = potential(circulation.head(arc), arc);
        potentials.addAll(List.of(tail, head));
        LpText.Sum difference = LpText.sum(1, tail).plus(-1, head);
        addConditions(
            arc,
            prices.ratio().isPresent() ? difference.plus(denominator(arc), RATIO) : difference,
            span + size(arc, greatestRatio));
      }
    }
    potentials.forEach(potential -> text.bound(potential, 0, span));
  }

  /**
   * Names a node's potential. The hub has one for the supplies and one for the demands, so that the
   * side whose amounts are fixed puts no condition on the other.
   */
  private String potential(int node, int arc) {
    if (node != circulation.hub()) {
      return "p_" + node(node);
    }
    return circulation.kind(arc) == Circulation.Kind.DEMAND ? "p_demand" : "p_supply";
  }

  /**
   * Adds the two conditions of the class comment for one arc.
   *
   * @param difference r, plus the ratio times the arc's denominator
   * @param bigM the most by which that can differ from the arc's cost
   */
  private void addConditions(int arc, LpText.Sum difference, double bigM) {
    String amount = amount(arc);
    double cost = circulation.cost(arc, prices);
    double minimum = isQuantity(arc) ? 0 : circulation.least(arc, box.low());
    String use = text.binary("use_" + amount);
    text.require(
        "only_if_" + use,
        LpText.sum(1, amount).plus(-Math.max(0, most(arc) - minimum), use),
        "<=",
        minimum);
    text.require(
        "tight_" + amount,
        new LpText.Sum().plus(1, difference).plus(-bigM, use),
        ">=",
        cost - bigM);
    if (circulation.most(arc, box.low()) > volume) {
      text.require("no_saving_" + amount, difference, "<=", cost);
      return;
    }
    String room = text.binary("room_" + amount);
    require(
        "only_if_" + room,
        LpText.sum(1, amount).plus(leastLimit(arc), room),
        ">=",
        leastLimit(arc),
        0);
    text.require(
        "no_saving_" + amount,
        new LpText.Sum().plus(1, difference).plus(bigM, room),
        "<=",
        cost + bigM);
  }
}
