package org.trapeze.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;

class SamplesTest {
  private static final Path FOLDER = Path.of("samples");

  private final Schema schema =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(Cases.json(Path.of("docs/problem.schema.json")));

  @Test
  void everyJsonSampleIsOnTheMenu() {
    assertThat(Samples.all())
        .extracting(Samples.Sample::file)
        .containsExactlyInAnyOrder(FOLDER.toFile().list((folder, name) -> name.endsWith(".json")));
    assertThat(Samples.opening().problem()).isEqualTo(Cases.problem("example-3"));
  }

  @Test
  void theSampleTableIsRead() {
    Problem problem =
        ProblemFiles.open(FOLDER.resolve("two-plants.csv"), TableOptions.NONE).problem();
    assertThat(problem.sources()).extracting(Place::name).containsExactly("Niš", "Arad");
  }

  @Test
  void theSamplesAndWhatIsWrittenOfThemFitTheSchema(@TempDir Path folder) throws IOException {
    for (Samples.Sample sample : Samples.all()) {
      Path copy = folder.resolve(sample.file());
      ProblemFiles.write(sample.problem(), copy);
      for (Path file : List.of(FOLDER.resolve(sample.file()), copy)) {
        assertThat(schema.validate(Files.readString(file), InputFormat.JSON)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1      | "version": 4
          "version": 1      | "options": {"levels": 1}
          "version": 1      | "options": {"balance": "both"}
          "costs"           | "prices"
          "nonMembership"   | "nonMember"
          [6, 7, 10]        | [6, 7, 8, 9, 10]
          [2, 7, 11]        | [-2, 7, 11]
          """)
  void theSchemaRefusesAWrongFile(String right, String wrong) throws IOException {
    String json = Files.readString(FOLDER.resolve("example-3.json")).replace(right, wrong);
    assertThat(schema.validate(json, InputFormat.JSON)).isNotEmpty();
  }
}
