package io.twinlight.problem;

import java.util.Locale;

/** One way in which real {@link Hardware} falls short of the paper's. */
public enum Limit {
  /** A node that cannot split either receives an input or passes it on. */
  NON_SPLITTERS,
  /** A splitter feeds only so many outputs from one input. */
  FAN_OUT,
  /** Light travels only so many km. */
  REACH,
  /** Light may lose only so many dB, in fibres and in splitters. */
  POWER_BUDGET;

  /** The name in job files, result rows and JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether counting the arcs at each node settles it, whatever way the light came. */
  public boolean isLocal() {
    return switch (this) {
      case NON_SPLITTERS, FAN_OUT -> true;
      case REACH, POWER_BUDGET -> false;
    };
  }
}
