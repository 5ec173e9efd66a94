package org.trapeze.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.testing.RandomProblems;

/** How the time and the allocation of reading a file grow: ten times the routes, in each format. */
final class ReadingBenchmark {
  private ReadingBenchmark() {}

  static void run() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String format : List.of("json", "csv", "xlsx")) {
      for (int size : new int[] {100, 316}) {
        Path file = written(size, format);
        Runnable reading = () -> ProblemFiles.open(file, Optional.empty()).problem();
        double millis = Stopwatch.warm(reading);
        long before = threads.getCurrentThreadAllocatedBytes();
        reading.run();
        double allocated = (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
        System.out.printf(
            "%s, %d×%d: %.0f ms, %.0f MB allocated%n", format, size, size, millis, allocated);
      }
    }
  }

  private static Path written(int size, String format) {
    try {
      Path file = Files.createTempFile("trapeze-bench", "." + format);
      file.toFile().deleteOnExit();
      ProblemFiles.write(RandomProblems.planning(new SplittableRandom(1), size, size), file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
