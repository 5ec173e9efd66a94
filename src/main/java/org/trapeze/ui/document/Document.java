package org.trapeze.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.trapeze.io.draft.Draft;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.wording.Excerpt;

/**
 * What the table in the editor is called, where it lives, and whether it has been saved.
 *
 * <p>A file belongs to one problem. Whatever takes its place is another problem, with its own file
 * or none. Undo brings back the first one with its file.
 */
public final class Document {
  /** A problem as it was last opened or saved, which a recovered or pasted one never was. */
  private record Baseline(Optional<Draft> draft, Optional<DocumentFile> file) {}

  private static final Baseline NEVER_SAVED = new Baseline(Optional.empty(), Optional.empty());

  final EditorViewModel editor;

  /** By the serial numbers of the problems in the undo history. */
  private final ObservableMap<Integer, Baseline> baselines = FXCollections.observableHashMap();

  private final List<Runnable> replacementListeners = new ArrayList<>();
  private final ObservableValue<Boolean> unsaved;
  private final ObservableValue<String> title;

  /** Takes the editor's table as it stands, with nothing unsaved. */
  public Document(EditorViewModel editor) {
    this.editor = editor;
    setBaseline(Optional.of(draft()), Optional.empty());
    unsaved =
        Bindings.createBooleanBinding(
            () -> !hasBaseline(draft()), baselines, editor.pendingProperty());
    title =
        Bindings.createStringBinding(
            () -> (hasBaseline(draft()) ? "" : "*") + name() + " – Trapeze",
            baselines,
            editor.pendingProperty());
  }

  /** Returns the window's title, which begins with a star while there is unsaved work. */
  public ObservableValue<String> titleProperty() {
    return title;
  }

  /** Calls the listener each time that another problem takes this one's place, also by Undo. */
  public void onReplaced(Runnable listener) {
    replacementListeners.add(listener);
    editor.problemNumberProperty().addListener((property, old, now) -> listener.run());
  }

  ObservableValue<Boolean> unsavedProperty() {
    return unsaved;
  }

  /** Returns the table, with any half-typed cell. */
  Draft draft() {
    return editor.pendingProperty().getValue();
  }

  Optional<DocumentFile> file() {
    return baseline().file();
  }

  String name() {
    return file()
        .map(DocumentFile::name)
        .orElse(draft().name().isBlank() ? "Untitled" : Excerpt.of(draft().name()));
  }

  /** Returns whether this is the table as it was last opened or saved. */
  boolean hasBaseline(Draft draft) {
    return baseline().draft().equals(Optional.of(draft));
  }

  /**
   * Shows another problem, in a step that can be undone.
   *
   * @param safe whether it can be had again as it is, so that there is nothing to save
   */
  void load(Draft draft, Optional<DocumentFile> file, boolean safe) {
    editor.load(draft);
    setBaseline(safe ? Optional.of(draft) : Optional.empty(), file);
  }

  /** Names the file of a table that was shown before its file was properly opened. */
  void attach(DocumentFile file) {
    setBaseline(baseline().draft(), Optional.of(file));
    replacementListeners.forEach(Runnable::run);
  }

  /** Notes a save. Any problem in the undo history that had this file has now lost it. */
  void saved(DocumentFile file) {
    baselines
        .values()
        .removeIf(other -> other.file().filter(old -> old.path().equals(file.path())).isPresent());
    setBaseline(Optional.of(draft()), Optional.of(file));
  }

  private Baseline baseline() {
    return baselines.getOrDefault(problemNumber(), NEVER_SAVED);
  }

  private void setBaseline(Optional<Draft> draft, Optional<DocumentFile> file) {
    baselines.put(problemNumber(), new Baseline(draft, file));
  }

  private int problemNumber() {
    return editor.snapshotProperty().getValue().problem();
  }
}
