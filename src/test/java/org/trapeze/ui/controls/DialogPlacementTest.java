package org.trapeze.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.onFx;

import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.ui.Fx;

class DialogPlacementTest {
  @ParameterizedTest
  @ValueSource(strings = {"place", "width", "height"})
  void aDialogThatFallsBackAsItAppearsIsPutRight(String lost) {
    Stage owner = Fx.call(Stage::new);
    Dialog<ButtonType> dialog = Fx.call(() -> new Alert(Alert.AlertType.INFORMATION));
    onFx(
        () -> {
          owner.setScene(new Scene(new Pane(), 900, 600));
          owner.show();
          dialog.getDialogPane().setPrefSize(400, 400);
          DialogPlacement.over(owner, dialog);
        });

    // New bounds reach the window at the end of a frame. Set sooner, they would be mended before
    // they had any effect.
    Fx.inFrame(
        () -> {
          dialog.show();
          switch (lost) {
            case "width" -> dialog.setWidth(200);
            case "height" -> dialog.setHeight(200);
            default -> {
              dialog.setX(-1);
              dialog.setY(-20);
            }
          }
        });
    Fx.awaitFrame();

    Point2D place = new Point2D(dialog.getX(), dialog.getY());
    double size = Math.min(dialog.getWidth(), dialog.getHeight());
    onFx(
        () -> {
          dialog.close();
          owner.hide();
        });
    assertThat(size).isGreaterThan(300);
    assertThat(place.getX()).isGreaterThan(owner.getX());
    assertThat(place.getY()).isGreaterThan(owner.getY());
  }
}
