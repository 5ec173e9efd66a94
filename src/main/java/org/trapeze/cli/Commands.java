package org.trapeze.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.trapeze.io.FileException;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.ui.NoWindowException;
import org.trapeze.ui.Window;
import org.trapeze.wording.Excerpt;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, runs their command, and turns each failure into a line and a status. */
final class Commands {
  private Commands() {}

  static int run(Terminal terminal, String... args) {
    return run(new TrapezeCommand(terminal, Commands::openWindow), args);
  }

  private static Optional<String> openWindow(Optional<Path> file, TableOptions options) {
    try {
      Window.open(file, options);
      return Optional.empty();
    } catch (NoWindowException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  static int run(TrapezeCommand root, String... args) {
    Terminal terminal = root.terminal();
    try {
      CommandLine line =
          OptionValues.register(new CommandLine(root))
              .setExpandAtFiles(false)
              .setOut(terminal.helpWriter())
              .setExecutionStrategy(Commands::execute)
              .setParameterExceptionHandler((e, given) -> fail(terminal, e))
              .setExecutionExceptionHandler(
                  (e, command, parsed) ->
                      fail(terminal, e instanceof UsageException usage ? usage.in(command) : e));
      int status = line.execute(args);
      line.getOut().flush();
      return status;
    } catch (OutOfMemoryError e) {
      terminal.warn("out of memory; give Java more, as in JAVA_TOOL_OPTIONS=-Xmx8g");
      return ExitCode.SOFTWARE;
    } catch (LinkageError | StackOverflowError e) {
      terminal.warn("internal error: " + e);
      return ExitCode.SOFTWARE;
    }
  }

  /** Hands a command the options that stand before it, unless it was given the same ones. */
  private static int execute(ParseResult parsed) {
    for (ParseResult command : parsed.subcommands()) {
      for (OptionSpec option : parsed.matchedOptions()) {
        String name = option.longestName();
        if (!command.hasMatchedOption(name)) {
          command.commandSpec().findOption(name).setValue(option.getValue());
        }
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int fail(Terminal terminal, Exception failure) {
    if (failure instanceof ParameterException usage) {
      terminal.warn(Excerpt.oneLine(describe(usage)));
      return ExitCode.USAGE;
    }
    if (failure instanceof FileException file) {
      file.getMessage().lines().forEach(terminal::warn);
      return file.isBadInput() ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
    if (failure instanceof InvalidProblemException) {
      terminal.warn(String.valueOf(failure.getMessage()));
      return ExitCode.USAGE;
    }
    if (failure instanceof UncheckedIOException unchecked) {
      return fail(terminal, Objects.requireNonNull(unchecked.getCause()));
    }
    if (!(failure instanceof IOException)) {
      terminal.warn("internal error: " + failure);
    } else if (!"Broken pipe".equals(failure.getMessage())) {
      terminal.warn("cannot write the output: " + failure.getMessage());
    }
    return ExitCode.SOFTWARE;
  }

  private static String describe(ParameterException usage) {
    // The label of a list's items, as in "'--alphas' (A):", means nothing to the reader.
    String message = String.valueOf(usage.getMessage()).replaceFirst("' \\([A-Z]+\\):", "':");
    if (usage instanceof UnmatchedArgumentException extra && !extra.getUnmatched().isEmpty()) {
      String word = Excerpt.quoted(extra.getUnmatched().get(0));
      String plain =
          extra.isUnknownOption()
              ? "unknown option " + word + suggestion(extra)
              : "unexpected argument " + word;
      message = mistypedCommand(extra.getCommandLine()).orElse(plain);
    }
    String command = usage.getCommandLine().getCommandSpec().qualifiedName();
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + "; see "
        + command
        + " --help";
  }

  /**
   * Names a mistyped command. The parser takes such a word for the file to open, and then stumbles
   * over the arguments after it.
   */
  private static Optional<String> mistypedCommand(CommandLine line) {
    return line.getCommandSpec().positionalParameters().stream()
        .flatMap(file -> file.originalStringValues().stream())
        .filter(
            word ->
                line.getParent() == null
                    && word.matches("[a-zA-Z]+")
                    && !Files.exists(Path.of(word)))
        .findFirst()
        .map(
            word ->
                "unknown command "
                    + Excerpt.quoted(word)
                    + " (the commands are "
                    + String.join(", ", line.getSubcommands().keySet())
                    + ")");
  }

  private static String suggestion(UnmatchedArgumentException extra) {
    return extra.getSuggestions().stream().findFirst().map(s -> " (" + s + "?)").orElse("");
  }
}
