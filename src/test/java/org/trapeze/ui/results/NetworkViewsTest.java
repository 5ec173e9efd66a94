package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.figure.Pages;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.sweep.Sweep;

/** Every view and every figure, on a network with depots and on a table with limits. */
class NetworkViewsTest {
  private final ResultsFixture fixture = new ResultsFixture();
  private final ResultsModel model = fixture.model;
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();

  private static FuzzyNumber about(double value) {
    return FuzzyNumber.of(0.8 * value, value, 1.2 * value);
  }

  static Stream<Problem> problems() {
    return Stream.of(
        Problem.builder()
            .source("Mill", about(50))
            .depot("Hub", about(30))
            .destination("Near", about(20), about(9))
            .destination("Far", about(25), about(12))
            .route("Mill", "Hub", about(1))
            .route("Hub", "Near", about(1))
            .route("Near", "Far", about(2))
            .route("Mill", "Far", about(5), about(12), 2)
            .build(),
        Problem.builder()
            .source("Mill", about(50))
            .destination("Near", about(20), about(9))
            .destination("Far", about(25), about(12))
            .costRow(about(2), about(3))
            .capacityRow(null, about(20))
            .build());
  }

  @AfterEach
  void close() throws Exception {
    onFx(
        () -> {
          fixture.closePane();
          Thread.currentThread().setUncaughtExceptionHandler(null);
        });
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyViewHasItsFigureOfTheWholeAndOfARoute(Problem problem) throws Exception {
    Result result = Sweep.run(problem, Solutions.OPTIONS);
    ResultSelection selection = model.shown.selection;
    onFx(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> failures.add(e));
          fixture.openPane(600, 640);
          fixture.show(result);
          model.overlays.pinned.set(true);
        });
    for (Optional<Route> route :
        List.of(Optional.<Route>empty(), Optional.of(problem.routes().get(1)))) {
      for (ResultView view : EnumSet.complementOf(EnumSet.of(ResultView.CHECK_PLAN))) {
        onFx(
            () -> {
              selection.view.set(view);
              selection.route.set(route);
            });
        await(() -> model.searches().stream().noneMatch(Analysis::isRunning));
        Figure figure = JavaFxRuntime.call(() -> model.figureOf(view).getValue().figure.getValue());

        assertThat(figure.notice()).as("%s of %s", view, route).isEmpty();
        assertThat(Pages.texts(Pages.column(figure))).as("%s of %s", view, route).isNotEmpty();
      }
    }
    assertThat(failures).isEmpty();
  }
}
