package io.twinlight.wavelength;

/** The verifier has thrown, as when its solver cannot be loaded. That costs one row. */
public final class VerifierFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  VerifierFailedException(Throwable cause) {
    super("a design could not be verified", cause);
  }
}
