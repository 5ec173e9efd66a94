package org.trapeze.io.table.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;

class SpacedTextTest {
  private static final List<String> GAPS = List.of(" ", "  ", "\t", " \t", "\t ");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COSTS T U V SUPPLY\nOrvik 11 6 7 40\nPelmar 5 9 17 45\nDEMAND 35 28 22\n",
        "Tessel Umbry Varno Supply\nOrvik 11 6 7 40\nPelmar 5 9 17 45\nDemand 35 28 22\n",
        "2 3\n11 6 7\n5 9 17\n40 45\n35 28 22\n"
      })
  void anyMixtureOfTabsAndSpacesPartsTheSameCells(String table) {
    List<String> refused = new ArrayList<>();
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      int rarity = 1 + seed % 8;
      String text =
          Pattern.compile(" |(?=\n)")
              .matcher(table)
              .replaceAll(
                  gap ->
                      random.nextInt(rarity) == 0
                          ? GAPS.get(random.nextInt(GAPS.size()))
                          : gap.group());
      Optional<Draft> draft =
          TableSource.ofText(text)
              .read(TableOptions.NONE)
              .imported()
              .flatMap(read -> read.parsed().problem())
              .map(Draft::of);
      if (draft.isEmpty()) {
        refused.add(text);
      } else {
        assertThat(draft.get().fields().map(draft.get()::text))
            .as(text)
            .containsExactlyInAnyOrder(
                "11", "6", "7", "40", "5", "9", "17", "45", "35", "28", "22");
        assertThat(draft.get().supplies()).as(text).containsExactly("40", "45");
      }
    }
    assertThat(refused).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\tNew York\tLos Angeles\tSupply\nPlant 1\t1 2 3\t4 5 6\t40\nPlant 2\t2 3 4\t5 6 7\t45\nDemand\t35\t50",
        "\tA\tB\tSupply\nPlant 1\t1\t4\t40\nPlant 2\t2\t5\t45\nDemand\t35\t50",
        "From\tNew York\tB\tSupply\nOld Mill\t1\t4\t40\nPlant 2\t2\t5\t45\nDemand\t35\t50",
        "1 2 3\t4 5 6\t40\n2 3 4\t5 6 7\t45\n35\t50"
      })
  void aCellBetweenTabsKeepsItsOwnSpaces(String table) {
    Draft draft = Draft.of(TableSource.ofText(table).read(TableOptions.NONE).orRefuse().problem());
    assertThat(draft.supplies()).containsExactly("40", "45");
    assertThat(draft.demands()).containsExactly("35", "50");
  }
}
