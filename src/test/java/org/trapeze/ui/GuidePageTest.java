package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;

class GuidePageTest {
  private static Stream<String> headwords(GuidePage page) {
    return page.entries.stream().flatMap(entry -> entry.headwords().stream());
  }

  @Test
  void everySpellingInTheGuideIsUnderstood() {
    assertThat(headwords(GuidePage.NOTATION).map(Notation::parse))
        .isNotEmpty()
        .noneMatch(Parsed.Refused.class::isInstance);
  }

  @Test
  void theSymbolsAndTermsOfTheResultsAreExplained() {
    assertThat(headwords(GuidePage.TERMS)).contains("α", "µ", "ν", "outer", "exact", "proven");
  }
}
