package org.trapeze.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.trapeze.decision.plan.Plans;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.figure.Pages;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Witness;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.wording.Deliveries;

class FlowDiagramTest {
  private static final Dimension2D SIZE = new Dimension2D(700, 450);

  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  private static FuzzyNumber crisp(double value) {
    return FuzzyNumber.of(value);
  }

  private static Figure figure(Problem problem) {
    Witness witness =
        ((Recommendation.Found) Plans.plausible(problem, BalanceRule.EITHER)).witness();
    return new Figure("", FlowDiagram.of(new Deliveries(problem, witness)), List.of());
  }

  private static FlowDiagramLayout layout(Figure figure) {
    return JavaFxRuntime.call(
        () -> (FlowDiagramLayout) figure.content().drawing(figure.content().extent(), SIZE));
  }

  private static List<List<String>> names(Figure figure) {
    return ((FlowDiagram) figure.content())
        .columns().stream()
            .map(column -> column.stream().map(PlaceBar::name).sorted().toList())
            .toList();
  }

  @Test
  void aDepotStandsBetweenAndWhatIsFullOrPaidForIsMarked() {
    Problem problem =
        Problem.builder()
            .source("Mill", crisp(100))
            .depot("Hub", crisp(30))
            .destination("Town", crisp(50), crisp(9))
            .route("Mill", "Hub", crisp(1))
            .route("Hub", "Town", crisp(1))
            .route("Mill", "Town", crisp(5), crisp(12), 0)
            .build();
    Figure figure = figure(problem);

    assertThat(names(figure)).containsExactly(List.of("Mill"), List.of("", "Hub"), List.of("Town"));
    assertThat(Pages.texts(Pages.column(figure)))
        .contains(
            "42 of 100", "30, full", "12, full", "42 of 50", "Full", "Unmet demand, at a penalty");
  }

  @Test
  void goodsMayPassThroughADestinationAndRunBack() {
    Problem problem =
        Problem.builder()
            .source("Mill", crisp(30))
            .destination("Near", crisp(10))
            .destination("Far", crisp(20))
            .route("Mill", "Near", crisp(1))
            .route("Near", "Far", crisp(1))
            .route("Far", "Mill", crisp(1), null, 4)
            .build();
    Figure figure = figure(problem);

    assertThat(names(figure)).containsExactly(List.of("Mill"), List.of("", "Near"), List.of("Far"));
    assertThat(Pages.texts(Pages.column(figure)))
        .contains("30", "10", "20", "Shipped from right to left");
  }

  @Test
  void aChainTooLongToDrawSaysSo() {
    Problem.Builder chain = Problem.builder().source("0", crisp(1)).destination("50", crisp(1));
    IntStream.range(1, 50).forEach(k -> chain.depot("" + k, null));
    IntStream.range(0, 50).forEach(k -> chain.route("" + k, "" + (k + 1), crisp(1)));

    assertThat(figure(chain.build()).notice().orElseThrow()).contains("too many to draw");
  }

  @Test
  void everyShipmentOfAnyNetworkIsOneBandThatStaysInsideAndIsAsWideAsItsAmount() {
    SplittableRandom random = new SplittableRandom(1);
    int drawn = 0;
    for (int round = 0; round < 150; round++) {
      Problem problem = RandomNetworks.network(random, 3, 3, 5, 30, 20);
      if (Plans.plausible(problem, BalanceRule.EITHER) instanceof Recommendation.Found found
          && !found.witness().plan().shipments().isEmpty()) {
        Figure figure = figure(problem);
        List<FlowBand> bands = layout(figure).bands();
        double scale = bands.get(0).thickness() / bands.get(0).shipment().amount();

        assertThat(bands)
            .extracting(FlowBand::shipment)
            .containsExactlyInAnyOrderElementsOf(found.witness().plan().shipments());
        for (FlowBand band : bands) {
          assertThat(band.thickness()).isCloseTo(scale * band.shipment().amount(), within(1e-9));
          assertThat(band.stops()).extracting(Point2D::getX).isSorted().doesNotHaveDuplicates();
          assertThat(band.outline())
              .allMatch(new Rectangle2D(0, -1, SIZE.getWidth(), SIZE.getHeight() + 2)::contains);
        }
        drawn++;
      }
    }
    assertThat(drawn).isGreaterThan(30);
  }
}
