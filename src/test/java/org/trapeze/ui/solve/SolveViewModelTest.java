package org.trapeze.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Results;
import org.trapeze.trace.TracedSweep;
import org.trapeze.ui.editor.EditorFixture;
import org.trapeze.wording.Engines;

class SolveViewModelTest {
  /** A step of a search that reports and ends only when the test says so. */
  private record Run(
      String step,
      Thread thread,
      Problem problem,
      SweepOptions options,
      Consumer<Progress> progress,
      BooleanSupplier cancelled,
      CompletableFuture<Result> end) {
    Result result(Result.Status status) {
      return Results.of(problem, options.balance(), "milp", Map.of(), List.of(), status);
    }
  }

  private final class ScriptedSweep extends TracedSweep {
    private final Problem problem;
    private final SweepOptions options;

    ScriptedSweep(Problem problem, SweepOptions options) {
      super(problem, options, Flows.NONE, OptionalDouble.empty());
      this.problem = problem;
      this.options = options;
      searches++;
    }

    @Override
    public Result run(Consumer<Progress> progress, BooleanSupplier cancelled) {
      return step("start", progress, cancelled);
    }

    @Override
    public Result resume(Duration limit, Consumer<Progress> progress, BooleanSupplier cancelled) {
      return step("resume for " + limit.toSeconds(), progress, cancelled);
    }

    @Override
    public Result resume(
        Curve curve,
        double alpha,
        Duration limit,
        Consumer<Progress> progress,
        BooleanSupplier cancelled) {
      return step("resume " + alpha, progress, cancelled);
    }

    @Override
    public boolean isImprovable() {
      return false;
    }

    @Override
    public boolean confirmsLater() {
      return confirming;
    }

    @Override
    public Result confirm(BooleanSupplier cancelled) {
      return step("confirm", none -> {}, cancelled);
    }

    private Result step(String name, Consumer<Progress> progress, BooleanSupplier cancelled) {
      if (problem.objective() == Objective.PROFIT) {
        throw new InvalidProblemException("the denominator can reach 0");
      }
      Run run =
          new Run(
              name,
              Thread.currentThread(),
              problem,
              options,
              progress,
              cancelled,
              new CompletableFuture<>());
      runs.add(run);
      return run.end().join();
    }
  }

  private final EditorFixture table = new EditorFixture();
  private final SweepChoices choices = new SweepChoices(table.editor);
  private final BlockingQueue<Run> runs = new LinkedBlockingQueue<>();
  private final List<ResultState> shown = new CopyOnWriteArrayList<>();
  private final AtomicLong clock = new AtomicLong();
  private SolveViewModel solver;
  private int searches;
  private volatile boolean confirming;

  @BeforeEach
  void startSolving() throws Exception {
    onFx(
        () -> {
          solver = new SolveViewModel(table.editor, choices, ScriptedSweep::new, clock::get);
          solver.stateProperty().subscribe((before, now) -> shown.add(now));
          solver.solveAfresh();
        });
  }

  private Run nextRun() throws InterruptedException {
    return Objects.requireNonNull(runs.poll(20, TimeUnit.SECONDS));
  }

  private SweepStatus finish(Run run, Result.Status how) throws Exception {
    run.end().complete(run.result(how));
    await(() -> !solver.runningProperty().getValue());
    return solver.statusProperty().getValue();
  }

  private Result current() {
    return ((ResultState.Current) solver.stateProperty().getValue()).result();
  }

  @Test
  void bothFlowsAreAskedForAndTheGapAndTheEnginesAreTold() throws Exception {
    Run run = nextRun();
    assertThat(run.options().flows()).isEqualTo(Flows.BOTH);
    Result open = Solutions.withGap(Sweep.run(run.problem(), Solutions.OPTIONS), 116);
    run.progress().accept(new Progress(Progress.Stage.PROVING, 7, 22, open));
    await(() -> solver.statusProperty().getValue().text().startsWith("Solving;"));
    assertThat(solver.statusProperty().getValue().text())
        .startsWith("Solving; an end may still be off by 116 (");
    SweepStatus status = finish(run, Result.Status.FINISHED);
    assertThat(status.engines().orElseThrow().ran()).containsExactly("milp");
  }

  @Test
  void ojAlgoChecksAFinishedResultWithoutLookingBusy() throws Exception {
    confirming = true;
    finish(nextRun(), Result.Status.FINISHED);
    Run check = nextRun();
    assertThat(check.step()).isEqualTo("confirm");
    assertThat(solver.runningProperty().getValue()).isFalse();

    Result checked = Sweep.run(check.problem(), Solutions.OPTIONS.withEngine(EngineChoice.AUTO));
    check.end().complete(checked);

    await(() -> current().equals(checked));
    assertThat(Engines.mark(current().engines())).isEqualTo("✓ Confirmed by ojAlgo");
    assertThat(runs).isEmpty();
  }

  @Test
  void anEditCancelsOjAlgosCheckAtOnce() throws Exception {
    confirming = true;
    finish(nextRun(), Result.Status.FINISHED);
    Run check = nextRun();

    onFx(() -> table.enter(1, 2, "13"));

    assertThat(check.cancelled().getAsBoolean()).isTrue();
    assertThat(nextRun().step()).isEqualTo("start");
  }

  @Test
  void aResultThatFailsOjAlgosCheckIsWithdrawn() throws Exception {
    confirming = true;
    finish(nextRun(), Result.Status.FINISHED);

    nextRun().end().completeExceptionally(new IllegalStateException("the engines disagree"));

    await(() -> solver.stateProperty().getValue() instanceof ResultState.Absent);
    assertThat(solver.statusProperty().getValue().text()).contains("the engines disagree");
  }

  @Test
  void aCheckThatAnEditCancelledIsMadeAgainAfterItWhenTheEditIsUndone() throws Exception {
    confirming = true;
    finish(nextRun(), Result.Status.FINISHED);
    Run cancelled = nextRun();
    onFx(() -> table.enter(1, 2, "?"));
    onFx(table::undo);
    assertThat(runs).isEmpty();

    cancelled.end().complete(cancelled.result(Result.Status.STOPPED));

    Run again = nextRun();
    assertThat(again.step()).isEqualTo("confirm");
    assertThat(current().status()).isEqualTo(Result.Status.FINISHED);
    again.end().complete(again.result(Result.Status.FINISHED));
  }

  @Test
  void anEditEndsTheSweepAndNothingMoreOfItIsShown() throws Exception {
    Run old = nextRun();
    onFx(() -> table.enter(1, 2, "13"));
    Run fresh = nextRun();
    assertThat(old.cancelled().getAsBoolean()).isTrue();
    old.progress()
        .accept(new Progress(Progress.Stage.BRACKETING, 1, 11, old.result(Result.Status.RUNNING)));
    old.end().complete(old.result(Result.Status.FINISHED));
    finish(fresh, Result.Status.FINISHED);
    assertThat(shown)
        .filteredOn(ResultState.Current.class::isInstance)
        .containsExactly(
            new ResultState.Current(fresh.result(Result.Status.FINISHED), fresh.options()));
  }

  @Test
  void undoAndRedoBringBackTheirResultsWithoutSolving() throws Exception {
    finish(nextRun(), Result.Status.FINISHED);
    Result first = current();
    onFx(() -> table.enter(1, 2, "13"));
    finish(nextRun(), Result.Status.FINISHED);
    Result second = current();
    onFx(table::undo);
    assertThat(current()).isSameAs(first);
    onFx(table.editor::redo);
    assertThat(current()).isSameAs(second);
    assertThat(searches).isEqualTo(2);
  }

  @Test
  void aSweepThatAnEditInterruptedGoesOnWhenTheEditIsUndone() throws Exception {
    Run first = nextRun();
    clock.addAndGet(TimeUnit.SECONDS.toNanos(2));
    onFx(() -> table.enter(1, 2, "13"));
    Run second = nextRun();
    first.end().complete(first.result(Result.Status.STOPPED));
    first.thread().join();
    finish(second, Result.Status.FINISHED);
    onFx(table::undo);
    Run again = nextRun();
    assertThat(again.step()).startsWith("resume");
    assertThat(finish(again, Result.Status.FINISHED).text()).startsWith("Solved");
  }

  @Test
  void aSweepThatHadOnlyJustBegunStartsAfreshWhenTheEditIsUndone() throws Exception {
    Run first = nextRun();
    onFx(() -> table.enter(1, 2, "13"));
    Run second = nextRun();
    first.end().complete(first.result(Result.Status.STOPPED));
    first.thread().join();
    finish(second, Result.Status.FINISHED);

    onFx(table::undo);

    Run again = nextRun();
    assertThat(again.step()).isEqualTo("start");
    finish(again, Result.Status.FINISHED);
  }

  @Test
  void renamingDisturbsNeitherARunningSweepNorItsResult() throws Exception {
    Run run = nextRun();
    onFx(() -> table.enter(1, 0, "Sofia"));
    assertThat(run.cancelled().getAsBoolean()).isFalse();
    finish(run, Result.Status.FINISHED);
    assertThat(current().problem().sources().get(0).name()).isEqualTo("Sofia");
    onFx(table::undo);
    assertThat(current().problem().sources().get(0).name()).isEqualTo("Niš");
    assertThat(searches).isEqualTo(1);
  }

  @Test
  void aStoppedSearchKeepsWhatItFoundAndGoesOnWithMoreTime() throws Exception {
    Run run = nextRun();
    onFx(solver::stop);
    assertThat(run.cancelled().getAsBoolean()).isTrue();
    assertThat(finish(run, Result.Status.STOPPED).text()).contains("Stopped", "incomplete");
    assertThat(solver.improvableProperty().getValue()).isTrue();
    onFx(() -> solver.giveMoreTime(Curve.MEMBERSHIP, 0.3));
    run = nextRun();
    assertThat(run.step()).isEqualTo("resume 0.3");
    finish(run, Result.Status.STOPPED);
    choices.timeLimit.set(Duration.ofSeconds(5));
    onFx(solver::solve);
    run = nextRun();
    assertThat(run.step()).isEqualTo("resume for 5");
    finish(run, Result.Status.FINISHED);
    assertThat(solver.improvableProperty().getValue()).isFalse();
    assertThat(shown).noneMatch(ResultState.Stale.class::isInstance);
    assertThat(searches).isEqualTo(1);
  }

  @Test
  void aFailureDuringMoreTimeLeavesTheResultAndSaysWhy() throws Exception {
    finish(nextRun(), Result.Status.STOPPED);
    Result stopped = current();
    onFx(solver::giveMoreTime);
    nextRun().end().completeExceptionally(new IllegalStateException("out of luck"));
    await(() -> !solver.runningProperty().getValue());
    assertThat(current()).isSameAs(stopped);
    assertThat(solver.statusProperty().getValue().text()).contains("out of luck");
  }

  @Test
  void aBadCellMakesTheResultStaleUntilItIsMended() throws Exception {
    finish(nextRun(), Result.Status.FINISHED);
    Result result = current();
    onFx(() -> table.enter(1, 2, "?"));
    assertThat(shown).last().isEqualTo(new ResultState.Stale("Mend the marked cell"));
    onFx(() -> table.enter(1, 2, "12.0"));
    assertThat(current()).isSameAs(result);
  }

  @Test
  void withoutAsITypeAChangedOptionWaitsForSolve() throws Exception {
    finish(nextRun(), Result.Status.FINISHED);
    onFx(
        () -> {
          choices.automaticProperty().set(false);
          choices.engine.set(EngineChoice.NETWORK);
        });
    assertThat(shown).last().isInstanceOf(ResultState.Stale.class);
    assertThat(solver.runningProperty().getValue()).isFalse();
    onFx(solver::solve);
    Run run = nextRun();
    assertThat(run.options().engine()).isEqualTo(EngineChoice.NETWORK);
    finish(run, Result.Status.FINISHED);
  }

  @Test
  void theBalanceRuleAndTheLevelsBelongToTheProblem() throws Exception {
    finish(nextRun(), Result.Status.FINISHED);
    Draft plain = table.editor.sheet().draft();
    onFx(() -> choices.balance.set(BalanceRule.SURPLUS));
    finish(nextRun(), Result.Status.FINISHED);
    onFx(() -> choices.levels.set(5));
    Run run = nextRun();
    assertThat(run.options().alphas()).hasSize(5);
    finish(run, Result.Status.FINISHED);
    assertThat(table.editor.sheet().draft().options())
        .isEqualTo(new StoredOptions(BalanceRule.SURPLUS, 5));
    onFx(table::undo);
    assertThat(choices.levels.get()).isEqualTo(11);
    onFx(() -> table.editor.load(plain));
    assertThat(choices.balance.get()).isEqualTo(BalanceRule.EITHER);
    assertThat(current().balance()).isEqualTo(BalanceRule.EITHER);
  }

  @Test
  void aProblemThatTheSweepRefusesSaysWhy() throws Exception {
    finish(nextRun(), Result.Status.FINISHED);
    Draft draft = table.editor.sheet().draft().withObjective(Objective.PROFIT);
    onFx(() -> table.editor.change(draft));
    await(() -> !solver.runningProperty().getValue());
    assertThat(shown).last().isEqualTo(new ResultState.Absent("The denominator can reach 0."));
  }

  @Test
  void aTimeLimitIsAskedForAgainUntilItIsAWholeNumber() throws Exception {
    finish(nextRun(), Result.Status.FINISHED);
    table.dialogs.willAnswer("soon").willAnswer("5");
    OptionItems expert = new OptionItems(choices, table.dialogs);
    onFx(expert::askTimeLimit);
    assertThat(expert.summary()).isEqualTo("5 s");
    assertThat(searches).isEqualTo(1);
  }
}
