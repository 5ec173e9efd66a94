package org.trapeze.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.problem.Objective;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.GridLimits;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.wording.Excerpt;

/** The commands that change the table's shape, name or objective. */
record TableCommands(EditorViewModel editor, Dialogs dialogs, Consumer<String> notices) {
  private static final Pattern SIZE =
      Pattern.compile("\\s*0*([1-9]\\d{0,8})\\s*(?:[xX×*,\\s]|by)\\s*0*([1-9]\\d{0,8})\\s*");

  /** Adds a last place of this role, and selects its name. */
  void append(Places.Role role) {
    insert(role, editor.sheet().draft().places().names(role).size(), 1, true);
  }

  /** Inserts as many places of this role as are selected, before the selection. */
  void insert(Places.Role role) {
    int[] selected = editor.sheet().placesIn(editor.selection(), role);
    CellPosition corner = editor.selection().topLeft();
    boolean atStart = (role == Places.Role.SOURCE ? corner.row() : corner.column()) == 0;
    int end = atStart ? 0 : editor.sheet().draft().places().names(role).size();
    insert(role, selected.length > 0 ? selected[0] : end, Math.max(1, selected.length), false);
  }

  private void insert(Places.Role role, int index, int count, boolean selectName) {
    Draft before = draft();
    if ((role == Places.Role.DEPOT && refusesRatio("Depots"))
        || !fits(
            GridLimits.refusal(
                before,
                role == Places.Role.SOURCE ? count : 0,
                role == Places.Role.DESTINATION ? count : 0))) {
      return;
    }
    Draft grown = new DraftEdit(before).splice(role, index, 0, count).draft();
    int first = grown.places().first(role) + index;
    EditorSheet sheet = new EditorSheet(grown, editor.sheet().layer());
    sheet =
        sheet.layer().isList()
            ? new EditorSheet(grown, Layer.PLACES)
            : new EditorSheet(withBlankRoutes(grown, first, count), sheet.layer());
    editor.change(
        sheet,
        selectName || sheet.layer().isList()
            ? Selection.of(sheet.nameOf(first).orElseThrow())
            : editor.selection());
    tellRenamed(before, grown);
  }

  /**
   * Gives new places in a network's table empty cells to fill in, on the legs that it has already.
   * Their other routes stay forbidden. A depot always lies between the sources and the
   * destinations.
   */
  private static Draft withBlankRoutes(Draft draft, int first, int count) {
    if (draft.isTable()) {
      return draft;
    }
    Places places = draft.places();
    Set<List<Places.Role>> legs =
        new HashSet<>(
            Set.of(
                List.of(Places.Role.SOURCE, Places.Role.DEPOT),
                List.of(Places.Role.DEPOT, Places.Role.DESTINATION)));
    for (int route = 0; route < draft.routes().size(); route++) {
      legs.add(
          List.of(places.role(draft.routes().from(route)), places.role(draft.routes().to(route))));
    }
    DraftEdit edit = new DraftEdit(draft);
    for (int added = first; added < first + count; added++) {
      for (int other = 0; other < places.size(); other++) {
        for (List<Integer> ends : List.of(List.of(other, added), List.of(added, other))) {
          if (legs.contains(ends.stream().map(places::role).toList())) {
            edit.set(places.route(Field.Kind.COST, ends.get(0), ends.get(1)), "");
          }
        }
      }
    }
    return edit.draft();
  }

  private void tellRenamed(Draft before, Draft after) {
    if (before.isTable()
        && !after.isTable()
        && !(before.sources().equals(after.sources())
            && before.destinations().equals(after.destinations()))) {
      notices.accept(
          "In a network each place needs its own name, so repeated names were numbered.");
    }
  }

  /** Deletes the selected places of this role. A table that loses its last depot is plain again. */
  void delete(Places.Role role) {
    Draft before = draft();
    int[] selected = editor.sheet().placesIn(editor.selection(), role);
    if (selected.length == 0) {
      notices.accept("Select the " + role.noun() + " to delete.");
    } else if (role != Places.Role.DEPOT && selected.length == before.places().names(role).size()) {
      notices.accept("A problem needs at least one " + role.noun() + ".");
    } else if (selected[selected.length - 1] - selected[0] >= selected.length) {
      notices.accept("Select the row or the column of the " + role.noun() + " to delete.");
    } else {
      DraftEdit edit = new DraftEdit(before).splice(role, selected[0], selected.length, 0);
      Layer layer = editor.sheet().layer();
      EditorSheet sheet =
          new EditorSheet(
              (role == Places.Role.DEPOT && !layer.isList() ? edit.asTable() : edit).draft(),
              layer);
      CellPosition then = editor.selection().topLeft();
      for (Axis axis : sheet.edgesAt(then)) {
        then =
            editor.sheet().edgesAt(then).contains(axis)
                ? then
                : axis.onLine(then, axis.line(then) - 1);
      }
      editor.change(sheet, Selection.of(then));
    }
  }

  /** Turns a table into a list of routes, in which a route may join any two places. */
  void listRoutes() {
    Draft before = draft();
    if (!refusesRatio("Lists of routes")) {
      Draft list = new DraftEdit(before).asList().draft();
      editor.change(new EditorSheet(list, Layer.ROUTES), Selection.of(CellPosition.FIRST_ROUTE));
      tellRenamed(before, list);
    }
  }

  /** Goes to the blank row under the list of routes. */
  void appendRoute() {
    editor.show(Layer.ROUTES);
    editor.select(Selection.of(new CellPosition(editor.sheet().last().row(), 0)));
  }

  /** Takes the selected rows out of the list of routes. */
  void deleteRoutes() {
    Selection rows = editor.selection();
    editor.change(
        new DraftEdit(draft())
            .keepRoutes(
                route -> route + 1 < rows.topLeft().row() || route + 1 > rows.bottomRight().row())
            .draft(),
        Selection.of(rows.topLeft()));
  }

  /** Says so, and returns true, if the problem is a ratio. */
  boolean refusesRatio(String what) {
    boolean ratio = draft().objective() == Objective.RATIO;
    if (ratio) {
      dialogs.showError(
          "The table was not changed",
          what + " are not defined for a ratio. Minimise cost or maximise profit to use them.");
    }
    return ratio;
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
    if (fits(
        GridLimits.refusal(
            draft(), m - draft().sources().size(), n - draft().destinations().size()))) {
      editor.change(new DraftEdit(draft()).resize(m, n).draft());
    }
  }

  void rename() {
    dialogs
        .askText("Rename the problem", "Name", editor.sheet().draft().name())
        .ifPresent(name -> editor.change(draft().withName(name.strip())));
  }

  /** Changes the objective. A ratio without denominators shows their empty grid. */
  void setObjective(Objective objective) {
    if (objective == Objective.RATIO
        && !fits(GridLimits.refusal(draft().sources().size(), draft().destinations().size()))) {
      return;
    }
    Draft draft = objective == Objective.RATIO ? new DraftEdit(draft()).asTable().draft() : draft();
    if (objective == Objective.RATIO && !draft.isPlainTable()) {
      dialogs.showError(
          "The objective was not changed",
          "A ratio is defined only for a table with no depots, capacities, minimums or penalties.");
      return;
    }

    editor.change(draft.withObjective(objective));
    if (objective == Objective.RATIO && !editor.sheet().draft().has(Field.Kind.DENOMINATOR)) {
      editor.goTo(Field.denominator(0, 0));
    }
  }

  private boolean fits(Optional<String> refusal) {
    refusal.ifPresent(why -> dialogs.showError("The table was not changed", why));
    return refusal.isEmpty();
  }

  private Draft draft() {
    editor.commitTyping();
    return editor.sheet().draft();
  }
}
