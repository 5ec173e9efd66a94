package org.trapeze.io.report.format;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Sentence;

/**
 * A report as people read it, before it is set as plain text or as LaTeX. A page leaves out a
 * column that is blank in every row, and shows only the title and notes of a table without rows.
 *
 * @param heading the lines at the top
 * @param tables what follows them
 */
public record Page(List<String> heading, List<Table<?>> tables) {
  /** Starts with the problem's name, and a line with its size and further facts. */
  public static Page of(Problem problem, List<String> facts, List<Table<?>> tables) {
    String size =
        Sentence.count(problem.sources().size(), "source")
            + ", "
            + (problem.depots().isEmpty()
                ? ""
                : Sentence.count(problem.depots().size(), "depot") + ", ")
            + Sentence.count(problem.destinations().size(), "destination")
            + (problem.network().isListed()
                ? ", " + Sentence.count(problem.routes().size(), "route")
                : "");
    String line = Stream.concat(Stream.of(size), facts.stream()).collect(Collectors.joining("; "));
    return new Page(
        Stream.of(problem.name(), line).filter(text -> !text.isBlank()).toList(), tables);
  }
}
