package org.trapeze.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.Places;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** A network is written so that it reads back whole, or is refused. */
public class NetworkFilesTest {
  private static final int ROUNDS = 40 * Integer.getInteger("trapeze.rounds", 1);
  private static final List<String> SHAPES =
      List.of(
          "#",
          "#",
          "#.25",
          "[#, 90]",
          "(#, 50, 90)",
          "(#, 50, 60, 90; 0.8)",
          "pent(#, 50, 52, 70, 90)",
          "(#, 50, 90; 0, 50, 99)",
          "{#: 0, 50: 0.4, 60: 1, 90: 0}");
  private static final List<String> ODD_NAMES =
      List.of(
          "1",
          "2",
          "3",
          "007",
          "M",
          "x",
          "Total",
          "Supply",
          "Demand",
          "Cost",
          "From",
          "Stock Island",
          "=1+1",
          "a,b",
          "Łódź",
          "東京",
          "Hub 1",
          "Max",
          "5 t",
          "(1, 2)",
          "Profit",
          "-",
          "Penalty",
          "Capacity");

  @TempDir Path folder;

  private static FuzzyNumber number(Random random, boolean fuzzy) {
    String text =
        (fuzzy ? SHAPES.get(random.nextInt(SHAPES.size())) : "#")
            .replace("#", "" + (1 + random.nextInt(40)));
    return ((Parsed.Value) Notation.parse(text)).number();
  }

  /** Draws a small network, or a table with limits and penalties. */
  public static Problem network(Random random, boolean fuzzy, boolean oddNames) {
    List<String> names =
        new ArrayList<>(
            oddNames
                ? ODD_NAMES
                : List.of(
                    "Orvik", "Pelmar", "Quill", "Hale", "Ivry", "Jarn", "Tessel", "Umbry", "Varno",
                    "Wick", "Plant 1", "D2"));
    Collections.shuffle(names, random);
    boolean table = random.nextInt(3) == 0;
    int m = 1 + random.nextInt(3);
    int k = table ? 0 : random.nextInt(3);
    int n = 1 + random.nextInt(4);
    Supplier<FuzzyNumber> any = () -> number(random, fuzzy);
    Supplier<FuzzyNumber> optional = () -> random.nextInt(3) == 0 ? any.get() : null;
    Problem.Builder builder =
        Problem.builder()
            .name(List.of("", "June", "Supply plan: profits").get(random.nextInt(3)))
            .objective(fuzzy && random.nextInt(4) == 0 ? Objective.PROFIT : Objective.COST);
    names
        .subList(0, m)
        .forEach(
            name -> builder.source(name, random.nextInt(9) == 0 ? FuzzyNumber.of(0) : any.get()));
    names.subList(m, m + k).forEach(name -> builder.depot(name, optional.get()));
    names
        .subList(m + k, m + k + n)
        .forEach(name -> builder.destination(name, any.get(), optional.get()));
    for (int i = 0; table && i < m; i++) {
      builder.costRow(Stream.generate(any).limit(n).toArray(FuzzyNumber[]::new));
      builder.capacityRow(Stream.generate(optional).limit(n).toArray(FuzzyNumber[]::new));
      builder.minimumRow(random.ints(n, 0, 5).mapToDouble(draw -> draw == 0 ? 1 : 0).toArray());
    }
    for (int from = 0; !table && from < m + k + n; from++) {
      for (int to = m + k + n - 1; to > from; to--) {
        if (from == 0 || random.nextBoolean()) {
          builder.route(
              names.get(from),
              names.get(to),
              any.get(),
              optional.get(),
              random.nextInt(8) == 0 ? 1 : 0);
        }
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "xlsx"})
  void aNetworkReadsBackWithNothingLostAndNoWarning(String extension) {
    Path file = folder.resolve("a." + extension);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Problem problem =
          network(new Random(new SplittableRandom(seed).nextLong()), seed % 4 > 0, false);
      assertThatCode(() -> ProblemFiles.write(problem, file))
          .as("%s", Draft.of(problem))
          .doesNotThrowAnyException();
      Imported read = ProblemFiles.open(file, TableOptions.NONE);
      assertThat(read.problem()).as("%s", Draft.of(problem)).isEqualTo(problem);
      assertThat(read.warnings()).as("%s", Draft.of(problem)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void namesThatLookLikeLabelsReadBackToo(String extension) {
    Path file = folder.resolve("a." + extension);
    List<String> refused = new ArrayList<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      Problem problem = network(new Random(new SplittableRandom(seed).nextLong()), true, true);
      try {
        ProblemFiles.write(problem, file);
        assertThat(ProblemFiles.open(file, TableOptions.NONE).problem()).isEqualTo(problem);
      } catch (FileException e) {
        assertThat(e).hasMessageContainingAll("cannot write", "use .json");
        refused.add(
            Draft.of(problem).places()
                + (Draft.of(problem).isTable() ? " table " : " list ")
                + e.getMessage().replaceAll(".*because", ""));
      }
    }
    assertThat(refused).hasSizeLessThanOrEqualTo(ROUNDS / 10);
  }

  @Test
  void namesThatATableCannotTellApartAreRefusedFirst() {
    Problem problem =
        Problem.builder()
            .source("Hale", FuzzyNumber.of(1))
            .destination("hale", FuzzyNumber.of(1))
            .route("Hale", "hale", FuzzyNumber.of(1))
            .build();
    assertThat(ProblemFormat.CSV.refusal(problem))
        .hasValueSatisfying(line -> assertThat(line).contains("\"Hale\"", "\"hale\""));
  }

  @Test
  void aNameThatLooksLikeXmlOrALongNumberDoesNotSpoilAWorkbook() {
    Problem problem =
        Problem.builder()
            .source("see r=\"auto\"", FuzzyNumber.of(1))
            .destination("n" + "7".repeat(2000), FuzzyNumber.of(1))
            .costRow(FuzzyNumber.of(-1.5))
            .build();
    ProblemFiles.write(problem, folder.resolve("a.xlsx"));
    Imported read = ProblemFiles.open(folder.resolve("a.xlsx"), TableOptions.NONE);
    assertThat(read.problem()).isEqualTo(problem);
    assertThat(read.warnings()).isEmpty();
  }

  private Imported dimacs(String text) throws IOException {
    return ProblemFiles.open(
        Files.writeString(folder.resolve("a.txt"), text.replace(" / ", "\n")), TableOptions.NONE);
  }

  @Test
  void dimacsGivesItsNodesTheirRolesAndKeepsParallelArcs() throws IOException {
    Draft draft =
        dimacs("c two ways / p min 3 3 / n 1 5 / n 3 -5 / a 1 2 1 4 2 / a 1 2 0 -1 3 / a 2 3 0 9 1")
            .draft();
    assertThat(draft.places())
        .isEqualTo(new Places(List.of("1"), List.of("2", "Arc 2"), List.of("3")));
    assertThat(draft.column(Field.Kind.COST)).containsExactly("2", "3", "0", "1");
    assertThat(draft.column(Field.Kind.CAPACITY)).containsExactly("4", "", "", "9");
    assertThat(draft.column(Field.Kind.MINIMUM)).containsExactly("1", "", "", "");
    assertThat(draft.demands()).containsExactly("5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p min 2 2 / n 1 5 / n 2 -5 / a 1 2 0 9 1         | declares 2 arcs, but has 1
          p min 2 1 / n 1 5 / n 2 -5 / a 1 3 0 9 1         | line 4: "3" is not a node from 1 to 2
          p min 2 1 / n 1 5 / n 1 -5 / a 1 2 0 9 1         | line 3: the node 1 is listed twice
          p min 2 1 / n 1 5 / n 2 -5 / a 1 2 9 1           | line 4: "a 1 2 9 1" is not
          p min 2 1 / n 1 5 / n 2 -5 / a 1 2 7 6 1         | above the route's capacity
          p max 2 1 / n 1 s / n 2 t / a 1 2 6              | another problem than a minimum-cost flow
          """)
  void badDimacsIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> dimacs(text).problem())
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void dimacsRefusesFuzzyNumbersAndProfitsFirst() {
    assertThat(ProblemFormat.MIN.refusal(Samples.simple().problem()))
        .hasValueSatisfying(line -> assertThat(line).contains("only crisp"));
    Problem profit =
        Problem.builder()
            .objective(Objective.PROFIT)
            .source("A", FuzzyNumber.of(1))
            .destination("B", FuzzyNumber.of(1))
            .costRow(FuzzyNumber.of(1))
            .build();
    assertThat(ProblemFormat.MIN.refusal(profit)).isPresent();
  }
}
