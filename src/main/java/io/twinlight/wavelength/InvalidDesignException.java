package io.twinlight.wavelength;

/** The verifier has rejected a method's design, so nothing that builds on it holds. */
public final class InvalidDesignException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidDesignException(String message) {
    super(message);
  }
}
