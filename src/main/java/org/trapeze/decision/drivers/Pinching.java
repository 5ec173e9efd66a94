package org.trapeze.decision.drivers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.trapeze.decision.drivers.Input.Kind;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.Route;

/** Lists the uncertain inputs of a problem, and fixes any of them at its middle. */
record Pinching(Problem problem) {
  /** Returns the single inputs whose cut at this level of µ is more than a point. */
  List<Input> uncertainAt(double alpha) {
    List<Input> inputs = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (int index = 0; index < count(kind); index++) {
        if (number(kind, index).filter(number -> width(number, alpha) > 0).isPresent()) {
          inputs.add(Input.of(kind, index, problem.network()));
        }
      }
    }
    return inputs;
  }

  private int count(Kind kind) {
    int ofRatio = kind == Kind.DENOMINATOR ? problem.network().routes() : 1;
    return Input.parameter(kind)
        .map(parameter -> problem.has(parameter) ? problem.network().count(parameter) : 0)
        .orElse(problem.ratio().isPresent() ? ofRatio : 0);
  }

  /** A forbidden route's other numbers do not count. */
  private Optional<FuzzyNumber> number(Kind kind, int index) {
    if ((kind == Kind.CAPACITY || kind == Kind.DENOMINATOR)
        && problem.number(Parameter.COST, index).isEmpty()) {
      return Optional.empty();
    }
    return switch (kind) {
      case FIXED_COST -> problem.ratio().map(RatioTerms::fixedCost);
      case FIXED_DENOMINATOR -> problem.ratio().map(RatioTerms::fixedDenominator);
      case DENOMINATOR -> {
        Route route = problem.network().cell(index);
        yield problem
            .ratio()
            .flatMap(r -> r.denominators().get(route.source(), route.destination()));
      }
      default -> problem.number(Input.parameter(kind).orElseThrow(), index);
    };
  }

  private static double width(FuzzyNumber number, double alpha) {
    Interval cut = number.membershipShape().cut(alpha);
    return cut.high() - cut.low();
  }

  double widthAt(Input input, double alpha) {
    return width(number(input), alpha);
  }

  /** Returns the number that a single input stands for. */
  FuzzyNumber number(Input input) {
    return number(input.kind(), input.isPlaced() ? input.index(problem.network()) : 0)
        .orElseThrow();
  }

  /** Returns the problem in which the input, or each number of a group, is crisp. */
  Problem with(Input fixed) {
    int chosen = fixed.isPlaced() ? fixed.index(problem.network()) : -1;
    IntPredicate covered = index -> chosen < 0 || index == chosen;
    Parameter kind = Input.parameter(fixed.kind()).orElse(null);
    return problem.with(
        problem.name(),
        (parameter, index, number) -> fixIf(parameter == kind && covered.test(index), number),
        problem
            .ratio()
            .map(
                terms ->
                    new RatioTerms<>(
                        terms
                            .denominators()
                            .map(
                                (route, number) ->
                                    fixIf(
                                        fixed.kind() == Kind.DENOMINATOR && covered.test(route),
                                        number)),
                        fixIf(fixed.kind() == Kind.FIXED_COST, terms.fixedCost()),
                        fixIf(fixed.kind() == Kind.FIXED_DENOMINATOR, terms.fixedDenominator()))));
  }

  private static FuzzyNumber fixIf(boolean fixed, FuzzyNumber number) {
    return fixed ? FuzzyNumber.of(number.middle()) : number;
  }
}
