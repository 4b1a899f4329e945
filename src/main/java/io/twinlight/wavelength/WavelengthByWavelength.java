package io.twinlight.wavelength;

import io.twinlight.method.Deadline;
import io.twinlight.method.relaxation.DualAscent;
import io.twinlight.method.support.MinHeap;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the method the free arcs of one wavelength after another, in the order of an assignment,
 * and format by format. It takes the first design, under {@code cheapest} the best of the first
 * format that has one, and under {@code least-spectrum} the best of all.
 */
final class WavelengthByWavelength implements ProvisioningPolicy {
  private final Scenario scenario;
  private final Spectrum spectrum;
  private final CountedMethod method;
  private final FreePathFilter filter;
  private final MinHeap waiting = new MinHeap();
  private final Set<TakenArcs> tried = new HashSet<>();
  private final boolean savesSpectrum;

  /** An accepted design, with its width times its price. */
  private record Choice(Decision.Accepted accepted, double price) {
    boolean losesTo(double otherPrice, int otherWavelength) {
      return Costs.exceeds(price, otherPrice)
          || (otherWavelength < accepted.wavelength() && !Costs.exceeds(otherPrice, price));
    }
  }

  WavelengthByWavelength(Scenario scenario, Spectrum spectrum, CountedMethod method) {
    this.scenario = scenario;
    this.spectrum = spectrum;
    this.method = method;
    filter = new FreePathFilter(scenario.template());
    savesSpectrum = scenario.assignment() == WavelengthAssignment.LEAST_SPECTRUM;
  }

  @Override
  public Decision decide(Instance empty, List<SlotFormat> formats, long seed) {
    long solvesBefore = method.solves();
    long stopsBefore = method.stops();
    Choice best = null;
    for (int i = 0; i < formats.size() && (best == null || savesSpectrum); i++) {
      SlotFormat format = formats.get(i);
      if (format.width() <= spectrum.wavelengths() && format.hasPathsIn(empty)) {
        best = improve(best, empty, format, seed);
      }
    }
    if (best != null) {
      return best.accepted;
    }
    if (method.solves() == solvesBefore) {
      return new Decision.Blocked(BlockingCause.withoutFreePaths(empty, formats));
    }
    return new Decision.Blocked(
        method.stops() > stopsBefore ? BlockingCause.BUDGET : BlockingCause.NO_DESIGN);
  }

  private @Nullable Choice improve(
      @Nullable Choice known, Instance empty, SlotFormat format, long seed) {
    Instance priced =
        scenario.pricing().applyTo(savesSpectrum ? empty.withCosts(arc -> 1) : empty, spectrum);
    boolean triesAll = savesSpectrum || scenario.assignment() == WavelengthAssignment.CHEAPEST;
    WavelengthOrder order =
        new WavelengthOrder(
            spectrum, filter, scenario.assignment(), empty, format.width(), seed, waiting);
    tried.clear();
    Choice best = known;
    for (int next = order.next(); next != WavelengthOrder.NONE; next = order.next()) {
      TakenArcs taken = spectrum.taken(next, format.width()).plus(empty.taken());
      Instance instance = priced.withTaken(taken);
      // A method answers the same instance alike, and many wavelengths may be empty.
      if (!tried.add(taken)
          || lacksPaths(instance, format, empty)
          || isHopeless(instance, format, next, best)) {
        continue;
      }
      Optional<Design> design = method.solve(instance, format);
      if (design.isPresent()) {
        double price = format.width() * design.get().cost(priced.network());
        if (best == null || best.losesTo(price, next)) {
          best =
              Admission.verified(empty.withTaken(taken), design.get(), next, format)
                  .map(accepted -> new Choice(accepted, price))
                  .orElse(best);
        }
      }
      if (best != null && !triesAll) {
        break;
      }
    }
    return best;
  }

  /**
   * Spares most solves of {@code least-spectrum}. Those of {@code cheapest} are counted in released
   * rows.
   */
  private boolean isHopeless(
      Instance instance, SlotFormat format, int lowest, @Nullable Choice best) {
    if (best == null || !savesSpectrum) {
      return false;
    }
    double[] prices = new double[instance.network().arcCount()];
    Arrays.setAll(prices, instance.network()::cost);
    return !best.losesTo(
        format.width() * new DualAscent(instance, prices, Deadline.never()).bound(), lowest);
  }

  /**
   * The filter has found the paths, but knows neither their lengths nor a session's own taken arcs.
   */
  private static boolean lacksPaths(Instance instance, SlotFormat format, Instance empty) {
    return (format.hasReach() || empty.hardware().needsLengths() || !empty.taken().isEmpty())
        && !format.hasPathsIn(instance);
  }
}
