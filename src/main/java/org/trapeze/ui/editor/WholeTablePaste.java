package org.trapeze.ui.editor;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.problem.Objective;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.importing.ImportRequest;
import org.trapeze.ui.importing.TableImport;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/**
 * Puts a pasted table in the problem's place. It is another problem, with no file and no name but
 * its own. It keeps only how the last one was solved: the balance rule, the levels, and the
 * objective unless it states one.
 */
record WholeTablePaste(
    EditorViewModel editor,
    TableImport tables,
    ProblemReplacement replacement,
    Consumer<String> notices) {

  /**
   * Pastes the text, by way of the import view if it is in doubt or is to be reviewed.
   *
   * @throws FileException if it is no table, or does not fit
   */
  void paste(String text, boolean review) {
    paste(
        new ImportRequest(
            "the pasted table", TableSource.ofText(text), TableOptions.NONE, this::merged),
        review,
        Optional.empty());
  }

  private void paste(ImportRequest request, boolean review, Optional<Draft> earlierAttempt) {
    editor.commitTyping();
    tables
        .read(request, review)
        .ifPresent(
            taken -> {
              Draft draft = taken.sheet().draft();
              if (take(draft, earlierAttempt)) {
                tables.announce(taken, () -> paste(taken.request(), true, Optional.of(draft)));
              }
            });
  }

  /** Pastes bare numbers whose last column is the supplies, and whose last row is the demands. */
  void paste(PastedBlock block) {
    int m = block.area().rows() - 1;
    int n = block.area().columns() - 1;
    Draft open = editor.sheet().draft();
    // Numbers of the very same size are most likely new figures for the same places.
    boolean samePlaces = open.isTable() && open.routes().equals(new RouteEnds.Table(m, n));
    Draft table =
        Draft.of(
            "",
            Objective.COST,
            samePlaces ? open.sources() : Draft.sourceNames(Collections.nCopies(m, "")),
            samePlaces ? open.destinations() : Draft.destinationNames(Collections.nCopies(n, "")),
            field ->
                block.text(
                    block
                        .origin()
                        .plus(
                            field.kind() == Field.Kind.DEMAND ? m : field.source(),
                            field.kind() == Field.Kind.SUPPLY ? n : field.destination())));
    take(merged(table, false), Optional.empty());
  }

  /** Pastes a network that was copied whole from this grid. */
  void paste(Draft copied) {
    take(copied.withName("").withOptions(copied.options().withBudget("")), Optional.empty());
  }

  private boolean take(Draft draft, Optional<Draft> earlierAttempt) {
    if (editor.sheet().layer() == Layer.DENOMINATORS) {
      takeDenominators(draft);
      return false;
    }
    boolean replaced = replacement.replace(draft, earlierAttempt);
    if (replaced) {
      notices.accept(notice(draft));
    }
    return replaced;
  }

  /** The second table of a ratio completes the open problem, and does not replace it. */
  private void takeDenominators(Draft pasted) {
    Draft open = editor.sheet().draft();
    if (!pasted.routes().equals(open.routes())) {
      throw new FileException("a table of denominators must have the size of the table of costs");
    }
    editor.change(
        open.withColumn(Field.Kind.DENOMINATOR, field -> pasted.text(field.as(Field.Kind.COST))));
  }

  private EditorSheet merged(Imported imported) {
    return EditorSheet.of(merged(imported.draft(), imported.statesObjective()));
  }

  private Draft merged(Draft pasted, boolean statesObjective) {
    Draft open = editor.sheet().draft();
    Draft table = pasted.withOptions(open.options().withBudget(""));
    if (open.objective() != Objective.RATIO) {
      return statesObjective ? table : table.withObjective(open.objective());
    }
    if (table.objective() != Objective.COST || !table.isPlainTable()) {
      return table;
    }
    // A ratio's first grid holds costs, so a table of costs does not end the ratio.
    table = table.withObjective(Objective.RATIO);
    for (Field.Kind term :
        List.of(Field.Kind.DENOMINATOR, Field.Kind.FIXED_COST, Field.Kind.FIXED_DENOMINATOR)) {
      table = table.routes().equals(open.routes()) ? table.withColumn(term, open::text) : table;
    }
    return table;
  }

  private static String notice(Draft draft) {
    return "Pasted "
        + Sentence.count(draft.sources().size(), "source")
        + " and "
        + Sentence.count(draft.destinations().size(), "destination")
        + (draft.isTable() ? " as a new table of " : " as a new network of ")
        + Terms.rate(draft.objective())
        + "s"
        + (draft.options().isDefault() ? "." : ", keeping " + draft.options().describe() + ".");
  }
}
