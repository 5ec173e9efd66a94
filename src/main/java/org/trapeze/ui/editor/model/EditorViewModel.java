package org.trapeze.ui.editor.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.Objective;

/** The table being edited, with its selection, the text being typed, and its history. */
public final class EditorViewModel {
  private static final int BLANK_SIZE = 3;

  /**
   * Everything that the grid draws. It changes in one step, so that its parts always agree.
   *
   * @param problem the problem's serial number. Edits keep it, and another problem gets another.
   */
  public record Snapshot(
      int problem, EditorSheet sheet, CheckedDraft checked, Selection selection) {}

  private final UndoHistory history = new UndoHistory();
  private final ObjectProperty<Snapshot> snapshot;
  private final ObservableValue<CheckedDraft> checked;
  private final ObjectProperty<Typing> typing = new SimpleObjectProperty<>(Typing.NONE);
  private final StringProperty typed = new SimpleStringProperty("");
  private final ObservableValue<Draft> pending;
  private final ObservableValue<Integer> problem;
  private int lastProblem;
  private NotationChoices answers = NotationChoices.NONE;
  private final ObservableValue<String> budget;

  /** What the latest step typed into, if further keystrokes belong to that step. */
  private @Nullable Object beingTyped;

  /** Starts with the draft, and nothing to undo. */
  public EditorViewModel(Draft draft) {
    snapshot =
        new SimpleObjectProperty<>(
            new Snapshot(
                0,
                new EditorSheet(draft, Layer.COSTS),
                new CheckedDraft(draft),
                Selection.of(CellPosition.FIRST_ROUTE)));
    checked = snapshot.map(Snapshot::checked);
    problem = snapshot.map(Snapshot::problem);
    budget = checked.map(now -> now.draft().options().budget());
    pending =
        Bindings.createObjectBinding(
            this::draftWithTyping, new Observable[] {snapshot, typing, typed});
    goToFirstBadCell();
  }

  /** Returns a small table with default names and no numbers. */
  public static Draft blank() {
    Draft one = Draft.of("", Objective.COST, List.of("S1"), List.of("D1"), field -> "");
    return new DraftEdit(one).resize(BLANK_SIZE, BLANK_SIZE).draft();
  }

  /**
   * Puts another problem in the table's place, as one step that can be undone. The first bad cell,
   * if any, is selected.
   */
  public void load(Draft draft) {
    commitTyping();
    UndoHistory.State before = state();
    restore(
        new UndoHistory.State(
            ++lastProblem,
            NotationChoices.NONE,
            new EditorSheet(draft, Layer.COSTS),
            Selection.of(CellPosition.FIRST_ROUTE)));
    goToFirstBadCell();
    history.record(before, state());
  }

  private void goToFirstBadCell() {
    checked.getValue().badFields().stream().findFirst().ifPresent(this::goTo);
  }

  /** Returns the problem's serial number, which changes when another takes its place. */
  public ObservableValue<Integer> problemNumberProperty() {
    return problem;
  }

  /** Returns the table as last entered, with its problem or its bad cells. */
  public ObservableValue<CheckedDraft> checkedProperty() {
    return checked;
  }

  /** Returns the table as it would be if the cell being typed were entered now. */
  public ObservableValue<Draft> pendingProperty() {
    return pending;
  }

  /** Enters the text being typed, if there is any. */
  public void commitTyping() {
    if (typing.get() != Typing.NONE) {
      Draft draft = draftWithTyping();
      cancelTyping();
      change(draft);
    }
  }

  private Draft draftWithTyping() {
    return typing.get() == Typing.NONE
        ? sheet().draft()
        : sheet().with(Stream.of(selection().active()), cell -> typed.get().strip());
  }

  /** Starts typing into the active cell, unless it is a label. */
  public void beginTyping(Typing how, String text) {
    if (sheet().role(selection().active()) == EditorSheet.Role.LABEL) {
      cancelTyping();
    } else {
      typing.set(how);
      typed.set(text);
    }
  }

  /** Opens the active cell's own text for editing. */
  public void editCellText() {
    beginTyping(
        Typing.EDITING,
        typing.get() == Typing.NONE ? sheet().text(selection().active()) : typed.get());
  }

  public void cancelTyping() {
    typing.set(Typing.NONE);
    typed.set("");
  }

  public void select(Selection selection) {
    commitTyping();
    restore(sheet(), selection);
  }

  public void show(Layer layer) {
    commitTyping();
    restore(new EditorSheet(sheet().draft(), layer), selection());
  }

  /** Selects a field's cell, in the layer that has it. */
  public void goTo(Field field) {
    if (field.kind() == Field.Kind.COST || field.kind() == Field.Kind.DENOMINATOR) {
      show(field.kind() == Field.Kind.COST ? Layer.COSTS : Layer.DENOMINATORS);
    }
    sheet().cell(field).map(Selection::of).ifPresent(this::select);
  }

  public void change(Draft draft) {
    change(draft, selection());
  }

  /**
   * Makes a change that can be undone. Earlier answers settle any cells that it leaves in doubt.
   */
  public void change(Draft draft, Selection selection) {
    change(answers, CheckedDraft.withDoubtsSettled(draft, answers), selection);
  }

  /** Answers a question about the whole table's notation, and rewrites its cells to match. */
  public void answer(NotationAnswer answer) {
    commitTyping();
    Draft settled = sheet().draft().read(NotationChoices.NONE.with(answer)).settled();
    change(answers.with(answer), settled, selection());
  }

  private void change(NotationChoices newAnswers, Draft draft, Selection selection) {
    UndoHistory.State before = state();
    restore(
        new UndoHistory.State(
            before.problem(), newAnswers, new EditorSheet(draft, sheet().layer()), selection));
    if (!draft.equals(before.sheet().draft())) {
      history.record(before, state());
    }
  }

  /** Changes one of a ratio's fixed terms. Keystrokes in a row are undone together. */
  public void typeFixedTerm(Field term, String text) {
    type(term, draft -> new DraftEdit(draft).set(term, text).draft());
  }

  /**
   * Returns the budget as it was typed, which is saved with the problem. It is empty if there is
   * none.
   */
  public ObservableValue<String> budgetProperty() {
    return budget;
  }

  /** Changes the budget. Keystrokes in a row are undone together. */
  public void typeBudget(String text) {
    type(budget, draft -> draft.withOptions(draft.options().withBudget(text)));
  }

  private void type(Object target, UnaryOperator<Draft> edit) {
    if (edit.apply(sheet().draft()).equals(sheet().draft())) {
      return;
    }
    commitTyping();
    Draft draft = edit.apply(sheet().draft());
    if (target.equals(beingTyped)) {
      restore(new EditorSheet(draft, sheet().layer()), selection());
      history.extend(state());
    } else {
      change(draft);
    }
    beingTyped = target;
  }

  public void undo() {
    commitTyping();
    history.undo().ifPresent(this::restore);
  }

  public void redo() {
    commitTyping();
    history.redo().ifPresent(this::restore);
  }

  private UndoHistory.State state() {
    return new UndoHistory.State(snapshot.get().problem(), answers, sheet(), selection());
  }

  private void restore(EditorSheet sheet, Selection selection) {
    restore(new UndoHistory.State(snapshot.get().problem(), answers, sheet, selection));
  }

  private void restore(UndoHistory.State state) {
    beingTyped = null;
    answers = state.answers();
    EditorSheet sheet = state.sheet();
    CheckedDraft old = snapshot.get().checked();
    Selection wanted = state.selection();
    snapshot.set(
        new Snapshot(
            state.problem(),
            sheet,
            old.draft().equals(sheet.draft()) ? old : new CheckedDraft(sheet.draft()),
            new Selection(sheet.clamp(wanted.active()), sheet.clamp(wanted.extent()))));
  }

  public EditorSheet sheet() {
    return snapshot.get().sheet();
  }

  public Selection selection() {
    return snapshot.get().selection();
  }

  public UndoHistory history() {
    return history;
  }

  public ObservableValue<Snapshot> snapshotProperty() {
    return snapshot;
  }

  public ObservableValue<Typing> typingProperty() {
    return typing;
  }

  /** Returns the text being typed, which is empty while nothing is. */
  public StringProperty typedProperty() {
    return typed;
  }
}
