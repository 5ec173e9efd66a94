package org.trapeze.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.Objective;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;

/** The capacities, minimums and penalties of the selected cells, which are typed under the grid. */
final class LimitsViewModel {
  /**
   * One kind of limit in the selection.
   *
   * @param fields those that typing would set, of which there may be none
   * @param text what they all hold, or nothing if they differ
   * @param bad whether any of them cannot be read
   */
  record Selected(List<Field> fields, Optional<String> text, boolean bad) {}

  private static final Selected NONE = new Selected(List.of(), Optional.of(""), false);

  private final EditorViewModel editor;

  /** A plain table keeps the fields out of sight until they are asked for. */
  private final BooleanProperty revealed = new SimpleBooleanProperty();

  private final ObservableValue<Map<Field.Kind, Selected>> selected;
  private Runnable focus = () -> {};

  LimitsViewModel(EditorViewModel editor) {
    this.editor = editor;
    editor.problemNumberProperty().subscribe((old, now) -> revealed.set(false));
    selected = Bindings.createObjectBinding(this::inSelection, editor.snapshotProperty(), revealed);
  }

  private Map<Field.Kind, Selected> inSelection() {
    EditorSheet sheet = editor.sheet();
    Draft draft = sheet.draft();
    if (draft.isPlainTable() && (!revealed.get() || draft.objective() == Objective.RATIO)) {
      return Map.of();
    }
    CheckedDraft checked = editor.snapshotProperty().getValue().checked();
    return editor
        .selection()
        .cells()
        .flatMap(cell -> sheet.limits(cell).stream())
        .filter(
            field ->
                !field.kind().isOfRoute()
                    || !draft.isLeftOut(field)
                    || !checked.isForbidden(field.as(Field.Kind.COST)))
        .distinct()
        .collect(
            Collectors.groupingBy(
                Field::kind,
                Collectors.collectingAndThen(
                    Collectors.toList(), fields -> summary(fields, checked))));
  }

  private static Selected summary(List<Field> fields, CheckedDraft checked) {
    String first = checked.draft().text(fields.get(0));
    return new Selected(
        fields,
        Optional.of(first)
            .filter(text -> fields.stream().map(checked.draft()::text).allMatch(text::equals)),
        fields.stream().anyMatch(field -> checked.fault(field).isPresent()));
  }

  /** Returns the limits of one kind in the selection. */
  ObservableValue<Selected> selectedProperty(Field.Kind kind) {
    return selected.map(all -> all.getOrDefault(kind, NONE));
  }

  /** Returns whether the selection has any limit to type. */
  ObservableValue<Boolean> anySelectedProperty() {
    return selected.map(all -> !all.isEmpty());
  }

  /** Gives the text to every selected limit of one kind. A blank one takes the limit away. */
  void type(Field.Kind kind, String text) {
    revealed.set(true);
    editor.typeInto(selected.getValue().getOrDefault(kind, NONE).fields(), text.strip());
  }

  /** Takes the view's way to send the keyboard to the first field. */
  void setFocus(Runnable action) {
    focus = action;
  }

  /** Shows the fields and goes to them. Returns whether the selection has any. */
  boolean edit() {
    editor.commitTyping();
    revealed.set(true);
    if (selected.getValue().isEmpty()) {
      return false;
    }
    focus.run();
    return true;
  }
}
