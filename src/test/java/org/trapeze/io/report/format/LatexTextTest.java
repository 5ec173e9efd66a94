package org.trapeze.io.report.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\input{x}  | \\textbackslash{}input\\{x\\}
          [1] -3      | {[}1] $-$3
          &%$#_       | \\&\\%\\$\\#\\_
          ~^          | \\textasciitilde{}\\textasciicircum{}
          *<>         | {*}\\textless{}\\textgreater{}
          'a|b'       | a\\textbar{}b
          a`"         | a\\textasciigrave{}\\texttt{\\char34}
          a--b        | a-{}-b
          “µ²”        | ``$\\mu$$^2$''
          ≥≤≈−†       | $\\geq$$\\leq$$\\approx$$-$\\dag{}
          1\u00a0000  | 1\\,000
          Niš         | Ni\\v{s}
          ę           | \\ifdefined\\Umathchar ę\\else{\\fontencoding{T1}\\selectfont ę}\\fi{}
          Đ           | \\ifdefined\\Umathchar Đ\\else{\\fontencoding{T1}\\selectfont Đ}\\fi{}
          ộ           | \\ifdefined\\Umathchar ộ\\else{\\d{\\^{o}}}\\fi{}
          ș           | \\textcommabelow{s}
          α           | $\\alpha$
          東          | \\ifdefined\\Umathchar 東\\else{[U+6771]}\\fi{}
          """)
  void anyTextBecomesHarmlessLatex(String text, String latex) {
    assertThat(LatexEscaping.of(text)).isEqualTo(latex);
  }
}
