package org.trapeze.ui.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Modal questions, asked on the JavaFX thread. An empty answer means that the user cancelled. */
public interface Dialogs {
  /** Asks for an existing file. */
  Optional<Path> chooseFileToOpen(String title, List<FileType> types);

  /**
   * Asks where to save. The answer matches one of the types, and the user has agreed to replace any
   * file of that name.
   *
   * @param suggestedName a file name with its extension
   */
  Optional<Path> chooseFileToSave(String title, String suggestedName, List<FileType> types);

  /** Says what failed and why. The detail may have many lines. */
  void showError(String headline, String detail);

  /** Tells something that is no failure. */
  void inform(String headline, String detail);

  /** Offers a button for each answer, the first being the default, and one to cancel. */
  Optional<String> ask(String headline, String detail, List<String> answers);

  /** Asks for a line of text. */
  Optional<String> askText(String headline, String label, String initial);
}
