package org.trapeze.ui.editor;

import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Typing;
import org.trapeze.wording.Excerpt;

/**
 * The text field over the active cell. It holds the keyboard focus even while it is invisible, so
 * that no first character is lost, whether it comes from a key, a dead key or an input method.
 */
final class CellField extends TextField {
  private static final PseudoClass TYPING = PseudoClass.getPseudoClass("typing");

  private final EditorViewModel editor;
  private boolean following;

  CellField(EditorViewModel editor) {
    this.editor = editor;
    setId("cell-field");
    setManaged(false);
    setContextMenu(new ContextMenu());
    editor
        .typingProperty()
        .subscribe(
            typing -> {
              pseudoClassStateChanged(TYPING, typing != Typing.NONE);
              setMouseTransparent(typing == Typing.NONE);
            });
    editor.typedProperty().addListener((property, old, text) -> display(text));
    textProperty().addListener((property, old, text) -> typed(text));
    addEventFilter(KeyEvent.KEY_TYPED, this::ignoreIfNotForCell);
  }

  /** Keeps pasted cells apart: a text field would drop the tab between 1 and 2, and show 12. */
  @Override
  public void paste() {
    replaceSelection(Excerpt.oneLine(TextClipboard.SYSTEM.read().strip()));
  }

  private void display(String text) {
    if (!text.equals(getText())) {
      following = true;
      setText(text);
      end();
      following = false;
    }
  }

  private void typed(String text) {
    if (!following) {
      Typing typing = editor.typingProperty().getValue();
      editor.beginTyping(typing == Typing.NONE ? Typing.REPLACING : typing, text);
    }
  }

  /** Labels take no text, and a space that selects a row or a column must not replace the cell. */
  private void ignoreIfNotForCell(KeyEvent event) {
    boolean label = editor.sheet().role(editor.selection().active()) == EditorSheet.Role.LABEL;
    boolean idle = editor.typingProperty().getValue() == Typing.NONE;
    if (label || (idle && event.getCharacter().isBlank())) {
      event.consume();
    }
  }
}
