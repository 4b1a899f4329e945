package io.twinlight.kind.planning.planner;

import java.util.Locale;

/** How the sessions of a set get their wavelengths. */
public enum Planner {
  /** In their order, each on the lowest wavelength where the method finds a design. */
  FIRST_FIT,
  /** From that plan to one that carries more, on fewer wavelengths, at less cost. */
  SEARCH;

  /** The name in job files, options and rows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
