package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.decision.plan.Plans;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Witness;
import org.trapeze.wording.Answer;
import org.trapeze.wording.ReadOut;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Chooses the tables of a result that a page shows, and their order. The answer comes first. */
record ResultPage(
    ReportedResult reported, ReportOptions options, ReadOutTable readOuts, ResultNotes notes) {
  Page page() {
    Problem problem = reported.problem();

    Optional<LevelRow> lowest = reported.levels(Curve.MEMBERSHIP).stream().findFirst();
    boolean crisp = problem.isCrisp() && lowest.isPresent();
    List<Table<?>> tables = new ArrayList<>(crisp ? crispAnswer(lowest.get()) : answer(lowest));
    if (!crisp) {
      problem
          .curves()
          .forEach(
              curve -> tables.add(LevelTable.of(reported, title(curve), reported.levels(curve))));
    }
    if (options.formulas()) {
      problem.curves().forEach(curve -> tables.add(new FormulaTable(reported, curve).table()));
    }
    Table<ReadOut> read = readOuts.byCurve();
    if (read.size() > 0 && (!crisp || options.budget().isPresent())) {
      tables.add(read);
    }
    if (!crisp && !problem.objective().hasFlows()) {
      tables.add(Table.remark("Shipments", Sentence.of(Terms.NO_RATIO_FLOWS)));
    } else if (!crisp && options.chosen().isEmpty()) {
      List<Table<?>> flows = new FlowPages(reported).overview();
      tables.addAll(flows);
      if (flows.isEmpty()
          && options.flows().isEmpty()
          && !reported.result().allFeasibleLevels().isEmpty()) {
        tables.add(Table.remark("Shipments", FlowPages.ASK_FOR_EXACT));
      }
    }
    options.chosen().forEach((curve, level) -> tables.addAll(chosen(LevelRow.of(curve, level))));
    if (!crisp) {
      notes
          .onOuterFlows()
          .ifPresent(note -> tables.add(Table.remark("Shipments, outer envelope", note)));
    }
    if (options.witnesses() && options.chosen().isEmpty() && !crisp) {
      lowest.ifPresent(level -> tables.addAll(new WitnessTables(problem, level).tables()));
    }
    return Page.of(problem, notes.heading(), tables);
  }

  private String title(Curve curve) {
    String drawn = curve == Curve.MEMBERSHIP ? " = α" : " = 1 − α";
    return Terms.quantity(reported.objective()) + ", " + Terms.curve(curve) + drawn;
  }

  private List<Table<?>> chosen(LevelRow level) {
    List<Table<?>> tables = new ArrayList<>();
    tables.add(
        LevelTable.of(
            reported, Terms.quantity(reported.objective()) + level.where(PAGE), List.of(level)));
    if (level.feasible().isPresent() && reported.objective().hasFlows()) {
      tables.add(new FlowPages(reported).atLevel(level));
    }
    if (options.witnesses()) {
      tables.addAll(new WitnessTables(reported.problem(), level).tables());
    }
    return tables;
  }

  /** Solves the most plausible scenario, and returns the answer in a sentence with its plan. */
  private List<Table<?>> answer(Optional<LevelRow> lowest) {
    Problem problem = reported.problem();
    Optional<Range> support =
        lowest
            .filter(level -> level.alpha() == 0)
            .flatMap(LevelRow::feasible)
            .map(Level.Feasible::objective);
    Answer answer =
        new Answer(problem, Plans.plausible(problem, reported.result().balance()), support);
    List<Table<?>> tables = new ArrayList<>(List.of(sentence(answer)));
    answer.witness().ifPresent(witness -> tables.add(plan(witness)));
    return tables;
  }

  private Table<?> sentence(Answer answer) {
    return Table.of(answer.sentence(PAGE), List.of())
        .notes(answer.remark(PAGE).stream().toList())
        .notes(notes.onAnswer());
  }

  private Table<?> plan(Witness witness) {
    String title = "The plausible plan: optimal when every number takes its most plausible value";
    int size = witness.plan().shipments().size();
    return size > Routes.MOST_ON_A_PAGE
        ? Table.remark(
            title, "It has " + Sentence.count(size, "shipment") + ", which trapeze plan lists.")
        : ShippingList.priced(title, reported.problem(), witness, PAGE);
  }

  /** A crisp problem has only one scenario, which the sweep has solved already. */
  private List<Table<?>> crispAnswer(LevelRow level) {
    if (level.cause().isPresent()) {
      return List.of(
          Table.remark("No plan exists", "Cause: " + level.cause().get() + ".")
              .notes(notes.onAnswer()));
    }
    End end = level.feasible().orElseThrow().objective().min();
    String title = Terms.quantity(reported.objective()) + " " + PAGE.number(end.value());
    String proof =
        end.proven()
            ? ", by this optimal plan"
            : " by this plan; unproven, bound " + PAGE.number(end.bound());
    Table<?> plan = ShippingList.priced(title + proof, reported.problem(), end.witness(), PAGE);
    Answer answer =
        new Answer(
            reported.problem(),
            new Recommendation.Found(end.witness(), /* totalsMoved= */ false),
            Optional.empty());
    return end.proven() ? List.of(sentence(answer), plan) : List.of(plan.notes(notes.onAnswer()));
  }
}
