package org.maxsection.job.cli;

import picocli.CommandLine.ParameterException;

/** Says what is wrong with a command line, and what may have been meant. */
final class WrongCall {
  private WrongCall() {}

  static String explain(ParameterException fault) {
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    return fault.getMessage() + "; see " + command + " --help";
  }
}
