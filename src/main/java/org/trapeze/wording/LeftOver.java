package org.trapeze.wording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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
 * @param total how much it is
 * @param amounts one for each place that has any, the largest first, such as "20 at Niš"
 */
public record LeftOver(String heading, String total, List<String> amounts) {
  /**
   * The name of the source that prices unmet demand. What it sends is demand that goes unmet at a
   * penalty, and what it keeps is no real supply.
   */
  public static final String PENALTY_SOURCE = "Unmet demand";

  /** Returns whether the problem has the source that prices unmet demand. */
  public static boolean hasPenaltySource(Problem problem) {
    return problem.sources().stream().anyMatch(source -> source.name().equals(PENALTY_SOURCE));
  }

  /** Returns those that the witness has, with each place's name as the function shortens it. */
  public static List<LeftOver> of(
      Problem problem, Witness witness, Numerals numerals, UnaryOperator<String> name) {
    IntToDoubleFunction unused = new Deliveries(problem, witness)::unusedSupply;
    return Stream.of(
            of("Unused supply", problem.sources(), unused, numerals, name),
            of("Unmet demand", problem.destinations(), witness::unmetDemand, numerals, name))
        .filter(leftOver -> !leftOver.amounts.isEmpty())
        .toList();
  }

  private static LeftOver of(
      String heading,
      List<Place> places,
      IntToDoubleFunction restAt,
      Numerals numerals,
      UnaryOperator<String> name) {
    double[] rest = IntStream.range(0, places.size()).mapToDouble(restAt).toArray();
    List<String> amounts =
        IntStream.range(0, rest.length)
            .filter(k -> rest[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -rest[k]))
            .map(k -> numerals.number(rest[k]) + " at " + name.apply(places.get(k).name()))
            .toList();
    double total = Arrays.stream(rest).filter(amount -> amount > 0).sum();
    return new LeftOver(heading, numerals.number(total), amounts);
  }

  /** Returns one sentence that names at most so many places. */
  public String sentence(int mostNamed) {
    String named = amounts.stream().limit(mostNamed).collect(Collectors.joining(", "));
    int more = amounts.size() - mostNamed;
    return heading
        + ": "
        + (amounts.size() > 1 ? total + " in all; " : "")
        + named
        + (more > 0 ? ", and at " + more + " more." : ".");
  }
}
