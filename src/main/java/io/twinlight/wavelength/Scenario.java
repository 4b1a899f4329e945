package io.twinlight.wavelength;

import io.twinlight.problem.Instance;

/**
 * The network, and the policies by which its wavelengths are given out.
 *
 * @param template gives the network, splitters, protection, risk groups and hardware. Its session
 *     is ignored
 * @param wavelengths on each arc
 * @param paths how many {@code ksp-ff} tries
 */
public record Scenario(
    Instance template,
    int wavelengths,
    WavelengthAssignment assignment,
    Pricing pricing,
    SlotRules slots,
    int paths) {
  public static final int USUAL_PATHS = 5;

  /** On a fixed grid. */
  public Scenario(
      Instance template, int wavelengths, WavelengthAssignment assignment, Pricing pricing) {
    this(template, wavelengths, assignment, pricing, SlotRules.PLAIN, USUAL_PATHS);
  }
}
