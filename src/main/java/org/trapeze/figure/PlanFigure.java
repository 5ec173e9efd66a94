package org.trapeze.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Witness;

/** Shows a crisp problem as its optimal plan, with the cost in the title. */
final class PlanFigure {
  private static final int MOST_NAMED = 4;

  private PlanFigure() {}

  static Figure of(Result result, Optional<Result> pinned) {
    Problem problem = result.problem();
    Range range = range(result).orElseThrow();
    Witness witness = range.min().witness();
    List<String> notes = new ArrayList<>();
    leftOver("Unused supply", problem.sources(), witness::unusedSupply).ifPresent(notes::add);
    leftOver("Unmet demand", problem.destinations(), witness::unmetDemand).ifPresent(notes::add);
    Remarks.onObjective(result).ifPresent(notes::add);
    pinned
        .filter(earlier -> earlier.problem().objective() == problem.objective())
        .filter(earlier -> !earlier.equals(result))
        .flatMap(PlanFigure::range)
        .map(
            r -> Wording.range(r.min().value(), r.max().value()) + (r.proven() ? "" : ", unproven"))
        .ifPresent(
            text -> notes.add("Pinned " + Wording.noun(problem.objective()) + ": " + text + "."));
    String subject =
        "Optimal plan: "
            + Wording.quantity(problem.objective()).toLowerCase(Locale.ROOT)
            + " "
            + Wording.number(range.min().value());
    HeatMap map = new HeatMap(new MatrixLayout(problem), new Amounts(witness));
    return new Figure(
        Figures.title(problem, subject), new RouteMatrix(map, Optional.empty()), notes);
  }

  private static Optional<Range> range(Result result) {
    return Remarks.levels(result).findFirst().map(Level.Feasible::objective);
  }

  private static Optional<String> leftOver(
      String what, List<Place> places, IntToDoubleFunction rest) {
    List<String> parts =
        IntStream.range(0, places.size())
            .filter(k -> rest.applyAsDouble(k) > 0)
            .mapToObj(
                k ->
                    Wording.number(rest.applyAsDouble(k))
                        + " at "
                        + Wording.name(places.get(k).name()))
            .toList();
    String named = parts.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    String more =
        parts.size() > MOST_NAMED ? ", and at " + (parts.size() - MOST_NAMED) + " more" : "";
    return parts.isEmpty() ? Optional.empty() : Optional.of(what + ": " + named + more + ".");
  }

  private record Amounts(Witness witness) implements HeatMap.Values {
    @Override
    public String name() {
      return Figures.AMOUNT;
    }

    @Override
    public double at(Route route) {
      return witness.plan().amount(route.source(), route.destination());
    }

    @Override
    public List<String> describe(Route route) {
      double rate = witness.scenario().costs().get(route.source(), route.destination());
      return List.of("Ship " + Wording.number(at(route)) + " at " + Wording.number(rate) + " each");
    }
  }
}
