package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.ui.controls.ScriptedDialogs;

class CrashReporterTest {
  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();

  private void reportTwice(Throwable failure) {
    Fx.awaitEvents();
    CrashReporter reporter = new CrashReporter(folder, dialogs);
    reporter.uncaughtException(Thread.currentThread(), failure);
    reporter.uncaughtException(Thread.currentThread(), failure);
    Fx.awaitEvents();
  }

  @Test
  void aFaultIsToldOnceAndItsTraceKept() {
    reportTwice(new IllegalStateException("oops"));
    assertThat(dialogs.errors()).singleElement().asString().contains("last-error.txt");
    assertThat(folder.resolve("last-error.txt")).content().contains("oops");
  }

  @Test
  void aNameThatTheLocaleCannotSpellIsExplainedEachTime() {
    reportTwice(new InvalidPathException("Niš.json", "unmappable characters"));
    assertThat(dialogs.errors())
        .hasSize(2)
        .allMatch(error -> error.contains("Niš.json") && error.contains("LC_ALL"));
  }
}
