package org.trapeze.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered jobs in their order on several threads, for the thread that created it. A failed
 * job, an interrupt of that thread and the user's Stop all cancel the rest.
 *
 * <p>Jobs are never interrupted: they poll {@link #isCancelled}, usually through a deadline. Unlike
 * {@code invokeAll}, {@link #run} waits for cancelled jobs to end, so the caller may then read what
 * they wrote.
 */
public final class ParallelJobs {
  /** Room for one thread's search, and for the tables and flows of a large box. */
  private static final long BYTES_PER_THREAD = 256L << 20;

  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "trapeze-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final BooleanSupplier cancelled;
  private final int threads;
  private final Thread caller = Thread.currentThread();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /**
   * Works on every core. Takes the test of whether the user has cancelled, which any thread may
   * poll.
   */
  public ParallelJobs(BooleanSupplier cancelled) {
    this(threads(), cancelled);
  }

  /** Likewise, on so many threads, of which the calling one is the first. */
  public ParallelJobs(int threads, BooleanSupplier cancelled) {
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /** Returns how many threads work at once. The property {@code trapeze.threads} overrides it. */
  public static int threads() {
    Runtime runtime = Runtime.getRuntime();
    long fitting = Math.max(2, runtime.maxMemory() / BYTES_PER_THREAD);
    return Math.max(
        1,
        Integer.getInteger(
            "trapeze.threads", (int) Math.min(runtime.availableProcessors(), fitting)));
  }

  /** Returns whether the jobs should end. */
  public boolean isCancelled() {
    return failure.get() != null || caller.isInterrupted() || cancelled.getAsBoolean();
  }

  /** Returns when all jobs are done, or throws what the first failure or a cancellation threw. */
  public void run(int jobs, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    Runnable loop = () -> work(next, jobs, job);
    CompletableFuture<Void> others =
        CompletableFuture.allOf(
            IntStream.range(1, Math.min(threads, jobs))
                .mapToObj(k -> CompletableFuture.runAsync(loop, POOL))
                .toArray(CompletableFuture<?>[]::new));
    loop.run();
    await(others);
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

  private void await(CompletableFuture<Void> others) {
    try {
      others.get();
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
      others.join();
      caller.interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("a job's failure was not recorded", e);
    }
  }
}
