package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.result.Result;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Expectations;

class CasesTest {
  static Stream<Arguments> casesOnEachEngine() {
    return Cases.names().stream()
        .flatMap(
            name -> Stream.of(EngineChoice.values()).map(engine -> Arguments.of(name, engine)));
  }

  @ParameterizedTest
  @MethodSource("casesOnEachEngine")
  void everyCaseMatchesItsIndependentlyComputedResult(String name, EngineChoice engine) {
    for (JsonNode expected : Cases.expected(name)) {
      SweepOptions options =
          Expectations.optionsOf(expected)
              .withEngine(engine)
              .withFlows(Flows.BOTH)
              .withTimeLimit(Duration.ofHours(1));
      Result result = Sweep.run(Cases.problem(name), options);
      Expectations.assertMatches(result, expected);
      assertThat(result.warnings()).isEmpty();
    }
  }
}
