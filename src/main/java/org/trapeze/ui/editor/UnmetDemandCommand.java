package org.trapeze.ui.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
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
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.Sentence;

/**
 * Gives the destinations a penalty. A shortage is otherwise free, so a scenario can be cheap
 * because it delivers little.
 */
record UnmetDemandCommand(EditorViewModel editor, Dialogs dialogs, Consumer<String> notices) {

  /** Asks for the penalty of the destinations that have none, or of them all if each has one. */
  void run() {
    editor.commitTyping();
    CheckedDraft checked = editor.checkedProperty().getValue();
    Draft draft = checked.draft();
    List<Field> all =
        IntStream.range(0, draft.destinations().size()).mapToObj(Field::penalty).toList();
    List<Field> unpriced = all.stream().filter(draft::isLeftOut).toList();
    List<Field> fields = unpriced.isEmpty() ? all : unpriced;
    int standIn = checked.penaltySource();
    if (standIn >= 0 && !draft.has(Field.Kind.PENALTY) && !checked.hasBadCells()) {
      replaceSource(checked, standIn);
      return;
    }
    dialogs
        .askText(
            "What does each unit of unmet demand cost?\n"
                + (fields.size() == all.size()
                    ? "Every destination gets this penalty."
                    : "The destinations that have no penalty get this one.")
                + "\nIf it is below the cost of delivering, a plan pays it instead.",
            "Penalty per unit",
            suggestedPenalty(checked))
        .flatMap(this::penalty)
        .ifPresent(
            penalty -> {
              DraftEdit edit = new DraftEdit(draft);
              fields.forEach(field -> edit.set(field, Notation.print(penalty)));
              show(edit.draft(), "Select a destination’s demand to give it a penalty of its own.");
            });
  }

  /** Earlier releases priced a shortage by a source, whose unit costs were the penalties. */
  private void replaceSource(CheckedDraft checked, int source) {
    Draft draft = checked.draft();
    double sign = draft.objective().isMaximised() ? -1 : 1;
    Draft priced =
        draft.withColumn(
            Field.Kind.PENALTY,
            field ->
                checked
                    .number(Field.cost(source, field.destination()))
                    .map(cost -> Notation.print(cost.times(sign)))
                    .orElse(""));
    show(
        new DraftEdit(priced).splice(Places.Role.SOURCE, source, 1, 0).draft(),
        "The source “" + LeftOver.PENALTY_SOURCE + "” has become a penalty on each destination.");
  }

  private void show(Draft priced, String notice) {
    Layer layer = editor.sheet().layer();
    EditorSheet sheet = new EditorSheet(priced, layer.isList() ? Layer.PLACES : layer);
    editor.change(sheet, Selection.of(sheet.cell(Field.penalty(0)).orElseThrow()));
    notices.accept(notice);
  }

  /** Twice the largest unit cost for each leg, rounded up to one digit. */
  private static String suggestedPenalty(CheckedDraft checked) {
    Draft draft = checked.draft();
    double largest =
        IntStream.range(0, draft.routes().size())
            .mapToObj(route -> checked.number(draft.field(Field.Kind.COST, route)))
            .flatMap(Optional::stream)
            .mapToDouble(cost -> Math.max(-cost.support().low(), cost.support().high()))
            .max()
            .orElse(0);
    int legs = draft.places().depots().isEmpty() ? 1 : 2;
    return Decimals.exact(
        BigDecimal.valueOf(largest > 0 ? 2 * legs * largest : 1)
            .round(new MathContext(1, RoundingMode.CEILING))
            .doubleValue());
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
        "No penalty was set", Sentence.of("the penalty is " + Excerpt.quoted(text) + ": " + cause));
    return Optional.empty();
  }
}
