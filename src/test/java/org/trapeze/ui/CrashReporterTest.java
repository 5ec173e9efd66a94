package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.trapeze.ui.controls.ScriptedDialogs;

class CrashReporterTest {
  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();

  private void reportTwice(Throwable failure) throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    CrashReporter reporter = new CrashReporter(folder, dialogs);
    reporter.uncaughtException(Thread.currentThread(), failure);
    reporter.uncaughtException(Thread.currentThread(), failure);
    WaitForAsyncUtils.waitForFxEvents();
  }

  @Test
  void aFaultIsToldOnceAndItsTraceKept() throws TimeoutException {
    reportTwice(new IllegalStateException("oops"));
    assertThat(dialogs.errors()).singleElement().asString().contains("last-error.txt");
    assertThat(folder.resolve("last-error.txt")).content().contains("oops");
  }

  @Test
  void aNameThatTheLocaleCannotSpellIsExplainedEachTime() throws TimeoutException {
    reportTwice(new InvalidPathException("Niš.json", "unmappable characters"));
    assertThat(dialogs.errors())
        .hasSize(2)
        .allMatch(error -> error.contains("Niš.json") && error.contains("LC_ALL"));
  }
}
