package org.trapeze.ui.controls;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;

/**
 * Something the user can do, from a menu, a button or the keyboard.
 *
 * @param id the id of its button
 * @param text its menu text, with an underscore before the mnemonic
 * @param keys its shortcut
 * @param enabled whether it can be done now
 * @param action what it does
 */
public record Command(
    String id,
    String text,
    Optional<KeyCombination> keys,
    ObservableValue<Boolean> enabled,
    Runnable action) {

  /** Returns a command that is always enabled and has no shortcut. */
  public static Command of(String id, String text, Runnable action) {
    return new Command(id, text, Optional.empty(), new ReadOnlyBooleanWrapper(true), action);
  }

  /** Returns a copy with a shortcut such as "Shortcut+S". */
  public Command on(String shortcut) {
    return new Command(id, text, Optional.of(KeyCombination.valueOf(shortcut)), enabled, action);
  }

  /** Returns a copy that is enabled only while the condition holds. */
  public Command when(ObservableValue<Boolean> condition) {
    return new Command(id, text, keys, condition, action);
  }

  /** Returns a copy for a second menu, in which the shortcut would act twice. */
  public Command withoutKeys() {
    return new Command(id, text, Optional.empty(), enabled, action);
  }

  /** Returns a new menu item for it. */
  public MenuItem menuItem() {
    MenuItem item = new MenuItem(text);
    item.setId(id + "-item");
    keys.ifPresent(item::setAccelerator);
    item.disableProperty().bind(enabled.map(on -> !on));
    item.setOnAction(event -> action.run());
    return item;
  }

  /**
   * Returns a new button for it, whose tooltip gives the full text and the shortcut. One that has a
   * shortcut leaves the keyboard focus where it is, so that typing goes on in the grid.
   */
  public Button button(String label) {
    String words = text.replace("_", "").replace("…", "");
    Button button = Controls.named(new Button(label), id, words);
    button.setFocusTraversable(keys.isEmpty());
    button.setMinWidth(Button.USE_PREF_SIZE);
    button.setTooltip(
        new Tooltip(words + keys.map(key -> " (" + key.getDisplayText() + ")").orElse("")));
    button.disableProperty().bind(enabled.map(on -> !on));
    button.setOnAction(event -> action.run());
    return button;
  }

  /** Returns a button that takes no room while the command is disabled. */
  public Button offer(String label) {
    return Controls.shownWhile(button(label), enabled);
  }
}
