package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.problem.Objective;

/** Reads the tables in the files of src/test/resources/tables/layouts, which say what they hold. */
class LayoutsTest {
  private static final Path FOLDER = Path.of("src/test/resources/tables/layouts");

  /** One table, and the parts of the line above it. */
  record Example(List<String> heading, String text) {
    InterpretedTable read(TableOptions options) {
      return TableSource.ofText(text).read(options);
    }

    @Override
    public String toString() {
      return heading.get(0);
    }
  }

  static Stream<Example> examples(String file) throws IOException {
    return Stream.of(Files.readString(FOLDER.resolve(file)).split("(?m)^=== ", -1))
        .skip(1)
        .map(part -> part.split("\n", 2))
        .map(parts -> new Example(List.of(parts[0].split(" \\| ", -1)), parts[1]));
  }

  static Stream<Example> read() throws IOException {
    return examples("read.txt");
  }

  static Stream<Example> fuzzy() throws IOException {
    return examples("fuzzy.txt");
  }

  static Stream<Example> refused() throws IOException {
    return examples("refused.txt");
  }

  @ParameterizedTest
  @MethodSource("read")
  void everyLayoutGivesTheSameProblem(Example example) {
    Imported imported = example.read(TableOptions.NONE).orRefuse();
    Draft draft = Draft.of(imported.problem());
    assertThat(draft.costs()).containsExactly(List.of("4", "6", "9"), List.of("7", "3", "5"));
    assertThat(draft.supplies()).containsExactly("50", "40");
    assertThat(draft.demands()).containsExactly("30", "35", "25");
    assertThat(draft.objective()).isEqualTo(Objective.COST);
    assertThat(List.of(draft.sources().get(0), draft.destinations().get(0)))
        .isEqualTo(
            example.heading().size() > 1
                ? example.heading().subList(1, 3)
                : List.of("Orvik", "Tessel"));
    assertThat(imported.warnings())
        .containsExactlyElementsOf(
            example.heading().stream()
                .skip(3)
                .map(names -> "these numbers are left out of the problem: " + names)
                .toList());
  }

  @ParameterizedTest
  @MethodSource({"read", "fuzzy"})
  void pointingAtTheGuessedRangesChangesNothing(Example example) {
    InterpretedTable guessed = example.read(TableOptions.NONE);
    InterpretedTable pointed =
        example.read(TableOptions.NONE.withRanges(guessed.ranges().orElseThrow()));
    assertThat(pointed.orRefuse().problem()).isEqualTo(guessed.orRefuse().problem());
  }

  @ParameterizedTest
  @MethodSource("fuzzy")
  void theCellsOfOneNumberAreJoined(Example example) {
    boolean wide = example.toString().startsWith("intuitionistic");
    Function<int[], String> triangle =
        t ->
            "("
                + t[0]
                + ", "
                + t[1]
                + ", "
                + t[2]
                + (wide ? "; " + (t[0] - 1) + ", " + t[1] + ", " + (t[2] + 1) : "")
                + ")";
    Draft draft = Draft.of(example.read(TableOptions.NONE).orRefuse().problem());
    assertThat(draft.sources()).containsExactly("Orvik", "Pelmar");
    assertThat(draft.destinations()).containsExactly("Tessel", "Umbry");
    assertThat(draft.costs().stream().flatMap(List::stream))
        .containsExactlyElementsOf(
            Stream.of(new int[][] {{3, 4, 6}, {5, 6, 8}, {6, 7, 9}, {2, 3, 4}})
                .map(triangle)
                .toList());
    assertThat(draft.supplies()).containsExactly(triangle.apply(new int[] {40, 50, 60}), "40");
    assertThat(draft.demands()).containsExactly(triangle.apply(new int[] {25, 30, 40}), "60");
  }

  @ParameterizedTest
  @MethodSource("refused")
  void whatCannotBeReadSurelyIsRefusedInAFewLines(Example example) {
    assertThatThrownBy(() -> example.read(TableOptions.NONE).orRefuse().problem())
        .isInstanceOf(FileException.class)
        .hasMessageContaining(example.heading().get(1))
        .satisfies(e -> assertThat(String.valueOf(e.getMessage()).lines()).hasSizeLessThan(6));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void eachInterpretationThatARefusalNamesCanBeChosen(Example example) {
    InterpretedTable refusal = example.read(TableOptions.NONE);
    assertThat(refusal.alternatives().isEmpty())
        .isEqualTo(!refusal.refusal().orElse("").contains("ways"));
    for (Ranges ranges : refusal.alternatives()) {
      InterpretedTable chosen = example.read(TableOptions.NONE.withRanges(ranges));
      assertThat(chosen.ranges()).contains(ranges);
      assertThat(chosen.inDoubt()).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("refused")
  void everyRangeThatARefusalSuggestsOpensTheFile(Example example) {
    for (String line : example.read(TableOptions.NONE).refusal().orElse("").lines().toList()) {
      TableOptions options = TableOptions.NONE;
      for (MatchResult option :
          Pattern.compile("--(\\w+) ([A-Z]\\d+(:[A-Z]\\d+)?)").matcher(line).results().toList()) {
        options =
            options.with(
                ProblemPart.valueOf(option.group(1).toUpperCase(Locale.ROOT)),
                List.of(option.group(2)));
      }
      assertThat(example.read(options).opens()).as(line).isEqualTo(!options.parts().isEmpty());
    }
  }
}
