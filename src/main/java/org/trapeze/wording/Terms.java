package org.trapeze.wording;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.Curve;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Method;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Omission;
import org.trapeze.result.RouteUse;
import org.trapeze.result.Side;
import org.trapeze.result.TracedFlows;
import org.trapeze.sweep.Progress;

/** What a planner calls the parts of a result. */
public final class Terms {
  /** Why a ratio shows nothing of its routes. */
  public static final String NO_RATIO_FLOWS = "a ratio problem has no envelopes of its shipments";

  /** Says what the exact envelope is. */
  public static final String EXACT_ENVELOPE =
      "The exact envelope is the least and the most that any optimal plan ships.";

  /** Says what the outer envelope is, and why it can pass a supply. */
  public static final String OUTER_ENVELOPE =
      "The outer envelope is a looser range. It counts every plan whose total lies between"
          + " the best and the worst case, optimal or not, even one that ships more than a source holds"
          + " or a destination needs.";

  private Terms() {}

  /** Names what a plan is judged by, as a heading. */
  public static String quantity(Objective objective) {
    return switch (objective) {
      case COST -> "Total cost";
      case PROFIT -> "Total profit";
      case RATIO -> "Ratio";
    };
  }

  /** Names what a plan is judged by, inside a sentence. */
  public static String noun(Objective objective) {
    return switch (objective) {
      case COST -> "cost";
      case PROFIT -> "profit";
      case RATIO -> "ratio";
    };
  }

  /** Names what the table holds for each route. */
  public static String rate(Objective objective) {
    return switch (objective) {
      case COST, RATIO -> "cost";
      case PROFIT -> "profit";
    };
  }

  /** Returns the end of the objective that is the worst case. */
  public static Side worstCase(Objective objective) {
    return objective.isMaximised() ? Side.MIN : Side.MAX;
  }

  /** Names an end of the objective. */
  public static String end(Objective objective, Side side) {
    return side == worstCase(objective) ? "Worst case" : "Best case";
  }

  /** Returns µ or ν. */
  public static String symbol(Curve curve) {
    return curve == Curve.MEMBERSHIP ? "µ" : "ν";
  }

  /** Names a curve, with its symbol. */
  public static String curve(Curve curve) {
    return (curve == Curve.MEMBERSHIP ? "membership " : "non-membership ") + symbol(curve);
  }

  /** Says whether optimal plans use a route. */
  public static String use(RouteUse use) {
    return switch (use) {
      case ALWAYS -> "always used";
      case SOMETIMES -> "sometimes used";
      case NEVER -> "never used";
      case UNDECIDED -> "not yet decided";
    };
  }

  /**
   * Names a method where there is no room for the word "reconstruction", so that † stands for it.
   */
  public static String marked(Method method) {
    return method.title() + (method.isReconstruction() ? " †" : "");
  }

  /** Names a route, as in "from Niš to Graz". An arrow would flip between right-to-left names. */
  public static String route(Problem problem, Route route) {
    return "from "
        + Excerpt.label(problem.sourceName(route.source()))
        + " to "
        + Excerpt.label(problem.destinationName(route.destination()));
  }

  /** Returns whether a route's greatest amount has fallen to 0 at the level that limits its use. */
  public static boolean isUnusedAtItsLimit(TracedFlows flows, Route route) {
    OptionalDouble limit = flows.usedUpTo(route.source(), route.destination());
    return limit.isPresent()
        && flows.outline(route.source(), route.destination(), Side.MAX).at(limit.getAsDouble())
            == 0;
  }

  /** Says how far optimal plans use a route, as in "up to α = 1/2" or "only below α = 1". */
  public static Optional<String> usedUpTo(TracedFlows flows, Route route) {
    String words = isUnusedAtItsLimit(flows, route) ? "only below α = " : "up to α = ";
    return flows.usedUpTo(route.source(), route.destination()).stream()
        .mapToObj(level -> words + FormulaText.SCREEN.level(level))
        .findFirst();
  }

  /** Rewords sentences for a reader who knows a level as a plausibility, and no symbols. */
  public static List<String> withoutSymbols(List<String> sentences) {
    return sentences.stream()
        .map(
            text ->
                text.replace("α = ", "plausibility ")
                    .replace(" of µ", "")
                    .replace("The possibility", "The plausibility")
                    .replace("wider curve ν", "wider curve")
                    .replace("curve ν", "wider curve"))
        .toList();
  }

  /** Adds that a value is unproven, if it is. */
  public static String flagged(String value, boolean proven) {
    return proven ? value : value + ", unproven";
  }

  /** Says what a sweep is working on, and how far it has come with that. */
  public static String progress(Progress progress) {
    String objective = "the best and worst " + noun(progress.result().problem().objective());
    String levels = ": " + progress.done() + " of " + Sentence.count(progress.total(), "level");
    return switch (progress.stage()) {
      case BRACKETING -> "Finding " + objective + levels;
      case PROVING -> "Proving " + objective + levels;
      case CONFIRMING -> "Confirming on the other engine" + levels;
      case OUTER_FLOWS -> "Finding the outer flows" + levels;
      case EXACT_FLOWS -> "Finding the exact flows" + levels;
      case TRACING_OBJECTIVE -> "Tracing " + objective + " between the levels";
      case TRACING_FLOWS -> "Tracing the flows between the levels";
    };
  }

  /** Says how far a comparison has come. */
  public static String progress(Comparison part) {
    return "Comparing… "
        + part.outcomes().size()
        + " of "
        + Method.values().length
        + " methods done";
  }

  /**
   * Says why something that was asked for is missing, in a clause such as "the time limit was
   * reached first".
   */
  public static String cause(Omission omission) {
    return switch (omission) {
      case PENDING -> "the work has not got there yet";
      case STOPPED -> "the work was stopped first";
      case TIME_LIMIT -> "the time limit was reached first";
      case PRECISION -> "the numbers lie too far apart for the engine's precision";
      case SOLVER_FAILURE -> "the MILP solver failed";
    };
  }
}
