package org.trapeze.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.ByteSource;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.table.InterpretedTable;
import org.trapeze.io.table.Paste;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.testing.Cases;

/** Whatever is done to a file, reading it gives a problem or a clear refusal. */
class FuzzingTest {
  private static final int ROUNDS = Integer.getInteger("fuzzing.rounds", 1000);
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "-",
          "..",
          ".",
          " ",
          "±",
          "%",
          "/",
          "e",
          "e999",
          "0",
          "000",
          "1",
          "200",
          "M",
          "Supply",
          "Demand",
          "Profit",
          "null",
          ":",
          "\\",
          "\0",
          "\uFFFF",
          "🚚",
          "€",
          "'",
          "?",
          "sep=\"\n",
          "sep=a\n",
          "&",
          "\\\\",
          "|",
          "|---|",
          "$",
          "  ",
          "\n\n",
          "<=",
          "Total",
          "From",
          "To",
          "Shipments",
          "\\multicolumn{9}{c}{",
          "\\begin{tabular}",
          "\\end{tabular}",
          "\\caption{",
          "\\frac",
          "\\tilde",
          "pent(",
          "1\n2\n");

  @TempDir Path folder;
  private final Random random = new Random(1);

  private String piece() {
    return PIECES.get(random.nextInt(PIECES.size()));
  }

  private byte[] mutated(byte[] bytes) {
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.UTF_8));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(20) == 0 ? 0 : random.nextInt(text.length() + 1);
      int cut = random.nextInt(10) == 0 ? random.nextInt(200) : random.nextInt(3);
      text.replace(at, at + cut, random.nextBoolean() ? piece() : "");
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private byte[] withMutatedPart(Path workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(workbook.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry part : Collections.list(in.entries())) {
        byte[] xml = in.getInputStream(part).readAllBytes();
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(random.nextInt(5) == 0 ? mutated(xml) : xml);
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @EnumSource(ProblemFormat.class)
  void aDamagedFileGivesAProblemOrARefusal(ProblemFormat format) throws IOException {
    Path clean = folder.resolve("clean." + format.extension());
    Path file = folder.resolve("damaged." + format.extension());
    ProblemFiles.write(
        format == ProblemFormat.MIN
            ? NetworkFilesTest.network(new Random(3), false, false)
            : Cases.problem(format == ProblemFormat.JSON ? "ratio" : "forbidden-routes"),
        clean);
    byte[] bytes = Files.readAllBytes(clean);
    boolean workbook = format == ProblemFormat.XLSX;
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = workbook ? ROUNDS / 10 : ROUNDS; round > 0; round--) {
      byte[] damaged = workbook ? withMutatedPart(clean) : mutated(bytes);
      try {
        Imported imported = ProblemFiles.open(file, ByteSource.of(damaged), TableOptions.NONE);
        assertThat(imported.draft().read().problem()).isEqualTo(imported.parsed().problem());
        outcomes.add(!imported.problem().sources().isEmpty());
      } catch (FileException refusal) {
        outcomes.add(false);
        assertThat(refusal.getMessage().lines())
            .allSatisfy(
                l -> assertThat(l).startsWith(file + ": ").doesNotContain("Exception", "`"));
      }
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  /** Each open table is also read with random ranges, as dragging over it would give. */
  private boolean opens(TableSource source) {
    Supplier<Optional<String>> range =
        () ->
            Optional.of(
                    CellRange.between(
                            "",
                            random.nextInt(7),
                            random.nextInt(7),
                            random.nextInt(7),
                            random.nextInt(7))
                        .toString())
                .filter(any -> random.nextInt(4) > 0);
    TableOptions pointed =
        TableOptions.NONE
            .with(ProblemPart.COSTS, range.get().stream().toList())
            .with(ProblemPart.SUPPLIES, range.get().stream().toList())
            .with(ProblemPart.DEMANDS, range.get().stream().toList());
    boolean opens = false;
    for (TableOptions options : List.of(pointed, TableOptions.NONE)) {
      InterpretedTable interpreted = source.read(options);
      interpreted
          .imported()
          .ifPresent(
              table ->
                  assertThat(table.draft().read().problem()).isEqualTo(table.parsed().problem()));
      interpreted
          .refusal()
          .ifPresent(
              why ->
                  assertThat(why.lines())
                      .hasSizeBetween(1, 5)
                      .noneMatch(line -> line.contains("Exception")));
      opens = interpreted.imported().isPresent();
    }
    return opens;
  }

  @ParameterizedTest
  @ValueSource(strings = {"read.txt", "fuzzy.txt", "refused.txt"})
  void aDamagedTableInAnyLayoutGivesAProblemOrAShortRefusal(String examples) throws IOException {
    List<String> tables =
        List.of(
            Files.readString(TABLES.resolve("layouts").resolve(examples))
                .split("(?m)^=== .*\n", -1));
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < ROUNDS / 3; round++) {
      byte[] bytes =
          mutated(tables.get(1 + round % (tables.size() - 1)).getBytes(StandardCharsets.UTF_8));
      if (round % 10 == 0 && bytes.length > 0) {
        bytes[random.nextInt(bytes.length)] = (byte) (0x80 + random.nextInt(0x80));
      }
      byte[] damaged = bytes;
      assertThatCode(
              () ->
                  outcomes.add(opens(TableSource.ofFile(Path.of("a.txt"), ByteSource.of(damaged)))))
          .as(new String(bytes, StandardCharsets.UTF_8))
          .doesNotThrowAnyException();
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"solver-on-two-sheets", "three-blocks", "filled-formula", "date-on-another-sheet"})
  void aDamagedModelGivesAProblemOrAShortRefusal(String name) throws IOException {
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = ROUNDS / 20; round > 0; round--) {
      Path file =
          Files.write(folder.resolve("a.xlsx"), withMutatedPart(TABLES.resolve(name + ".xlsx")));
      outcomes.add(opens(ProblemFiles.table(file).orElseThrow()));
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void anyCellGivesANumberThatPrintsExactlyOrACause() {
    for (int round = 0; round < 20 * ROUNDS; round++) {
      String cell =
          Stream.generate(() -> random.nextBoolean() ? piece() : "" + random.nextInt(400))
              .limit(random.nextInt(9))
              .collect(Collectors.joining());
      Parsed parsed = Notation.parse(cell);
      if (parsed instanceof Parsed.Value value) {
        assertThat(Notation.parse(Notation.print(value.number()))).as(cell).isEqualTo(parsed);
      } else if (parsed instanceof Parsed.Refused refused) {
        assertThat(refused.cause()).as(cell).isNotBlank();
      }
      assertThat(Paste.cells(cell).stream().map(List::size).distinct()).hasSizeLessThan(2);
    }
  }
}
