package io.twinlight.wavelength;

import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Optional;
import java.util.function.Function;

/** Chooses a request's wavelength and design. One object serves one spectrum. */
interface ProvisioningPolicy {
  /** A design on the block of wavelengths that starts at this one. It has yet to be verified. */
  record Proposal(int wavelength, Design design) {}

  /**
   * Empty to block the request.
   *
   * @param onEmptyNetwork its instance, which has the paths that it needs
   * @param method gives a design for an instance, if it finds one
   */
  Optional<Proposal> choose(
      Instance onEmptyNetwork, int width, long seed, Function<Instance, Optional<Design>> method);
}
