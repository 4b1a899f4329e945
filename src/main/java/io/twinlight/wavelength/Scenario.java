package io.twinlight.wavelength;

import io.twinlight.problem.Instance;

/**
 * The network, and the policies by which its wavelengths are given out.
 *
 * @param template gives the network, splitters, protection, risk groups and hardware. Its session
 *     is ignored
 * @param wavelengths on each arc
 */
public record Scenario(
    Instance template, int wavelengths, WavelengthAssignment assignment, Pricing pricing) {}
