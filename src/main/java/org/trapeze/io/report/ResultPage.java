package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;
import org.trapeze.wording.ReadOut;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Chooses the tables of a result that a page shows, and their order. */
record ResultPage(ReportedResult reported, ReportOptions options, ReadOutTable readOuts) {
  Page page() {
    Problem problem = reported.problem();
    ResultNotes notes = new ResultNotes(reported, options);
    List<Table<?>> tables = new ArrayList<>(new AnswerTables(reported, notes).tables());
    Optional<LevelRow> lowest = reported.levels(Curve.MEMBERSHIP).stream().findFirst();
    boolean crisp = problem.isCrisp() && lowest.isPresent();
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
    return Page.of(problem, new ResultFacts(reported).heading(), tables);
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
}
