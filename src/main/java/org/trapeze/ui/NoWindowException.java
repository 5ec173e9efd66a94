package org.trapeze.ui;

/** Says in one line what the window needs and this machine lacks. */
public final class NoWindowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoWindowException(String message) {
    super(message);
  }
}
