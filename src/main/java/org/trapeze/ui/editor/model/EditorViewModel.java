package org.trapeze.ui.editor.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.trapeze.problem.BalanceRule;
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
  private Consumer<String> refusals = why -> {};
  private int lastProblem;
  private NotationChoices answers = NotationChoices.NONE;
  private final ObservableValue<String> budget;

  /** What the latest step typed into, if further keystrokes belong to that step. */
  private @Nullable Object beingTyped;

  /** Starts with the draft, and nothing to undo. */
  public EditorViewModel(Draft draft) {
    EditorSheet first = EditorSheet.of(draft);
    snapshot =
        new SimpleObjectProperty<>(
            new Snapshot(0, first, new CheckedDraft(draft), Selection.of(first.firstNumber())));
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
    EditorSheet sheet = EditorSheet.of(draft);
    restore(
        new UndoHistory.State(
            ++lastProblem, NotationChoices.NONE, sheet, Selection.of(sheet.firstNumber())));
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

  /** Takes what to tell when a change is refused. */
  public void onRefusal(Consumer<String> listener) {
    refusals = listener;
  }

  /** Enters the text being typed, if there is any. */
  public void commitTyping() {
    if (typing.get() != Typing.NONE) {
      String text = typed.get().strip();
      cancelTyping();
      write(Stream.of(selection().active()), cell -> text);
    }
  }

  /** Writes into cells, as one change that can be undone. */
  public void write(Stream<CellPosition> cells, Function<CellPosition, String> text) {
    commitTyping();
    try {
      change(sheet().with(cells, text));
    } catch (EditRefusedException e) {
      refusals.accept(e.getMessage());
    }
  }

  private Draft draftWithTyping() {
    try {
      return typing.get() == Typing.NONE
          ? sheet().draft()
          : sheet().with(Stream.of(selection().active()), cell -> typed.get().strip());
    } catch (EditRefusedException halfTypedName) {
      return sheet().draft();
    }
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

  /** Turns to another view, and stays on the active number if that view has it. */
  public void show(Layer layer) {
    commitTyping();
    EditorSheet other = new EditorSheet(sheet().draft(), layer);
    Optional<CellPosition> same = sheet().field(selection().active()).flatMap(other::cell);
    boolean alike =
        other.layer() == sheet().layer() || !(other.layer().isList() || sheet().layer().isList());
    restore(other, alike ? selection() : Selection.of(same.orElse(other.firstNumber())));
  }

  /** Returns whether the draft can be shown in this view. */
  public ObservableValue<Boolean> canShow(Layer layer) {
    return checked.map(now -> new EditorSheet(now.draft(), layer).layer() == layer);
  }

  /** Selects a field's cell, in the present view or else in the first one that has it. */
  public void goTo(Field field) {
    commitTyping();
    Stream.of(Layer.values())
        .sorted(Comparator.comparing(layer -> layer != sheet().layer()))
        .filter(layer -> layer.isList() == sheet().layer().isList())
        .map(layer -> new EditorSheet(sheet().draft(), layer))
        .filter(other -> other.cell(field).isPresent())
        .findFirst()
        .ifPresent(other -> restore(other, Selection.of(other.cell(field).orElseThrow())));
  }

  public void change(Draft draft) {
    change(draft, selection());
  }

  /**
   * Makes a change that can be undone. Earlier answers settle any cells that it leaves in doubt.
   */
  public void change(Draft draft, Selection selection) {
    change(new EditorSheet(draft, sheet().layer()), selection);
  }

  /** Does the same, and turns to the sheet's view. */
  public void change(EditorSheet sheet, Selection selection) {
    change(
        answers,
        new EditorSheet(CheckedDraft.withDoubtsSettled(sheet.draft(), answers), sheet.layer()),
        selection);
  }

  /** Answers a question about the whole table's notation, and rewrites its cells to match. */
  public void answer(NotationAnswer answer) {
    commitTyping();
    Draft settled = sheet().draft().read(NotationChoices.NONE.with(answer)).settled();
    change(answers.with(answer), new EditorSheet(settled, sheet().layer()), selection());
  }

  private void change(NotationChoices newAnswers, EditorSheet sheet, Selection selection) {
    UndoHistory.State before = state();
    restore(new UndoHistory.State(before.problem(), newAnswers, sheet, selection));
    if (!sheet.draft().equals(before.sheet().draft())) {
      history.record(before, state());
    }
  }

  /**
   * Writes into fields that are typed outside the grid. Keystrokes in a row are undone together.
   */
  public void typeInto(List<Field> fields, String text) {
    type(
        fields,
        draft -> {
          DraftEdit edit = new DraftEdit(draft);
          fields.forEach(field -> edit.set(field, text));
          return edit.draft();
        });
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

  /** Lets every scenario count, whether or not its totals balance. */
  public void dropBalanceRule() {
    commitTyping();
    Draft draft = sheet().draft();
    change(draft.withOptions(draft.options().withBalance(BalanceRule.EITHER)));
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
            old.changedTo(sheet.draft()),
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
