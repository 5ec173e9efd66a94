package org.trapeze.ui.editor;

import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.ui.editor.model.Typing;

/**
 * The grid: its drawn cells, and over the active one the field that takes the keys. The selection
 * and the typing belong to the view model.
 */
final class GridView extends StackPane {
  private static final PseudoClass HAS_KEYBOARD = PseudoClass.getPseudoClass("has-keyboard");

  private final EditorViewModel editor;
  private final EditorCommands commands;
  private final CellField field;
  private final ContextMenu menu = new ContextMenu();
  private final GridCells cells;

  GridView(EditorViewModel editor, EditorCommands commands) {
    this.editor = editor;
    this.commands = commands;
    field = new CellField(editor);
    Controls.named(this, "grid", "Table of routes, supplies and demands");

    cells = new GridCells(editor.snapshotProperty().getValue());
    getChildren().addAll(cells, field);
    setMinSize(0, 0);
    editor
        .snapshotProperty()
        .subscribe(
            now -> {
              cells.show(now);
              reveal();
            });
    editor.typingProperty().subscribe(this::reveal);
    sceneProperty().addListener((property, old, scene) -> watchLayout(scene));
    listen();
  }

  private void listen() {
    new GridMouse(editor, commands.cursor, cells, this::requestFocus).install();
    new ColumnResizer(cells).installOn(this);
    field.addEventFilter(KeyEvent.KEY_PRESSED, new GridKeys(editor, commands, cells::rowsInView));
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
    addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, this::showMenu);
    addEventFilter(KeyEvent.KEY_PRESSED, this::showMenuOnItsKey);
    // Scrolling would leave the field behind.
    addEventFilter(ScrollEvent.ANY, event -> editor.commitTyping());
  }

  private void watchLayout(@Nullable Scene scene) {
    if (scene == null) {
      return;
    }
    scene.addPostLayoutPulseListener(this::afterLayout);
    scene
        .focusOwnerProperty()
        .map(field::equals)
        .orElse(false)
        .subscribe(
            focused -> {
              pseudoClassStateChanged(HAS_KEYBOARD, focused);
              if (!focused) {
                editor.commitTyping();
              }
            });
  }

  @Override
  public void requestFocus() {
    field.requestFocus();
  }

  /** Makes the field read out the active cell to a screen reader. */
  void announce(CellDetails details) {
    field.setAccessibleText(details.place() + ": " + details.text());
    field.setAccessibleHelp(details.meaning());
  }

  private void showMenu(ContextMenuEvent event) {
    event.consume();
    if (!event.isKeyboardTrigger()) {
      showMenuAt(new Point2D(event.getScreenX(), event.getScreenY()));
    }
  }

  /** GTK does not turn these keys into a request for the menu. */
  private void showMenuOnItsKey(KeyEvent event) {
    if (event.getCode() == KeyCode.CONTEXT_MENU
        || (event.getCode() == KeyCode.F10 && event.isShiftDown())) {
      event.consume();
      showMenuAt(field.localToScreen(0, field.getHeight()));
    }
  }

  private void showMenuAt(Point2D onScreen) {
    if (menu.getItems().isEmpty()) {
      menu.getItems().addAll(commands.contextMenu());
    }
    menu.show(getScene().getWindow(), onScreen.getX(), onScreen.getY());
  }

  private void reveal() {
    Selection selection = editor.selection();
    cells.reveal(
        editor.typingProperty().getValue() == Typing.NONE
            ? leadingCell(selection)
            : selection.active());
  }

  private void afterLayout() {
    cells.boundsOf(editor.selection().active()).ifPresent(this::placeField);
  }

  /**
   * Returns the far corner, except that selecting whole rows or columns does not scroll along them.
   */
  private CellPosition leadingCell(Selection selection) {
    Selection all = editor.sheet().all();
    return new CellPosition(
        selection.rows() == all.rows() ? 0 : selection.extent().row(),
        selection.columns() == all.columns() ? 0 : selection.extent().column());
  }

  /** Lays the field over the cell, wider if its text needs it, and never outside the grid. */
  private void placeField(Bounds cell) {
    double width =
        Math.min(getWidth(), Math.max(cell.getWidth(), cells.sizes.widthOf(field.getText())));
    double x = Math.max(0, Math.min(cell.getMinX(), getWidth() - width));
    double y = Math.max(0, Math.min(cell.getMinY(), getHeight() - cell.getHeight()));
    field.resizeRelocate(x + snappedLeftInset(), y + snappedTopInset(), width, cell.getHeight());
    field.layout();
  }
}
