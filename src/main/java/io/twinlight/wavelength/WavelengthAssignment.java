package io.twinlight.wavelength;

import java.util.Locale;

/** The order in which a request tries wavelengths. Ties go to the lowest. */
public enum WavelengthAssignment {
  /** From the lowest up. */
  FIRST_FIT,
  /** Those that are busy on the most arcs first. */
  MOST_USED,
  /** In an order drawn for the request, the same for every method. */
  RANDOM,
  /** All of them, for the design that is cheapest at the method's prices. */
  CHEAPEST,
  /** All of them in all formats, for the design that holds the fewest slots times arcs. */
  LEAST_SPECTRUM;

  /** The name in job files and rows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
