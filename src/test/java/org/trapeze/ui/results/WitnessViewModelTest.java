package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.Plans;
import org.trapeze.engine.Deadline;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.files.Samples;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.testing.Cases;
import org.trapeze.ui.solve.ResultState;
import org.trapeze.wording.Answer;

class WitnessViewModelTest {
  private final ShownFixture fixture = new ShownFixture();
  private final ResultSelection selection = fixture.shown.selection;
  private final List<Problem> opened = new ArrayList<>();
  private final ObservableValue<Optional<Answer>> plausible =
      fixture.shown.derive(
          solved ->
              Optional.of(
                  new Answer(
                      solved.problem(),
                      Plans.plausible(solved.problem(), BalanceRule.EITHER),
                      Optional.empty())),
          Optional.empty());
  private final ObservableValue<Optional<PlanComparison>> plans =
      fixture.shown.derive(
          solved ->
              Optional.of(
                  PlanComparison.leading(solved.problem(), BalanceRule.EITHER, Deadline.none())),
          Optional.empty());
  private final WitnessViewModel model =
      new WitnessViewModel(
          fixture.shown, fixture.level, plausible, plans, fixture.feedback::add, opened::add);

  @Test
  void thePlausiblePlanIsShownUntilAnEndIsChosen() {
    fixture.show("example-3");
    assertThat(model.details.get().headline()).isEqualTo("Total cost 306.");
    model.choose(WitnessViewModel.Case.MAX);
    assertThat(model.details.get().headline())
        .isEqualTo("Worst case at α = 0 of µ: total cost 765, proven.");
    model.choose(WitnessViewModel.Case.PLAUSIBLE);
    assertThat(model.details.get().headline()).isEqualTo("Total cost 306.");
  }

  @Test
  void thePlausiblePlanIsStillThereAfterAVisitToAnotherTab() {
    model.offersPlausible.subscribe(offered -> {});
    fixture.show("example-3");
    selection.view.set(ResultView.LEVELS);
    assertThat(model.chosen.getValue()).isEqualTo(WitnessViewModel.Case.MAX);
    selection.view.set(ResultView.ANSWER);
    assertThat(model.chosen.getValue()).isEqualTo(WitnessViewModel.Case.PLAUSIBLE);
  }

  @Test
  void aShortageIsAWarningAndASurplusIsNot() {
    fixture.show(Solutions.crisp());
    assertThat(model.details.get().line().text(2))
        .isEqualTo("Total cost 680. Unused supply: 20 at Niš.");
    fixture.show("always-short");
    assertThat(model.details.get().line().text(2)).startsWith("⚠").contains("Unmet demand: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"example-3", "thirds", "profit", "ratio", "forbidden-routes", "negative-costs"})
  void solvingAWitnessAsACrispProblemConfirmsItsEnd(String name) {
    Result result = Solutions.of(name);
    Level.Feasible level = result.feasibleLevels(Curve.MEMBERSHIP).get(1);
    fixture.show(result);
    for (Side side : Side.values()) {
      selection.pick(new Pick.OfEnd(Curve.MEMBERSHIP, level.alpha(), side));
      model.open.action().run();
      Problem crisp = opened.remove(0);
      Result again = Sweep.run(crisp, Solutions.OPTIONS.withLevels(2));
      assertThat(crisp.isCrisp()).isTrue();
      assertThat(crisp.name())
          .endsWith("case at α = 0.1" + (result.problem().isIntuitionistic() ? " of µ" : ""));
      assertThat(again.feasibleLevels(Curve.MEMBERSHIP).get(0).objective().min().value())
          .isCloseTo(level.objective().end(side).value(), within(1e-9));
    }
  }

  @Test
  void aLevelBetweenThoseOfTheSweepGetsItsOwnScenario() throws Exception {
    onFx(
        () -> {
          fixture.show("example-3");
          selection.pick(new Pick.OfEnd(Curve.MEMBERSHIP, 0.37, Side.MAX));
          assertThat(model.open.enabled().getValue()).isFalse();
        });
    await(() -> !model.waiting.get());
    Result direct =
        Sweep.run(Cases.problem("example-3"), Solutions.OPTIONS.withAlphas(List.of(0.37)));
    ChosenWitness shown = model.details.get().witness().orElseThrow();
    assertThat(shown.label()).isEqualTo("worst case at α = 0.37 of µ");
    assertThat(shown.witness().objective())
        .isCloseTo(direct.allFeasibleLevels().get(0).objective().max().value(), within(1e-9));
  }

  @Test
  void aWitnessIsListedAndCopiedAsTables() {
    fixture.show(Solutions.crisp());
    assertThat(model.table.getValue().texts(0, SCREEN))
        .containsExactly("Niš", "Graz", "40", "8", "320");
    model.showsScenario.set(true);
    assertThat(model.table.getValue().texts(1, SCREEN))
        .containsExactly("=Arad", "forbidden", "40 × 6", "40");
    assertThat(model.details.get().witness().orElseThrow().scenarioText().lines())
        .contains("Cost\tGraz\tPécs\tSupply", "Niš\t8\t12\t70", "Niš\t40\t10\t20")
        .noneMatch(line -> line.startsWith("="));
  }

  @Test
  void aLevelThatIsStillToComeHasNoWitness() {
    fixture.show(Solutions.begun(Solutions.of("example-1")));
    selection.pick(new Pick.OfEnd(Curve.MEMBERSHIP, 0.5, Side.MAX));
    assertThat(model.details.get().headline()).isEqualTo("Still being computed…");
    assertThat(model.open.enabled().getValue()).isFalse();
  }

  @Test
  void aStaleWitnessCanBeNeitherCopiedNorOpened() {
    fixture.show("example-1");
    assertThat(model.open.enabled().getValue()).isTrue();
    fixture.shown.follow(new ResultState.Stale("Solving…"));
    assertThat(model.open.enabled().getValue()).isFalse();
    assertThat(model.copy.enabled().getValue()).isFalse();
  }

  @Test
  void theSafestPlanIsListedAtTheCostThatItsSummaryGives() {
    fixture.show(Sweep.run(Samples.simple().problem(), Solutions.OPTIONS.withFlows(Flows.NONE)));
    model.choose(WitnessViewModel.Case.SAFEST);

    assertThat(model.summary.getValue())
        .contains("delivers 85", "cost of 340", "delivers 100", "cost of 465");
    assertThat(model.details.get().witness().orElseThrow().listed().objective()).isEqualTo(465);
    model.choose(WitnessViewModel.Case.MAX);
    assertThat(model.summary.getValue()).isEmpty();
    assertThat(model.line.getValue().headline())
        .isEqualTo("Worst case at α = 0: total cost 650, proven.");
  }
}
