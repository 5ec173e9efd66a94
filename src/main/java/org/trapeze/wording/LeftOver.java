package org.trapeze.wording;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.result.Witness;

/**
 * The supply that a plan leaves unused, or the demand that it leaves unmet.
 *
 * @param heading which of the two it is
 * @param amounts one for each place that has any, such as "20 at Niš"
 */
public record LeftOver(String heading, List<String> amounts) {
  /** Returns those that the witness has, with each place's name as the function shortens it. */
  public static List<LeftOver> of(
      Problem problem, Witness witness, Numerals numerals, UnaryOperator<String> name) {
    return Stream.of(
            new LeftOver(
                "Unused supply", amounts(problem.sources(), witness::unusedSupply, numerals, name)),
            new LeftOver(
                "Unmet demand",
                amounts(problem.destinations(), witness::unmetDemand, numerals, name)))
        .filter(leftOver -> !leftOver.amounts.isEmpty())
        .toList();
  }

  private static List<String> amounts(
      List<Place> places, IntFunction<Double> rest, Numerals numerals, UnaryOperator<String> name) {
    return IntStream.range(0, places.size())
        .filter(k -> rest.apply(k) > 0)
        .mapToObj(k -> numerals.number(rest.apply(k)) + " at " + name.apply(places.get(k).name()))
        .toList();
  }

  /** Returns one sentence that names at most so many places. */
  public String sentence(int mostNamed) {
    String named = amounts.stream().limit(mostNamed).collect(Collectors.joining(", "));
    int more = amounts.size() - mostNamed;
    return heading + ": " + named + (more > 0 ? ", and at " + more + " more." : ".");
  }
}
