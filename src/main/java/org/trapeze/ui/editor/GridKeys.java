package org.trapeze.ui.editor;

import java.util.Optional;
import java.util.function.IntSupplier;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Typing;

/** A spreadsheet's keys. Those that it leaves alone reach the text field, and then the menus. */
final class GridKeys implements EventHandler<KeyEvent> {
  private final EditorViewModel editor;
  private final EditorCommands commands;
  private final Cursor cursor;
  private final IntSupplier page;

  GridKeys(EditorViewModel editor, EditorCommands commands, IntSupplier page) {
    this.editor = editor;
    this.commands = commands;
    this.page = page;
    cursor = commands.cursor;
  }

  @Override
  public void handle(KeyEvent event) {
    if (!event.isAltDown()) {
      action(event)
          .ifPresent(
              action -> {
                event.consume();
                action.run();
              });
    }
  }

  private Optional<Runnable> action(KeyEvent event) {
    Typing typing = editor.typingProperty().getValue();
    int direction = event.isShiftDown() ? -1 : 1;
    if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
      return Optional.of(() -> cursor.enter(direction));
    }
    if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
      return Optional.of(() -> cursor.tab(direction));
    }
    if (event.getCode() == KeyCode.F2) {
      return Optional.of(editor::editCellText);
    }
    return switch (typing) {
      case NONE ->
          commands
              .commandFor(event)
              .map(Command::action)
              .or(() -> arrow(event))
              .or(() -> whileSelecting(event));
      case REPLACING -> whileTyping(event).or(() -> arrow(event));
      case EDITING -> whileTyping(event);
    };
  }

  private Optional<Runnable> arrow(KeyEvent event) {
    return switch (event.getCode()) {
      case UP, KP_UP -> step(-1, 0, event);
      case DOWN, KP_DOWN -> step(1, 0, event);
      case LEFT, KP_LEFT -> step(0, -1, event);
      case RIGHT, KP_RIGHT -> step(0, 1, event);
      default -> Optional.empty();
    };
  }

  private Optional<Runnable> step(int rows, int columns, KeyEvent event) {
    return event.isShortcutDown()
        ? Optional.of(() -> cursor.jump(rows, columns, event.isShiftDown()))
        : Optional.of(() -> cursor.move(rows, columns, event.isShiftDown()));
  }

  private Optional<Runnable> whileTyping(KeyEvent event) {
    return switch (event.getCode()) {
      case ESCAPE -> Optional.of(editor::cancelTyping);
      case ENTER -> Optional.of(commands.cells::fillWithTyped);
      // The text field's own undo would go back to no text, and not to the cell's.
      case Z -> only(event.isShortcutDown() && !event.isShiftDown(), editor::cancelTyping);
      default -> Optional.empty();
    };
  }

  private Optional<Runnable> whileSelecting(KeyEvent event) {
    boolean shift = event.isShiftDown();
    boolean shortcut = event.isShortcutDown();
    return switch (event.getCode()) {
      case HOME -> Optional.of(() -> cursor.home(shortcut, shift));
      case END -> Optional.of(() -> cursor.end(shortcut, shift));
      case PAGE_UP -> only(!shortcut, () -> cursor.move(-page.getAsInt(), 0, shift));
      case PAGE_DOWN -> only(!shortcut, () -> cursor.move(page.getAsInt(), 0, shift));
      case DELETE -> Optional.of(shift ? commands.clipboard::cut : commands.cells::clear);
      case BACK_SPACE -> Optional.of(() -> editor.beginTyping(Typing.REPLACING, ""));
      case INSERT ->
          shift ? Optional.of(commands.clipboard::paste) : only(shortcut, commands.clipboard::copy);
      // Control on every system, since macOS keeps ⌘Space for itself.
      case SPACE ->
          only(
              shift || event.isControlDown(),
              () -> cursor.selectWhole(shift ? Axis.SOURCES : Axis.DESTINATIONS));
      case Z -> only(shift && shortcut, editor::redo);
      default -> Optional.empty();
    };
  }

  private static Optional<Runnable> only(boolean condition, Runnable action) {
    return condition ? Optional.of(action) : Optional.empty();
  }
}
