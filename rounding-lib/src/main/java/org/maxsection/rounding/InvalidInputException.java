package org.maxsection.rounding;

/** A file or setting that cannot be used. Its message is one line that names cause and place. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with the line to show. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception with the line to show and the fault behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
