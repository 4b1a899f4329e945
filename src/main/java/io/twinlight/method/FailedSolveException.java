package io.twinlight.method;

/** Ends a solve with a row of this status, in the words of a method that runs outside the JVM. */
public final class FailedSolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  public FailedSolveException(Status status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public Status status() {
    return status;
  }
}
