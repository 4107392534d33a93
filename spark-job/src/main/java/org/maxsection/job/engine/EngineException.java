package org.maxsection.job.engine;

/** Spark could not go on. The message is one line. */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  EngineException(String message) {
    super(message);
  }

  EngineException(String context, Throwable cause) {
    super(context + ": " + firstLine(cause), cause);
  }

  /** Spark's messages go on with the executor's stack trace, which belongs in the log. */
  private static String firstLine(Throwable cause) {
    String message = cause.getMessage();
    return message == null ? cause.toString() : message.lines().findFirst().orElse("");
  }
}
