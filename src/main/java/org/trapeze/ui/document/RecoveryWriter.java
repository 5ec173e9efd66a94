package org.trapeze.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.FileException;
import org.trapeze.io.json.DraftStore;

/** Keeps this window's recovery copy up to date, off the JavaFX thread. */
final class RecoveryWriter {
  /** A burst of keystrokes is written once. */
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(150, TimeUnit.MILLISECONDS);

  private final Path folder;
  private final Consumer<String> onFailure;
  private final AtomicReference<Optional<DraftStore.Stored>> wanted =
      new AtomicReference<>(Optional.empty());
  private final AtomicBoolean due = new AtomicBoolean();
  private @Nullable RecoverySlot slot;
  private boolean failing;

  /** Takes the folder, and what to tell, from any thread, when writing starts to fail. */
  RecoveryWriter(Path folder, Consumer<String> onFailure) {
    this.folder = folder;
    this.onFailure = onFailure;
  }

  /** Soon writes the table, or removes the copy if nothing is unsaved. */
  void keep(Optional<DraftStore.Stored> unsaved) {
    wanted.set(unsaved);
    if (!due.getAndSet(true)) {
      SOON.execute(this::flushIfDue);
    }
  }

  private synchronized void flushIfDue() {
    if (due.get()) {
      flush();
    }
  }

  /** Brings the copy up to date now, and returns whether that worked. */
  synchronized boolean flush() {
    due.set(false);
    Optional<DraftStore.Stored> unsaved = Objects.requireNonNull(wanted.get());
    try {
      if (unsaved.isPresent()) {
        slot = slot == null ? RecoverySlot.create(folder) : slot;
        DraftStore.write(slot.copy(), unsaved.get());
      } else if (slot != null) {
        slot.clear();
        slot.close();
        slot = null;
      }
      failing = false;
    } catch (IOException | FileException e) {
      if (!failing) {
        onFailure.accept("No recovery copy can be kept in " + folder + ", so save often.");
      }
      failing = true;
    }
    return !failing;
  }
}
