package org.trapeze.problem;

import org.trapeze.Internal;

/** Says why a well-formed problem has no meaning, as when a ratio's denominator can reach 0. */
public class InvalidProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes one line for the user. */
  @Internal
  public InvalidProblemException(String message) {
    super(message);
  }
}
