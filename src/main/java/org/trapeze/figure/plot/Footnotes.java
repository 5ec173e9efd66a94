package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.Proof;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedFlows;
import org.trapeze.wording.Deliveries;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.FormulaText;
import org.trapeze.wording.ShortfallWords;
import org.trapeze.wording.Terms;

/** The notes below a result's figure: whatever keeps its curves from being the whole truth. */
final class Footnotes {
  private static final int LONGEST_CAUSE = 240;

  static final String OUTER_ENVELOPE =
      "The outer envelope is looser: its plans need not be optimal, and may exceed a supply or a demand.";

  private Footnotes() {}

  /**
   * Notes the balance rule unless it is the default, curves that end below 1, and a stopped sweep.
   */
  static List<String> onLevels(Result result) {
    List<String> notes = new ArrayList<>();
    result.problem().curves().forEach(curve -> onHeight(result, curve).ifPresent(notes::add));
    if (result.status() == Result.Status.STOPPED) {
      notes.add("The work was stopped, so levels may be missing.");
    }
    onBalance(result.balance()).ifPresent(notes::add);
    return notes;
  }

  /** Notes the balance rule unless it is the default. */
  static Optional<String> onBalance(BalanceRule rule) {
    return switch (rule) {
      case EITHER -> Optional.empty();
      case SURPLUS -> Optional.of("Scenarios with too little supply are left out.");
      case BALANCED -> Optional.of("Scenarios whose supply and demand differ are left out.");
    };
  }

  private static Optional<String> onHeight(Result result, Curve curve) {
    String which = result.problem().isIntuitionistic() ? "for " + Terms.symbol(curve) + " " : "";
    Optional<Level.Infeasible> infeasible = result.firstInfeasibleLevel(curve);
    Optional<String> cause =
        infeasible.map(level -> Excerpt.label(level.cause(), LONGEST_CAUSE) + ".");
    Optional<String> firstInfeasible =
        infeasible.map(level -> "at α = " + SCREEN.number(level.alpha()));
    Optional<Double> height = result.trace(curve).map(Trace::height).filter(level -> level < 1);
    if (height.isEmpty()) {
      return infeasible.map(
          level ->
              "No feasible scenario "
                  + which
                  + firstInfeasible.orElseThrow()
                  + (level.alpha() < 1 ? " or above: " : ": ")
                  + cause.orElseThrow());
    }
    // If a number's height ends the curve, that cause holds at every level above it. Any other
    // cause quotes the totals of one level, so that level is named.
    String link =
        height.get() == result.problem().height(curve)
            ? ": "
            : "; " + firstInfeasible.orElse("") + ", ";
    return Optional.of(
        "No feasible scenario "
            + which
            + "above α = "
            + FormulaText.SCREEN.level(height.get())
            + cause.map(why -> link + why).orElse("."));
  }

  /** Says how much demand the best and the worst case leave unmet at most, if they leave any. */
  static Optional<String> onUnmetDemand(Problem problem, List<Range> ranges) {
    List<String> cases = new ArrayList<>();
    for (Side side : Side.values()) {
      double most =
          ranges.stream()
              .mapToDouble(
                  range -> new Deliveries(problem, range.end(side).witness()).totalUnmetDemand())
              .max()
              .orElse(0);
      if (most > 0) {
        cases.add(
            (ranges.size() > 1 ? "up to " : "")
                + SCREEN.number(most)
                + " in the "
                + Terms.end(problem.objective(), side).toLowerCase(Locale.ROOT));
      }
    }
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of("Unmet demand: " + String.join(", and ", cases) + ".");
  }

  /** Says how much demand can go short, and what the objective's curve does with it. */
  static List<String> onShortfall(Result result) {
    return ShortfallWords.of(result, SCREEN)
        .map(words -> List.of(words.amount(), words.treatment()))
        .orElse(List.of());
  }

  /** Notes the unproven ends of the objective. */
  static Optional<String> onEnds(Result result) {
    return onEnds(
        result.allFeasibleLevels().stream().flatMap(level -> ends(level.objective())), "ends");
  }

  /** Notes what is known of the objective between the levels. */
  static Optional<String> onLines(Result result) {
    return onAccuracy(ResultCurves.objective(result).accuracy(), "the curve is")
        .or(() -> onConfirmed(result));
  }

  /**
   * Gives those notes and the shortfall for a result that is drawn only to compare with, under its
   * name.
   */
  static Optional<String> onOther(String name, Result result) {
    List<String> notes = new ArrayList<>();
    onEnds(result).ifPresent(notes::add);
    onLines(result).ifPresent(notes::add);
    ShortfallWords.of(result, SCREEN).map(ShortfallWords::amount).ifPresent(notes::add);
    return notes.isEmpty() ? Optional.empty() : Optional.of(name + " — " + String.join(" ", notes));
  }

  /** Takes the subject with its verb, such as "the curve is". */
  static Optional<String> onAccuracy(CurveOutline.Accuracy accuracy, String subject) {
    return switch (accuracy) {
      case EXACT -> Optional.empty();
      case INTERPOLATED -> Optional.of("Between the solved levels, " + subject + " interpolated.");
      case UNPROVEN ->
          Optional.of(
              "Between the solved levels, " + subject + " partly interpolated and unproven.");
    };
  }

  private static Optional<String> onConfirmed(Result result) {
    boolean confirmed =
        traces(result)
            .anyMatch(trace -> trace.min().proof().and(trace.max().proof()) == Proof.CONFIRMED);
    return confirmed
        ? Optional.of("Between the solved levels, part of the curve is only confirmed at points.")
        : Optional.empty();
  }

  private static Stream<Trace> traces(Result result) {
    return result.problem().curves().stream().flatMap(curve -> result.trace(curve).stream());
  }

  static Stream<End> ends(Range range) {
    return Stream.of(range.min(), range.max());
  }

  static Optional<String> onEnds(Stream<End> stream, String what) {
    int ends = 0;
    int open = 0;
    End widest = null;
    for (Iterator<End> each = stream.iterator(); each.hasNext(); ends++) {
      End end = each.next();
      if (!end.proven()) {
        open++;
        widest = widest == null || end.gap() > widest.gap() ? end : widest;
      }
    }
    return widest == null
        ? Optional.empty()
        : Optional.of(
            "%s of %s %s %s unproven. The widest gap is %s."
                .formatted(
                    SCREEN.number(open),
                    SCREEN.number(ends),
                    what,
                    open == 1 ? "is" : "are",
                    SCREEN.gap(widest)));
  }

  /**
   * Notes unproven ends among the exact flows that are drawn, an unproven outer envelope, and
   * missing levels.
   */
  static List<String> onFlows(Result result, Function<ExactFlows, Stream<End>> drawn) {
    List<String> notes = new ArrayList<>();
    onEnds(
            result.allFeasibleLevels().stream()
                .flatMap(l -> l.exactFlows().stream())
                .flatMap(drawn),
            "exact ends")
        .ifPresent(notes::add);
    List<Level.Feasible> unproven =
        result.allFeasibleLevels().stream()
            .filter(level -> level.outerFlows().filter(flows -> !flows.proven()).isPresent())
            .toList();
    if (unproven.stream().anyMatch(level -> level.objective().proven())) {
      notes.add("The outer envelope is not proven at every level.");
    } else if (!unproven.isEmpty()) {
      notes.add(
          "Where the "
              + Terms.noun(result.problem().objective())
              + " is unproven, the true outer envelope may be wider.");
    }
    result.flowOmissions().stream()
        .filter(cause -> cause != Omission.PENDING)
        .forEach(
            cause -> notes.add("Some levels lack their envelope: " + Terms.cause(cause) + "."));
    return notes;
  }

  /** Says up to which level optimal plans use a route, as far as that is known. */
  static Optional<String> onUse(Result result, Route route) {
    CurvePair exact = ResultCurves.exact(result, route);
    if (!exact.isEmpty() && exact.values().allMatch(amount -> amount == 0)) {
      return Optional.of("No optimal plan uses this route at any level shown.");
    }
    String ofCurve = result.problem().isIntuitionistic() ? " of µ" : "";
    return result
        .trace(Curve.MEMBERSHIP)
        .flatMap(Trace::exactFlows)
        .filter(TracedFlows::refined)
        .flatMap(flows -> Terms.usedUpTo(flows, route))
        .map(limit -> "Optimal plans use this route " + limit + ofCurve + ".");
  }
}
