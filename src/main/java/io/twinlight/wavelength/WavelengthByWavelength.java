package io.twinlight.wavelength;

import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Gives the method the free arcs of one wavelength after another, in the order of an assignment. It
 * takes the first design, or under {@code cheapest} the best of all.
 */
final class WavelengthByWavelength implements ProvisioningPolicy {
  private final Scenario scenario;
  private final Spectrum spectrum;
  private final FreePathFilter filter;
  private final MinHeap waiting = new MinHeap();
  private final Set<TakenArcs> tried = new HashSet<>();

  WavelengthByWavelength(Scenario scenario, Spectrum spectrum) {
    this.scenario = scenario;
    this.spectrum = spectrum;
    filter = new FreePathFilter(scenario.template());
  }

  @Override
  public Optional<Proposal> choose(
      Instance onEmptyNetwork, int width, long seed, Function<Instance, Optional<Design>> method) {
    Instance priced = priced(onEmptyNetwork);
    WavelengthOrder order =
        new WavelengthOrder(
            spectrum, filter, scenario.assignment(), onEmptyNetwork, width, seed, waiting);
    tried.clear();
    Proposal best = null;
    for (int lowest = order.next(); lowest != WavelengthOrder.NONE; lowest = order.next()) {
      TakenArcs taken = spectrum.taken(lowest, width);
      // A method answers the same instance alike, and many wavelengths may be empty.
      Optional<Design> design = tried.add(taken) ? solve(priced, taken, method) : Optional.empty();
      if (design.isPresent() && (best == null || isCheaper(design.get(), best.design(), priced))) {
        best = new Proposal(lowest, design.get());
        if (scenario.assignment() != WavelengthAssignment.CHEAPEST) {
          break;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * The filter has found the paths, but knows neither their lengths nor a session's own taken arcs.
   */
  private static Optional<Design> solve(
      Instance empty, TakenArcs held, Function<Instance, Optional<Design>> method) {
    Instance instance = empty.withTaken(held.plus(empty.taken()));
    boolean mayLackPaths = empty.hardware().needsLengths() || !empty.taken().isEmpty();
    return mayLackPaths && instance.infeasibility().isPresent()
        ? Optional.empty()
        : method.apply(instance);
  }

  private Instance priced(Instance instance) {
    Network network = instance.network();
    int all = spectrum.wavelengths();
    return switch (scenario.pricing()) {
      case COST -> instance;
      case LOAD ->
          instance.withCosts(
              arc -> network.cost(arc) * all / Math.max(1, all - spectrum.busyWavelengths(arc)));
    };
  }

  private static boolean isCheaper(Design design, Design other, Instance priced) {
    return Costs.exceeds(other.cost(priced.network()), design.cost(priced.network()));
  }
}
