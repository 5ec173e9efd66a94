package org.trapeze.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;

/**
 * Finds the benchmark problems. They are the files of {@code src/bench/problems}, or generated
 * where there is no file or the property {@code trapeze.seed} is given.
 */
final class Problems {
  private static final Path FOLDER = Path.of("src/bench/problems");
  private static final Long SEED = Long.getLong("trapeze.seed");

  private Problems() {}

  static Problem planning(int sources, int destinations) {
    return of(Family.PLANNING, sources, destinations);
  }

  static Problem of(Family family, int sources, int destinations) {
    return fileOr(
        family.label(sources, destinations), seed -> family.generate(sources, destinations, seed));
  }

  static Problem fileOr(String name, Function<Long, Problem> generator) {
    return file(name + ".json")
        .map(Cases::problem)
        .orElseGet(() -> generator.apply(SEED == null ? 1 : SEED));
  }

  /**
   * Returns the file with the independently computed result of a planning problem, if there is one.
   */
  static Optional<Path> expected(int sources, int destinations) {
    return file(Family.PLANNING.label(sources, destinations) + ".expected.json");
  }

  private static Optional<Path> file(String name) {
    return Optional.of(FOLDER.resolve(name)).filter(file -> SEED == null && Files.exists(file));
  }
}
