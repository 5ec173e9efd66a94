package org.trapeze.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;

class VersionThreeTest {
  private static final String NETWORK =
      """
      {
        "format": "trapeze-problem",
        "version": 3,
        "name": "",
        "sources": [
          {"name": "Orvik", "supply": [30, 40, 45]}
        ],
        "depots": [
          {"name": "Hale", "capacity": 60},
          {"name": "Lund"}
        ],
        "destinations": [
          {"name": "Tessel", "demand": 30, "penalty": 50}
        ],
        "routes": [
          {"from": "Orvik", "to": "Hale", "cost": [3, 4, 6], "capacity": 25, "minimum": 5},
          {"from": "Hale", "to": "Tessel", "cost": 2},
          {"from": "Tessel", "to": "Hale", "cost": 1}
        ]
      }
      """;
  private static final String TABLE =
      """
      {
        "format": "trapeze-problem",
        "version": 3,
        "name": "",
        "sources": [
          {"name": "A", "supply": 9}
        ],
        "destinations": [
          {"name": "A", "demand": 3, "penalty": [7, 8]},
          {"name": "Y", "demand": 4}
        ],
        "costs": [
          [1, 2]
        ],
        "capacities": [
          [null, [4, 5, 6]]
        ],
        "minimums": [
          [1, null]
        ]
      }
      """;

  @TempDir Path folder;

  private static Imported read(String json) throws IOException {
    return ProblemJsonReader.read(() -> new StringReader(json));
  }

  private static String written(Draft draft) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProblemJsonWriter.write(draft, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  static List<String> files() {
    return List.of(NETWORK, TABLE);
  }

  @ParameterizedTest
  @MethodSource("files")
  void aNetworkFitsTheSchemaAndIsWrittenAsItWasRead(String json) throws IOException {
    Problem problem = read(json).problem();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProblemJsonWriter.write(problem, StoredOptions.DEFAULT, out);
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Cases.json(Path.of("docs/problem.schema.json")));

    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(json);
    assertThat(Draft.of(problem).read().problem()).contains(problem);
    assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
  }

  @Test
  void eachNumberReachesItsPlaceInTheProblem() throws IOException {
    assertThat(read(NETWORK).problem())
        .isEqualTo(
            Problem.builder()
                .source("Orvik", FuzzyNumber.of(30, 40, 45))
                .depot("Hale", FuzzyNumber.of(60))
                .depot("Lund", null)
                .destination("Tessel", FuzzyNumber.of(30), FuzzyNumber.of(50))
                .route("Orvik", "Hale", FuzzyNumber.of(3, 4, 6), FuzzyNumber.of(25), 5)
                .route("Hale", "Tessel", FuzzyNumber.of(2))
                .route("Tessel", "Hale", FuzzyNumber.of(1))
                .build());
  }

  @ParameterizedTest
  @MethodSource("files")
  void anUnfinishedNetworkComesBackFromItsFileAndItsRecoveryCopy(String json) throws IOException {
    Draft whole = read(json).draft();
    Draft draft =
        whole
            .withTexts(field -> "(" + whole.text(field))
            .withOptions(StoredOptions.DEFAULT.withBudget("12,"));
    var stored = new DraftStore.Stored(draft, Optional.empty());
    DraftStore.write(folder.resolve("copy"), stored);

    assertThat(read(written(draft)).draft()).isEqualTo(draft);
    assertThat(DraftStore.read(folder.resolve("copy"))).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "to": "Tessel"   | "to": "tessel"   | line 17: the route from Hale to tessel names "tessel", which is no place; did you mean "Tessel"?
      "Lund"           | "Orvik"          | line 10: the name "Orvik" is already that of the source at line 6
      "from": "Tessel" | "from": "Orvik"  | line 18: the route from Orvik to Hale is listed twice, first at line 16
      "from": "Tessel" | "from": "Hale"   | line 18: the route from Hale to Hale ends where it starts
      "minimum": 5     | "minimum": 26    | line 16 (minimum from Orvik to Hale) is "26": it is above the route's capacity
      "minimum": 5     | "minimum": [1,2] | a minimum must be one crisp number
      [3, 4, 6]        | null             | the route is forbidden, so it can have no minimum
      "capacity": 60   | "capacity": -1   | line 9 (capacity of Hale) is "-1": a capacity cannot be negative
      "penalty": 50    | "penalty": "M"   | (penalty of Tessel) is "M": a penalty must be finite
      , "cost": 2      | ''               | a route needs the key "cost"
      "cost": 2        | "cost": [-2, 2]  | Hale → Tessel → Hale form a cycle that gains
      "name": "",      | "costs": [[1]],  | it has both "routes" and "costs"
      "name": "",      | "ratio": {},     | a ratio is defined only for a table
      "name": "",      | "options": {"budget": [1, 2]}, | "budget" must be one number
      """)
  void aFaultNamesItsPlace(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(NETWORK.replace(right, wrong)).problem())
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableOfLimitsMustHaveTheShapeOfTheCosts() {
    assertThatThrownBy(() -> read(TABLE.replace("[1, null]", "[1]")))
        .hasMessageContaining("row 1 of \"minimums\" (A) needs one entry for each destination");
  }

  @Test
  void theOldestVersionThatHoldsAProblemIsWritten() throws IOException {
    String list =
        """
        {"version": 3, "sources": [{"supply": 1}], "depots": [], "destinations": [{"demand": 1}, {"demand": 1}],
         "routes": [{"from": "S1", "to": "D2", "cost": 4}]}""";
    Draft draft = read(list).draft();

    assertThat(written(draft)).contains("\"version\": 1", "[\"M\", \"4\"]");
    assertThat(written(draft.withOptions(StoredOptions.DEFAULT.withLevels(3))))
        .contains("\"version\": 2");
    assertThat(written(draft.withOptions(StoredOptions.DEFAULT.withBudget("12.5"))))
        .contains("\"version\": 3", "\"budget\": 12.5");
  }

  @Test
  void aBudgetThatIsNoNumberIsKeptAndWarnedOf() throws IOException {
    Imported read = read(TABLE.replace("\"name\": \"\"", "\"options\": {\"budget\": \"lots\"}"));

    assertThat(read.options().budget()).isEqualTo("lots");
    assertThat(read.warnings()).singleElement().asString().contains("the budget \"lots\"");
  }
}
