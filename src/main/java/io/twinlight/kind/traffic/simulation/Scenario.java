package io.twinlight.kind.traffic.simulation;

import io.twinlight.problem.Instance;
import io.twinlight.wavelength.WavelengthAssignment;

/**
 * The network and the policies of a replication.
 *
 * @param template gives the network, splitters, protection, risk groups and hardware. Its session
 *     is ignored
 * @param wavelengths on each arc
 */
public record Scenario(
    Instance template, int wavelengths, WavelengthAssignment assignment, Pricing pricing) {}
