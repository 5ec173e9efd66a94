package org.trapeze.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Input;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Side;

/** Names the drivers, and says what their ranking tells. */
public final class DriverWords {
  /** What a narrowing is. */
  public static final String NARROWING =
      "An input's narrowing is how much narrower the range would be if you knew that it takes its most plausible value.";

  private DriverWords() {}

  /** Names an input in lower case, as in "demand of Graz" or "all costs". */
  public static String name(Problem problem, Input input) {
    String rate = Terms.rate(problem.objective());
    return switch (input.kind()) {
      case SUPPLY -> place("supply", "supplies", problem, input);
      case DEMAND -> place("demand", "demands", problem, input);
      case DEPOT_CAPACITY -> place("capacity", "capacities of depots", problem, input);
      case PENALTY -> place("penalty", "penalties", problem, input);
      case CAPACITY ->
          input.isPlaced() ? route("capacity", problem, input) : "all capacities of routes";
      case COST -> route(rate, problem, input);
      case DENOMINATOR -> route("denominator", problem, input);
      case FIXED_COST -> "fixed cost";
      case FIXED_DENOMINATOR -> "fixed denominator";
    };
  }

  private static String place(String one, String all, Problem problem, Input input) {
    if (!input.isPlaced()) {
      return "all " + all;
    }
    String name =
        input.source().isPresent()
            ? problem.sourceName(input.source().getAsInt())
            : problem.destinationName(input.destination().orElseThrow());
    return one + " of " + Excerpt.label(name);
  }

  private static String route(String noun, Problem problem, Input input) {
    return input
        .route()
        .map(route -> noun + " " + Terms.route(problem, route))
        .orElse("all " + noun + "s");
  }

  /** Gives the whole range, and the input that is most worth knowing. */
  public static String lead(DriverRanking ranking, Numerals numerals) {
    String at = "At α = " + Numerals.SCREEN.number(ranking.level().alpha());
    if (ranking.level() instanceof Level.Infeasible none) {
      return at + " no scenario counts: " + none.cause() + ".";
    }
    Range whole = ((Level.Feasible) ranking.level()).objective();
    String range =
        at
            + " the optimal "
            + Terms.noun(ranking.problem().objective())
            + " is "
            + span(whole, numerals)
            + ".";
    Optional<Driver> leader = ranking.drivers().stream().findFirst().filter(d -> d.narrowing() > 0);
    if (leader.isPresent()) {
      return "%s Knowing the %s would narrow that by %s."
          .formatted(
              range,
              name(ranking.problem(), leader.get().input()),
              Terms.flagged(numerals.percent(leader.get().narrowing()), leader.get().proven()));
    }
    if (ranking.unexamined() > 0) {
      return range;
    }
    return range
        + (ranking.drivers().isEmpty()
            ? " No input is uncertain there."
            : " No single input would narrow that.");
  }

  private static String span(Range range, Numerals numerals) {
    return numerals.range(
        range.min().value(),
        Certainty.of(range.min().proven(), Side.MIN),
        range.max().value(),
        Certainty.of(range.max().proven(), Side.MAX));
  }

  /** Says how far the work has come. */
  public static String progress(DriverRanking part) {
    int done = part.drivers().size();
    return "Finding the drivers: "
        + done
        + " of "
        + Sentence.count(done + part.unexamined(), "input");
  }

  /** Says what is missing from the ranking or unproven in it, in lower case and with no stop. */
  public static List<String> warnings(DriverRanking ranking) {
    List<String> warnings = new ArrayList<>();
    if (ranking.unexamined() > 0 && ranking.status() != Result.Status.RUNNING) {
      warnings.add(
          (ranking.status() == Result.Status.STOPPED ? "stopping" : "the time limit")
              + " left "
              + Sentence.count(ranking.unexamined(), "input")
              + " unexamined");
    }
    long unproven =
        Stream.concat(ranking.drivers().stream(), ranking.groups().stream())
            .filter(driver -> !driver.proven())
            .count();
    if (unproven > 0) {
      warnings.add(
          Sentence.count(unproven, "narrowing")
              + (unproven == 1 ? " rests" : " rest")
              + " on an unproven worst case");
    }
    return warnings;
  }
}
