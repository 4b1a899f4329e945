package io.twinlight.wavelength;

import java.util.Locale;

/** The costs that a method sees. Rows give the true costs either way. */
public enum Pricing {
  /** The network's own. */
  COST,
  /** An arc's cost, times its wavelengths over its free ones. */
  LOAD;

  /** The name in job files and rows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
