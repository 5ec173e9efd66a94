package org.trapeze.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;
import org.trapeze.testing.RandomProblems;

/** Finds the benchmark problems: files of a folder where it has them, and otherwise seeded ones. */
record Problems(Path folder) {
  Problem planning(int sources, int destinations) {
    Path file = file(sources, destinations, ".json");
    if (Files.exists(file)) {
      return Cases.problem(file);
    }
    System.out.println("(no " + file.getFileName() + "; using a generated problem)");
    return RandomProblems.planning(new SplittableRandom(1), sources, destinations);
  }

  Path file(int sources, int destinations, String ending) {
    return folder.resolve("planning-" + sources + "x" + destinations + ending);
  }
}
