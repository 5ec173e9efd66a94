package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.RouteFlow;
import org.trapeze.result.Result;
import org.trapeze.result.RouteUse;
import org.trapeze.trace.Tracer;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

class RouteListViewModelTest {
  private final ShownFixture fixture = new ShownFixture();
  private final RouteListViewModel model = new RouteListViewModel(fixture.shown, fixture.level);

  @BeforeEach
  void showExample3() {
    Result result = Solutions.of("example-3");
    fixture.show(Tracer.trace(result, Solutions.OPTIONS));
  }

  private List<String> listed() {
    return model.table.getValue().rows().stream()
        .map(row -> (row.route().source() + 1) + "" + (row.route().destination() + 1))
        .toList();
  }

  @Test
  void theRoutesThatAreAlwaysUsedComeFirst() {
    fixture.shown.selection.chooseLevel(Curve.MEMBERSHIP, 0.9);
    List<RouteUse> uses = model.table.getValue().rows().stream().map(RouteFlow::use).toList();
    assertThat(uses).startsWith(RouteUse.ALWAYS).endsWith(RouteUse.NEVER);
    assertThat(model.summary.getValue())
        .startsWith("At α = 0.9 of µ, 9 open routes: ")
        .endsWith("3 never used.");
    assertThat(model.explanation.getValue()).isEmpty();
    fixture.shown.selection.outer.set(true);
    assertThat(model.explanation.getValue()).isEqualTo(Terms.OUTER_ENVELOPE);
  }

  @Test
  void aHeadingSortsAndASecondClickReverses() {
    model.sortBy("Up to α");
    assertThat(listed()).endsWith("32", "21", "11", "12");
    model.sortBy("Up to α");
    assertThat(listed()).startsWith("12", "11", "21", "32");
    model.sortBy("Exact envelope");
    assertThat(
            model.table.getValue().rows().stream().map(r -> r.exact().orElseThrow().max().value()))
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void theFiltersCombine() {
    fixture.shown.selection.chooseLevel(Curve.MEMBERSHIP, 0.9);
    model.use.set(RouteFacts.UseFilter.NEVER);
    assertThat(listed()).containsExactlyInAnyOrder("11", "12", "21");
    model.degree.text.set("0.62");
    assertThat(listed()).containsExactlyInAnyOrder("11", "21");
    model.name.set("s2");
    assertThat(listed()).containsExactly("21");
    assertThat(model.summary.getValue()).endsWith("The filter leaves 1.");
    model.showAll();
    model.amount.text.set("1000");
    assertThat(listed()).isEmpty();
    model.amount.text.set("lots");
    assertThat(listed()).hasSize(9);
    assertThat(model.summary.getValue()).startsWith("A filter is ignored");
  }

  @Test
  void aRatioSaysThatItHasNoRoutes() {
    fixture.show("ratio");
    assertThat(listed()).isEmpty();
    assertThat(model.summary.getValue()).isEqualTo(Sentence.of(Terms.NO_RATIO_FLOWS));
  }
}
