package org.trapeze.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParentCommand;

/** What every command but the root shares: its terminal, and its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable TrapezeCommand root;

  /** A command that fails without an exception changes it. */
  int status = ExitCode.OK;

  /** Does the work. {@link Commands} turns an exception into a line and a status. */
  abstract void run(Terminal terminal) throws IOException;

  @Override
  public final Integer call() throws IOException {
    run(Objects.requireNonNull(root).terminal());
    return status;
  }
}
