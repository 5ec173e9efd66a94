package org.trapeze.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;

class ProblemFilesTest {
  @TempDir Path folder;

  private Problem roundTrip(Problem problem, ProblemFormat format) {
    Path file = folder.resolve("problem." + format.extension());
    ProblemFiles.write(problem, file);
    Imported imported = ProblemFiles.open(file, TableOptions.NONE);
    assertThat(imported.warnings()).isEmpty();
    return imported.problem();
  }

  private static Problem named(String name) {
    return Problem.builder()
        .name(name)
        .source(name, FuzzyNumber.of(1.234))
        .source("T", FuzzyNumber.of(1e30))
        .destination(name, FuzzyNumber.of(1.0 / 3))
        .destination(name, FuzzyNumber.of(100, 200, 300))
        .costRow(FuzzyNumber.of(-100200300), FuzzyNumber.of(-0.1 - 0.2))
        .costRow(null, FuzzyNumber.of(1e-9))
        .build();
  }

  @ParameterizedTest
  @MethodSource("org.trapeze.testing.Cases#names")
  void everyCaseIsReadAndSurvivesEveryFormatThatHoldsIt(String name) {
    Problem problem = Cases.problem(name);
    assertThat(ProblemFiles.open(Cases.FOLDER.resolve(name + ".json"), TableOptions.NONE).problem())
        .isEqualTo(problem);
    for (ProblemFormat format : EnumSet.complementOf(EnumSet.of(ProblemFormat.MIN))) {
      if (format.refusal(problem).isEmpty()) {
        assertThat(roundTrip(problem, format)).isEqualTo(problem);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "'=x",
        "@x",
        "-5",
        "+",
        "50%_a&b",
        "007",
        "5 t",
        "Cost",
        "Shipments",
        "From",
        "1,5",
        "M",
        "Supply",
        "Demand",
        "Total",
        "Total supply",
        "Profit",
        "a;b|c\td",
        "two\nlines",
        "say \"hi\"",
        "(open",
        "東京 🚚",
        "_x0041_",
        "bell\u0007",
        "sep=;",
        "#1",
        "{\"a",
        "<b>&amp;"
      })
  void aRoundTripChangesNoNameAndNoNumber(String name) {
    for (ProblemFormat format : EnumSet.complementOf(EnumSet.of(ProblemFormat.MIN))) {
      assertThat(format.losses(named(name), StoredOptions.DEFAULT)).isEmpty();
      assertThat(Draft.of(roundTrip(named(name), format)))
          .as("%s", format)
          .isEqualTo(Draft.of(named(name)));
    }
  }

  @Test
  void aNameIsNeverWrittenAsAFormula() throws IOException {
    ProblemFiles.write(named("=1+1"), folder.resolve("a.csv"));
    assertThat(Files.readString(folder.resolve("a.csv"))).startsWith(",'=1+1,'=1+1,Supply\n'=1+1,");
  }

  @Test
  void whatAFormatCannotHoldIsSaidAndNothingIsWritten() {
    Path file = folder.resolve("ratio.csv");
    assertThatThrownBy(() -> ProblemFiles.write(Cases.problem("ratio"), file))
        .hasMessageContaining("denominators");
    assertThat(file).doesNotExist();
    assertThat(ProblemFormat.CSV.losses(named(" x"), StoredOptions.DEFAULT))
        .singleElement()
        .asString()
        .contains("spaces");
    assertThat(ProblemFormat.JSON.losses(named(" x"), StoredOptions.DEFAULT)).isEmpty();
  }

  @Test
  void anUnfinishedTableIsSavedAsItWasTyped() {
    Draft whole = Draft.of(Cases.problem("ratio"));
    Draft draft =
        whole.withTexts(f -> f.destination() == 1 ? "" : f.source() == 1 ? "(1," : whole.text(f));
    ProblemFiles.writeUnfinished(draft, folder.resolve("a.json"));
    assertThat(ProblemFiles.open(folder.resolve("a.json"), TableOptions.NONE).draft())
        .isEqualTo(draft);
  }

  @Test
  void theContentAndNotTheNameDecidesHowAFileIsRead() throws IOException {
    for (String extension : List.of("xlsx", "json", "tsv")) {
      Path file = folder.resolve("a." + extension);
      ProblemFiles.write(named("a"), file);
      Path renamed = Files.move(file, folder.resolve(extension + ".csv"));
      assertThat(ProblemFiles.open(renamed, TableOptions.NONE).problem()).isEqualTo(named("a"));
    }
  }
}
