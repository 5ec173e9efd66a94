package org.trapeze.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.decision.plan.Plans;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.engine.Deadline;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.plot.DecisionFigures;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.PlanReader;
import org.trapeze.io.files.Samples;
import org.trapeze.io.table.TableOptions;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Methods;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.wording.Terms;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code plot} that choose a figure, and the work that the figure needs. */
final class FigureContentOptions {
  /** Past so many routes, the exact envelope is seldom found in time, so it must be asked for. */
  private static final int MOST_ROUTES_FOR_EXACT = 500;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(
      names = "--figure",
      paramLabel = "NAME",
      converter = FigureChoice.Converter.class,
      description =
          "cost (the default), shortfall, routes, route:I,J, compare, compare:I,J, drivers, plan or plan-cost."
              + " A plan is the plausible one, unless :safest, :expected or :cautious follows.")
  private FigureChoice choice = FigureChoice.COST;

  @Option(
      names = "--at",
      paramLabel = "ALPHA",
      converter = OptionValues.Alpha.class,
      description = "The level of routes and drivers (default 0).")
  private double alpha;

  @Option(
      names = "--caution",
      paramLabel = "ALPHA",
      converter = OptionValues.Alpha.class,
      description = "The level of the cautious plan (default 0.5).")
  private double caution = PlanComparison.DEFAULT_CAUTION;

  @Option(
      names = "--check",
      paramLabel = "PLAN",
      description = "Draws your own plan, from a file as the plan command takes it.")
  private Optional<Path> planFile = Optional.empty();

  @Mixin private final FigureOverlayOptions overlay = new FigureOverlayOptions();

  @Mixin private final SweepArguments sweep = new SweepArguments();

  /** Refuses an option that the chosen figure would ignore. */
  void check() {
    requireFigure(
        "--at",
        "routes or drivers",
        choice.kind() == FigureChoice.Kind.DRIVERS || choice.isMatrix());
    requireFigure(
        "--caution",
        "plan:cautious or plan-cost:cautious",
        choice.plan().equals(Optional.of(PlanKind.CAUTIOUS)));
    for (String option : List.of("--pin", "--samples")) {
      requireFigure(
          option,
          "cost, routes or route:I,J",
          choice.kind() == FigureChoice.Kind.COST || choice.kind() == FigureChoice.Kind.ROUTES);
    }
    requireFigure("--check", "plan or plan-cost", choice.isOfPlan() && choice.plan().isEmpty());
    overlay.check();
  }

  private void requireFigure(String option, String figures, boolean applies) {
    if (!applies && isGiven(option)) {
      throw new UsageException(option + " needs --figure " + figures);
    }
  }

  private boolean isGiven(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  /** Solves what the figure shows, all within the one time limit. */
  Figure draw(Imported imported, TableOptions tables, FigurePageOptions page, Terminal terminal) {
    Problem problem = imported.problem();
    SweepOptions options = options(imported);
    Optional<String> refusal = choice.refusal(problem, options);
    if (refusal.isPresent()) {
      throw new UsageException("--figure: " + refusal.get());
    }
    return switch (choice.kind()) {
      case COST, ROUTES -> {
        // A heat map shows one level and no curves, and so needs no tracing.
        boolean trace = !choice.isMatrix() || page.hasRoomForRoutePlots(problem);
        Function<Imported, Result> solve = file -> solved(file, trace, terminal);
        Overlays overlays = overlay.overlays(problem, options.balance(), tables, solve, terminal);
        yield curves(solve.apply(imported), overlays);
      }
      // The shortfall is found whatever the time limit, and needs no search for the worst cost.
      case SHORTFALL -> Figures.shortfall(Sweep.run(problem, options.withTimeLimit(Duration.ZERO)));
      case COMPARE ->
          Figures.comparison(compared(problem, options, terminal), choice.route(), options.flows());
      case DRIVERS -> DecisionFigures.drivers(terminal.rankDrivers(problem, options, alpha));
      case PLAN -> DecisionFigures.flowDiagram(plans(problem, options, tables), planKind());
      case PLAN_COST ->
          DecisionFigures.planCost(
              plans(problem, options, tables),
              planKind(),
              Optional.of(solved(imported, true, terminal)));
    };
  }

  private SweepOptions options(Imported imported) {
    Problem problem = imported.problem();
    SweepOptions options = sweep.options(imported.options(), usualFlows(problem));
    if (choice.isMatrix() && isGiven("--at")) {
      return options.withAlphas(
          Stream.concat(options.alphas().stream(), Stream.of(alpha)).distinct().sorted().toList());
    }
    return choice.needsFlows() ? options : options.withFlows(Flows.NONE);
  }

  /**
   * Returns the envelopes for a user who named none. Routes get the exact one where it is quickly
   * found, and the paper's examples also get the outer one, which the paper draws.
   */
  private Flows usualFlows(Problem problem) {
    if (problem.isNetwork()) {
      return Flows.EXACT;
    }
    if (choice.kind() != FigureChoice.Kind.ROUTES
        || problem.network().routes() > MOST_ROUTES_FOR_EXACT) {
      return Flows.OUTER;
    }
    return Samples.isFromPaper(problem) ? Flows.BOTH : Flows.EXACT;
  }

  private Figure curves(Result result, Overlays overlays) {
    if (choice.kind() == FigureChoice.Kind.COST) {
      return result.problem().isCrisp()
              && Plans.plausible(result.problem(), result.balance())
                  instanceof Recommendation.Found found
          ? DecisionFigures.crispPlan(result, overlays, found.witness())
          : Figures.objective(result, overlays);
    }
    return choice.route().isPresent()
        ? Figures.route(result, choice.route().get(), overlays)
        : Figures.routes(result, alpha, overlays);
  }

  private Result solved(Imported imported, boolean trace, Terminal terminal) {
    SweepOptions all = options(imported);
    SweepOptions options = all.withTimeLimit(overlay.shareOf(all.timeLimit()));
    return trace
        ? terminal.sweepAndTrace(
            imported.problem(), options, options.flows(), OptionalDouble.empty())
        : terminal.sweep(imported.problem(), options);
  }

  private static Comparison compared(Problem problem, SweepOptions options, Terminal terminal) {
    Comparison comparison =
        Methods.compareAndTrace(
            problem, options, part -> terminal.progress(Terms.progress(part)), () -> false);
    terminal.clearProgress();
    return comparison;
  }

  private PlanKind planKind() {
    return choice.plan().orElse(planFile.isPresent() ? PlanKind.GIVEN : PlanKind.PLAUSIBLE);
  }

  private PlanComparison plans(Problem problem, SweepOptions options, TableOptions tables) {
    Optional<Plan> given =
        planFile.map(file -> PlanReader.read(problem, file, tables.withSheet(Optional.empty())));
    PlanComparison plans = PlanComparison.of(problem, options.balance(), caution, Deadline.none());
    return given.map(plan -> plans.withGiven(plan, Deadline.none())).orElse(plans);
  }
}
