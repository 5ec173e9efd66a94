package org.trapeze.sweep;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.FuzzyTable;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Witness;

/**
 * The range of the least ratio over a box. The best case has the low costs over the high
 * denominators, and the worst case the reverse.
 */
@Internal
public record RatioSubproblem(Box box, CrispRatio best, CrispRatio worst)
    implements LevelSubproblem {
  static RatioSubproblem of(
      Box box, RatioTerms<FuzzyTable, FuzzyNumber> terms, Curve curve, double alpha) {
    Cut cut = new Cut(alpha);
    ToDoubleFunction<FuzzyNumber> low = number -> cut.low(number.shapeOf(curve));
    ToDoubleFunction<FuzzyNumber> high = number -> cut.high(number.shapeOf(curve));
    return new RatioSubproblem(
        box,
        new CrispRatio(box.lowCosts(), crisp(terms, low, high)),
        new CrispRatio(box.highCosts(), crisp(terms, high, low)));
  }

  private static RatioTerms<RouteTable, Double> crisp(
      RatioTerms<FuzzyTable, FuzzyNumber> terms,
      ToDoubleFunction<FuzzyNumber> above,
      ToDoubleFunction<FuzzyNumber> below) {
    return new RatioTerms<>(
        terms.denominators().view(below),
        above.applyAsDouble(terms.fixedCost()),
        below.applyAsDouble(terms.fixedDenominator()));
  }

  /** Refuses a ratio problem in which some plan of some scenario has a denominator of 0 or less. */
  public static void requirePositiveDenominator(
      Problem problem, BalanceRule rule, Deadline deadline) {
    if (problem.ratio().isEmpty()) {
      return;
    }
    Box widest = Box.cut(problem, Curve.NON_MEMBERSHIP, 0, rule);
    double least =
        of(widest, problem.ratio().orElseThrow(), Curve.NON_MEMBERSHIP, 0)
            .leastDenominator(deadline);
    if (least <= 0) {
      throw new InvalidProblemException(
          "the ratio's denominator must be positive in every scenario, but it can be "
              + Decimals.rounded(least, 6)
              + "; raise the fixed denominator, the routes' denominators or the least quantities");
    }
  }

  /** Returns the least denominator of any plan of any scenario. */
  public double leastDenominator(Deadline deadline) {
    RouteTable open =
        RouteTable.view(
            box.sources(),
            box.destinations(),
            (i, j) ->
                box.isOpen(i, j) ? worst.terms().denominators().get(i, j) : RouteTable.FORBIDDEN);
    double fixed = worst.terms().fixedDenominator();
    return BoxSolver.best(new CostSubproblem(box.withCosts(open, open)), deadline)
        .map(end -> Tolerance.same(end.bound(), -fixed) ? 0 : end.bound() + fixed)
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public Optional<End> best(Engine engine, Deadline deadline) {
    return best.least(box, engine, () -> leastDenominator(deadline), deadline);
  }

  @Override
  public End bracketWorst(Engine engine, Deadline deadline) {
    End numerator = new CostSubproblem(worst.linearised(box, 0)).bracketWorst(engine, deadline);
    Witness first = worstWith(numerator.witness().scenario());
    double bound = worst.excess(numerator.bound(), 0) / leastDenominator(deadline);
    End start = new End(first.objective(), Math.max(bound, first.objective()), first);
    return new WorstRatioSearch(this, engine).bracket(start, deadline);
  }

  @Override
  public WorstCostSearch searchWorst(Engine engine) {
    return new WorstRatioSearch(this, engine);
  }

  @Override
  public Witness worstWith(Scenario quantities) {
    Scenario scenario = quantities.withCosts(worst.costs()).withRatio(worst.terms());
    return CrispRatio.solve(scenario, Deadline.none()).orElseThrow(CostSubproblem::lostPlan);
  }
}
