package org.trapeze.trace;

import org.trapeze.engine.Deadline;
import org.trapeze.result.Omission;

/** Ends the search for a curve's formulas, for lack of time or of precision. */
final class NoFormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Omission omission;

  NoFormulaException(Omission omission) {
    super(omission.name());
    this.omission = omission;
  }

  /** Throws if the deadline has passed, or the user has cancelled. */
  static void requireTime(Deadline deadline) {
    deadline.throwIfCancelled();
    if (deadline.hasPassed()) {
      throw new NoFormulaException(Omission.TIME_LIMIT);
    }
  }

  Omission omission() {
    return omission;
  }
}
