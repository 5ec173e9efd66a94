package org.trapeze.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.view.FigureView;
import org.trapeze.result.Result;
import org.trapeze.ui.controls.ReportTableView;

class LayoutTest {
  private final ResultsFixture fixture = new ResultsFixture();

  @AfterEach
  void close() throws Exception {
    onFx(fixture::closePane);
  }

  /** The size is that of the results side in a window of 900 by 600. */
  @Test
  void inASmallWindowNoViewCollapsesAndNoControlIsCutOff() throws Exception {
    Result result = Solutions.of("example-3");
    onFx(
        () -> {
          fixture.openPane(410, 470);
          fixture.show(result);
          fixture.model.overlays.pinned.set(true);
        });
    for (ResultView view : ResultView.values()) {
      onFx(() -> fixture.model.shown.selection.view.set(view));
      await(() -> fixture.model.searches().stream().noneMatch(Analysis::isRunning));
      onFx(() -> check(view));
    }
  }

  private void check(ResultView view) {
    Parent root = fixture.stage.getScene().getRoot();
    root.applyCss();
    root.layout();
    root.layout();
    inView(root)
        .forEach(
            node -> {
              Bounds bounds = node.localToScene(node.getLayoutBounds());
              String name = view + " " + node;
              if (node instanceof FigureView) {
                assertThat(bounds.getHeight()).as(name).isGreaterThanOrEqualTo(150);
              } else if (node instanceof ReportTableView) {
                assertThat(bounds.getHeight()).as(name).isGreaterThanOrEqualTo(50);
              } else if (node instanceof ButtonBase button) {
                assertThat(bounds.getMaxX()).as(name).isLessThanOrEqualTo(410);
                assertThat(button.getWidth())
                    .as(name)
                    .isGreaterThanOrEqualTo(button.prefWidth(-1) - 1);
              }
            });
  }

  private static Stream<Node> inView(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    return node instanceof Parent parent && !(node instanceof FigureView)
        ? Stream.concat(
            Stream.of(node), parent.getChildrenUnmodifiable().stream().flatMap(LayoutTest::inView))
        : Stream.of(node);
  }
}
