package org.trapeze.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.trapeze.ui.controls.OperatingSystem;

/**
 * Lets a letter choose in an open menu. Left to itself, JavaFX passes the letter on to the active
 * cell, and shuts a menu again if Alt is let go before the letter that opened it.
 */
final class MenuKeys {
  private final MenuBar bar;
  private boolean swallowing;

  MenuKeys(MenuBar bar) {
    this.bar = bar;
  }

  /** Does nothing on macOS, where Alt types characters and menus have no such letters. */
  void listenOn(Scene scene) {
    if (OperatingSystem.current() != OperatingSystem.MAC) {
      scene.addEventFilter(KeyEvent.ANY, this::filter);
    }
  }

  private void filter(KeyEvent event) {
    if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
      swallowing =
          event.getCode().isLetterKey() && !event.isControlDown() && choose(event.getCode());
    }
    boolean altReleased =
        event.getEventType().equals(KeyEvent.KEY_RELEASED) && event.getCode() == KeyCode.ALT;
    if (swallowing || (altReleased && openMenu().isPresent())) {
      event.consume();
    }
  }

  private Optional<Menu> openMenu() {
    return bar.getMenus().stream().filter(Menu::isShowing).findFirst();
  }

  /** Chooses in the innermost open menu, and returns whether any menu is open. */
  private boolean choose(KeyCode letter) {
    Optional<Menu> open = openMenu();
    open.ifPresent(
        menu ->
            innermostItems(menu).stream()
                .filter(item -> !item.isDisable() && item.getText() != null)
                .filter(
                    item ->
                        item.isMnemonicParsing()
                            && item.getText()
                                .toUpperCase(Locale.ROOT)
                                .contains("_" + letter.getChar()))
                .findFirst()
                .ifPresent(item -> press(item, menu)));
    return open.isPresent();
  }

  private static List<MenuItem> innermostItems(Menu menu) {
    for (MenuItem item : menu.getItems()) {
      if (item instanceof Menu submenu && submenu.isShowing()) {
        return innermostItems(submenu);
      }
    }
    return menu.getItems();
  }

  private static void press(MenuItem item, Menu outermost) {
    if (item instanceof Menu) {
      // Menu.show() draws a submenu only beside an item that the mouse or an arrow key has chosen.
      Node row = item.getStyleableNode();
      row.requestFocus();
      row.fireEvent(
          new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
      return;
    }
    outermost.hide();
    if (item instanceof CheckMenuItem check) {
      check.setSelected(!check.isSelected());
    }
    item.fire();
  }
}
