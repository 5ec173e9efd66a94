package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.figure.drawing.EmptyState;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.result.Witness;
import org.trapeze.wording.Deliveries;
import org.trapeze.wording.DriverWords;
import org.trapeze.wording.PlanVerdict;
import org.trapeze.wording.PlanWords;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Makes the figures of plans and drivers. The window and the command line both come here. */
public final class DecisionFigures {
  private static final int MOST_BARS = 10;

  private DecisionFigures() {}

  /** Returns a plan as bands from its sources to its destinations. A click picks a band's route. */
  public static Figure flowDiagram(PlanComparison plans, PlanKind kind) {
    Problem problem = plans.problem();
    Optional<ComparedPlan> found = plans.plan(kind);
    if (found.isEmpty()) {
      return missing(plans, kind);
    }
    ComparedPlan plan = found.get();
    String value =
        Terms.quantity(problem.objective()).toLowerCase(Locale.ROOT)
            + " "
            + SCREEN.number(plan.value());
    String title = FigureWords.title(problem, PlanWords.title(kind) + ": " + value);
    Deliveries deliveries = new Deliveries(problem, plan.inScenario());
    List<String> notes = new ArrayList<>();
    if (!plan.assessment().misfits().isEmpty()) {
      notes.add(verdict(problem, plan));
    }
    if (!problem.isCrisp()) {
      notes.add(PlanWords.basis(plans, kind));
    }
    notes.addAll(PlanWords.remarks(plan));
    return new Figure(title, FlowDiagram.of(deliveries), notes)
        .withPrintedNotes(unmetDemand(deliveries).stream().toList());
  }

  /**
   * Returns a crisp problem's figure with the given one of its optimal plans: a table's as a
   * matrix, and that of listed routes as a flow diagram. Where plans tie, the sweep may have found
   * another than the one that is recommended.
   */
  public static Figure crispPlan(Result result, Overlays overlays, Witness plan) {
    if (result.allFeasibleLevels().isEmpty()) {
      return Figures.objective(result, overlays);
    }
    Figure matrix = CrispPlanFigure.of(result, overlays, plan);
    return result.problem().network().isListed()
        ? matrix.withContent(FlowDiagram.of(new Deliveries(result.problem(), plan)))
        : matrix;
  }

  /**
   * Returns a plan's fuzzy cost over the optimal cost, if that is known.
   *
   * @param optimal a result of the same problem
   */
  public static Figure planCost(PlanComparison plans, PlanKind kind, Optional<Result> optimal) {
    Problem problem = plans.problem();
    Optional<ComparedPlan> found = plans.plan(kind);
    if (found.isEmpty()) {
      return missing(plans, kind);
    }
    ComparedPlan plan = found.get();
    String noun = Terms.noun(problem.objective());
    String title = FigureWords.title(problem, PlanWords.title(kind) + " and the optimal " + noun);
    CurvePair own = CurvePair.of(problem.curves(), curve -> plan.assessment().cost(curve).slices());
    if (own.isEmpty()) {
      return Figure.empty(title, verdict(problem, plan));
    }
    String name = PlanWords.title(kind);
    CurvePlotBuilder builder =
        new CurvePlotBuilder()
            .lines(
                name,
                own,
                curve -> problem.isIntuitionistic() ? name + " " + Terms.symbol(curve) : name);
    List<String> notes = new ArrayList<>(List.of(verdict(problem, plan)));
    unmetDemand(new Deliveries(problem, plan.inScenario())).ifPresent(notes::add);
    optimal.ifPresent(
        result -> {
          builder.reference("Optimal " + noun, ResultCurves.objective(result));
          Footnotes.onOther("Optimal " + noun, result).ifPresent(notes::add);
        });
    return new Figure(title, builder.plot(Terms.quantity(problem.objective()), problem), notes);
  }

  /**
   * Returns the tornado chart of the leading inputs and of the groups. A click picks a bar's input.
   */
  public static Figure drivers(DriverRanking ranking) {
    Problem problem = ranking.problem();
    String title = FigureWords.title(problem, "What drives the " + Terms.noun(problem.objective()));
    String lead = DriverWords.lead(ranking, SCREEN);
    List<String> warnings = DriverWords.warnings(ranking).stream().map(Sentence::of).toList();
    List<Driver> bars = new ArrayList<>(ranking.drivers().stream().limit(MOST_BARS).toList());
    bars.addAll(ranking.groups());
    if (!(ranking.level() instanceof Level.Feasible level)
        || bars.isEmpty()
        || Tolerance.same(level.objective().min().value(), level.objective().max().value())) {
      return new Figure(title, new EmptyState(lead), warnings);
    }
    List<String> notes = new ArrayList<>(warnings);
    notes.add(lead);
    Footnotes.onUnmetDemand(problem, List.of(level.objective())).ifPresent(notes::add);
    if (ranking.drivers().size() > MOST_BARS) {
      notes.add(
          "These are the leading "
              + MOST_BARS
              + " of "
              + Sentence.count(ranking.drivers().size(), "input")
              + ".");
    }
    Footnotes.onBalance(ranking.balance()).ifPresent(notes::add);
    return new Figure(
        title, new TornadoChart(problem, level.objective(), bars, ranking.groups().size()), notes);
  }

  private static Figure missing(PlanComparison plans, PlanKind kind) {
    String cause = plans.unavailable().get(kind);
    return Figure.empty(
        FigureWords.title(plans.problem(), PlanWords.title(kind)),
        cause == null ? "No plan has been given." : PlanWords.unavailable(kind, cause));
  }

  private static String verdict(Problem problem, ComparedPlan plan) {
    return new PlanVerdict(problem, plan.assessment(), SCREEN).verdict();
  }

  private static Optional<String> unmetDemand(Deliveries deliveries) {
    return Optional.of(deliveries.totalUnmetDemand())
        .filter(unmet -> unmet > 0)
        .map(
            unmet ->
                "The plan leaves "
                    + SCREEN.number(unmet)
                    + " of a demand of "
                    + SCREEN.number(deliveries.witness().scenario().totalDemand())
                    + (deliveries.penalisedDemand() > 0
                        ? " unmet, at a penalty" + penalties(deliveries.witness())
                        : " unmet, at no charge."));
  }

  private static String penalties(Witness witness) {
    return witness.penalties() > 0 ? " of " + SCREEN.number(witness.penalties()) + "." : ".";
  }
}
