package io.twinlight.kind.planning.bound;

/** The exact solver has thrown while it worked on a bound. That costs one row. */
public final class BoundFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BoundFailedException(Throwable cause) {
    super("the bound could not be found", cause);
  }
}
