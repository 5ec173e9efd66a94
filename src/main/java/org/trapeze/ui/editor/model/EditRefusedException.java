package org.trapeze.ui.editor.model;

import org.trapeze.wording.Sentence;

/** Says why a change cannot even be held as a bad cell, as when a route names no place. */
public final class EditRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  EditRefusedException(String clause) {
    super(Sentence.of(clause));
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
