package io.twinlight.input;

/**
 * Something the user gave is wrong. The message stands alone: it names the place, the value and the
 * likely fix, and the command line prints it without a stack trace and exits with status 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault at a line of a file, counted from 1. */
  public static BadInputException at(String file, long line, String message) {
    return new BadInputException(file + ", line " + line + ": " + message);
  }
}
