package org.trapeze.ui;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.files.Samples;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.document.Settings;
import org.trapeze.ui.solve.ResultState;

/**
 * Times the real window, on a display: edits of Example 3, the heap over 200 of them, and opening
 * and typing into the large problem file that is the argument.
 */
public final class WindowBenchmark {
  private static final int EDITS = 200;
  private static final int SAMPLE = 20;

  private final Stage stage = new Stage();
  private final Workbench workbench;

  private WindowBenchmark(Path folder) {
    workbench =
        new Workbench(
            Draft.of(Samples.opening().problem()),
            new Settings(folder),
            folder,
            new ScriptedDialogs().willAnswer("Don't save"));
    new MainWindow(stage, workbench).show(opener -> {});
  }

  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path folder = Files.createTempDirectory("trapeze-bench");
    DesktopToolkit.connect();
    WindowBenchmark window = onFx(() -> new WindowBenchmark(folder));
    window.awaitFrame(
        () -> !window.workbench.results.solver.runningProperty().getValue() && window.hasCurve());
    window.edits();
    window.large(Path.of(arguments[0]));
    Platform.runLater(window.stage::hide);
  }

  private void edits() {
    double[] millis = new double[EDITS];
    for (int k = 0; k < EDITS; k++) {
      String text = "(1, 4, " + (10 + k) + ")";
      millis[k] = time(() -> enter(text), this::hasCurve);
      if (k % 50 == 0 || k == EDITS - 1) {
        awaitFrame(() -> !workbench.results.solver.runningProperty().getValue());
        System.gc();
        System.out.printf(
            "heap after %d edits: %.1f MB%n",
            k + 1, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
      }
    }
    report("edit of Example 3 to a new cost curve", millis);
  }

  private void large(Path file) {
    System.out.printf(
        "opening %s: %.0f ms%n",
        file.getFileName(), time(() -> workbench.opener.open(file), () -> true));
    awaitFrame(this::hasCurve);
    report(
        "Page Down while it solves",
        sample(
            k -> time(() -> press(k % 10 < 5 ? KeyCode.PAGE_DOWN : KeyCode.PAGE_UP), () -> true)));
    report(
        "a keystroke while it solves",
        sample(k -> time(() -> field().setText("1" + k), () -> true)));
    report("entering a cell", sample(k -> time(() -> enter("2" + k), () -> true)));
  }

  private static double[] sample(IntToDoubleFunction measure) {
    return IntStream.range(0, SAMPLE).mapToDouble(measure).toArray();
  }

  private static void report(String what, double[] millis) {
    double[] sorted = DoubleStream.of(millis).sorted().toArray();
    System.out.printf(
        "%s: first %.0f ms, median %.0f ms, most %.0f ms%n",
        what, millis[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
  }

  private boolean hasCurve() {
    return workbench.results.solver.stateProperty().getValue()
            instanceof ResultState.Current current
        && current.result().levels(Curve.MEMBERSHIP).size() >= 2;
  }

  private TextField field() {
    return (TextField) stage.getScene().lookup("#cell-field");
  }

  private void enter(String text) {
    field().setText(text);
    press(KeyCode.ENTER);
    press(KeyCode.UP);
  }

  private void press(KeyCode key) {
    field().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
  }

  private double time(Runnable action, BooleanSupplier shown) {
    long start = System.nanoTime();
    Platform.runLater(action);
    awaitFrame(shown);
    return (System.nanoTime() - start) / 1e6;
  }

  /** Waits until a frame has been laid out in which the condition holds. */
  private void awaitFrame(BooleanSupplier condition) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runnable check =
        () -> {
          if (condition.getAsBoolean()) {
            done.complete(true);
          }
          Platform.requestNextPulse();
        };
    Platform.runLater(
        () -> {
          stage.getScene().addPostLayoutPulseListener(check);
          Platform.requestNextPulse();
        });
    done.join();
    Platform.runLater(() -> stage.getScene().removePostLayoutPulseListener(check));
  }

  private static <T> T onFx(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }
}
