package org.trapeze.sweep;

import java.time.Duration;
import java.util.function.Supplier;
import org.trapeze.Internal;

/** Keeps the making of progress reports to about a tenth of the time, however large they are. */
@Internal
public final class ReportPace {
  private static final int WORK_PER_REPORT = 10;

  private final long leastNanos;
  private long due = System.nanoTime();

  /** Takes the least time from one report to the next. */
  public ReportPace(Duration least) {
    leastNanos = least.toNanos();
  }

  /** Returns whether the last report is long enough ago, for what it cost. */
  public boolean isDue() {
    return System.nanoTime() - due >= 0;
  }

  /** Makes a report, and notes what that cost. */
  public <T> T timed(Supplier<T> report) {
    long start = System.nanoTime();
    T made = report.get();
    due = start + Math.max(leastNanos, WORK_PER_REPORT * (System.nanoTime() - start));
    return made;
  }
}
