package org.maxsection.verifier.model;

/**
 * Input that cannot be used. The message is one line for the user, with the cause and the place.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with the line to show. */
  public InvalidInputException(String message) {
    super(message);
  }
}
