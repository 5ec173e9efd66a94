package org.trapeze.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.json.DraftStore;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** Keeps a copy of unsaved work, and offers the copies that killed processes left behind. */
public final class Recovery {
  static final String RECOVER = "Recover";
  static final String DISCARD = "Discard";

  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.UK)
          .withZone(ZoneId.systemDefault());

  private final Path folder;
  private final Document document;
  private final DocumentOpener opener;
  private final Dialogs dialogs;
  private final RecoveryWriter writer;

  /** Starts watching the document. A failure to keep the copy is told from another thread. */
  public Recovery(
      Path folder,
      Document document,
      DocumentOpener opener,
      Dialogs dialogs,
      Consumer<String> onFailure) {
    this.folder = folder;
    this.document = document;
    this.opener = opener;
    this.dialogs = dialogs;
    writer = new RecoveryWriter(folder, onFailure);
    document.editor.pendingProperty().addListener((property, old, now) -> keepUnsaved());
    document.titleProperty().addListener((property, old, now) -> keepUnsaved());
  }

  private void keepUnsaved() {
    writer.keep(
        document.unsavedProperty().getValue()
            ? Optional.of(
                new DraftStore.Stored(document.draft(), document.file().map(DocumentFile::path)))
            : Optional.empty());
  }

  /** Offers each left-over copy, the latest first, until one is recovered or the user cancels. */
  public void offerAbandonedCopies() {
    try {
      for (String name :
          Files.isDirectory(folder) ? RecoverySlot.filled(folder) : List.<String>of()) {
        Optional<RecoverySlot> claimed = RecoverySlot.claim(folder, name);
        if (claimed.isPresent()) {
          try (RecoverySlot slot = claimed.get()) {
            if (Files.exists(slot.copy()) && !offer(slot)) {
              return;
            }
          }
        }
      }
    } catch (IOException e) {
      dialogs.showError(
          "Unsaved work could not be looked for",
          Sentence.of(FileException.of("read", folder, e).getMessage()));
    }
  }

  /** Returns whether to go on to the next copy. */
  private boolean offer(RecoverySlot slot) throws IOException {
    DraftStore.Stored stored;
    try {
      stored = DraftStore.read(slot.copy());
    } catch (FileException e) {
      if (dialogs
          .ask(
              "Some unsaved work cannot be recovered",
              e.getMessage(),
              List.of("Keep the file", DISCARD))
          .equals(Optional.of(DISCARD))) {
        slot.clear();
      }
      return true;
    }
    Instant when = Files.getLastModifiedTime(slot.copy()).toInstant();
    Optional<String> answer =
        dialogs.ask("Recover unsaved work?", describe(stored, when), List.of(RECOVER, DISCARD));
    if (answer.equals(Optional.of(DISCARD))) {
      slot.clear();
      return true;
    }
    // Something may have been typed while the window was appearing.
    if (answer.isPresent()
        && opener.openRecovered(
            stored.draft(), stored.file().map(file -> DocumentFile.recovered(file, when)))) {
      keepUnsaved();
      if (flush()) {
        slot.clear();
      }
    }
    return false;
  }

  private static String describe(DraftStore.Stored stored, Instant when) {
    Draft draft = stored.draft();
    String name =
        stored.file().map(file -> String.valueOf(file.getFileName())).orElse(draft.name());
    return "Trapeze ended with unsaved changes to "
        + (name.isBlank() ? "an untitled table" : Excerpt.quoted(name))
        + " ("
        + draft.sources().size()
        + " × "
        + draft.destinations().size()
        + "), last edited on "
        + WHEN.format(when)
        + ". Cancel keeps them for the next start.";
  }

  /** Brings this window's copy up to date now, and returns whether that worked. */
  boolean flush() {
    return writer.flush();
  }

  /** Removes this window's copy, once the user has saved or given up the work. */
  public void close() {
    writer.keep(Optional.empty());
    writer.flush();
  }
}
