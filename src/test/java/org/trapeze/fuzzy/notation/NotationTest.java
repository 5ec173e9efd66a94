package org.trapeze.fuzzy.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Trapezoid;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12                          | 12
          12.5                        | 12.5
          .5                          | 0.5
          1e3                         | 1000
          1E-3                        | 0.001
          −3                          | -3
          +3                          | 3
          1/3                         | 0.3333333333333333
          12,5                        | 12.5
          1.234                       | 1.234
          1,200.5                     | 1200.5
          1.200,5                     | 1200.5
          1 200,5                     | 1200.5
          1,000,000                   | 1000000
          1 000                       | 1000
          1’200                       | 1200
          $12.50                      | 12.5
          12,50 €                     | 12.5
          [7]                         | 7
          [10, 14]                    | [10, 14]
          [10,14]                     | [10, 14]
          [1,200]                     | [1, 200]
          (10, 14)                    | [10, 14]
          (10,14)                     | [10, 14]
          10..14                      | [10, 14]
          1.5..2.5                    | [1.5, 2.5]
          10-14                       | [10, 14]
          10 – 14                     | [10, 14]
          10 to 14                    | [10, 14]
          -5--3                       | [-5, -3]
          -5 -3                       | [-5, -3]
          12 ± 2                      | [10, 14]
          0.3 +/- 0.1                 | [0.2, 0.4]
          200 ± 5%                    | [190, 210]
          (1, 4, 9)                   | (1, 4, 9)
          1,4,9                       | (1, 4, 9)
          1 4 9                       | (1, 4, 9)
          1\u00A04\u00A09             | (1, 4, 9)
          [1, 4, 9]                   | (1, 4, 9)
          (1; 4; 9)                   | (1, 4, 9)
          （１，４，９）                | (1, 4, 9)
          (−3, −1, 2)                 | (-3, -1, 2)
          (100,200,300)               | (100, 200, 300)
          100,200,300                 | (100, 200, 300)
          100 200 300                 | (100, 200, 300)
          (1, 2, 3, 4)                | (1, 2, 3, 4)
          (1,2, 3,4)                  | (1, 2, 3, 4)
          (1, 4, 9; 0, 4, 12)         | (1, 4, 9; 0, 4, 12)
          (1,4,9)(0,4,12)             | (1, 4, 9; 0, 4, 12)
          ((1,4,9),(0,4,12))          | (1, 4, 9; 0, 4, 12)
          <(1,4,9),(0,4,12)>          | (1, 4, 9; 0, 4, 12)
          ⟨(1,4,9); (0,4,12)⟩         | (1, 4, 9; 0, 4, 12)
          (2,3,4,5;1,2,5,6)           | (2, 3, 4, 5; 1, 2, 5, 6)
          (1,5; 2,5; 4)               | (1.5, 2.5, 4)
          (1,5; 4; 9)(0,5; 4; 12)     | (1.5, 4, 9; 0.5, 4, 12)
          """)
  void everySpellingIsRead(String typed, String standard) {
    assertThat(Notation.parse(typed))
        .isInstanceOfSatisfying(
            Parsed.Value.class,
            value -> assertThat(Notation.print(value.number())).isEqualTo(standard));
  }

  @Test
  void theCornersGoWhereTheyBelong() {
    assertThat(Notation.parse("(1, 4, 9; 0, 4, 12)"))
        .isEqualTo(
            new Parsed.Value(
                new FuzzyNumber(new Trapezoid(1, 4, 4, 9), new Trapezoid(0, 4, 4, 12))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"M", "m", "x", "X", "∞", "inf", "Inf", " Ｍ "})
  void aRouteIsForbiddenByAnyOfItsMarks(String typed) {
    assertThat(Notation.parse(typed)).isEqualTo(new Parsed.Forbidden());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | never taken as 0
          1,200                  | [1, 200] or 1200 or 1.2
          1 200                  | [1, 200] or 1200
          1,5                    | [1, 5] or 1.5
          1,200,300              | (1, 200, 300) or 1200300
          (1,5; 2,5)             | (1, 5; 2, 5) or [1.5, 2.5]
          (3)                    | 3 or -3
          -                      | a closed route or 0
          $ -                    | a closed route or 0
          1 1/2                  | mixed fraction
          (9, 4, 1)              | out of order
          300,200,100            | out of order
          14-10                  | out of order
          (1, 4, 9; 2, 4, 12)    | µ + ν exceeds 1
          (1, 4, 9               | closing ")"
          (1, 4,                 | missing
          (1, , 9)               | does not belong
          10²                    | raised or lowered digit
          12 kg                  | does not belong
          12%                    | does not belong
          [1,000]                | needless 0
          abc                    | not a number
          NaN                    | NaN is not a number
          [1, NaN, 3]            | NaN is not a number
          -inf                   | does not belong
          1/0                    | divide by 0
          1e101                  | beyond the limit
          1e99999                | beyond the limit
          1e-99999               | closer to 0
          1e9999999999           | exponent
          ((((1,2,3))))          | nested
          2-Jan                  | date
          Oct-14                 | date
          01. Feb                | date
          2024-01-02             | date
          1/2/2024               | date
          02.01.24               | date
          01-02                  | date
          1月2日                  | date
          '#DIV/0!'              | error value
          =A1+1                  | formula
          """)
  void whatIsWrongOrAmbiguousIsRefusedWithItsCause(String typed, String cause) {
    assertThat(Notation.parse(typed))
        .isInstanceOfSatisfying(
            Parsed.Refused.class, refused -> assertThat(refused.cause()).contains(cause));
  }

  @Test
  void overlongNumbersAndCellsAreRefused() {
    assertThat(Notation.parse("0." + "1".repeat(101)).toString()).contains("at most 100 digits");
    assertThat(Notation.parse("1 ".repeat(600)).toString()).contains("at most 1000 characters");
  }

  @Provide
  Arbitrary<List<Double>> eightCorners() {
    return Arbitraries.oneOf(
            Arbitraries.integers().between(-3, 3).map(k -> k * 100.0),
            Arbitraries.integers().between(-999_999, 999_999).map(k -> k / 1000.0),
            Arbitraries.of(-100200300.0, -100200.0, 1.0 / 3, 1e100, -1e-100, 1e15, 2e23),
            Arbitraries.longs().map(bits -> Math.scalb((double) bits, (int) (bits % 200))))
        .list()
        .ofSize(8);
  }

  @Property(tries = 1500, seed = "1")
  void printingAndParsingIsExactAmongAnyOtherCells(@ForAll("eightCorners") List<Double> values) {
    double[] t = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    Conventions german = Conventions.of(List.of("12,5", "1.000.000", "1 000"), Dialect.TYPED);
    for (FuzzyNumber number :
        List.of(
            FuzzyNumber.of(values.get(0)),
            FuzzyNumber.of(t[2], t[5]),
            FuzzyNumber.of(t[1], t[3], t[6]),
            FuzzyNumber.of(t[0], t[2], t[4], t[7]),
            new FuzzyNumber(Trapezoid.of(t[3]), Trapezoid.of(t[2], t[4])),
            new FuzzyNumber(Trapezoid.of(t[1], t[3], t[6]), Trapezoid.of(t[0], t[3], t[7])),
            new FuzzyNumber(
                Trapezoid.of(t[1], t[3], t[4], t[6]), Trapezoid.of(t[0], t[2], t[5], t[7])))) {
      assertThat(Notation.parse(Notation.print(number))).isEqualTo(new Parsed.Value(number));
      assertThat(german.parse(Notation.print(number))).isEqualTo(new Parsed.Value(number));
    }
  }

  @Test
  void whereOneNumberIsWantedItsDigitsMayBeGrouped() {
    assertThat(Notation.crisp("52 500")).hasValue(52_500);
    assertThat(Notation.crisp("1,234,567.5")).hasValue(1_234_567.5);
    assertThat(Notation.crisp("52,500")).isEmpty();
    assertThat(Notation.crisp("52 50")).isEmpty();
  }
}
