package io.twinlight.wavelength;

import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import java.util.Locale;

/** The costs that a method sees. Rows give the true costs either way. */
public enum Pricing {
  /** The network's own. */
  COST,
  /** An arc's cost, times its wavelengths over its free ones. */
  LOAD;

  Instance applyTo(Instance instance, Spectrum spectrum) {
    Network network = instance.network();
    int all = spectrum.wavelengths();
    return switch (this) {
      case COST -> instance;
      case LOAD ->
          instance.withCosts(
              arc -> network.cost(arc) * all / Math.max(1, all - spectrum.busyWavelengths(arc)));
    };
  }

  /** The name in job files and rows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
