package org.trapeze.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.Problem;

class ProblemJsonReaderTest {
  /** Reads a problem of one route, with backticks for quotation marks. */
  private static Problem read(String cost, String more) throws IOException {
    return read(
        "{`sources`: [{`name`: `A`, `supply`: 5}], `destinations`: [{`demand`: 4}],\n"
            + ("`costs`: [[" + cost + "]]" + more + "}"));
  }

  private static Problem read(String json) throws IOException {
    return ProblemJsonReader.read(() -> new StringReader(json.replace('`', '"'))).problem();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.200                                                    | 1.2
          -100200300                                               | [-100200300]
          [100,200]                                                | [100, 200]
          [1e-3, 2E+2, 300]                                        | (0.001, 200, 300)
          [`1/4`, `3`]                                             | [0.25, 3]
          `12 ± 2`                                                 | [10, 14]
          null                                                     | M
          `x`                                                      | M
          {`membership`: [1, 2, 3]}                                | (1, 2, 3)
          {`membership`: 2, `nonMembership`: [1, 3]}               | (2, 2, 2, 2; 1, 1, 3, 3)
          {`membership`: [1, 2, 3], `nonmembership`: [0, 2, 4]}    | (1, 2, 3; 0, 2, 4)
          {`Membership`: `1,2,3`, `non_membership`: [0, 1, 2, 4]}  | (1, 2, 2, 3; 0, 1, 2, 4)
          """)
  void everyFormOfANumberIsRead(String cost, String printed) throws IOException {
    assertThat(Draft.of(read(cost, "")).text(Field.cost(0, 0))).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [3, 2, 1]                                   |                  | line 2 (cost from A to D1) is "[3, 2, 1]": the corners
          NaN                                         |                  | NaN is not a number
          Infinity                                    |                  | a finite number is needed
          1e999                                       |                  | beyond the limit
          true                                        |                  | not true
          []                                          |                  | 1 to 4 corners
          [1, null, 3]                                |                  | not null
          1, 2                                        |                  | row 1 of "costs" (A)
          1], [2                                      |                  | one row for each source
          {`membership`: 2, `nonMembership`: 3}       |                  | µ + ν exceeds 1
          {`membership`: 2, `nonMembershp`: 2}        |                  | unknown key "nonMembershp"
          {`nonMembership`: 2}                        |                  | needs the key "membership"
          1                                           | , `Costs`: [[2]] | "costs" twice
          1                                           | , `sence`: `max` | unknown key "sence"
          1                                           | , `sense`: `up`  | "min" or "max"
          1                                           | , `new`: 1, `version`: 4 | version 4 of trapeze-problem
          1                                           | , `options`: {`levels`: 1} | from 2 to 1001, not "1"
          1                                           | , `options`: {`levels`: 2.5} | a whole number
          1                                           | , `options`: {`levels`: [3]} | a whole number
          1                                           | , `options`: {`balance`: `both`} | "either", "surplus" or
          1                                           | , `options`: {`flows`: `none`} | unknown key "flows"
          1                                           | , `options`: 3   | must be an object
          {`membership`: `(1, 2, 3; 0.5)`}            |                  | as one string
          1                                           | , `format`: `trapeze-result` | its format is "trapeze-result"
          1                                           | , `ratio`: {}    | "denominators" is missing
          1          | , `sense`: `max`, `ratio`: {`denominators`: [[1]]} | always minimised
          1                                           | ,                | line 2, column
          1                                           | ,                | the comma before it must go
          1,                                          |                  | the comma before it must go
          1                                           | // a note        | JSON has no comments
          1                                           | } {              | more after the end
          [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]   |                  | nested beyond the limit
          """)
  void aFaultIsOneLineWithItsPlaceAndCause(String cost, String more, String message) {
    assertThatThrownBy(() -> read(cost, Objects.requireNonNullElse(more, "")))
        .isInstanceOf(FileException.class)
        .message()
        .hasLineCount(1)
        .contains(message);
  }

  @Test
  void whatIsNoProblemAtAllIsRefused() {
    assertThatThrownBy(() -> read(" ")).hasMessage("it is empty");
    assertThatThrownBy(() -> read("[]")).hasMessageContaining("must be an object");
    assertThatThrownBy(() -> read("{}")).hasMessageContaining("\"sources\" is missing");
    assertThatThrownBy(() -> read("{`costs`: [[1")).hasMessageContaining("ends too early");
  }
}
