package org.trapeze.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.trapeze.figure.Solutions;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Methods;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;

class CompareViewModelTest {
  private final CompareViewModel model = new CompareViewModel();

  @BeforeEach
  void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  private Comparison after(Runnable action) throws Exception {
    FxToolkit.setupFixture(
        () -> {
          model.setWanted(true);
          action.run();
        });
    WaitForAsyncUtils.waitFor(
        30,
        TimeUnit.SECONDS,
        () -> WaitForAsyncUtils.asyncFx(() -> !model.runningProperty().get()).get());
    return model.comparisonProperty().get().orElseThrow();
  }

  @Test
  void aStoppedComparisonSaysSoAndCanStartAgain() throws Exception {
    Comparison stopped =
        after(
            () -> {
              model.ask(Cases.problem("example-3"), SweepOptions.defaults().withLevels(1001));
              model.stop();
            });
    assertThat(model.statusProperty().get()).isEqualTo("Stopped");
    assertThat(stopped.answers()).hasSizeLessThan(5);
    assertThat(after(() -> model.ask(Cases.problem("example-3"), Solutions.OPTIONS)).answers())
        .hasSize(5);
    assertThat(model.statusProperty().get()).isEmpty();
  }

  @Test
  void onlyTheLatestProblemIsReported() throws Exception {
    Problem latest = Cases.problem("example-1");
    Comparison comparison =
        after(
            () -> {
              model.ask(Cases.problem("example-3"), Solutions.OPTIONS);
              model.ask(latest, Solutions.OPTIONS);
            });
    assertThat(comparison.problem()).isSameAs(latest);
  }

  @Test
  void theTableGivesCornersReasonsAndAHeightBelowOne() {
    Problem problem = Cases.problem("example-1");
    MethodListing methods =
        new MethodListing(Methods.compare(problem, Solutions.OPTIONS), Optional.empty());
    assertThat(methods.listing().texts(1)).startsWith("Liu and Kao", "(2100, 2900, 3500, 5800)");
    assertThat(methods.listing().texts(4)).startsWith("Kumar and Hussain *", "no answer");
    assertThat(methods.details(4)).contains("reconstruction", "triangles");
    Comparison balanced =
        Methods.compare(problem, Solutions.OPTIONS.withBalance(BalanceRule.BALANCED));
    assertThat(new MethodListing(balanced, Optional.empty()).details(0))
        .contains("ends at α = 0.9");
  }
}
