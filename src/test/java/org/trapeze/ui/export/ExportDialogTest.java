package org.trapeze.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.ui.Fx;
import org.trapeze.ui.QuickRobot;
import org.trapeze.ui.controls.ScriptedDialogs;

class ExportDialogTest {
  @TempDir Path folder;
  private final FxRobot robot = Fx.call(QuickRobot::new);
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final List<String> feedback = new CopyOnWriteArrayList<>();
  private final FigureExport export = new FigureExport(new FileExport(dialogs, feedback::add));
  private Stage owner;

  @BeforeEach
  void open() {
    onFx(
        () -> {
          Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
          owner = new Stage();
          owner.setScene(new Scene(new Pane(), 1000, 700));
          owner.getScene().getStylesheets().add("/org/trapeze/ui/window.css");
          owner.show();
          ExportDialog.attach(export, owner.getScene().getRoot());
        });
    dialogs.willChoose(folder.resolve("cost.svg"));
    offer();
  }

  @AfterEach
  void close() {
    onFx(owner::hide);
    assertThat(dialogs.errors()).isEmpty();
  }

  private void offer() {
    Figure figure = Figures.objective(Solutions.of("example-1"), Overlays.NONE);
    robot.interact(() -> export.offer(figure, Viewport.WHOLE));
  }

  private boolean isOpen() {
    return robot.lookup("#export-dialog").tryQuery().isPresent();
  }

  private void type(String field, String text) {
    robot.clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text);
  }

  private Image preview() {
    return robot.lookup("#export-preview").queryAs(ImageView.class).getImage();
  }

  @Test
  void enterSavesWithWhatWasTyped() throws Exception {
    type("#export-title", "Our costs");
    robot.push(KeyCode.ENTER);

    await(() -> feedback.contains("Saved cost.svg"));
    assertThat(folder.resolve("cost.svg")).content().contains(">Our costs<");
    assertThat(isOpen()).isFalse();
  }

  @Test
  void copyPutsThePictureOnTheClipboardAndSavesNothing() throws Exception {
    type("#export-width", "320");
    robot.clickOn("#export-copy");

    await(() -> feedback.contains("Copied the figure"));
    assertThat(Fx.call(() -> Clipboard.getSystemClipboard().getImage().getWidth())).isEqualTo(1000);
    assertThat(isOpen()).isFalse();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void escapeAndCancelExportNothingAndTheSettingsLast() {
    type("#export-width", "500");
    robot.push(KeyCode.ESCAPE);
    assertThat(isOpen()).isFalse();

    offer();
    assertThat(robot.lookup("#export-width").queryTextInputControl().getText()).isEqualTo("500");
    robot.clickOn("#export-cancel");

    assertThat(isOpen()).isFalse();
    assertThat(feedback).isEmpty();
  }

  @Test
  void aWrongSettingIsNamedAndNothingIsExportedUntilItIsMended() throws Exception {
    assertThat(preview()).isNotNull();
    type("#export-lettering", "big");
    robot.push(KeyCode.ENTER);

    assertThat(robot.lookup("#export-summary").queryLabeled().getText())
        .isEqualTo("The lettering must be a number of points.");
    assertThat(robot.lookup("#export-copy").query().isDisabled()).isTrue();
    assertThat(feedback).isEmpty();
    await(() -> preview() == null);

    type("#export-lettering", "9");
    await(() -> preview() != null);
    assertThat(robot.lookup("#export-save").query().isDisabled()).isFalse();
  }

  @Test
  void aLongTitleDoesNotGrowTheDialogPastASmallScreen() {
    robot.interact(export::close);
    Figure figure =
        Figures.objective(Solutions.of("example-1"), Overlays.NONE)
            .withTitle("Deliveries in the north ".repeat(20));
    robot.interact(() -> export.offer(figure, Viewport.WHOLE));

    Scene dialog = robot.lookup("#export-dialog").query().getScene();
    assertThat(dialog.getWidth()).isLessThan(1024);
    assertThat(dialog.getHeight()).isLessThan(680);
  }
}
