package io.twinlight.method;

import java.util.Locale;

/** How one method ended on one instance. */
public enum Status {
  /** A design, proved best. */
  OPTIMAL,
  /** A design, not proved best. */
  FEASIBLE,
  /** No design exists. */
  INFEASIBLE,
  /** A heuristic gave up. */
  NOT_FOUND,
  /** No design was found in time. */
  TIMEOUT,
  /** The verifier rejected the design. */
  INVALID,
  /** The method failed. */
  ERROR;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The value of the {@code status} column. */
  public String label() {
    return label;
  }
}
