package org.trapeze.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Alt with a letter opens a menu, and a letter then chooses in it. Left to itself, JavaFX misses a
 * quick Alt and lets the second letter fall through into the active cell.
 */
final class MenuKeys {
  private final MenuBar bar;
  private boolean swallowing;

  MenuKeys(MenuBar bar) {
    this.bar = bar;
  }

  /** Does nothing on macOS, where the system has the menus and Alt types characters. */
  void listenOn(Scene scene) {
    if (!System.getProperty("os.name").startsWith("Mac")) {
      scene.addEventFilter(KeyEvent.ANY, this::filter);
    }
  }

  private void filter(KeyEvent event) {
    if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
      swallowing = event.getCode().isLetterKey() && !event.isControlDown() && choose(event);
    }
    if (swallowing) {
      event.consume();
    }
  }

  private boolean choose(KeyEvent event) {
    Optional<Menu> open = bar.getMenus().stream().filter(Menu::isShowing).findFirst();
    Optional<? extends MenuItem> chosen =
        open.flatMap(menu -> marked(menu.getItems(), event.getCode()));
    if (chosen.isEmpty() && event.isAltDown()) {
      chosen = marked(bar.getMenus(), event.getCode());
    }
    chosen.ifPresent(item -> press(item, open));
    return open.isPresent() || chosen.isPresent();
  }

  private static Optional<? extends MenuItem> marked(
      List<? extends MenuItem> items, KeyCode letter) {
    return items.stream()
        .filter(item -> !item.isDisable() && item.getText() != null)
        .filter(item -> item.getText().toUpperCase(Locale.ROOT).contains("_" + letter.getChar()))
        .findFirst();
  }

  private static void press(MenuItem item, Optional<Menu> open) {
    if (item instanceof Menu menu) {
      menu.show();
      return;
    }
    open.ifPresent(Menu::hide);
    if (item instanceof CheckMenuItem check) {
      check.setSelected(!check.isSelected());
    }
    item.fire();
  }
}
