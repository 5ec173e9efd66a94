package org.trapeze.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trapeze.io.draft.BadCell;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.table.InterpretedTable;
import org.trapeze.io.table.Question;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.GridLimits;
import org.trapeze.wording.Sentence;

/**
 * What the choices in the import view come to.
 *
 * @param problem the table that would be opened, if one was read
 * @param badFields its cells that cannot be read
 * @param message what there is to say about it
 */
record ImportOutcome(
    State state, Optional<EditorSheet> problem, Set<Field> badFields, String message) {
  enum State {
    READY,
    READY_WITH_WARNINGS,
    NEEDS_ANSWER,
    REFUSED
  }

  /**
   * The encoding is not among them: the user sees the names that its guess gives, and may accept
   * those.
   */
  private static final Set<Question> MUST_BE_ANSWERED =
      Set.of(Question.OBJECTIVE, Question.COMMA, Question.DASH, Question.LISTS);

  static ImportOutcome of(
      InterpretedTable interpretation, Set<Question> open, Function<Imported, EditorSheet> layOut) {
    if (interpretation.imported().isEmpty() && open.contains(Question.SIGNS)) {
      return without(
          State.NEEDS_ANSWER,
          ReaderMessages.plain(interpretation.refusal().orElseThrow())
              + " Answer the marked question to go on.");
    }
    if (interpretation.imported().isEmpty()) {
      return interpretation.alternatives().size() > 1
          ? without(
              State.NEEDS_ANSWER,
              "It can be read in "
                  + interpretation.alternatives().size()
                  + " ways. Choose one, or drag over the costs.")
          : without(State.REFUSED, ReaderMessages.plain(interpretation.refusal().orElseThrow()));
    }
    Imported imported = interpretation.imported().get();
    EditorSheet sheet = layOut.apply(imported);
    Draft draft = sheet.draft();
    Optional<String> tooLarge = GridLimits.refusal(draft);
    if (tooLarge.isPresent()) {
      return without(State.REFUSED, tooLarge.get());
    }
    List<BadCell> bad = imported.parsed().badCells();
    boolean waiting = open.stream().anyMatch(MUST_BE_ANSWERED::contains);
    List<String> lines = new ArrayList<>();
    lines.add(
        Sentence.count(draft.sources().size(), "source")
            + (draft.places().depots().isEmpty()
                ? ""
                : ", " + Sentence.count(draft.places().depots().size(), "depot"))
            + " and "
            + Sentence.count(draft.destinations().size(), "destination")
            + (draft.has(Field.Kind.CAPACITY) || draft.has(Field.Kind.MINIMUM)
                ? ", with limits on routes"
                : "")
            + (waiting ? ". Answer the marked question to go on" : ""));
    lines.addAll(imported.warnings());
    imported.parsed().refusal().ifPresent(lines::add);
    if (!bad.isEmpty() && !waiting) {
      lines.add(Sentence.count(bad.size(), "cell") + " will be marked for mending");
      lines.add(bad.get(0).message());
    }
    return new ImportOutcome(
        waiting ? State.NEEDS_ANSWER : lines.size() > 1 ? State.READY_WITH_WARNINGS : State.READY,
        Optional.of(sheet),
        bad.stream().map(BadCell::field).collect(Collectors.toSet()),
        ReaderMessages.plain(String.join("\n", lines)));
  }

  boolean canBeTaken() {
    return state == State.READY || state == State.READY_WITH_WARNINGS;
  }

  private static ImportOutcome without(State state, String why) {
    return new ImportOutcome(state, Optional.empty(), Set.of(), why);
  }
}
