package org.trapeze.ui.solve;

import org.trapeze.result.Result;
import org.trapeze.sweep.SweepOptions;

/** What the results side should show for the table as it now stands. */
public sealed interface Outlook {
  /** A partial or final result of this very table and these options. */
  record Current(Result result, SweepOptions options) implements Outlook {}

  /** Any earlier result no longer holds, for the reason given. */
  record Stale(String why) implements Outlook {}

  /** There is no result, and no earlier one is worth showing. */
  record Absent(String why) implements Outlook {}
}
