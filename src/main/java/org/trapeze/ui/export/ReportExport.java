package org.trapeze.ui.export;

import java.util.function.Consumer;
import org.trapeze.methods.Comparison;
import org.trapeze.result.Result;
import org.trapeze.ui.dialog.Dialogs;

/** Saves a result or a comparison, in the format that the chosen file name asks for. */
public final class ReportExport {
  private final Dialogs dialogs;
  private final Consumer<String> feedback;

  /** Takes where to ask, and where to tell that an export is under way or done. */
  public ReportExport(Dialogs dialogs, Consumer<String> feedback) {
    this.dialogs = dialogs;
    this.feedback = feedback;
  }

  /** Not yet. */
  public void save(Result result) {
    dialogs.inform("Not available yet", result.engine());
  }

  /** Not yet. */
  public void save(Comparison c) {
    feedback.accept(c.problem().name());
  }
}
