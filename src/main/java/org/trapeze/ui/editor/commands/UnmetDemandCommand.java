package org.trapeze.ui.editor.commands;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.ui.dialog.Dialogs;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.GridLimits;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.ui.editor.model.Totals;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.Sentence;

/**
 * Adds a source that prices unmet demand. A shortage is otherwise free, so a scenario can be cheap
 * because it delivers little. The new source can supply the whole demand, and its unit costs are
 * the penalties: what it ships is what a destination goes without.
 */
public final class UnmetDemandCommand {
  private static final String NAME = LeftOver.PENALTY_SOURCE;

  private final EditorViewModel editor;
  private final Dialogs dialogs;
  private final Consumer<String> notices;

  public UnmetDemandCommand(EditorViewModel editor, Dialogs dialogs, Consumer<String> notices) {
    this.editor = editor;
    this.dialogs = dialogs;
    this.notices = notices;
  }

  /**
   * Asks for the penalty, and adds the source or brings the one from an earlier time up to date.
   */
  public void run() {
    editor.commitTyping();
    CheckedDraft checked = editor.checkedProperty().getValue();
    Draft draft = checked.draft();
    Optional<FuzzyNumber> demand = Totals.demandOf(checked);
    Optional<String> refusal =
        demand.isEmpty()
            ? Optional.of(
                "Fill in every demand first, since the new source must be able to meet them all.")
            : GridLimits.refusal(draft.sources().size() + 1L, draft.destinations().size());
    if (refusal.isPresent()) {
      dialogs.showError("No source was added", refusal.get());
      return;
    }
    dialogs
        .askText(
            "What does each unit of unmet demand cost?\n"
                + "A source named “"
                + NAME
                + "” will stand in for what is missing, at this penalty.\n"
                + "If the penalty is below a route’s cost, a plan may pay it instead of shipping.",
            "Penalty per unit",
            suggestedPenalty(checked))
        .flatMap(this::penalty)
        .ifPresent(penalty -> add(draft, demand.orElseThrow(), penalty));
  }

  /** Twice the largest unit cost, rounded up to one digit. */
  private static String suggestedPenalty(CheckedDraft checked) {
    Draft draft = checked.draft();
    int n = draft.destinations().size();
    double largest =
        IntStream.range(0, draft.sources().size() * n)
            .filter(k -> !draft.sources().get(k / n).equals(NAME))
            .mapToObj(k -> checked.number(Field.cost(k / n, k % n)))
            .flatMap(Optional::stream)
            .mapToDouble(cost -> Math.max(-cost.support().low(), cost.support().high()))
            .max()
            .orElse(0);
    return roundedUp(largest > 0 ? 2 * largest : 1, 1);
  }

  private Optional<FuzzyNumber> penalty(String text) {
    Parsed parsed = Notation.parse(text);
    if (parsed instanceof Parsed.Value value && value.number().support().low() >= 0) {
      return Optional.of(value.number());
    }
    String cause =
        parsed instanceof Parsed.Refused refused
            ? refused.cause()
            : "it must be a number from 0 up";
    dialogs.showError(
        "No source was added",
        Sentence.of("the penalty is " + Excerpt.quoted(text) + ": " + cause));
    return Optional.empty();
  }

  private void add(Draft draft, FuzzyNumber demand, FuzzyNumber penalty) {
    int found = draft.sources().indexOf(NAME);
    int row = 1 + (found < 0 ? draft.sources().size() : found);
    EditorSheet sheet =
        new EditorSheet(
            new DraftEdit(draft).splice(Places.Role.SOURCE, row - 1, 0, found < 0 ? 1 : 0).draft(),
            Layer.COSTS);
    String ample = roundedUp(demand.rounded(12).support().high(), 2);
    // Where the totals must be equal, the source supplies just what is missing.
    String supply =
        draft.options().balance() == BalanceRule.BALANCED ? "[0, " + ample + "]" : ample;
    String rate = Notation.print(draft.objective().isMaximised() ? penalty.times(-1) : penalty);
    CellPosition last = new CellPosition(row, sheet.last().column());
    editor.change(
        sheet.with(
            new Selection(new CellPosition(row, 0), last).cells(),
            cell -> cell.column() == 0 ? NAME : cell.equals(last) ? supply : rate),
        new Selection(new CellPosition(row, 1), last.plus(0, -1)));
    notices.accept(
        "“"
            + NAME
            + "” now stands in for what is missing. "
            + (draft.objective() == Objective.RATIO
                ? "Fill in its denominators; 0 is usual."
                : "Each destination’s penalty can be changed in its row."));
  }

  private static String roundedUp(double value, int digits) {
    double finite = Math.min(value, Double.MAX_VALUE / 2);
    return Decimals.exact(
        BigDecimal.valueOf(finite)
            .round(new MathContext(digits, RoundingMode.CEILING))
            .doubleValue());
  }
}
