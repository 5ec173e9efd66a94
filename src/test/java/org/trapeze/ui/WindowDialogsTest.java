package org.trapeze.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.ui.Fx.await;
import static org.trapeze.ui.Fx.onFx;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.testfx.api.FxRobot;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.document.Settings;

class WindowDialogsTest {
  /** A dialog must fit a small laptop's screen. */
  private static final Bounds SCREEN_BOUNDS = new BoundingBox(0, 0, 1280, 720);

  @TempDir Path folder;
  private final FxRobot robot = Fx.call(QuickRobot::new);
  private Stage owner;
  private Dialogs dialogs;
  private DialogPane pane;

  @BeforeEach
  void openOwner() {
    onFx(
        () -> {
          Theme.LIGHT.apply();
          owner = new Stage();
          owner.setScene(new Scene(new Pane(), 900, 600));
          owner.getScene().getStylesheets().add(Controls.resource(MainWindow.class, "window.css"));
          owner.show();
          dialogs = new WindowDialogs(owner, new Settings(folder));
        });
  }

  @AfterEach
  void closeOwner() {
    onFx(owner::hide);
  }

  /** Returns the answer to come, once the dialog is showing. */
  private <T> CompletableFuture<T> open(Supplier<T> question) throws Exception {
    CompletableFuture<T> answer = CompletableFuture.supplyAsync(question, Platform::runLater);
    await(() -> robot.lookup("#dialog").tryQuery().isPresent());
    Fx.awaitFrame();
    pane = robot.lookup("#dialog").query();
    return answer;
  }

  private CompletableFuture<Boolean> tell(Runnable message) throws Exception {
    return open(
        () -> {
          message.run();
          return true;
        });
  }

  private CompletableFuture<Optional<String>> askToSave() throws Exception {
    return open(
        () ->
            dialogs.ask("Save the changes?", "They would be lost.", List.of("Save", "Don't save")));
  }

  private Node button(String text) {
    return pane.getButtonTypes().stream()
        .filter(type -> type.getText().equals(text))
        .map(pane::lookupButton)
        .findFirst()
        .orElseThrow();
  }

  private void assertThatItFitsWithItsButtons() {
    assertThat(SCREEN_BOUNDS.contains(pane.getLayoutBounds()))
        .as("%s", pane.getLayoutBounds())
        .isTrue();
    for (ButtonType type : pane.getButtonTypes()) {
      Button button = (Button) pane.lookupButton(type);
      Bounds bounds = button.localToScene(button.getLayoutBounds());
      assertThat(bounds.getMinX()).as(type.getText()).isNotNegative();
      assertThat(bounds.getMaxX())
          .as(type.getText())
          .isLessThanOrEqualTo(pane.getScene().getWidth());
      assertThat(bounds.getMaxY())
          .as(type.getText())
          .isLessThanOrEqualTo(pane.getScene().getHeight());
      assertThat(drawn(button)).isEqualTo(type.getText());
    }
  }

  /** Returns the text as it is drawn, which ends in an ellipsis if it has too little room. */
  private static String drawn(Node labelled) {
    return ((Text) labelled.lookup(".text")).getText();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"Save,Save", "Don't save,Don't save", "Cancel,"})
  void eachButtonGivesItsAnswerAndCancelGivesNone(String clicked, String expected)
      throws Exception {
    CompletableFuture<Optional<String>> answer = askToSave();
    robot.clickOn(button(clicked));
    assertThat(answer).isCompletedWithValue(Optional.ofNullable(expected));
  }

  @ParameterizedTest
  @CsvSource({"ENTER,Save", "ESCAPE,"})
  void enterGivesTheFirstAnswerAndEscapeGivesNone(KeyCode key, String expected) throws Exception {
    CompletableFuture<Optional<String>> answer = askToSave();
    robot.push(key);
    assertThat(answer).isCompletedWithValue(Optional.ofNullable(expected));
  }

  @Test
  void enterPressesTheButtonThatHasTheFocus() throws Exception {
    CompletableFuture<Optional<String>> answer = askToSave();
    robot.interact(button("Don't save")::requestFocus).push(KeyCode.ENTER);
    assertThat(answer).isCompletedWithValue(Optional.of("Don't save"));
  }

  @Test
  void closingTheDialogsWindowGivesNoAnswer() throws Exception {
    CompletableFuture<Optional<String>> answer = askToSave();
    javafx.stage.Window window = pane.getScene().getWindow();
    robot.interact(
        () -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
    assertThat(answer).isCompletedWithValue(Optional.empty());
  }

  @ParameterizedTest
  @CsvSource({"ENTER,4 x 6", "ESCAPE,"})
  void typingReplacesTheSuggestedText(KeyCode key, String expected) throws Exception {
    CompletableFuture<Optional<String>> answer =
        open(() -> dialogs.askText("Resize the table", "Size", "3 x 3"));
    robot.write("4 x 6").push(key);
    assertThat(answer).isCompletedWithValue(Optional.ofNullable(expected));
  }

  @ParameterizedTest
  @EnumSource(names = {"ENTER", "ESCAPE"})
  void aMessageIsShownWholeAndEitherKeyClosesIt(KeyCode key) throws Exception {
    String detail = "plan_2.csv has a cell that cannot be read. ".repeat(15);
    CompletableFuture<Boolean> closed = tell(() -> dialogs.inform("Warnings", detail));
    assertThat(pane.getHeaderText()).isEqualTo("Warnings");
    assertThat(drawn(pane.getContent())).isEqualTo(detail);
    assertThatItFitsWithItsButtons();
    robot.push(key);
    assertThat(closed).isCompleted();
  }

  @ParameterizedTest
  @EnumSource(names = {"ENTER", "ESCAPE"})
  void aLongDetailScrollsAndEitherKeyStillClosesIt(KeyCode key) throws Exception {
    String detail = "Row 7 has no demand.\n".repeat(200);
    CompletableFuture<Boolean> closed = tell(() -> dialogs.showError("Nothing was pasted", detail));
    assertThat(((TextArea) pane.getContent()).getText()).isEqualTo(detail);
    assertThatItFitsWithItsButtons();
    robot.clickOn(pane.getContent()).push(key);
    assertThat(closed).isCompleted();
  }

  @Test
  void aLongHeadlineAndLongAnswersAreNotCutShort() throws Exception {
    String headline = "Save the changes to " + "deliveries-north-".repeat(14) + ".json?";
    CompletableFuture<Optional<String>> answer =
        open(
            () ->
                dialogs.ask(
                    headline,
                    "Choose one.",
                    List.of("Grow the table", "Keep the size", "Open the import view")));
    assertThat(drawn(pane.lookup(".header-panel .label"))).isEqualTo(headline);
    assertThatItFitsWithItsButtons();
    robot.clickOn(button("Open the import view"));
    assertThat(answer).isCompletedWithValue(Optional.of("Open the import view"));
  }
}
