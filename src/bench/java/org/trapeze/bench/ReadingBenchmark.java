package org.trapeze.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.files.ProblemFormat;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.Problem;
import org.trapeze.testing.RandomProblems;

/**
 * How the time and the allocation of reading a file grow: ten times the routes, in each format and
 * in three layouts that must be searched for.
 */
final class ReadingBenchmark {
  private ReadingBenchmark() {}

  static void run() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String format : List.of("json", "csv", "xlsx", "spaces", "model", "routes")) {
      for (int size : new int[] {100, 316}) {
        Path file = written(size, format);
        Runnable reading = () -> ProblemFiles.open(file, TableOptions.NONE).problem();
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
      Problem problem = RandomProblems.planning(new SplittableRandom(1), size, size);
      if (ProblemFormat.of(file).isPresent()) {
        ProblemFiles.write(problem, file);
      } else {
        Files.write(file, lines(Draft.of(problem), format));
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> lines(Draft draft, String layout) {
    List<String> lines = new ArrayList<>();
    int n = draft.destinations().size();
    String gap = layout.equals("spaces") ? "  " : "\t";
    String names = String.join(gap, draft.destinations());
    if (layout.equals("routes")) {
      lines.add("From\tTo\tCost\tSupply\tDemand");
      for (int k = 0; k < draft.sources().size() * n; k++) {
        int i = k / n;
        int j = k % n;
        lines.add(
            String.join(
                gap,
                draft.sources().get(i),
                draft.destinations().get(j),
                draft.costs().get(i).get(j),
                draft.supplies().get(i),
                draft.demands().get(j)));
      }
      return lines;
    }
    lines.add(String.join(gap, "Cost", names, "Supply"));
    for (int i = 0; i < draft.sources().size(); i++) {
      lines.add(
          String.join(
              gap,
              draft.sources().get(i),
              String.join(gap, draft.costs().get(i)),
              draft.supplies().get(i)));
    }
    lines.add("Demand" + gap + String.join(gap, draft.demands()));
    if (layout.equals("model")) {
      lines.add("\nShipments" + gap + names);
      draft.sources().forEach(source -> lines.add(source + (gap + "0").repeat(n)));
    }
    return lines;
  }
}
