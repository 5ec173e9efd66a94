package org.trapeze.io.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.trapeze.io.ByteSource;
import org.trapeze.io.TextSource;
import org.trapeze.io.json.ProblemJsonReader;
import org.trapeze.problem.Problem;

/** The problems that come with the program. */
public final class Samples {
  /**
   * One of them.
   *
   * @param title what a menu calls it
   * @param file its name in the folder {@code samples}
   */
  public record Sample(String title, String file) {
    /** Reads the sample. */
    public Problem problem() {
      ByteSource bytes =
          () ->
              Objects.requireNonNull(
                  Samples.class.getResourceAsStream("/org/trapeze/samples/" + file), file);
      try {
        return ProblemJsonReader.read(TextSource.decoding(bytes, StandardCharsets.UTF_8)).problem();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static final Sample SIMPLE =
      new Sample("Simple: two warehouses, three shops", "simple.json");
  private static final Sample OPENING =
      new Sample("Example 3: intuitionistic triangles", "example-3.json");

  private static final int MOST_ROUTES_IN_PAPER = 12;

  private Samples() {}

  /** Returns them all: the simple one, the paper's examples, and then the rest. */
  public static List<Sample> all() {
    return List.of(
        SIMPLE,
        new Sample("Example 1: trapezoids", "example-1.json"),
        new Sample("Example 2: intuitionistic trapezoids", "example-2.json"),
        OPENING,
        new Sample("Forbidden routes: three quarries", "forbidden-routes.json"),
        new Sample("Profit: two orchards", "profit.json"),
        new Sample("Ratio: cost per unit of revenue", "ratio.json"),
        new Sample("Shapes: heights, polygons and polylines", "shapes.json"),
        new Sample("Planning: five mills and twelve cities", "flour-mills.json"),
        new Sample("Network: plants, warehouses and regions", "bottled-water.json"));
  }

  /** Returns whether the problem has the numbers of one of the paper's three examples. */
  public static boolean isFromPaper(Problem problem) {
    return problem.network().routes() <= MOST_ROUTES_IN_PAPER
        && all().stream()
            .filter(sample -> sample.file().startsWith("example-"))
            .map(Sample::problem)
            .anyMatch(
                example ->
                    example.network().equals(problem.network())
                        && example.numbers().toList().equals(problem.numbers().toList()));
  }

  /** Returns a small problem of plain triangles, for a first look. */
  public static Sample simple() {
    return SIMPLE;
  }

  /** Returns the one that is printed when there is neither a file nor a display. */
  public static Sample opening() {
    return OPENING;
  }
}
