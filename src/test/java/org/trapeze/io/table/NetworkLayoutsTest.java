package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.Places;
import org.trapeze.problem.Objective;

/** Reads the files of src/test/resources/tables/layouts/networks.txt, which say what they give. */
class NetworkLayoutsTest {
  static Stream<LayoutsTest.Example> examples() throws IOException {
    return LayoutsTest.examples("networks.txt");
  }

  private static TableOptions options(List<String> heading) {
    TableOptions options = TableOptions.NONE;
    for (String option : heading.subList(1, heading.size())) {
      String[] words = option.split(" ", 2);
      options =
          switch (words[0]) {
            case "--blank" ->
                options.withCells(NotationChoices.NONE.with(NotationAnswer.BLANK_CLOSED));
            case "--positive" ->
                options.withPositive(
                    Optional.of(ProblemPart.valueOf(words[1].toUpperCase(Locale.ROOT))));
            default ->
                options.with(
                    Stream.of(ProblemPart.values())
                        .filter(part -> part.option().equals(words[0]))
                        .findFirst()
                        .orElseThrow(),
                    List.of(words[1]));
          };
    }
    return options;
  }

  /** Returns the sources, the depots, the destinations and the routes, in one line. */
  static String shown(Draft draft) {
    BiFunction<String, String, String> marked = (mark, text) -> text.isEmpty() ? "" : mark + text;
    Places places = draft.places();
    Stream<String> roles =
        Stream.of(Places.Role.values())
            .map(
                role ->
                    IntStream.range(0, places.size())
                        .filter(place -> places.role(place) == role)
                        .mapToObj(
                            place ->
                                places.name(place)
                                    + marked.apply(" ", draft.text(places.quantity(place)))
                                    + marked.apply(
                                        " at ",
                                        role == Places.Role.DESTINATION
                                            ? draft.text(Field.penalty(places.index(place)))
                                            : ""))
                        .collect(Collectors.joining(", ")));
    String routes =
        IntStream.range(0, draft.routes().size())
            .mapToObj(
                route ->
                    (draft.isTable()
                            ? ""
                            : places.name(draft.routes().from(route))
                                + ">"
                                + places.name(draft.routes().to(route))
                                + ":")
                        + draft.column(Field.Kind.COST).get(route)
                        + marked.apply("≤", draft.column(Field.Kind.CAPACITY).get(route))
                        + marked.apply("≥", draft.column(Field.Kind.MINIMUM).get(route)))
            .collect(Collectors.joining(" "));
    return Stream.concat(roles, Stream.of(routes)).collect(Collectors.joining(" / "));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachFileGivesItsProblemAndItsWarningsOrIsRefused(LayoutsTest.Example example) {
    String[] parts = example.text().split("(?m)^→ ", -1);
    List<String> expected = Stream.of(parts).skip(1).map(String::strip).toList();
    InterpretedTable interpreted = TableSource.ofText(parts[0]).read(options(example.heading()));
    if (expected.get(0).startsWith("refused: ")) {
      assertThatThrownBy(() -> interpreted.orRefuse().problem())
          .isInstanceOf(FileException.class)
          .hasMessageContaining(expected.get(0).substring("refused: ".length()))
          .message()
          .hasLineCount(1);
      return;
    }
    Imported imported = interpreted.orRefuse();
    assertThat(shown(Draft.of(imported.problem()))).isEqualTo(expected.get(0));
    assertThat(imported.problem().objective()).isEqualTo(Objective.COST);
    assertThat(imported.warnings())
        .zipSatisfy(
            expected.subList(1, expected.size()),
            (warning, words) -> assertThat(warning).contains(words));
  }
}
