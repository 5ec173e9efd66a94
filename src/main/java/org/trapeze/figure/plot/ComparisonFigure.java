package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Estimate;
import org.trapeze.methods.Method;
import org.trapeze.methods.Outcome;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.FormulaText;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/**
 * Gives each method a small plot of its own, over a pale copy of the extension principle's curves.
 * Laid over each other, a dozen curves could not be told apart in print.
 */
final class ComparisonFigure {
  private static final Method REFERENCE = Method.EXTENSION_PRINCIPLE;
  private static final int LONGEST_REASON = 200;

  /** How many times as wide one method may make the scale that all share. */
  private static final double MOST_WIDENING = 2;

  private final Problem problem;
  private final Optional<Route> route;
  private final Flows flows;
  private final Map<Outcome.Answer, CurvePair> curves = new LinkedHashMap<>();
  private final Map<String, List<String>> absent = new LinkedHashMap<>();

  private ComparisonFigure(Comparison comparison, Optional<Route> route, Flows flows) {
    problem = comparison.problem();
    this.route = route;
    this.flows = flows.definedFor(problem);
    for (Outcome outcome : comparison.outcomes()) {
      Optional<Estimate> estimate = outcome.estimate(route);
      if (outcome instanceof Outcome.Answer answer && estimate.isPresent()) {
        curves.put(
            answer,
            answer
                .sweep()
                .map(this::swept)
                .filter(pair -> !pair.isEmpty())
                .orElseGet(() -> CurvePair.of(estimate.get())));
      } else {
        String reason =
            outcome instanceof Outcome.NoAnswer none ? none.reason() : "no shipments were computed";
        absent.computeIfAbsent(reason, key -> new ArrayList<>()).add(outcome.method().title());
      }
    }
  }

  static Figure of(Comparison comparison, Optional<Route> route, Flows flows) {
    return new ComparisonFigure(comparison, route, flows).figure();
  }

  private CurvePair swept(Result result) {
    return route
        .map(
            r ->
                flows == Flows.EXACT
                    ? ResultCurves.exact(result, r)
                    : ResultCurves.outer(result, r))
        .orElseGet(() -> ResultCurves.objective(result));
  }

  private Figure figure() {
    String quantity = Terms.quantity(problem.objective());
    String title =
        FigureWords.title(
            problem,
            route.map(r -> FigureWords.routeTitle(problem, r)).orElse(quantity) + ", by method");
    Optional<String> closed = route.flatMap(r -> FigureWords.whyNoRoute(problem, r));
    if (closed.isPresent() || curves.isEmpty()) {
      return Figure.empty(title, closed.orElse(String.join("\n", absences())));
    }
    DoubleSummaryStatistics values = framed();
    Extent extent =
        route.isPresent() && values.getMin() >= 0
            ? CurvePlotBuilder.amountsUpTo(values.getMax())
            : Extent.ofDegrees(values.getMin(), values.getMax());
    String axis = route.isPresent() ? FigureWords.AMOUNT : quantity;
    List<PanelGrid.Panel> panels = new ArrayList<>();
    curves.forEach(
        (answer, pair) -> {
          Method method = answer.method();
          panels.add(
              new PanelGrid.Panel(
                  Terms.marked(method), panel(method, pair).plot(axis, problem, extent)));
        });
    return new Figure(title, new PanelGrid(panels), notes(extent));
  }

  /** Returns the values in view. Fuzzy MODI's are left out if they would squeeze the others. */
  private DoubleSummaryStatistics framed() {
    DoubleSummaryStatistics all =
        curves.values().stream().flatMapToDouble(CurvePair::values).summaryStatistics();
    DoubleSummaryStatistics others =
        curves.entrySet().stream()
            .filter(curve -> curve.getKey().method() != Method.FUZZY_MODI)
            .flatMapToDouble(curve -> curve.getValue().values())
            .summaryStatistics();
    double width = others.getMax() - others.getMin();
    return width > 0 && all.getMax() - all.getMin() > MOST_WIDENING * width ? others : all;
  }

  private CurvePlotBuilder panel(Method method, CurvePair pair) {
    CurvePlotBuilder builder = new CurvePlotBuilder().lines(method.title(), pair, Terms::symbol);
    curves.forEach(
        (answer, reference) -> {
          if (answer.method() == REFERENCE && method != REFERENCE) {
            builder.reference(REFERENCE.title(), reference);
          }
        });
    return builder;
  }

  private List<String> notes(Extent extent) {
    List<String> notes = new ArrayList<>();
    curves.forEach(
        (answer, pair) -> {
          DoubleSummaryStatistics own = pair.values().summaryStatistics();
          if (own.getMin() < extent.minX() || own.getMax() > extent.maxX()) {
            String range = SCREEN.range(own.getMin(), own.getMax());
            notes.add(answer.method().title() + " runs off its plot, from " + range + ".");
          }
        });
    List<String> unmet =
        curves.keySet().stream()
            .filter(answer -> route.isEmpty() && answer.unmetDemand() > 0)
            .map(answer -> SCREEN.number(answer.unmetDemand()) + " by " + answer.method().title())
            .toList();
    if (!unmet.isEmpty()) {
      notes.add(Sentence.of("unmet demand: up to " + String.join(", ", unmet)));
    }
    curves.forEach(
        (answer, pair) -> {
          String title = answer.method().title();
          if (pair.height() < 1 && pair.reachesHeight()) {
            notes.add(title + " ends at α = " + FormulaText.SCREEN.level(pair.height()) + ".");
          } else if (pair.height() < 1) {
            notes.add(title + " is drawn up to α = " + SCREEN.number(pair.height()) + ".");
          }
        });
    String swept =
        curves.keySet().stream()
            .filter(answer -> answer.sweep().isPresent())
            .map(answer -> answer.method().title())
            .collect(Collectors.joining(", and of "));
    curves.values().stream()
        .map(CurvePair::accuracy)
        .max(Comparator.naturalOrder())
        .flatMap(accuracy -> Footnotes.onAccuracy(accuracy, "the curves of " + swept + " are"))
        .ifPresent(notes::add);
    if (route.isPresent() && !swept.isEmpty()) {
      String envelope = flows == Flows.EXACT ? "exact" : "outer";
      notes.add("This is the " + envelope + " envelope of " + swept + ".");
      if (flows != Flows.EXACT) {
        notes.add(Footnotes.OUTER_ENVELOPE);
      }
    }
    if (curves.keySet().stream().anyMatch(answer -> answer.method().isReconstruction())) {
      notes.add("†\u00a0Reconstructed, and not checked against its source.");
    }
    notes.addAll(absences());
    return notes;
  }

  private List<String> absences() {
    return absent.entrySet().stream()
        .map(
            methods ->
                "Not drawn: "
                    + String.join("; ", methods.getValue())
                    + " ("
                    + Excerpt.label(methods.getKey(), LONGEST_REASON)
                    + ").")
        .toList();
  }
}
