package org.trapeze.io.report.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexEscapingTest {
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
          -1 (-2) a-3 | $-$1 ($-$2) a-3
          a - b -     | a - b -
          Ja!“ Ja?“   | Ja!{}`` Ja?{}``
          1′          | 1$'$
          a\u200Eb\u200Fc | abc
          a\u2003b\tc | a b c
          ß€ο         | ß€$o$
          e\u0301     | \\'{e}
          Ω           | \\ifdefined\\Umathchar Ω\\else{[U+03A9]}\\fi{}
          😀          | \\ifdefined\\Umathchar 😀\\else{[U+1F600]}\\fi{}
          ȁ           | \\ifdefined\\Umathchar ȁ\\else{[U+0201]}\\fi{}
          ư           | \\ifdefined\\Umathchar ư\\else{u\\kern-.14em\\raise.1ex\\hbox{\\scriptsize'}\\kern-.05em}\\fi{}
          ả           | \\ifdefined\\Umathchar ả\\else{\\mbox{\\setbox0\\hbox{a}\\rlap{\\raise0.5ex\\hbox to\\wd0{\\hss\\scriptsize'\\hss}}\\box0}}\\fi{}
          Ế           | \\ifdefined\\Umathchar Ế\\else{\\mbox{\\setbox0\\hbox{\\^{E}}\\rlap{\\raise1.1ex\\hbox to\\wd0{\\hss\\'{}\\hss}}\\box0}}\\fi{}
          """)
  void anyTextBecomesHarmlessLatex(String text, String latex) {
    assertThat(LatexEscaping.of(text)).isEqualTo(latex);
  }

  @Test
  void everyCharacterLeavesTheBracesBalancedAndNoSpecialCharacterBare() {
    for (int c = 0; c <= 0x2fff; c++) {
      String bare =
          LatexEscaping.of(Character.toString(c)).replaceAll("\\\\[\\W_]|\\$[^$]+\\$", "");
      assertThat(bare).as("U+%04X", c).doesNotContainPattern("[&%$#_^~\\p{Cc}]");
      assertThat(bare.replace("{", "")).as("U+%04X", c).hasSameSizeAs(bare.replace("}", ""));
    }
  }
}
