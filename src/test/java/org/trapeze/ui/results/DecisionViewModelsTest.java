package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;
import static org.trapeze.wording.Numerals.SCREEN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Input;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.report.PlanTables;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Renaming;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.solve.ResultState;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.ui.solve.SweepRequest;

class DecisionViewModelsTest {
  private final ShownFixture fixture = new ShownFixture();
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final List<Field> selected = new CopyOnWriteArrayList<>();
  private final AtomicReference<Duration> limit = new AtomicReference<>(Duration.ofMinutes(1));
  private final AnswerViewModel answer = new AnswerViewModel(fixture.shown, () -> {}, () -> {});
  private final PlanViewModel plans =
      new PlanViewModel(fixture.shown, dialogs, fixture.feedback::add);
  private final DriversViewModel drivers =
      new DriversViewModel(fixture.shown, limit::get, selected::add);

  private void open(String problem, ResultView view, Analysis<?, ?> analysis) throws Exception {
    onFx(() -> fixture.show(problem).shown.selection.view.set(view));
    await(() -> analysis.stateProperty().getValue().phase() == Analysis.Phase.FINISHED);
  }

  private String check(String text) throws Exception {
    onFx(() -> plans.check.text.set(text));
    await(() -> !plans.check.analysis.isRunning());
    return plans.check.verdict.getValue();
  }

  @Test
  void theAnswerGivesTheMostPlausibleCostItsRangeAndAnyShortage() throws Exception {
    open("example-3", ResultView.ANSWER, answer.analysis);
    assertThat(answer.sentence.getValue()).contains("most plausible cost is 306", "32 to 765");
    assertThat(answer.shortage.getValue()).contains("go short by up to 35");
    onFx(() -> fixture.show(Solutions.crisp()));
    await(() -> answer.sentence.getValue().contains("680"));
    assertThat(answer.shortage.getValue()).isEmpty();
  }

  @Test
  void theAnswerNeedNotWaitForTheFirstCurveAndTakesNoRangeFromAnotherProblem() throws Exception {
    SweepRequest next = new SolvedProblem(Solutions.of("example-3"), Solutions.OPTIONS).request();
    onFx(() -> fixture.show("example-1").shown.follow(new ResultState.Begun(next, "Solving…")));
    await(() -> !answer.analysis.isRunning());
    assertThat(answer.sentence.getValue()).isEqualTo("The most plausible cost is 306.");
  }

  @Test
  void thePlansAreFoundOnlyOnceSomebodyLooks() throws Exception {
    open("example-3", ResultView.ANSWER, answer.analysis);
    assertThat(plans.plans.getValue()).isNull();
    open("example-3", ResultView.PLANS, plans.analysis);
    assertThat(new PlanTables(plans.plans.getValue(), SCREEN).sideBySide().headings(SCREEN))
        .endsWith("Plausible", "Safest", "Expected", "Cautious");
    assertThat(plans.inView.getValue().line().headline()).isEqualTo("Total cost 306.");
    onFx(
        () -> {
          plans.showsAll.set(true);
          plans.wantedKind.set(PlanKind.CAUTIOUS);
          plans.caution.set(0.25);
        });
    await(() -> !plans.analysis.isRunning());
    assertThat(plans.inView.getValue().basis()).contains("α = 0.25");
    assertThat(plans.inView.getValue().line().unmet()).isPositive();
  }

  @Test
  void aTypedPlanGetsItsDegreesAndABadOneItsPlace() throws Exception {
    open("example-3", ResultView.CHECK_PLAN, plans.analysis);
    assertThat(check("7 0 0\n1 6 8\n0 0 10"))
        .contains("feasible up to α = 1", "optimal up to α = 0.5");
    assertThat(new PlanTables(plans.plans.getValue(), SCREEN).sideBySide().headings(SCREEN))
        .contains("Yours");
    assertThat(check("From,To,Amount\nS1,Paris,7")).contains("Paris");
    assertThat(plans.check.refused.getValue()).isTrue();
    assertThat(new PlanTables(plans.plans.getValue(), SCREEN).sideBySide().headings(SCREEN))
        .endsWith("Cautious");
  }

  @Test
  void aPlanIsOpenedFromAFileOrBegunFromThePlausibleOne(@TempDir Path folder) throws Exception {
    open("example-3", ResultView.CHECK_PLAN, plans.analysis);
    onFx(plans.check.startFromPlausible.action());
    await(() -> plans.check.verdict.getValue().contains("optimal up to α = 1"));
    dialogs.willChoose(Files.writeString(folder.resolve("plan.csv"), "7,0,0\n1,6,8\n0,0,10\n"));
    onFx(plans.check.open.action());
    await(() -> plans.check.verdict.getValue().contains("optimal up to α = 0.5"));
    onFx(plans::startAfresh);
    assertThat(plans.check.plans.getValue()).isEmpty();
  }

  @Test
  void aDriversBarSelectsItsCellUnlessTheTableHasChanged() throws Exception {
    open("example-3", ResultView.DRIVER_CHART, drivers.analysis);
    assertThat(drivers.lead.getValue()).contains("demand of D3", "24%");
    Input leader = drivers.drivers.getValue().rows().get(0).input();
    Input group = drivers.groups.getValue().rows().get(0).input();
    onFx(
        () -> {
          drivers.chart.pick(new Pick.OfInput(leader));
          drivers.chart.pick(new Pick.OfInput(group));
          fixture.shown.follow(new ResultState.Stale("Solving…"));
          drivers.chart.pick(new Pick.OfInput(leader));
        });
    assertThat(selected).containsExactly(Field.demand(2));
  }

  @Test
  void driversThatRanOutOfTimeCanStartAgainWithMore() throws Exception {
    limit.set(Duration.ZERO);
    onFx(() -> fixture.show("example-3").shown.selection.view.set(ResultView.DRIVER_CHART));
    await(() -> drivers.analysis.stateProperty().getValue().wasCutShort());
    assertThat(drivers.status.getValue()).contains("time limit");
    limit.set(Duration.ofMinutes(1));
    onFx(drivers.analysis::start);
    await(() -> drivers.analysis.stateProperty().getValue().phase() == Analysis.Phase.FINISHED);
    assertThat(drivers.drivers.getValue().size()).isEqualTo(15);
  }

  @Test
  void driversOutliveARenamingAndComeBackWithTheirProblem() throws Exception {
    open("example-3", ResultView.DRIVER_CHART, drivers.analysis);
    DriverRanking ranking = drivers.analysis.value().orElseThrow();
    Result result = Solutions.of("example-3");
    Draft draft = Draft.of(result.problem());
    Draft renamed =
        Draft.of("", Objective.COST, draft.sources(), List.of("A", "B", "Graz"), draft::text);
    Problem named =
        new EditorViewModel(renamed).checkedProperty().getValue().problem().orElseThrow();
    onFx(() -> fixture.show(Renaming.apply(result, named)));
    assertThat(drivers.lead.getValue()).contains("demand of Graz");
    onFx(() -> fixture.show("example-1").show("example-3"));
    assertThat(drivers.analysis.value()).containsSame(ranking);
  }
}
