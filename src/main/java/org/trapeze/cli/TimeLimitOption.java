package org.trapeze.cli;

import java.time.Duration;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Option;

/** The option that limits a command's searches. */
final class TimeLimitOption {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For all the work (default 60). What is still open then is marked unproven.")
  private Duration limit = SweepOptions.defaults().timeLimit();

  Duration limit() {
    return limit;
  }
}
