package org.trapeze.ui.editor;

import java.util.Objects;
import javafx.scene.input.Clipboard;
import org.trapeze.ui.controls.Clipboards;

/** The plain text on the clipboard, which is how spreadsheets exchange ranges. */
interface TextClipboard {
  /** The desktop's clipboard. */
  TextClipboard SYSTEM =
      new TextClipboard() {
        @Override
        public String read() {
          return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        }

        @Override
        public void write(String text) {
          Clipboards.copy(text);
        }
      };

  /** Returns the text, which is empty if there is none. */
  String read();

  void write(String text);
}
