package org.trapeze.ui.editor.commands;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.Objective;
import org.trapeze.ui.dialog.Dialogs;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.GridLimits;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.wording.Excerpt;

/** The commands that change the table's shape, name or objective. */
public final class TableCommands {
  private static final Pattern SIZE =
      Pattern.compile("\\s*0*([1-9]\\d{0,8})\\s*(?:[xX×*,\\s]|by)\\s*0*([1-9]\\d{0,8})\\s*");

  private final EditorViewModel editor;
  private final Dialogs dialogs;
  private final Consumer<String> notices;

  public TableCommands(EditorViewModel editor, Dialogs dialogs, Consumer<String> notices) {
    this.editor = editor;
    this.dialogs = dialogs;
    this.notices = notices;
  }

  /** Adds a last source or destination, and selects its name. */
  public void append(Axis axis) {
    int index = editor.sheet().count(axis);
    insert(axis, index, 1, Selection.of(axis.onLine(new CellPosition(0, 0), index + 1)));
  }

  /** Inserts as many sources or destinations as are selected, before the selection. */
  public void insert(Axis axis) {
    int index = Math.max(1, axis.line(editor.selection().topLeft())) - 1;
    insert(axis, index, Math.max(1, selected(axis)), editor.selection());
  }

  private void insert(Axis axis, int index, int count, Selection then) {
    int m = editor.sheet().count(Axis.SOURCES) + (axis == Axis.SOURCES ? count : 0);
    int n = editor.sheet().count(Axis.DESTINATIONS) + (axis == Axis.DESTINATIONS ? count : 0);
    if (fits(m, n)) {
      editor.change(edit().splice(axis.role(), index, 0, count).draft(), then);
    }
  }

  public void delete(Axis axis) {
    int count = selected(axis);
    int left = editor.sheet().count(axis) - count;
    if (count == 0) {
      notices.accept("Select a cell of the " + axis.noun() + " to delete.");
    } else if (left == 0) {
      notices.accept("A problem needs at least one " + axis.noun() + ".");
    } else {
      int first = Math.max(1, axis.line(editor.selection().topLeft()));
      CellPosition then = axis.onLine(editor.selection().active(), Math.min(first, left));
      editor.change(edit().splice(axis.role(), first - 1, count, 0).draft(), Selection.of(then));
    }
  }

  /** Returns how many sources or destinations the selection touches. */
  private int selected(Axis axis) {
    int first = Math.max(1, axis.line(editor.selection().topLeft()));
    int last = Math.min(editor.sheet().count(axis), axis.line(editor.selection().bottomRight()));
    return last - first + 1;
  }

  void resize() {
    String now =
        editor.sheet().count(Axis.SOURCES) + " x " + editor.sheet().count(Axis.DESTINATIONS);
    Optional<String> answer = dialogs.askText("Resize the table", "Sources × destinations", now);
    if (answer.isEmpty()) {
      return;
    }
    Matcher size = SIZE.matcher(answer.get());
    if (!size.matches()) {
      dialogs.showError(
          "The table was not changed",
          "A size is two whole numbers from 1 up, such as 4 x 6, not "
              + Excerpt.quoted(answer.get())
              + ".");
      return;
    }
    int m = Integer.parseInt(size.group(1));
    int n = Integer.parseInt(size.group(2));
    if (fits(m, n)) {
      editor.change(edit().resize(m, n).draft());
    }
  }

  void rename() {
    dialogs
        .askText("Rename the problem", "Name", editor.sheet().draft().name())
        .ifPresent(name -> editor.change(edit().draft().withName(name.strip())));
  }

  /** Changes the objective. A ratio without denominators shows their empty grid. */
  public void setObjective(Objective objective) {
    editor.change(edit().draft().withObjective(objective));
    if (objective == Objective.RATIO && !editor.sheet().draft().has(Field.Kind.DENOMINATOR)) {
      editor.goTo(Field.denominator(0, 0));
    }
  }

  private boolean fits(int m, int n) {
    Optional<String> refusal = GridLimits.refusal(m, n);
    refusal.ifPresent(why -> dialogs.showError("The table was not changed", why));
    return refusal.isEmpty();
  }

  private DraftEdit edit() {
    editor.commitTyping();
    return new DraftEdit(editor.sheet().draft());
  }
}
