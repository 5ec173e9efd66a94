package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.format.TestWorkbook;

/**
 * However the legs, limits and places of a network are laid out, reading gives it back, warns or
 * refuses.
 */
class NetworkScatteringTest {
  private static final int ROUNDS = 150 * Integer.getInteger("trapeze.rounds", 1);

  @TempDir Path folder;

  private Random random = new Random(0);

  /** Each number by its place in words, as a draft describes it. */
  private final Map<String, String> numbers = new TreeMap<>();

  private final List<List<List<String>>> blocks = new ArrayList<>();

  @Test
  void aScatteredNetworkComesBackOrIsRefused() throws IOException {
    List<String> refused = new ArrayList<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      random = new Random(new SplittableRandom(seed).nextLong());
      numbers.clear();
      blocks.clear();
      drawNetwork();
      List<List<List<String>>> sheets = scattered();
      TestWorkbook book = new TestWorkbook();
      IntStream.range(0, sheets.size()).forEach(k -> book.sheet("Sheet" + k, sheets.get(k)));
      InterpretedTable interpreted =
          ProblemFiles.table(book.write(folder.resolve("a.xlsx")))
              .orElseThrow()
              .read(TableOptions.NONE);
      if (interpreted.imported().flatMap(table -> table.parsed().problem()).isEmpty()) {
        refused.add("seed " + seed + ": " + interpreted.refusal().orElse("bad cells") + sheets);
        continue;
      }
      // With no captions, the direction of a leg may be in doubt, or whether it is one at all.
      if (!interpreted.orRefuse().warnings().isEmpty()) {
        refused.add("seed " + seed + ": " + interpreted.orRefuse().warnings() + sheets);
        continue;
      }
      Draft draft = interpreted.orRefuse().draft();
      assertThat(draft.fields().collect(Collectors.toMap(draft::describe, draft::text)))
          .as("seed %d: %s", seed, sheets)
          .isEqualTo(numbers);
    }
    assertThat(refused).hasSizeLessThanOrEqualTo(ROUNDS / 12);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private List<String> names(int style, String word, String towns) {
    return IntStream.range(0, 1 + random.nextInt(3))
        .mapToObj(
            k ->
                style == 0
                    ? word + " " + (k + 1)
                    : style == 1 ? word.substring(0, 1) + (k + 1) : towns.split(" ", -1)[k])
        .toList();
  }

  private String number(String place, int least) {
    return numbers.computeIfAbsent(place, key -> Integer.toString(least + random.nextInt(40)));
  }

  private void drawNetwork() {
    int style = random.nextInt(3);
    List<String> plants = names(style, "Plant", "Orvik Pelmar Quill");
    List<String> depots = names(style, any("Warehouse", "Hub"), "Hale Ivry Jarn");
    List<String> shops = names(style, "Customer", "Tessel Umbry Varno");
    List<List<String>> in = matrix("cost", any("", "Unit cost"), plants, depots);
    List<List<String>> out = matrix("cost", any("", "Unit cost"), depots, shops);
    boolean asList = random.nextInt(3) == 0;
    if (asList) {
      blocks.add(list(List.of(in, out)));
    }
    margin(asList ? List.of() : in, any("Supply", "Capacity"), plants, "supply of ");
    if (random.nextBoolean()) {
      margin(
          asList ? List.of() : out,
          any("Capacity", "Storage", "Throughput"),
          depots,
          "capacity of ");
    }
    margin(List.of(), any("Demand", "Requirement"), shops, "demand of ");
    if (!asList) {
      Stream.of(in, out).forEach(leg -> blocks.add(random.nextInt(3) == 0 ? turned(leg) : leg));
    }
    if (!asList && random.nextInt(3) == 0) {
      blocks.add(matrix("cost", any("", "Cost"), plants, shops));
    }
    if (random.nextInt(3) == 0) {
      blocks.add(matrix("capacity", any("Capacity", "Max flow"), depots, shops));
    }
  }

  private List<List<String>> matrix(
      String kind, String corner, List<String> from, List<String> to) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(Stream.concat(Stream.of(corner), to.stream()).toList()));
    from.forEach(
        start ->
            rows.add(
                new ArrayList<>(
                    Stream.concat(
                            Stream.of(start),
                            to.stream()
                                .map(end -> number(kind + " from " + start + " to " + end, 2)))
                        .toList())));
    return rows;
  }

  private List<List<String>> list(List<List<List<String>>> legs) {
    List<List<String>> rows = new ArrayList<>();
    for (List<List<String>> leg : legs) {
      leg.stream()
          .skip(1)
          .forEach(
              row ->
                  IntStream.range(1, row.size())
                      .forEach(c -> rows.add(List.of(row.get(0), leg.get(0).get(c), row.get(c)))));
    }
    Collections.shuffle(rows, random);
    rows.add(0, List.of(any("From", "Origin"), any("To", "Destination"), "Cost"));
    return rows;
  }

  /** Adds the quantities to a leg as its last column, or else as a list of their own. */
  private void margin(List<List<String>> leg, String label, List<String> names, String place) {
    boolean attached = !leg.isEmpty() && random.nextBoolean();
    List<List<String>> rows =
        attached
            ? leg
            : Stream.concat(Stream.of(any("", "Name")), names.stream())
                .<List<String>>map(name -> new ArrayList<>(List.of(name)))
                .toList();
    for (int r = 0; r < rows.size(); r++) {
      rows.get(r).add(r == 0 ? label : number(place + names.get(r - 1), 50));
    }
    if (!attached) {
      blocks.add(random.nextBoolean() ? turned(rows) : rows);
    }
  }

  private static List<List<String>> turned(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(c -> rows.stream().map(row -> row.get(c)).toList())
        .toList();
  }

  /** Puts each block under the others, beside the last, or on a new sheet. */
  private List<List<List<String>>> scattered() {
    Collections.shuffle(blocks, random);
    List<List<List<String>>> sheets = new ArrayList<>();
    int top = 0;
    int right = 0;
    for (List<List<String>> block : blocks) {
      if (sheets.isEmpty() || random.nextInt(4) == 0) {
        sheets.add(new ArrayList<>());
      }
      List<List<String>> sheet = sheets.get(sheets.size() - 1);
      boolean beside = !sheet.isEmpty() && random.nextInt(3) == 0;
      top = beside ? top : sheet.size() + 1;
      int left = beside ? right + 1 : random.nextInt(2);
      for (int r = 0; r < block.size(); r++) {
        while (sheet.size() <= top + r) {
          sheet.add(new ArrayList<>());
        }
        List<String> row = sheet.get(top + r);
        row.addAll(Collections.nCopies(left - row.size(), ""));
        row.addAll(block.get(r));
      }
      right = left + block.get(0).size();
    }
    return sheets;
  }
}
