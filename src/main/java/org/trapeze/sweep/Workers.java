package org.trapeze.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered jobs in their order on every core. If one fails, the others are cancelled. */
final class Workers {
  /** What one search may need at its memory cap. More threads than fit would risk the heap. */
  private static final long BYTES_PER_THREAD = 256L << 20;

  private final BooleanSupplier cancelled;
  private final Thread caller = Thread.currentThread();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Workers(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Returns how many threads work at once. The property {@code trapeze.threads} overrides it. */
  static int count() {
    Runtime runtime = Runtime.getRuntime();
    long fitting = Math.max(2, runtime.maxMemory() / BYTES_PER_THREAD);
    return Math.max(
        1,
        Integer.getInteger(
            "trapeze.threads", (int) Math.min(runtime.availableProcessors(), fitting)));
  }

  boolean isCancelled() {
    return failure.get() != null || caller.isInterrupted() || cancelled.getAsBoolean();
  }

  /** Returns when all jobs are done, or throws what the first failure or a cancellation threw. */
  void run(int jobs, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    Runnable loop = () -> work(next, jobs, job);
    List<Thread> others = new ArrayList<>();
    for (int k = 1; k < Math.min(count(), jobs); k++) {
      Thread thread = new Thread(loop, "trapeze-sweep-" + k);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    loop.run();
    others.forEach(this::await);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work(AtomicInteger next, int jobs, IntConsumer job) {
    try {
      for (int index = next.getAndIncrement(); !isCancelled(); index = next.getAndIncrement()) {
        if (index >= jobs) {
          return;
        }
        job.accept(index);
      }
      throw new CancellationException();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
      await(thread);
      caller.interrupt();
    }
  }
}
