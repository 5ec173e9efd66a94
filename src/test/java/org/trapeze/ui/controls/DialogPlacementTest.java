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
import javafx.stage.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.ui.Fx;

class DialogPlacementTest {
  @ParameterizedTest
  @ValueSource(strings = {"place", "width", "height"})
  void aDialogThatFallsBackAsItAppearsIsPutRight(String lost) throws Exception {

    Dialog<ButtonType> dialog =
        Fx.call(
            () -> {
              Stage owner = new Stage();
              owner.setScene(new Scene(new Pane(), 900, 600));
              owner.show();
              Dialog<ButtonType> shown = new Alert(Alert.AlertType.INFORMATION);
              shown.getDialogPane().setPrefSize(400, 400);
              DialogPlacement.over(owner, shown);
              shown.show();
              switch (lost) {
                case "width" -> shown.setWidth(200);
                case "height" -> shown.setHeight(200);
                default -> {
                  shown.setX(-1);
                  shown.setY(-20);
                }
              }
              return shown;
            });
    Fx.awaitFrame();
    Fx.awaitFrame();
    Point2D place = new Point2D(dialog.getX(), dialog.getY());
    double size = Math.min(dialog.getWidth(), dialog.getHeight());
    Window owner = dialog.getOwner();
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
