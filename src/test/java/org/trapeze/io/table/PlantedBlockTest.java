package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.io.table.format.TestWorkbook;

/** Whatever block of numbers is added to a readable file, it is used, named or refused. */
class PlantedBlockTest {
  private static final int ROUNDS = 32 * Integer.getInteger("trapeze.rounds", 1);

  /** What is planted, with the captions that it may have. */
  private enum Plant {
    OTHER_MATRIX("Hours", "Emissions (kg)", "Risk"),
    OTHER_LIST("Staff", "Fixed cost", "Floor area"),
    LONE_NUMBER("Exchange", "Trucks"),
    CAPACITIES("Capacity", "Route capacities", "Max shipments", "Upper bound"),
    MINIMUMS("Minimum", "Minimum shipments", "Lower bounds"),
    LEG("Cost to depots", "Inbound");

    final List<String> captions;

    Plant(String... captions) {
      this.captions = List.of(captions);
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Plant.class)
  void aPlantedBlockIsNeverPassedOverInSilence(Plant plant) throws IOException {
    int opened = 0;
    int tried = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(new SplittableRandom(31L * seed + plant.ordinal()).nextLong());
      Scattering.Kind kind =
          List.of(
                  Scattering.Kind.MARGINS,
                  Scattering.Kind.SOLVER_MODEL,
                  Scattering.Kind.BLOCKS,
                  Scattering.Kind.ROUTES)
              .get(seed % 4);
      Scattering file = new Scattering(random, kind, true);
      Optional<Imported> before = read(file);
      // Counted places do not show which way a matrix runs, so it is taken to run as the costs do.
      if (before.isEmpty()
          || (file.sources.get(0).equals("1") && before.get().summary().contains("in columns"))) {
        continue;
      }
      String caption = plant.captions.get(random.nextInt(plant.captions.size()));
      file.place(block(plant, caption, file, random), random.nextBoolean());
      Optional<Imported> after = read(file);
      tried++;
      if (after.isPresent()) {
        opened++;
        String description =
            "seed " + seed + ": " + file.sheets + after.get().summary() + after.get().warnings();
        check(plant, caption, before.get().draft(), after.get(), description);
      }
    }
    assertThat(tried).isGreaterThan(ROUNDS * 3 / 4);
    assertThat(opened).isGreaterThanOrEqualTo(plant == Plant.LEG ? 0 : tried / 2);
  }

  private static void check(
      Plant plant, String caption, Draft before, Imported after, String description) {
    Draft draft = after.draft();
    assertThat(plant).as(description).isNotEqualTo(Plant.LEG);
    assertThat(List.of(draft.costs(), draft.supplies(), draft.demands()))
        .as(description)
        .isEqualTo(List.of(before.costs(), before.supplies(), before.demands()));
    if (plant == Plant.CAPACITIES || plant == Plant.MINIMUMS) {
      Field.Kind kind = plant == Plant.CAPACITIES ? Field.Kind.CAPACITY : Field.Kind.MINIMUM;
      for (int route = 0; route < draft.routes().size(); route++) {
        Field field = draft.field(kind, route);
        assertThat(draft.text(field))
            .as(description)
            .isEqualTo(
                draft.text(field.as(Field.Kind.COST)).equals("M")
                    ? ""
                    : planted(
                        draft.sources().get(field.source()),
                        draft.destinations().get(field.destination())));
      }
    } else {
      assertThat(after.warnings())
          .as(description)
          .anyMatch(line -> line.contains("left out") && line.contains(caption));
      assertThat(after.summary()).as(description).doesNotContain(caption);
    }
  }

  private static String planted(String row, String column) {
    return Integer.toString(200 + Math.floorMod((row + "/" + column).hashCode() * 7919, 700));
  }

  private static List<List<String>> block(
      Plant plant, String caption, Scattering file, Random random) {
    if (plant == Plant.LONE_NUMBER) {
      return List.of(List.of(caption, "777"));
    }
    List<String> columns =
        plant == Plant.LEG
            ? List.of("Hale", "Ivry")
            : plant == Plant.OTHER_LIST ? List.of(caption) : file.destinations;
    boolean above = plant != Plant.OTHER_LIST && random.nextBoolean();
    List<List<String>> rows = new ArrayList<>(above ? List.of(List.of(caption)) : List.of());
    rows.add(
        Stream.concat(
                Stream.of(above || plant == Plant.OTHER_LIST ? "" : caption), columns.stream())
            .toList());
    for (int i = 0; i < file.sources.size(); i++) {
      List<String> row = new ArrayList<>(List.of(file.sources.get(i)));
      for (int j = 0; j < columns.size(); j++) {
        boolean closed = columns.equals(file.destinations) && file.costs.get(i).get(j).equals("M");
        row.add(closed ? "M" : planted(file.sources.get(i), columns.get(j)));
      }
      rows.add(row);
    }
    return rows;
  }

  private Optional<Imported> read(Scattering file) throws IOException {
    TestWorkbook book = new TestWorkbook();
    for (int k = 0; k < file.sheets.size(); k++) {
      book.sheet("Sheet" + k, file.sheets.get(k));
    }
    return ProblemFiles.table(book.write(folder.resolve("a.xlsx")))
        .orElseThrow()
        .read(TableOptions.NONE)
        .imported()
        .filter(table -> table.parsed().problem().isPresent());
  }
}
