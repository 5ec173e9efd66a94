package org.trapeze.engine;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Tells a search when to give up: at a point in time, or as soon as the user cancels. */
public final class Deadline {
  /** Longer than any search, yet short enough for sums of nanoseconds not to overflow. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long endNanos;
  private final BooleanSupplier cancelled;

  private Deadline(long endNanos, BooleanSupplier cancelled) {
    this.endNanos = endNanos;
    this.cancelled = cancelled;
  }

  /** Returns the deadline that lies this far ahead. Any thread may poll the supplier. */
  public static Deadline after(Duration limit, BooleanSupplier cancelled) {
    return new Deadline(System.nanoTime() + bounded(limit).toNanos(), cancelled);
  }

  /** Returns the limit, or a century if it is longer. */
  public static Duration bounded(Duration limit) {
    return limit.compareTo(FOREVER) < 0 ? limit : FOREVER;
  }

  /** Returns a deadline that never passes. */
  public static Deadline none() {
    return onCancelling(() -> false);
  }

  /** Returns a deadline that passes only when the user cancels. */
  public static Deadline onCancelling(BooleanSupplier cancelled) {
    return after(FOREVER, cancelled);
  }

  /** Returns whether time is up or the user has cancelled. */
  public boolean hasPassed() {
    return System.nanoTime() - endNanos >= 0 || isCancelled();
  }

  /** Returns whether the user has cancelled. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Ends work that must overrun the time limit, but not a cancellation. */
  public void throwIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** Returns the time that is left, which is never negative. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, endNanos - System.nanoTime()));
  }

  /** Returns the deadline that leaves a step this share, from 0 to 1, of the remaining time. */
  public Deadline share(double share) {
    return after(Duration.ofNanos((long) (remaining().toNanos() * share)), cancelled);
  }
}
