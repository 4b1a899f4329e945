package io.twinlight.wavelength;

import io.twinlight.problem.Instance;
import java.util.List;

/** Chooses a request's format, wavelengths and design. One object serves one spectrum. */
interface ProvisioningPolicy {
  /** As {@link Admission#decide}. */
  Decision decide(Instance empty, List<SlotFormat> formats, long seed);
}
