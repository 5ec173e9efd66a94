package org.trapeze.cli;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalDouble;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Drivers;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.format.PlainText;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Methods;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.trace.TracedSweep;
import org.trapeze.wording.DriverWords;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Terms;

/** Standard output for results, and standard error for warnings and progress. */
final class Terminal {

  private static final long QUIET_NANOS = Duration.ofMillis(700).toNanos();
  private static final long REFRESH_NANOS = Duration.ofMillis(100).toNanos();

  private final OutputStream out;
  private final ConsoleText outText;
  private final PrintStream err;
  private final ConsoleText errText;
  private final boolean watched;
  private long nextProgress = System.nanoTime() + QUIET_NANOS;
  private int progressWidth;

  /** Writes UTF-8 to both streams. */
  Terminal(OutputStream out, OutputStream err, boolean watched) {
    this(out, ConsoleText.UTF_8, err, ConsoleText.UTF_8, watched);
  }

  Terminal(
      OutputStream out,
      ConsoleText outText,
      OutputStream err,
      ConsoleText errText,
      boolean watched) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.outText = outText;
    this.err = new PrintStream(err, true, errText.charset());
    this.errText = errText;
    this.watched = watched;
  }

  /** Returns the process's own standard streams. */
  static Terminal standard() {
    boolean watched = isWatched();
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        ConsoleText.of("stdout", System.getProperties(), watched),
        new FileOutputStream(FileDescriptor.err),
        ConsoleText.of("stderr", System.getProperties(), /* attached= */ false),
        watched);
  }

  /** Returns whether standard error is a terminal, as far as Java can tell. */
  private static boolean isWatched() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      // From Java 22 on, a console may exist without a terminal, and so proves nothing.
      return Runtime.version().feature() < 22 && Objects.nonNull(System.console());
    }
  }

  PrintWriter helpWriter() {
    return new PrintWriter(outText.writer(out), true);
  }

  void print(Report report, ReportFormat format) throws IOException {
    if (outText.equals(ConsoleText.UTF_8)) {
      report.write(format, out);
    } else {
      Writer console = outText.writer(out);
      if (format == ReportFormat.TABLE) {
        PlainText.write(report.page(), outText::spelt, console);
      } else {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        report.write(format, bytes);
        console.write(bytes.toString(StandardCharsets.UTF_8));
      }
      console.flush();
    }
    out.flush();
  }

  synchronized void warn(String line) {
    clearProgress();
    err.println("trapeze: " + errText.spelt(Excerpt.oneLine(line)));
  }

  /** Runs a sweep, showing its progress and then its warnings. */
  Result sweep(Problem problem, SweepOptions options) {
    return sweep(problem, options, "");
  }

  /** Runs a sweep, each of whose warnings starts with the prefix. */
  Result sweep(Problem problem, SweepOptions options, String prefix) {
    return finished(Sweep.run(problem, options, this::progress, () -> false), prefix);
  }

  /** Runs a sweep and traces its objective and these flows, both within the time limit. */
  Result sweepAndTrace(Problem problem, SweepOptions options, Flows traced, OptionalDouble budget) {
    return finished(
        new TracedSweep(problem, options, traced, budget).run(this::progress, () -> false), "");
  }

  private Result finished(Result result, String prefix) {
    clearProgress();
    result.warnings().forEach(line -> warn(prefix + line));
    return result;
  }

  /** Runs a comparison, showing its progress. */
  Comparison compare(Problem problem, SweepOptions options) {
    Comparison comparison =
        Methods.compare(problem, options, part -> progress(Terms.progress(part)), () -> false);
    clearProgress();
    return comparison;
  }

  /** Ranks the drivers, showing the progress and then what is missing or unproven. */
  DriverRanking rankDrivers(Problem problem, SweepOptions options, double alpha) {
    DriverRanking ranking =
        Drivers.rank(
            problem, options, alpha, part -> progress(DriverWords.progress(part)), () -> false);
    clearProgress();
    DriverWords.warnings(ranking).forEach(this::warn);
    return ranking;
  }

  private void progress(Progress step) {
    progress(Terms.progress(step));
  }

  /** Shows one line that the next replaces, if someone watches and the work takes a while. */
  synchronized void progress(String line) {
    if (watched && System.nanoTime() - nextProgress >= 0) {
      clearProgress();
      String spelt = errText.spelt(line);
      err.print(spelt);
      progressWidth = spelt.length();
      nextProgress = System.nanoTime() + REFRESH_NANOS;
    }
  }

  synchronized void clearProgress() {
    if (progressWidth > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      progressWidth = 0;
    }
  }
}
