package io.twinlight.wavelength;

import io.twinlight.problem.Instance;
import java.util.List;
import java.util.Locale;

/** Why a request was blocked. */
public enum BlockingCause {
  /** Even the empty network lacks the paths that it needs, or has only too long ones. */
  UNPROTECTABLE,
  /** On no wavelength do the free arcs hold the paths that the protection needs, short enough. */
  CAPACITY,
  /** On some they did, but the method gave no design. */
  NO_DESIGN,
  /** The method gave no design, and one of its solves was stopped. */
  BUDGET;

  /** That of a request for which no wavelength has the paths in any of its formats. */
  static BlockingCause withoutFreePaths(Instance empty, List<SlotFormat> formats) {
    return formats.stream().anyMatch(format -> format.hasPathsIn(empty)) ? CAPACITY : UNPROTECTABLE;
  }

  /** The value of the {@code cause} column. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
