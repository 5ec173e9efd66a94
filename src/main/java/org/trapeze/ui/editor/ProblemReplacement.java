package org.trapeze.ui.editor;

import java.util.Optional;
import org.trapeze.io.draft.Draft;

/** How a pasted problem takes the open one's place. */
@FunctionalInterface
public interface ProblemReplacement {
  /**
   * Shows the problem, which has no file, and returns whether it is now the open one.
   *
   * @param expendable a draft that may go without a question, though it is unsaved
   */
  boolean replace(Draft draft, Optional<Draft> expendable);
}
