package org.trapeze.decision.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.FuzzyShape.Slice;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.FuzzyTable;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.RatioTerms;

/**
 * One curve of what a fixed plan costs: c·x, or (c·x + θ)/(d·x + β), as the unit costs range over
 * their cuts. It includes the penalties for what the plan leaves of the demands. It is exact at
 * every level.
 */
public final class PlanCost {
  /**
   * A ratio and a penalty are not linear between the kinks, so their outlines take this many steps
   * as well.
   */
  private static final int CURVED_STEPS = 50;

  private final Problem problem;
  private final Curve curve;
  private final Plan plan;
  private final PlanAmounts amounts;

  /** The destinations that may have to be paid a penalty. */
  private final int[] unserved;

  private final double height;

  PlanCost(Problem problem, Curve curve, PlanAmounts amounts) {
    this.problem = problem;
    this.curve = curve;
    this.amounts = amounts;
    plan = amounts.plan();
    unserved =
        IntStream.range(0, problem.destinations().size())
            .filter(j -> problem.penalty(j).isPresent())
            .filter(
                j -> demand(j).shapeOf(curve).support().high() > amounts.of(Parameter.DEMAND, j))
            .toArray();
    height = shapesInUse().mapToDouble(FuzzyShape::height).min().orElse(1);
  }

  private Stream<FuzzyShape> shapesInUse() {
    Stream<FuzzyNumber> ratioTerms =
        problem.ratio().stream()
            .flatMap(
                terms ->
                    Stream.concat(
                        inUse(terms.denominators()),
                        Stream.of(terms.fixedCost(), terms.fixedDenominator())));
    Stream<FuzzyNumber> penalties =
        Arrays.stream(unserved)
            .boxed()
            .flatMap(j -> Stream.of(demand(j), problem.penalty(j).orElseThrow()));
    return Stream.concat(inUse(problem.costs()), Stream.concat(ratioTerms, penalties))
        .map(number -> number.shapeOf(curve));
  }

  private FuzzyNumber demand(int destination) {
    return problem.destinations().get(destination).quantity();
  }

  /** Returns the penalties when they and the demands are at one end of their cuts. */
  private double penalties(ToDoubleFunction<FuzzyNumber> end) {
    double sum = 0;
    for (int j : unserved) {
      double unmet = amounts.rest(Parameter.DEMAND, j, Quantity.of(end.applyAsDouble(demand(j))));
      sum += Math.max(0, unmet) * end.applyAsDouble(problem.penalty(j).orElseThrow());
    }
    return sum;
  }

  private Stream<FuzzyNumber> inUse(FuzzyTable table) {
    return plan.shipments().stream()
        .flatMap(shipment -> table.get(shipment.source(), shipment.destination()).stream());
  }

  /** {@return the least height among the numbers that the plan uses} */
  public double height() {
    return height;
  }

  /**
   * {@return the range at a level} There is none above the height, nor for a ratio whose
   * denominator can reach 0, which only a plan that fits no scenario allows.
   */
  public Optional<Interval> rangeAt(double alpha) {
    Cut cut = new Cut(alpha);
    if (alpha > height) {
      return Optional.empty();
    }
    ToDoubleFunction<FuzzyNumber> low = number -> cut.low(number.shapeOf(curve));
    ToDoubleFunction<FuzzyNumber> high = number -> cut.high(number.shapeOf(curve));
    boolean profit = problem.objective().isMaximised();
    double least =
        plan.priceAt(problem.costs().view(low)) + (profit ? -penalties(high) : penalties(low));
    double greatest =
        plan.priceAt(problem.costs().view(high)) + (profit ? -penalties(low) : penalties(high));
    if (problem.ratio().isPresent()) {
      RatioTerms<FuzzyTable, FuzzyNumber> terms = problem.ratio().get();
      if (denominator(terms, low) <= 0) {
        return Optional.empty();
      }
      least = (least + low.applyAsDouble(terms.fixedCost())) / denominator(terms, high);
      greatest = (greatest + high.applyAsDouble(terms.fixedCost())) / denominator(terms, low);
    }
    return Optional.of(new Interval(Math.min(least, greatest), greatest));
  }

  private double denominator(
      RatioTerms<FuzzyTable, FuzzyNumber> terms, ToDoubleFunction<FuzzyNumber> end) {
    return plan.priceAt(terms.denominators().view(end))
        + end.applyAsDouble(terms.fixedDenominator());
  }

  /** Returns ranges in rising α, between which straight lines draw the curve, jumps included. */
  @Internal
  public List<Slice> slices() {
    SortedSet<Double> levels = new TreeSet<>(List.of(0.0, height));
    shapesInUse().forEach(shape -> levels.addAll(shape.kinks()));
    if (problem.ratio().isPresent() || unserved.length > 0) {
      IntStream.range(1, CURVED_STEPS).forEach(k -> levels.add(height * k / CURVED_STEPS));
    }
    List<Slice> slices = new ArrayList<>();
    for (double alpha : levels) {
      rangeAt(alpha).ifPresent(range -> slices.add(new Slice(alpha, range.low(), range.high())));
      if (alpha < height && hasLedgeAt(alpha)) {
        rangeAt(Math.nextUp(alpha))
            .ifPresent(range -> slices.add(new Slice(alpha, range.low(), range.high())));
      }
    }
    return slices;
  }

  private boolean hasLedgeAt(double alpha) {
    return shapesInUse()
        .anyMatch(shape -> shape.slices().stream().filter(at -> at.alpha() == alpha).count() > 1);
  }
}
