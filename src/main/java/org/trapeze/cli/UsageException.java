package org.trapeze.cli;

import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Refuses options that were each read well, but do not fit each other or the problem. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String cause) {
    super(cause);
  }

  /** Returns it as the parser's own refusal, which points to this command's help. */
  ParameterException in(CommandLine command) {
    return new ParameterException(command, String.valueOf(getMessage()), this);
  }
}
