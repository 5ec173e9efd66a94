package org.trapeze.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;

/** Finds the benchmark problems: files of a folder where it has them, and otherwise seeded ones. */
record Problems(Path folder) {
  Problem planning(int sources, int destinations) {
    return of(Family.PLANNING, sources, destinations);
  }

  Problem of(Family family, int sources, int destinations) {
    return fileOr(
        family.label(sources, destinations), seed -> family.generate(sources, destinations, seed));
  }

  /** The property {@code trapeze.seed} chooses among the generated ones. */
  Problem fileOr(String name, Function<Long, Problem> generator) {
    Path file = folder.resolve(name + ".json");
    if (Files.exists(file)) {
      return Cases.problem(file);
    }
    System.out.println("(no " + file.getFileName() + "; using a generated problem)");
    return generator.apply(Long.getLong("trapeze.seed", 1));
  }

  Path file(int sources, int destinations, String ending) {
    return folder.resolve("planning-" + sources + "x" + destinations + ending);
  }
}
