package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.Summary.Section;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.wording.BudgetWords;
import org.trapeze.wording.Certainty;
import org.trapeze.wording.DriverWords;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.PlanSummary;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.ShortfallWords;
import org.trapeze.wording.Terms;

/** Words each section of a report. A level is called a plausibility here, and never α. */
record SummaryPage(Summary summary) {
  private static final int MOST_DRIVERS = 5;

  Page page() {
    List<Table<?>> tables = new ArrayList<>();
    for (Section section : Section.values()) {
      List<String> paragraphs = paragraphs(section);
      if (!paragraphs.isEmpty()) {
        tables.add(Table.of(title(section), List.of()).notes(Terms.withoutSymbols(paragraphs)));
        table(section).ifPresent(tables::add);
      }
    }
    Page page = Page.of(problem(), List.of(), tables);
    return problem().name().isBlank()
        ? new Page(List.of("Transportation report", page.heading().get(0)), tables)
        : page;
  }

  String title(Section section) {
    return switch (section) {
      case ANSWER -> "The answer";
      case CURVE -> "How the " + noun() + " can vary";
      case BUDGET -> problem().objective() == Objective.COST ? "The budget" : "The target";
      case SHORTAGE -> "The risk of shortage";
      case PLANS -> "What to ship";
      case GIVEN_PLAN -> "Your plan";
      case DRIVERS -> "What drives the " + noun();
      case ASSUMPTIONS -> "Assumptions";
      case LEFT_OUT -> "What this report leaves out";
    };
  }

  private List<String> paragraphs(Section section) {
    return switch (section) {
      case ANSWER -> answer();
      case CURVE -> curve();
      case BUDGET -> budget();
      case SHORTAGE -> shortage();
      case PLANS -> plans();
      case GIVEN_PLAN -> givenPlan();
      case DRIVERS -> summary.drivers().map(this::drivers).orElse(List.of());
      case ASSUMPTIONS -> new Assumptions(result()).paragraphs();
      case LEFT_OUT -> leftOut();
    };
  }

  private Optional<Table<?>> table(Section section) {
    return switch (section) {
      case PLANS -> new SummaryShipments(summary).table();
      case DRIVERS -> summary.drivers().flatMap(this::driverTable);
      default -> Optional.empty();
    };
  }

  private Problem problem() {
    return summary.problem();
  }

  private Result result() {
    return summary.result();
  }

  private String noun() {
    return Terms.noun(problem().objective());
  }

  private List<String> answer() {
    List<String> paragraphs = new ArrayList<>(List.of(summary.answer().sentence(SCREEN)));
    summary.answer().remark(SCREEN).ifPresent(paragraphs::add);
    for (Range range : summary.answer().support().stream().toList()) {
      for (Side side : Side.values()) {
        End end = range.end(side);
        if (!end.proven() && Double.isFinite(end.bound())) {
          paragraphs.add(
              "The %s is proven never to be %s %s."
                  .formatted(
                      noun(), side == Side.MAX ? "above" : "below", SCREEN.number(end.bound())));
        }
      }
    }
    return paragraphs;
  }

  private List<String> curve() {
    if (problem().isCrisp() || result().feasibleLevels(Curve.MEMBERSHIP).isEmpty()) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        ("A scenario is one way in which all the uncertain numbers can turn out. Its plausibility"
                + " runs from 0, at the far ends of their ranges, to 1 at their most plausible values."
                + " The %s curve shows how plausible each %s is, if every scenario gets its own best plan.")
            .formatted(noun(), noun()));
    result()
        .feasibleLevel(Curve.MEMBERSHIP, 0.5)
        .ifPresent(
            level ->
                sentences.add(
                    "With a plausibility of at least 0.5, the %s is %s."
                        .formatted(noun(), Datum.span(level.objective()).text(SCREEN))));
    result()
        .firstInfeasibleLevel(Curve.MEMBERSHIP)
        .ifPresent(
            level ->
                sentences.add(
                    "At α = %s and above, no scenario counts: %s."
                        .formatted(SCREEN.number(level.alpha()), level.cause())));
    return List.of(String.join(" ", sentences));
  }

  private List<String> budget() {
    if (summary.budget().isEmpty()) {
      return List.of();
    }
    double budget = summary.budget().getAsDouble();
    Optional<String> sentence = BudgetWords.sentence(result(), budget, SCREEN);
    if (sentence.isPresent()) {
      return problem().isCrisp()
          ? List.of(sentence.get())
          : List.of(sentence.get(), BudgetWords.CERTAINTY);
    }
    boolean finished = result().status() == Result.Status.FINISHED;
    String cause = finished ? "no scenario counts" : "the work was stopped first";
    return List.of("There is no answer for " + SCREEN.number(budget) + ", since " + cause + ".");
  }

  private List<String> shortage() {
    if (result().shortfall(Curve.MEMBERSHIP).isEmpty()) {
      return List.of("The work was stopped before this was known.");
    }
    Optional<ShortfallWords> words = ShortfallWords.of(result(), SCREEN);
    if (words.isPresent()) {
      return problem().isCrisp() || budget().contains(BudgetWords.CERTAINTY)
          ? List.of(words.get().text())
          : List.of(words.get().text(), BudgetWords.CERTAINTY);
    }
    if (LeftOver.hasPenaltySource(problem())) {
      return List.of(
          "Demand that the real sources do not meet comes from “%s”, and is charged at its prices."
              .formatted(LeftOver.PENALTY_SOURCE));
    }
    return List.of(
        problem().isCrisp()
            ? "All demand can be met."
            : "All demand can be met in every scenario, by a plan that is made for it.");
  }

  private List<String> plans() {
    boolean found = summary.answer().witness().isPresent();
    if (!found && summary.plans().filter(plans -> !plans.plans().isEmpty()).isEmpty()) {
      return List.of(); // The answer has said why.
    }
    List<String> paragraphs = new ArrayList<>();
    if (found && !problem().isCrisp()) {
      paragraphs.add(
          "The plausible plan is the best one if every number takes its most plausible value.");
    }
    summary
        .plans()
        .ifPresent(plans -> paragraphs.addAll(new PlanSummary(plans, SCREEN).paragraphs()));
    if (paragraphs.isEmpty()) {
      paragraphs.add("This plan is optimal.");
    }
    return paragraphs;
  }

  /** The verdict on a plan that fits tells its risks. Any other plan gets them in a paragraph. */
  private List<String> givenPlan() {
    Optional<ComparedPlan> given = summary.plans().flatMap(plans -> plans.plan(PlanKind.GIVEN));
    if (given.isEmpty()) {
      return List.of();
    }
    PlanTables tables = new PlanTables(summary.plans().orElseThrow(), SCREEN);
    String verdict = String.join(" ", tables.verdict());
    return problem().isCrisp() || given.get().assessment().misfits().isEmpty()
        ? List.of(verdict)
        : List.of(verdict, tables.summary().exposure(given.get().exposure()));
  }

  private static List<Driver> leading(List<Driver> drivers) {
    return drivers.stream().filter(driver -> driver.narrowing() > 0).limit(MOST_DRIVERS).toList();
  }

  private List<String> drivers(DriverRanking ranking) {
    if (leading(ranking.drivers()).isEmpty() && leading(ranking.groups()).isEmpty()) {
      return ranking.unexamined() > 0
          ? List.of()
          : List.of(
              "Knowing any one number for sure would not narrow the range of the " + noun() + ".");
    }
    return List.of(
        "These are the numbers that are most worth finding out. Each row shows what would become of the range"
            + " of the %s, if that were known to take its most plausible value.".formatted(noun()));
  }

  private Optional<Table<?>> driverTable(DriverRanking ranking) {
    List<Driver> rows =
        Stream.concat(leading(ranking.drivers()).stream(), leading(ranking.groups()).stream())
            .toList();
    Table<Driver> table =
        Table.of("", rows)
            .shown(
                "If we knew",
                d -> Datum.text(Sentence.capitalised(DriverWords.name(problem(), d.input()))))
            .shown("Range narrows by", d -> Datum.share(d.narrowing(), Certainty.of(d.proven())))
            .shown(
                Sentence.capitalised(noun()) + " would be",
                d -> d.range().map(Datum::span).orElse(Datum.BLANK));
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(table.noteIf(table.hasUnproven(), "* Not proven in the time allowed."));
  }

  private List<String> leftOut() {
    List<String> sentences = new ArrayList<>();
    if (result().status() != Result.Status.FINISHED && !Summary.isSettled(result())) {
      sentences.add("The work was stopped early, so parts of the curve may be missing.");
    }
    List<Level.Feasible> levels = result().allFeasibleLevels();
    long unproven = levels.stream().filter(level -> !level.objective().proven()).count();
    if (unproven > 0) {
      sentences.add(
          "The range of the %s is not proven at %d of the %s solved, so it may be wider than shown."
              .formatted(
                  noun(), unproven, Sentence.count(levels.size(), "level") + " of plausibility"));
    }
    betweenLevels(/* levelsProven= */ unproven == 0).ifPresent(sentences::add);
    int unexamined = summary.drivers().map(DriverRanking::unexamined).orElse(0);
    if (unexamined > 0) {
      int all = unexamined + summary.drivers().orElseThrow().drivers().size();
      sentences.add(
          "The time ran out with %s of the %s not yet examined as drivers."
              .formatted(SCREEN.number(unexamined), Sentence.count(all, "uncertain number")));
    }
    sentences.addAll(summary.leftOut());
    if (result().engines().agreement() == EngineUse.Agreement.DISAGREED) {
      sentences.add("Two solvers found different answers, so treat these figures with care.");
      result().warnings().stream().map(Sentence::of).forEach(sentences::add);
    }
    return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
  }

  /** The expected value rests on the whole curve, so it is known just as well as the curve is. */
  private Optional<String> betweenLevels(boolean levelsProven) {
    Optional<Reading<Double>> mean = ReadOuts.of(result(), Curve.MEMBERSHIP).expectedValue();
    if (problem().isCrisp() || mean.isEmpty()) {
      return Optional.empty();
    }
    String between = "Between the points that were solved, ";
    if (mean.get().interpolated()) {
      boolean late =
          result()
              .trace(Curve.MEMBERSHIP)
              .map(trace -> trace.unfinished().isPresent())
              .orElse(true);
      return Optional.of(
          between + "the curve is an estimate" + (late ? ": it was not traced to the end." : "."));
    }
    return Optional.of(between + "part of the curve is not proven.")
        .filter(any -> levelsProven && !mean.get().proven());
  }
}
