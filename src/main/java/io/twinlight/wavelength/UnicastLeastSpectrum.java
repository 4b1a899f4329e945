package io.twinlight.wavelength;

import io.twinlight.method.Method;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.FewestArcsSearch.Route;
import java.util.List;

/**
 * {@code least-spectrum} for an unprotected request with one destination. One exact search for each
 * format stands in for the solves of {@code dsh-plus} on every position.
 */
final class UnicastLeastSpectrum implements ProvisioningPolicy {
  private final Spectrum spectrum;
  private final FewestArcsSearch search;
  private final ProvisioningPolicy multicast;

  UnicastLeastSpectrum(Scenario scenario, Spectrum spectrum, ProvisioningPolicy multicast) {
    this.spectrum = spectrum;
    this.multicast = multicast;
    search = new FewestArcsSearch(scenario.template().network(), spectrum);
  }

  /** Any other method is asked itself, as a job lists it to see what it does. */
  static boolean standsInFor(Method method, Scenario scenario) {
    return method.name().equals(DshPlus.NAME)
        && scenario.assignment() == WavelengthAssignment.LEAST_SPECTRUM
        && scenario.pricing() == Pricing.COST
        && !scenario.template().protection().hasFailures();
  }

  @Override
  public Decision decide(Instance empty, List<SlotFormat> formats, long seed) {
    if (empty.session().destinationCount() > 1 || !empty.taken().isEmpty()) {
      return multicast.decide(empty, formats, seed);
    }
    Route best = null;
    SlotFormat chosen = formats.get(0);
    for (SlotFormat format : formats) {
      int slots = best == null ? Integer.MAX_VALUE : best.path().size() * chosen.width();
      Route route = search.find(empty, format, slots / format.width()).orElse(null);
      if (route != null
          && (best == null
              || route.path().size() * format.width() < slots
              || route.lowest() < best.lowest())) {
        best = route;
        chosen = format;
      }
    }
    if (best == null) {
      return new Decision.Blocked(BlockingCause.withoutFreePaths(empty, formats));
    }
    return Admission.verified(
            empty.withTaken(spectrum.taken(best.lowest(), chosen.width())),
            best.path(),
            best.lowest(),
            chosen)
        .orElseThrow(() -> new InvalidDesignException("the path is too long for its format"));
  }
}
