package org.trapeze.ui.editor;

import javafx.scene.control.ContextMenu;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetView;

/** A {@link SpreadsheetView} without its own headers, editing, menu or keyboard focus. */
final class BareView extends SpreadsheetView {
  BareView() {
    super(new GridBase(0, 0));
    setEditable(false);
    setShowRowHeader(false);
    setShowColumnHeader(false);
    setContextMenu(null);
    setFocusTraversable(false);
    getChildren().forEach(table -> table.setFocusTraversable(false));
  }

  /** The usual menu loads its icons while the window starts, only to be thrown away. */
  @Override
  public ContextMenu getSpreadsheetViewContextMenu() {
    return new ContextMenu();
  }
}
