package org.maxsection.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.maxsection.rounding.InvalidInputException;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;

/** The one place where whatever went wrong becomes one line and an exit code. */
final class Failures {
  private static final int MAX_LINE_LENGTH = 1000;

  private Failures() {}

  static ExitCode report(Throwable failure, PrintWriter err) {
    trace(failure);
    Throwable cause = unwrap(failure);
    if (cause instanceof ParameterException wrongCall) {
      err.println(line(WrongCall.explain(wrongCall)));
      return ExitCode.BAD_INPUT;
    } else if (cause instanceof InvalidInputException
        || cause instanceof org.maxsection.verifier.model.InvalidInputException) {
      err.println(line(String.valueOf(cause.getMessage())));
      return ExitCode.BAD_INPUT;
    }
    err.println(line(explain(cause)));
    return ExitCode.FAILED;
  }

  /** Prints the stack trace, for those who asked for it. */
  static void trace(Throwable failure) {
    if (Boolean.getBoolean("maxsection.trace")) {
      failure.printStackTrace(System.err);
    }
  }

  /** A message as one line. It may quote a file, at any length. */
  static String line(String message) {
    // Hadoop's messages bring the server's stack trace along.
    String brief = message.replaceFirst("(?s)\\R\\tat .*", "");
    String text = Output.printable(brief.strip().replaceAll("\\R\\s*", " "));
    if (text.length() > MAX_LINE_LENGTH) {
      int half = MAX_LINE_LENGTH / 2;
      text = text.substring(0, half) + " ... " + text.substring(text.length() - half);
    }
    return "maxsection: " + text;
  }

  private static Throwable unwrap(Throwable failure) {
    boolean wrapper =
        failure instanceof ExecutionException
            || failure instanceof java.util.concurrent.ExecutionException
            || failure instanceof java.util.concurrent.CompletionException;
    return wrapper && failure.getCause() != null ? unwrap(failure.getCause()) : failure;
  }

  private static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory: give Java more, as in JAVA_OPTS=-Xmx8g";
    } else if (failure instanceof UncheckedIOException wrapper) {
      IOException cause = wrapper.getCause();
      return cause != null && cause.toString().equals(wrapper.getMessage())
          ? explain(cause)
          : String.valueOf(wrapper.getMessage());
    } else if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": no such file or folder";
    } else if (failure instanceof IOException && failure.getMessage() != null) {
      return failure.getMessage();
    }
    String firstLine = failure.toString().lines().findFirst().orElse("");
    return "failed: " + firstLine + " (JAVA_OPTS=-Dmaxsection.trace=true shows where)";
  }
}
