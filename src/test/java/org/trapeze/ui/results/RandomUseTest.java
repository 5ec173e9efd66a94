package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.report.Routes;
import org.trapeze.problem.Problem;
import org.trapeze.testing.Cases;
import org.trapeze.ui.editor.model.Typing;
import org.trapeze.ui.solve.SolvedProblem;

/** Background work ends at any moment, so no view may ever mix the parts of two problems. */
class RandomUseTest {
  private static final int STEPS = 50 * Integer.getInteger("trapeze.rounds", 1);
  private static final List<String> PROBLEMS =
      List.of(
          "example-1",
          "example-3",
          "profit",
          "ratio",
          "forbidden-split",
          "always-short",
          "one-source");

  private final ResultsFixture fixture = new ResultsFixture();
  private final ResultsModel model = fixture.model;
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private final Random random = new Random(1);

  @Test
  void anyOrderOfEditsAndViewsEndsWithTheResultOfTheTable() throws Exception {

    onFx(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> failures.add(e));
          fixture.openPane(600, 560);
          open();
        });
    try {
      for (int step = 0; step < STEPS; step++) {
        onFx(this::act);
      }
      onFx(this::open);
      await(() -> model.shown.currentProperty().getValue().isPresent());
      assertThat(model.shown.currentProperty().getValue().map(SolvedProblem::problem))
          .isEqualTo(fixture.editor.checkedProperty().getValue().problem());
    } finally {
      onFx(
          () -> {
            fixture.closePane();
            Thread.currentThread().setUncaughtExceptionHandler(null);
          });
    }
    failures.stream().findFirst().ifPresent(first -> fail("a view failed", first));
  }

  private void act() {
    ResultSelection selection = model.shown.selection;
    Optional<Problem> inView = model.shown.solvedProperty().getValue().map(SolvedProblem::problem);
    switch (random.nextInt(14)) {
      case 0 -> open();
      case 1 -> fixture.editor.beginTyping(Typing.REPLACING, pick(List.of("3", "1 2 9", "?", "M")));
      case 2 -> edit(draft -> new DraftEdit(draft).resize(1, 2).draft());
      case 3 -> edit(draft -> draft.withName("Problem " + random.nextInt(3)));
      case 4, 5 -> fixture.editor.undo();
      case 6 ->
          inView.ifPresent(p -> selection.chooseLevel(pick(p.curves()), random.nextInt(21) / 20.0));
      case 7 ->
          inView
              .filter(p -> p.objective().hasFlows())
              .ifPresent(p -> selection.route.set(Optional.of(pick(new Routes(p).all()))));
      case 8 ->
          pick(List.of(model.overlays.pinned, model.overlays.monteCarlo)).set(random.nextBoolean());
      case 9 -> pick(List.<Runnable>of(model.solver::stop, model.solver::solve)).run();
      default -> selection.view.set(pick(List.of(ResultView.values())));
    }
    fixture.editor.commitTyping();
  }

  private void open() {
    fixture.editor.load(Draft.of(Cases.problem(pick(PROBLEMS))));
    model.problemReplaced();
  }

  private void edit(UnaryOperator<Draft> change) {
    fixture.editor.change(change.apply(fixture.editor.sheet().draft()));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
