package io.twinlight.kind.traffic.simulation;

import io.twinlight.kind.traffic.request.Request;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The traffic model without a shortcut: a time for each arc and wavelength, and a solve for each.
 */
public final class PlainSimulator {
  /** A request's lowest wavelength and design, or else the cause of its blocking. */
  public record Answer(int wavelength, Design design, BlockingCause cause) {}

  private final Scenario scenario;
  private final Function<Instance, Optional<Design>> solver;
  private final double[][] busyUntil;

  public PlainSimulator(Scenario scenario, Function<Instance, Optional<Design>> solver) {
    this.scenario = scenario;
    this.solver = solver;
    busyUntil = new double[scenario.template().network().arcCount()][scenario.wavelengths()];
  }

  public Answer offer(Request request) {
    Instance empty = scenario.template().withSession(request.session());
    Instance priced =
        scenario.pricing() == Pricing.COST ? empty : empty.withCosts(arc -> price(arc, request));
    Answer best =
        new Answer(
            -1,
            null,
            empty.infeasibility().isPresent()
                ? BlockingCause.UNPROTECTABLE
                : BlockingCause.CAPACITY);
    for (int lowest : order(request)) {
      if (best.design() != null && scenario.assignment() != WavelengthAssignment.CHEAPEST) {
        break;
      }
      Instance instance =
          priced.withTaken(
              TakenArcs.of(arcs().filter(arc -> busy(arc, lowest, request) > 0).toArray()));
      if (instance.infeasibility().isPresent()) {
        continue;
      }
      Optional<Design> design = solver.apply(instance);
      if (best.design() == null) {
        best =
            design
                .map(found -> new Answer(lowest, found, null))
                .orElse(new Answer(-1, null, BlockingCause.NO_DESIGN));
      } else if (design.isPresent()
          && design.get().cost(priced.network()) * (1 + 1e-9)
              < best.design().cost(priced.network())) {
        best = new Answer(lowest, design.get(), null);
      }
    }
    for (int arc : best.design() == null ? new int[0] : best.design().arcs()) {
      Arrays.fill(
          busyUntil[arc],
          best.wavelength(),
          best.wavelength() + request.width(),
          request.departure());
    }
    return best;
  }

  private List<Integer> order(Request request) {
    Comparator<Integer> order =
        switch (scenario.assignment()) {
          case FIRST_FIT, CHEAPEST -> Comparator.naturalOrder();
          case MOST_USED ->
              Comparator.comparingLong(
                  lowest -> -arcs().mapToLong(arc -> busy(arc, lowest, request)).sum());
          case RANDOM ->
              Comparator.comparingDouble(
                  lowest -> new SplitMix64(request.seed() + lowest).nextDouble());
        };
    return IntStream.rangeClosed(0, scenario.wavelengths() - request.width())
        .boxed()
        .sorted(order)
        .toList();
  }

  private double price(int arc, Request request) {
    long free = Arrays.stream(busyUntil[arc]).filter(time -> time <= request.arrival()).count();
    return scenario.template().network().cost(arc) * scenario.wavelengths() / Math.max(1, free);
  }

  private long busy(int arc, int lowest, Request request) {
    long busy = 0;
    for (int wavelength = lowest; wavelength < lowest + request.width(); wavelength++) {
      busy += busyUntil[arc][wavelength] > request.arrival() ? 1 : 0;
    }
    return busy;
  }

  private IntStream arcs() {
    return IntStream.range(0, busyUntil.length);
  }
}
