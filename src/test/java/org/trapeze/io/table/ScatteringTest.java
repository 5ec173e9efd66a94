package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.format.TestWorkbook;
import org.trapeze.problem.Objective;

/** However a problem is laid out and saved, reading gives it back or refuses, and nothing else. */
class ScatteringTest {
  private static final int ROUNDS = 120 * Integer.getInteger("trapeze.rounds", 1);

  private enum Format {
    CSV,
    TSV,
    SPACES,
    MARKDOWN,
    LATEX,
    XLSX
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Scattering.Kind.class)
  void aScatteredProblemComesBackOrIsRefused(Scattering.Kind kind) throws IOException {
    int read = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Format format = Format.values()[seed % Format.values().length];
      Scattering problem = new Scattering(random, kind, format == Format.XLSX);
      String description =
          "seed "
              + seed
              + ":\n"
              + problem.sheets.stream()
                  .map(sheet -> text(sheet, format))
                  .collect(Collectors.joining("\n----\n"));
      InterpretedTable interpreted = source(problem, format).read(TableOptions.NONE);
      Optional<Imported> imported =
          interpreted.imported().filter(table -> table.parsed().problem().isPresent());
      if (imported.isPresent()) {
        assertThat(holds(imported.get(), problem, kind != Scattering.Kind.BARE))
            .as("%s%n%s", description, imported.get().draft())
            .isTrue();
        read++;
      }
    }
    // Without labels, a square problem always has two readings.
    assertThat(read).isGreaterThan((int) (ROUNDS * (kind == Scattering.Kind.BARE ? 0.5 : 0.85)));
  }

  private TableSource source(Scattering problem, Format format) throws IOException {
    if (format != Format.XLSX) {
      return TableSource.ofText(text(problem.sheets.get(0), format));
    }
    TestWorkbook book = new TestWorkbook();
    for (int k = 0; k < problem.sheets.size(); k++) {
      book.sheet("Sheet" + k, problem.sheets.get(k));
    }
    return ProblemFiles.table(book.write(folder.resolve("a.xlsx"))).orElseThrow();
  }

  /** Places may come in another order, if they have names to know them by. */
  private static boolean holds(Imported imported, Scattering problem, boolean named) {
    Draft draft = Draft.of(imported.problem());
    if (draft.sources().size() != problem.sources.size()
        || draft.destinations().size() != problem.destinations.size()) {
      return false;
    }
    int[] rows =
        IntStream.range(0, draft.sources().size())
            .map(i -> named ? draft.sources().indexOf(problem.sources.get(i)) : i)
            .toArray();
    int[] columns =
        IntStream.range(0, draft.destinations().size())
            .map(j -> named ? draft.destinations().indexOf(problem.destinations.get(j)) : j)
            .toArray();
    return IntStream.concat(IntStream.of(rows), IntStream.of(columns)).allMatch(k -> k >= 0)
        && draft.objective() == Objective.COST
        && IntStream.of(rows).mapToObj(draft.supplies()::get).toList().equals(problem.supplies)
        && IntStream.of(columns).mapToObj(draft.demands()::get).toList().equals(problem.demands)
        && IntStream.of(rows)
            .mapToObj(i -> IntStream.of(columns).mapToObj(draft.costs().get(i)::get).toList())
            .toList()
            .equals(problem.costs);
  }

  private static String text(List<List<String>> rows, Format format) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    int longest = rows.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (List<String> ragged : rows) {
      List<String> row =
          IntStream.range(0, width).mapToObj(c -> c < ragged.size() ? ragged.get(c) : "").toList();
      lines.add(
          switch (format) {
            case CSV, XLSX -> String.join(",", ragged);
            case TSV -> String.join("\t", row);
            case SPACES ->
                row.stream()
                    .map(cell -> cell + " ".repeat(longest + 2 - cell.length()))
                    .collect(Collectors.joining());
            case MARKDOWN ->
                "| "
                    + String.join(" | ", row)
                    + " |"
                    + (lines.isEmpty() ? "\n|" + "---|".repeat(width) : "");
            case LATEX ->
                String.join(" & ", row).replace("<=", "$\\le$").replace(">=", "$\\ge$") + " \\\\";
          });
    }
    String body = String.join("\n", lines) + "\n";
    return format == Format.LATEX
        ? "\\begin{tabular}{*{" + width + "}{c}}\n" + body + "\\end{tabular}"
        : body;
  }
}
