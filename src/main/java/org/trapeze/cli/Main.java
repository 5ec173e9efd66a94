package org.trapeze.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.trapeze.io.table.TableOptions;
import org.trapeze.ui.NoWindowException;
import org.trapeze.ui.Window;

/** The program's entry. It is no JavaFX application, so that it starts without JavaFX. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // Answered here, because loading the parser of the arguments takes longer than all the rest.
    if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
      System.out.println(version());
      return;
    }
    System.exit(
        asksOnlyForTheWindow(args) ? openWindow(args) : Commands.run(Terminal.standard(), args));
  }

  /** A lone argument with a dot is a file, since no command has a dot in its name. */
  private static boolean asksOnlyForTheWindow(String[] args) {
    return args.length == 0
        || (args.length == 1 && !args[0].startsWith("-") && args[0].contains("."));
  }

  /** Spares the window the wait for the parser, which is loaded only to deal with a failure. */
  private static int openWindow(String[] args) {
    try {
      Window.open(Arrays.stream(args).findFirst().map(Path::of), TableOptions.NONE);
      return 0;
    } catch (RuntimeException failure) {
      TrapezeCommand.WindowOpener failed =
          (file, options) -> {
            if (failure instanceof NoWindowException) {
              return Optional.of(String.valueOf(failure.getMessage()));
            }
            throw failure;
          };
      return Commands.run(new TrapezeCommand(Terminal.standard(), failed), args);
    }
  }

  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "Trapeze ".concat(version == null ? "(not packaged)" : version);
  }
}
